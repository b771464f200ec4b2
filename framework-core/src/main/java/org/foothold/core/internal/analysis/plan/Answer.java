package org.foothold.core.internal.analysis.plan;

import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.support.ChanceRange;
import org.foothold.core.internal.support.Findings;

/**
 * The answer for one cell.
 *
 * @param founders the smallest number that meets the goals, if one does
 * @param findings at that number or, if there is none, at the one that came closest
 * @param fewest the smallest number that meets the goals when two standard errors are added to the estimates
 * @param most the smallest that does when they are taken off
 * @param tried the findings at every number that the search tried
 */
public record Answer(
        Cell cell,
        boolean exact,
        String status,
        OptionalInt founders,
        Findings findings,
        OptionalInt fewest,
        OptionalInt most,
        NavigableMap<Integer, Findings> tried) {
    /** Adds the range of the chance of success at the number that was found. */
    Answer withRange(ChanceRange range) {
        Findings complete = findings.withRange(range);
        NavigableMap<Integer, Findings> all = new TreeMap<>(tried);
        all.put(founders.orElseThrow(), complete);
        return new Answer(cell, exact, status, founders, complete, fewest, most, all);
    }
}
