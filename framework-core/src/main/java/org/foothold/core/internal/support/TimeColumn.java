package org.foothold.core.internal.support;

import java.util.List;

/**
 * A measured column of over_time.csv.
 *
 * @param name in the table
 * @param title on the report's axes
 * @param meaning a sentence for the report
 * @param exact whether the exact method gives it too
 * @param hasError whether its standard error follows it, under the same name with "_se"
 * @param drawn whether the report gives it a row of panels
 */
public record TimeColumn(String name, String title, String meaning, boolean exact, boolean hasError, boolean drawn) {
    /** Returns a mean over the populations that are alive, which only simulation gives. */
    public static TimeColumn simulated(String name, String title, String meaning) {
        return new TimeColumn(name, title, meaning, false, true, false);
    }

    /** Returns a mean over the populations that are alive, which both simulation and the exact method give. */
    public static TimeColumn byBothMethods(String name, String title, String meaning) {
        return new TimeColumn(name, title, meaning, true, true, false);
    }

    /** Returns this column with a row of panels in the report. */
    public TimeColumn withPanels() {
        return new TimeColumn(name, title, meaning, exact, hasError, true);
    }

    /** Returns its name, followed by that of its standard error if it has one. */
    public List<String> header() {
        return hasError ? Column.withError(name) : List.of(name);
    }
}
