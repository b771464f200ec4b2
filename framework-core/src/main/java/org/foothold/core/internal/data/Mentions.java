package org.foothold.core.internal.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.foothold.core.internal.support.Numbers;

/** The lines of a table on which a name stands, for a note. */
public final class Mentions {
    private static final int MOST_LISTED = 10;

    private final String name;
    private final List<Integer> lines = new ArrayList<>();

    public Mentions(String name) {
        this.name = name;
    }

    /** Adds a line, which is the last one again or a later one. */
    public void add(int line) {
        if (lines.isEmpty() || lines.get(lines.size() - 1) != line) {
            lines.add(line);
        }
    }

    /** Lists the first few of the {@code items}, each as its {@code text}, and counts the rest. */
    public static <T> String firstFew(Collection<T> items, Function<T, String> text, String separator) {
        return items.stream().limit(MOST_LISTED).map(text).collect(Collectors.joining(separator))
                + (items.size() > MOST_LISTED ? separator + Numbers.grouped(items.size() - MOST_LISTED) + " more" : "");
    }

    /** Returns text such as "'P01' (lines 2, 3)". */
    @Override
    public String toString() {
        return Names.quoted(name) + (lines.size() == 1 ? " (line " : " (lines ")
                + firstFew(lines, String::valueOf, ", ") + ")";
    }
}
