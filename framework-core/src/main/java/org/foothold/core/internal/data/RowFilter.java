package org.foothold.core.internal.data;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.foothold.api.DataTable;

/** Applies a 'where' to the rows of one reading, and keeps track of signs that it was mistyped. */
final class RowFilter {
    private static final Pattern WHOLE_WITH_DECIMALS = Pattern.compile("^(-?\\d+)[.,]0{1,2}$");

    private final String table;
    private final List<Condition> conditions = new ArrayList<>();
    private final Map<String, Mentions> nearMisses = new TreeMap<>();
    private boolean keptAny;
    private int leftOut;

    /** The values allowed in one column: comparable, in lower case, and those that no row has had yet. */
    private record Condition(String column, Set<String> values, Set<String> lowerCase, Set<String> unseen) {
        static Condition of(String column, List<String> typed) {
            Set<String> values = typed.stream().map(RowFilter::comparable).collect(Collectors.toSet());
            Set<String> lowerCase =
                    values.stream().map(value -> value.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
            return new Condition(column, values, lowerCase, new TreeSet<>(values));
        }
    }

    RowFilter(String table, Map<String, List<String>> where) {
        this.table = table;
        where.forEach((column, typed) -> conditions.add(Condition.of(column, typed)));
    }

    /** Makes 1990.0 and 1990,0 equal to 1990, and an accent the same however it is encoded. */
    private static String comparable(String text) {
        return Normalizer.normalize(WHOLE_WITH_DECIMALS.matcher(text).replaceFirst("$1"), Normalizer.Form.NFC);
    }

    boolean keeps(DataTable.Row row) {
        boolean keeps = true;
        for (Condition condition : conditions) {
            String text = comparable(row.text(condition.column()));
            condition.unseen().remove(text);
            if (keeps && !condition.values().contains(text)) {
                keeps = false;
                if (condition.lowerCase().contains(text.toLowerCase(Locale.ROOT))) {
                    nearMisses.computeIfAbsent(text, Mentions::new).add(row.line());
                }
            }
        }
        keptAny |= keeps;
        leftOut += keeps ? 0 : 1;
        return keeps;
    }

    int leftOut() {
        return leftOut;
    }

    /** Returns the notes on the whole reading, or refuses a 'where' that left out every row. */
    List<String> finish() {
        List<String> notes = new ArrayList<>();
        List<String> unseen = conditions.stream()
                .flatMap(each -> each.unseen().stream().map(value -> each.column() + " " + Names.quoted(value)))
                .toList();
        if (!unseen.isEmpty()) {
            notes.add("No row of " + table + " has " + anyOf(unseen) + ".");
        }
        if (!nearMisses.isEmpty()) {
            notes.add("Rows with " + anyOf(nearMisses.values())
                    + " were left out, since 'where' tells letter cases apart.");
        }
        if (!keptAny && leftOut > 0) {
            throw new IllegalArgumentException(
                    ("'where' leaves out all " + leftOut + " rows of " + table + ". " + String.join(" ", notes))
                            .strip());
        }
        return notes;
    }

    private static String anyOf(Collection<?> values) {
        return Mentions.firstFew(values, String::valueOf, " or ");
    }
}
