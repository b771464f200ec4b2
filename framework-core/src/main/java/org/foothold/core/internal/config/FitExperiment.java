package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.hash.Hashing;
import java.util.List;
import java.util.Optional;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.TableFiles;
import org.foothold.core.internal.data.genotypes.GenotypeFiles;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.support.Json;

/**
 * A checked experiment that is to be fitted.
 *
 * @param tables opens its data, and has the checksums and notes of all files that were read
 * @param founderSweep any sweep of the founders that is left aside, since it has no bearing on counts
 * @param document the file with its overrides, and without its seed
 */
public record FitExperiment(
        Experiment experiment,
        List<RivalModel> models,
        TableFiles tables,
        GenotypeFiles genotypes,
        Optional<Node> founderSweep,
        ObjectNode document,
        Catalog catalog) {
    /** Returns a hash of all that the fit depends on, but for the seed and the content of files. */
    public String fingerprint() {
        List<Object> parts = models.stream()
                .<Object>map(model -> List.of(model.name(), Documents.plain(model.written())))
                .toList();
        return Hashing.sha256().hashBytes(Json.sorted(parts)).toString();
    }
}
