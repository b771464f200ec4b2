package org.foothold.core.internal.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        return record.fits().stream()
                .flatMap(fit -> fit.parameters().stream()
                        .map(parameter -> row(
                                fit,
                                ESTIMATES,
                                List.of(
                                        parameter.key(),
                                        Numbers.full(parameter.estimate()),
                                        Numbers.full(parameter.low()),
                                        Numbers.full(parameter.high()),
                                        parameter.note()))))
                .toList();
    }

    /** Returns the rows of comparison.csv. */
    public List<Table.Row> comparison() {
        return record.fits().stream()
                .map(fit -> {
                    Optional<ModelFit.Score> score = Optional.ofNullable(fit.score());
                    return row(
                            fit,
                            COMPARISON,
                            List.of(
                                    score.map(known -> Numbers.full(known.logLikelihood()))
                                            .orElse(""),
                                    fit.hasResult()
                                            ? String.valueOf(fit.parameters().size())
                                            : "",
                                    score.map(known -> String.valueOf(known.observations()))
                                            .orElse(""),
                                    text(fit.aic()),
                                    text(record.aicDifference(fit)),
                                    fit.status()));
                })
                .toList();
    }

    /** A key that a model does not estimate is blank in its rows. */
    private List<Table.Row> draws(List<String> keys) {
        List<Table.Row> rows = new ArrayList<>();
        for (ModelFit fit : record.fits()) {
            List<String> own = List.copyOf(fit.estimates().keySet());
            fit.draws()
                    .forEach(draw -> rows.add(row(
                            fit,
                            keys,
                            keys.stream()
                                    .map(key -> own.contains(key) ? Numbers.full(draw.get(own.indexOf(key))) : "")
                                    .toList())));
        }
        return rows;
    }

    public void write(Path folder) throws IOException {
        List<String> keys = record.fits().stream()
                .flatMap(fit -> fit.estimates().keySet().stream())
                .distinct()
                .toList();
        write(folder.resolve(Layout.ESTIMATES), ESTIMATES, estimates());
        write(folder.resolve(Layout.COMPARISON), COMPARISON, comparison());
        write(folder.resolve(Layout.DRAWS), keys, draws(keys));
    }

    private void write(Path path, List<String> columns, List<Table.Row> rows) throws IOException {
        List<String> header = Stream.concat(
                        Stream.of(Experiment.SCENARIO).filter(unused -> record.hasScenarios()), columns.stream())
                .toList();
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
        return value.isPresent() ? Numbers.full(value.getAsDouble()) : "";
    }
}
