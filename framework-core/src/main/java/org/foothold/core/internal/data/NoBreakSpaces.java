package org.foothold.core.internal.data;

import com.google.common.base.CharMatcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Deals with the no-break spaces that come with YAML copied from a web page or a word processor. They look like spaces,
 * but YAML takes them for letters.
 */
final class NoBreakSpaces {
    private static final CharMatcher ANY = CharMatcher.anyOf("\u00A0\u2007\u202F");
    private static final Pattern AFTER_FIRST_KEY = Pattern.compile("^([ -]*+[\\w.-]++:)[\u00A0\u2007\u202F]");
    private static final Pattern AFTER_KEY_IN_BRACES = Pattern.compile("([{,]\\h*+[\\w.-]++:)[\u00A0\u2007\u202F]");

    private NoBreakSpaces() {}

    /** Puts a plain space where a no-break space follows the colon of a key, since it can mean nothing else there. */
    static String replaceAfterKeys(String text) {
        return ANY.matchesNoneOf(text)
                ? text
                : text.lines().map(NoBreakSpaces::replaceInLine).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String replaceInLine(String line) {
        String mended = AFTER_FIRST_KEY.matcher(line).replaceFirst("$1 ");
        int brace = mended.indexOf('{');
        return brace < 0
                ? mended
                : mended.substring(0, brace)
                        + AFTER_KEY_IN_BRACES.matcher(mended.substring(brace)).replaceAll("$1 ");
    }

    static boolean isAtStartOf(String text) {
        return ANY.indexIn(text) == 0;
    }

    /** Returns a sentence that names the first line with a no-break space, to follow a syntax error; or no text. */
    static String hint(String text) {
        int first = ANY.indexIn(text);
        return first < 0
                ? ""
                : " Line " + text.substring(0, first + 1).lines().count()
                        + " has a no-break space, which YAML takes for a letter: type a plain space there.";
    }
}
