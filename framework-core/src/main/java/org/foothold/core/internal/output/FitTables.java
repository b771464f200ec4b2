package org.foothold.core.internal.output;

import static org.foothold.core.internal.support.Numbers.full;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.support.AtomicFile;
import org.foothold.core.internal.support.Numbers;

/** The tables of a fit. Each starts with the column {@code scenario} if there are scenarios. */
public record FitTables(FitRecord record) {
    private static final List<String> ESTIMATES = List.of("parameter", "estimate", "low", "high", "note");
    private static final List<String> COMPARISON =
            List.of("log_likelihood", "parameters", "observations", "aic", "aic_difference", Table.STATUS);

    /** Returns the rows of estimates.csv. */
    public List<Table.Row> estimates() {
        List<Table.Row> rows = new ArrayList<>();
        for (ModelFit fit : record.fits()) {
            for (ModelFit.Parameter each : fit.parameters()) {
                List<String> values =
                        List.of(each.key(), full(each.estimate()), full(each.low()), full(each.high()), each.note());
                rows.add(row(fit, ESTIMATES, values));
            }
        }
        return rows;
    }

    /** Returns the rows of comparison.csv. */
    public List<Table.Row> comparison() {
        return record.fits().stream()
                .map(fit -> row(fit, COMPARISON, scores(fit)))
                .toList();
    }

    private List<String> scores(ModelFit fit) {
        return List.of(
                fit.score() == null ? "" : full(fit.score().logLikelihood()),
                fit.hasResult() ? String.valueOf(fit.parameters().size()) : "",
                fit.score() == null ? "" : String.valueOf(fit.score().observations()),
                text(fit.aic()),
                text(record.aicDifference(fit)),
                fit.status());
    }

    public void write(Path folder) throws IOException {
        Set<String> keys = new LinkedHashSet<>();
        List<Table.Row> draws = new ArrayList<>();
        for (ModelFit fit : record.fits()) {
            // A key that a model does not estimate is blank in its rows.
            List<String> own = List.copyOf(fit.estimates().keySet());
            keys.addAll(own);
            fit.draws().forEach(draw -> draws.add(row(fit, own, Lists.transform(draw, Numbers::full))));
        }
        write(folder.resolve(Layout.ESTIMATES), ESTIMATES, estimates());
        write(folder.resolve(Layout.COMPARISON), COMPARISON, comparison());
        write(folder.resolve(Layout.DRAWS), List.copyOf(keys), draws);
    }

    private void write(Path path, List<String> columns, List<Table.Row> rows) throws IOException {
        List<String> header = new ArrayList<>(record.hasScenarios() ? List.of(Experiment.SCENARIO) : List.of());
        header.addAll(columns);
        AtomicFile.write(path, file -> {
            CsvWriter csv = new CsvWriter(file.text(), header);
            for (Table.Row row : rows) {
                // A status can begin with the name of a user's file, so every cell is guarded.
                csv.row(row.texts(header), List.of());
            }
            csv.flush();
        });
    }

    private Table.Row row(ModelFit fit, List<String> columns, List<String> values) {
        Map<String, String> cells = new LinkedHashMap<>();
        if (record.hasScenarios()) {
            cells.put(Experiment.SCENARIO, fit.name());
        }
        IntStream.range(0, columns.size()).forEach(i -> cells.put(columns.get(i), values.get(i)));
        return new Table.Row(cells);
    }

    private static String text(OptionalDouble value) {
        return value.isPresent() ? full(value.getAsDouble()) : "";
    }
}
