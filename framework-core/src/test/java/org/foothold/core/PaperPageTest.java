package org.foothold.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.foothold.core.internal.output.Table;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Computes the numbers of docs/paper.md again, and requires that the page has them as they come out. */
class PaperPageTest {
    private static final List<String> MODELS = List.of("binomial", "poisson", "poisson-poisson", "poisson-geometric");
    private static final List<String> RESCALED = List.of("binomial", "poisson-poisson", "poisson-geometric");
    private static final List<String> KEYS = List.of("scenario", "offspring", "dynamics.critical_size", "founders");

    private static final Map<List<String>, Results.Row> ROWS = new HashMap<>();
    private static final Map<List<String>, double[]> TIMES = new HashMap<>();
    private static String page;

    @BeforeAll
    static void run(@TempDir Path folder) throws IOException {
        page = Files.readString(Runs.example("../docs/paper.md"))
                .replace('\n', ' ')
                .replace('−', '-');
        Results results = Foothold.experiment(Runs.example("paper.yaml"))
                .set("method", "exact")
                .set("founders", "{from: 1, to: 99}")
                .run(folder);
        results.summary().forEach(row -> ROWS.put(KEYS.stream().map(row::text).toList(), row));
        Table.forEachRow(
                folder.resolve("time_at_size.csv"),
                row -> TIMES.computeIfAbsent(row.texts(KEYS), cell -> new double[200])[
                                Integer.parseInt(row.text("size"))] =
                        Double.parseDouble(row.text("generations")));
    }

    private static double value(String scenario, String model, int criticalSize, int founders, String column) {
        return ROWS.get(List.of(scenario, model, "" + criticalSize, "" + founders))
                .number(column)
                .orElse(Double.NaN);
    }

    private static double diversity(String model, int criticalSize, int founders) {
        return value("original", model, criticalSize, founders, "diversity");
    }

    private static double change(String scenario, String model, int founders) {
        return value(scenario, model, 50, founders, "diversity_change_percent");
    }

    /** Returns the last number of founders for which the Allee effect raises diversity. */
    private static double turn(String scenario, String model) {
        return IntStream.range(2, 100)
                .filter(founders -> change(scenario, model, founders) > 0)
                .max()
                .orElseThrow();
    }

    private static double time(String model, int criticalSize, int from, int to) {
        return Arrays.stream(TIMES.get(List.of("original", model, "" + criticalSize, "15")), from, to)
                .sum();
    }

    private static void assertSays(String format, Object... values) {
        assertThat(page).contains(String.format(Locale.ROOT, format, values));
    }

    private static void assertSaysOfEach(String format, List<String> models, ToDoubleFunction<String> value) {
        assertSays(format, models.stream().mapToDouble(value).boxed().toArray());
    }

    @Test
    void diversity() {
        assertSaysOfEach("Without: %.3f, %.3f, %.3f, %.3f.", MODELS, model -> diversity(model, 0, 15));
        assertSaysOfEach("With: %.3f, %.3f, %.3f, %.3f.", MODELS, model -> diversity(model, 50, 15));
        assertSaysOfEach("diversity is %.3f, %.3f, %.3f and %.3f.", MODELS, model -> diversity(model, 0, 2));
        assertSays("%.3f against %.3f.", fall(0, 15), fall(50, 15));
        int notSteeper = IntStream.range(2, 100)
                .filter(n -> fall(0, n) <= fall(50, n))
                .max()
                .orElseThrow();
        assertSays("**Only from %d founders**", notSteeper + 1);
        assertSaysOfEach("turns after %.0f, %.0f, %.0f and %.0f founders", MODELS, model -> turn("original", model));
        assertSays("from 2 to %.0f founders", turn("original", "binomial"));
        assertSays("It raises it up to %.0f.", turn("original", "poisson"));
        assertSays("Up to %.0f.", turn("original", "poisson-poisson"));
        assertSays(
                "Up to %.0f. From 97 to 99 it lowers it, by less than 0.04%%", turn("original", "poisson-geometric"));
        assertThat(IntStream.of(97, 98, 99).mapToDouble(n -> change("original", "poisson-geometric", n)))
                .allMatch(change -> change > -0.04);
        assertSays(
                "(%.1fe-8 for 12 founders and %.1fe-7 for 13)",
                1e8 * value("original", "binomial", 50, 12, "success_probability"),
                1e7 * value("original", "binomial", 50, 13, "success_probability"));
    }

    private static double fall(int criticalSize, int founders) {
        return diversity("binomial", criticalSize, founders) - diversity("poisson-geometric", criticalSize, founders);
    }

    @Test
    void driftAlone() {
        for (String model : RESCALED) {
            assertSays(
                    "%.3f against %.3f",
                    value("poisson-genealogy", model, 0, 15, "diversity"), diversity(model, 0, 15));
            assertSays("%.1f%% against %.1f%%", change("poisson-genealogy", model, 15), change("original", model, 15));
        }
        assertSays(
                "%.3f against %.3f with",
                value("poisson-genealogy", "binomial", 50, 15, "diversity"), diversity("binomial", 50, 15));
    }

    @Test
    void timeAtEachSize() {
        assertSaysOfEach("effect: %.1f, %.1f, %.1f, %.1f generations", MODELS, model -> time(model, 50, 0, 100));
        assertSaysOfEach("Without: %.1f, %.1f, %.1f, %.1f.", MODELS, model -> time(model, 0, 0, 100));
        assertSays(
                "%.1f against %.1f generations below 30, and %.1f against %.1f from 50",
                time("poisson", 50, 0, 30),
                time("poisson", 0, 0, 30),
                time("poisson", 50, 50, 100),
                time("poisson", 0, 50, 100));
        assertSaysOfEach(
                "Up to size %.0f, %.0f, %.0f and %.0f.",
                MODELS,
                model -> IntStream.range(1, 100)
                        .filter(size -> time(model, 50, size, size + 1) < time(model, 0, size, size + 1))
                        .max()
                        .orElseThrow());
        assertSaysOfEach(
                "from size 50: %.1f, %.1f, %.1f and %.1f.",
                MODELS, model -> time(model, 50, 50, 100) - time(model, 0, 50, 100));
    }

    @Test
    void theRescaledModel() {
        for (int criticalSize : new int[] {0, 50}) {
            assertSaysOfEach(
                    "are %.3f, %.3f and %.3f,", RESCALED, model -> gap(model, "rescaled", model, criticalSize));
            assertSaysOfEach(
                    "against %.3f, %.3f and %.3f.", RESCALED, model -> gap(model, "original", "poisson", criticalSize));
        }
        assertSaysOfEach("turns after %.0f, %.0f and %.0f founders", RESCALED, model -> turn("rescaled", model));
    }

    private static double gap(String model, String scenario, String standIn, int criticalSize) {
        return IntStream.rangeClosed(1, 19)
                .mapToDouble(i -> Math.abs(diversity(model, criticalSize, 5 * i)
                        - value(scenario, standIn, criticalSize, 5 * i, "diversity")))
                .average()
                .orElseThrow();
    }
}
