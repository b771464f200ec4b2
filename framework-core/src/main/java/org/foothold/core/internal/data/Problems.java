package org.foothold.core.internal.data;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foothold.core.InputException;

/** Collects what is wrong with the input, so that all of it is reported in one go. */
public final class Problems {
    private static final int MOST_SHOWN = 50;

    private record Problem(Place place, String text) {}

    private final Set<Problem> distinct = new LinkedHashSet<>();
    private final Set<String> footnotes = new LinkedHashSet<>();
    private int count;

    /** Adds a problem, unless it is known: the cells of a sweep repeat most of theirs. */
    public void add(Place place, String text) {
        count++;
        distinct.add(new Problem(place, text));
        if (distinct.size() > MOST_SHOWN) {
            throw new InputException(report() + "\nThere may be more problems; mend these first.");
        }
    }

    /** Adds a sentence that follows all problems, and is given once however many it concerns. */
    public void addFootnote(String text) {
        footnotes.add(text);
    }

    /** Returns a number that grows with each call of {@link #add}. */
    public int count() {
        return count;
    }

    public void throwIfAny() {
        if (count > 0) {
            throw new InputException(report());
        }
    }

    /** Returns the failure for a problem after which reading cannot go on, with those found before it. */
    public InputException fatal(Place place, String text) {
        add(place, text);
        return new InputException(report());
    }

    private String report() {
        Stream<String> lines = distinct.stream()
                .sorted(Comparator.comparingInt(problem -> problem.place().line()))
                .map(problem -> problem.place() + ": " + problem.text());
        return Stream.concat(lines, footnotes.stream()).collect(Collectors.joining("\n"));
    }
}
