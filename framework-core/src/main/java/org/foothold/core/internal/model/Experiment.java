package org.foothold.core.internal.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.OptionalLong;
import org.foothold.api.GenotypeTable;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.support.Checksum;

/**
 * A checked experiment.
 *
 * @param labelColumns {@link #SCENARIO}, if there are scenarios, and then the swept keys
 * @param document the file with its overrides and defaults, without its seed
 * @param fingerprint a hash of every cell's labels and keys: all but the seed and the files that its tables depend on
 * @param models all that its cells use
 * @param genotypes all files of genotypes that it names
 * @param notes what the user should know about the input
 */
public record Experiment(
        String name,
        OptionalLong seed,
        List<String> labelColumns,
        List<Cell> cells,
        FigureOptions figures,
        ObjectNode document,
        String fingerprint,
        List<ModelType> models,
        List<Checksum> dataFiles,
        List<GenotypeTable> genotypes,
        List<String> notes) {
    /** The label column that holds the name of the scenario. */
    public static final String SCENARIO = "scenario";

    /** Returns the experiment with its cells as a command has changed them. */
    public Experiment withCells(List<Cell> changed) {
        return new Experiment(
                name, seed, labelColumns, changed, figures, document, fingerprint, models, dataFiles, genotypes, notes);
    }
}
