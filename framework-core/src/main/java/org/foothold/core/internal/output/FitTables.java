package org.foothold.core.internal.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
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
        return rows(
                ESTIMATES,
                fit -> fit.parameters().stream()
                        .map(each -> List.of(
                                each.key(),
                                Numbers.full(each.estimate()),
                                Numbers.full(each.low()),
                                Numbers.full(each.high()),
                                each.note())));
    }

    /** Returns the rows of comparison.csv. */
    public List<Table.Row> comparison() {
        return rows(
                COMPARISON,
                fit -> Stream.of(List.of(
                        fit.score() == null ? "" : Numbers.full(fit.score().logLikelihood()),
                        fit.hasResult() ? String.valueOf(fit.parameters().size()) : "",
                        fit.score() == null ? "" : String.valueOf(fit.score().observations()),
                        text(fit.aic()),
                        text(record.aicDifference(fit)),
                        fit.status())));
    }

    /** A key that a model does not estimate is blank in its rows. */
    private List<Table.Row> draws(List<String> keys) {
        return rows(keys, fit -> {
            List<String> own = List.copyOf(fit.estimates().keySet());
            return fit.draws().stream()
                    .map(draw -> keys.stream()
                            .map(key -> own.contains(key) ? Numbers.full(draw.get(own.indexOf(key))) : "")
                            .toList());
        });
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

    private List<Table.Row> rows(List<String> columns, Function<ModelFit, Stream<List<String>>> values) {
        return record.fits().stream()
                .flatMap(fit -> values.apply(fit).map(cells -> row(fit, columns, cells)))
                .toList();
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
