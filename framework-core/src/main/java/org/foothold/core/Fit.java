package org.foothold.core;

import java.nio.file.Path;
import java.util.List;
import org.foothold.core.internal.output.FitRecord;
import org.foothold.core.internal.output.FitTables;

/**
 * The folder of a finished fit. Its fitted.yaml is an experiment with the estimates.
 *
 * @since 0.2.0
 */
public final class Fit {
    private final Path folder;
    private final FitRecord record;

    Fit(Path folder, FitRecord record) {
        this.folder = folder;
        this.record = record;
    }

    /** Returns the folder. */
    public Path folder() {
        return folder;
    }

    /** Returns the seed, also if it was drawn. */
    public long seed() {
        return record.seed();
    }

    /** Returns the rows of estimates.csv: one for each scenario and estimated key. */
    public List<Results.Row> estimates() {
        return new FitTables(record).estimates().stream().map(Results.Row::new).toList();
    }

    /** Returns the rows of comparison.csv: one for each scenario. */
    public List<Results.Row> comparison() {
        return new FitTables(record).comparison().stream().map(Results.Row::new).toList();
    }

    /** Returns sentences that a user should not miss, such as that the data do not identify a key. */
    public List<String> warnings() {
        return record.warnings();
    }

    /**
     * Writes report.html and the figures into the folder, in place of earlier ones.
     *
     * @return a failure for each part that could not be drawn, such as the PNG files on a machine without fonts
     */
    public List<FootholdException> drawReport() {
        return Foothold.drawReport(folder);
    }
}
