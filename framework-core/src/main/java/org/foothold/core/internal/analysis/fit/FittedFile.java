package org.foothold.core.internal.analysis.fit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.foothold.core.internal.config.FittedExperiment;
import org.foothold.core.internal.model.EstimatedKey;
import org.foothold.core.internal.model.ParameterSet;
import org.foothold.core.internal.output.FitRecord;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.ModelFit;
import org.foothold.core.internal.output.OutputFolder;
import org.foothold.core.internal.support.Yaml;

/** Writes fitted.yaml, with a copy of each file that its models read, so that it runs wherever the folder is moved. */
final class FittedFile {
    private static final String HEAD = """
            # The experiment with its estimates. To average over all that the data allow, pass
            # --set uncertainty=draws.csv. Edit a copy beside it: a fit with --overwrite replaces this file.
            """;

    private FittedFile() {}

    /** Writes the file, and returns a warning if it does not run. The file then begins with that too. */
    static Optional<String> write(OutputFolder folder, FittedCheck check, List<FitProblem> problems, FitRecord record)
            throws IOException {
        FittedExperiment fitted = new FittedExperiment(check.fit());
        for (int i = 0; i < problems.size(); i++) {
            FitProblem problem = problems.get(i);
            ModelFit fit = record.fits().get(i);
            if (fit.hasResult()) {
                fitted.add(
                        problem.model(), ParameterSet.of(EstimatedKey.PLACE, fit.estimates()), problem.typicalStart());
            }
        }
        Map<String, Path> files = check.fit().tables().paths();
        Map<String, String> copies = new LinkedHashMap<>();
        UnaryOperator<String> nameOfCopy = typed -> Layout.FITTED_FILES + "/" + (copies.size() + 1) + "-"
                + requireNonNull(files.get(typed)).getFileName();
        ObjectNode document = fitted.document(
                record.seed(), text -> files.containsKey(text) ? copies.computeIfAbsent(text, nameOfCopy) : text);
        for (Map.Entry<String, String> copy : copies.entrySet()) {
            folder.writeUnlessEdited(copy.getValue(), MoreFiles.asByteSource(requireNonNull(files.get(copy.getKey()))));
        }
        String placeholders = fitted.placeholders().isEmpty()
                ? ""
                : "# These keys were not given, so their values are only examples: "
                        + String.join(", ", fitted.placeholders()) + ".\n";

        Optional<String> warning =
                check.whyNot(fitted).map(why -> Layout.FITTED + " does not run until this is mended: " + why);
        // YAML ends a comment at more characters than Java ends a line, and allows no control characters.
        String obstacle = warning.map(text -> "# " + text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ") + "\n")
                .orElse("");
        folder.writeUnlessEdited(
                Layout.FITTED, ByteSource.wrap((obstacle + HEAD + placeholders + Yaml.text(document)).getBytes(UTF_8)));
        return warning;
    }
}
