package org.foothold.core.internal.analysis.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.foothold.core.internal.config.FitExperiment;
import org.foothold.core.internal.config.RivalModel;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.inspect.GenotypeDescription;
import org.foothold.core.internal.support.Numbers;

/** Describes a fit that has passed its checks, for the command {@code validate}. */
final class FitDescription {
    private FitDescription() {}

    static String of(FitExperiment experiment, List<String> notes, String file) {
        List<String> parts = new ArrayList<>();
        experiment.models().forEach(model -> parts.add(ranges(model)));
        experiment.genotypes().opened().forEach(table -> parts.add(String.join("\n  ", GenotypeDescription.of(table))));
        parts.addAll(notes);
        parts.add(file + " is valid for a fit: "
                + Numbers.counted(experiment.models().size(), "model") + ".");
        return String.join("\n\n", parts);
    }

    private static String ranges(RivalModel model) {
        String subject = model.name().isEmpty() ? "The fit" : "The model " + Names.quoted(model.name());
        return model.keys().isEmpty()
                ? subject + " estimates nothing."
                : model.keys().stream()
                        .map(key -> key.key() + " from " + Numbers.full(key.from()) + " to " + Numbers.full(key.to())
                                + (key.logarithmic() ? ", on a log scale" : ""))
                        .collect(Collectors.joining("\n  ", subject + " estimates\n  ", ""));
    }
}
