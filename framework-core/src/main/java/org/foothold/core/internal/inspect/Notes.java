package org.foothold.core.internal.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.foothold.core.internal.model.Cell;

/** Collects the notes on the cells of an experiment, in the order in which they are added. */
final class Notes {
    private final List<Cell> cells;
    private final List<String> texts = new ArrayList<>();

    Notes(List<Cell> cells) {
        this.cells = cells;
    }

    List<Cell> cells() {
        return cells;
    }

    List<Cell> cells(Predicate<Cell> wanted) {
        return cells.stream().filter(wanted).toList();
    }

    List<String> texts() {
        return List.copyOf(texts);
    }

    void add(String note) {
        texts.add(note);
    }

    /** If some cells are {@code concerned}, names them, and goes on with the {@code note}, which starts in lower case. */
    void addIn(Predicate<Cell> concerned, String note) {
        List<Cell> some = cells(concerned);
        if (!some.isEmpty()) {
            add(Advice.in(some, cells) + note);
        }
    }

    /** Adds the {@code note} on the first cell that is {@code concerned}, if there is one. */
    void addForFirst(Predicate<Cell> concerned, Function<Cell, String> note) {
        cells.stream().filter(concerned).findFirst().map(note).ifPresent(texts::add);
    }

    /** Tells whether some cells are {@code given} an input, and none of those {@code uses} it. */
    boolean isIdle(Predicate<Cell> given, Predicate<Cell> uses) {
        return cells.stream().anyMatch(given) && cells.stream().filter(given).noneMatch(uses);
    }

    void addIfIdle(Predicate<Cell> given, Predicate<Cell> uses, String note) {
        if (isIdle(given, uses)) {
            add(note);
        }
    }
}
