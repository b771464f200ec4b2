package org.foothold.core.internal.data;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Compares the names of keys, models and columns leniently, and suggests the right one for a misspelt name. */
public final class Names {
    private static final int LONGEST_SHOWN = 60;
    private static final CharMatcher PADDING = CharMatcher.whitespace().or(CharMatcher.anyOf("\u200B\uFEFF"));

    private Names() {}

    /** Returns the form in which letter case, and the choice between - and _, make no difference. */
    public static String normal(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replace('-', '_')
                .strip();
    }

    public static boolean same(String one, String other) {
        return normal(one).equals(normal(other));
    }

    /** Returns those of the {@code names} that equal {@code typed} or, if none does, that are the {@link #same}. */
    static List<String> matching(String typed, List<String> names) {
        boolean exact = names.contains(typed);
        return names.stream()
                .filter(name -> exact ? name.equals(typed) : same(name, typed))
                .toList();
    }

    /** Removes padding, no-break and zero-width spaces included. */
    public static String trim(String text) {
        return PADDING.trimFrom(text);
    }

    /** Quotes what a user typed, cut short if it is long. */
    public static String quoted(String text) {
        return "'" + (text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text) + "'";
    }

    /** Returns a sentence with the name that was probably meant, or else with all valid names. */
    public static String advice(String typed, Collection<String> valid) {
        String all =
                valid.isEmpty() ? "There is none to choose from." : "Choose from: " + String.join(", ", valid) + ".";
        return closest(typed, valid).map(name -> "Did you mean '" + name + "'?").orElse(all);
    }

    /** Returns the name that differs by a few letters (Levenshtein distance) or, failing that, shares a word. */
    public static Optional<String> closest(String typed, Collection<String> valid) {
        String wanted = normal(typed);
        LevenshteinDistance distance = new LevenshteinDistance(wanted.length() < 5 ? 1 : 2 + wanted.length() / 12);
        Optional<String> misspelt = valid.stream()
                .filter(name -> distance.apply(wanted, normal(name)) >= 0)
                .min(Comparator.comparing(name -> distance.apply(wanted, normal(name))));
        return misspelt.or(() -> valid.stream()
                .filter(name -> hasWords(wanted, normal(name)) || hasWords(normal(name), wanted))
                .findFirst());
    }

    private static boolean hasWords(String name, String words) {
        return ("_" + name.replaceAll("[^\\p{L}\\d]", "_") + "_").contains("_" + words + "_");
    }

    /** Returns the message of a refusal with one full stop, whether or not it had its own. */
    public static String sentence(@Nullable String message) {
        String text = String.valueOf(message);
        return text.endsWith(".") || text.endsWith("?") ? text : text + ".";
    }
}
