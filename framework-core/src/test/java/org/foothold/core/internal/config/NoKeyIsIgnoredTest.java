package org.foothold.core.internal.config;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.foothold.core.InputException;
import org.foothold.core.Progress;
import org.foothold.core.Runs;
import org.foothold.core.internal.analysis.fit.Fitter;
import org.foothold.core.internal.analysis.plan.PlanTable;
import org.foothold.core.internal.analysis.plan.Planner;
import org.foothold.core.internal.analysis.plan.Thresholds;
import org.foothold.core.internal.analysis.run.RunOptions;
import org.foothold.core.internal.analysis.run.Runner;
import org.foothold.core.internal.config.syntax.Field;
import org.foothold.core.internal.config.syntax.FieldsShape;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.output.Shard;
import org.foothold.core.internal.wiring.Wiring;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Walks every key through every engine and command. It must change the result, or be named in a refusal or a note. A new key
 * needs a line in {@link #EXAMPLES}.
 */
class NoKeyIsIgnoredTest {
    /** For each key, a value that differs from that of every setting, and any other keys that it needs. */
    private static final Map<String, List<String>> EXAMPLES =
            """
            name=Another
            seed=2
            method=both
            replicates=31
            source_size=50
            founders=7
            horizon=3
            target_size=14
            sample_size=2; offspring=binomial
            source_sample_size=2; markers=snp
            loci=3
            dynamics={model: beverton-holt, growth_rate: 0.1, capacity: 20}
            offspring=poisson-geometric
            life_history={model: age-structured, survival: [0.7], first_breeding: 1, max_age: 3, brood: {model: poisson, mean: 4}}
            inbreeding_depression={model: lethal-equivalents, lethal_equivalents: 9}
            genealogy=wright-fisher; offspring=binomial
            conditioning=rejection
            max_attempts=1
            rescale=effective-size; offspring=poisson-poisson
            releases={TIME: 1, individuals: 3}
            releases.generation=2; releases={TIME: 1, individuals: 3}
            releases.year=2; releases={TIME: 1, individuals: 3}
            releases.individuals=5; releases={TIME: 1, individuals: 3}
            releases.survival=0.5; releases={TIME: 1, individuals: 3}
            releases.female_share=1; releases={TIME: 1, individuals: 3}
            releases.age=3; releases={TIME: 1, individuals: 3}
            releases.mated=true; releases={TIME: 1, individuals: 3}
            released={survival: 0.7}
            released.survival=0.7
            released.female_share=0.7
            released.age=2
            released.mated=true
            suitable_sites=0.8
            environment={growth_factor: 1.1}
            environment.probability=0.5
            environment.growth_factor=1.1
            environment.sd=0.1
            environment.survival_factor=0.9
            sample_after=2
            rare_allele_frequency=0.1
            mutation_rate=1e-3
            markers=snp
            export=newick
            export_replicates=1; export=newick
            per_replicate=true
            scenarios={one: {}}
            sweep={suitable_sites: [0.9]}
            compare={suitable_sites: 0.9}; sweep={suitable_sites: [0.9, 1]}
            figures={x: suitable_sites}; sweep={suitable_sites: [0.9, 1]}
            observed={steps: {file: data.csv, before: after, after: before}}
            estimate={dynamics.growth_rate: {from: 0.6, to: 0.7}}
            uncertainty=sets.csv
            """.lines().collect(toMap(line -> line.split("=", 2)[0], line -> List.of(line.split("; "))));

    private static final String COMMON = """
            seed: 1
            source_size: 200
            founders: 5
            target_size: 10
            dynamics: {model: ricker, growth_rate: 0.3, capacity: 25}
            """;
    private static final String SIMULATED = "replicates=30; loci=2; sample_size=4; ";
    private static final String DEPRESSION = "inbreeding_depression={model: lethal-equivalents, lethal_equivalents: 2}";
    private static final String LIFE_HISTORY =
            "life_history={model: age-structured, survival: [0.6], first_breeding: 1, max_age: 4, brood: {model: poisson, mean: 3}}";
    private static final String RANGE = "; estimate={dynamics.growth_rate: {from: 0, to: 1}}";

    @TempDir
    static Path folder;

    private final List<String> notes = new ArrayList<>();

    @BeforeAll
    static void writeData() throws IOException {
        Files.writeString(folder.resolve("data.csv"), "before,after,took,of\n3,4,2,5\n5,7,4,5\n8,9,5,5\n");
        Files.writeString(folder.resolve("sets.csv"), "suitable_sites\n0.7\n0.9\n");
        Files.writeString(
                folder.resolve("data.gen"),
                "t\nA\nB\nPop\na, 0101 0102\nb, 0102 0202\nPop\nc, 0102 0103\nd, 0203 0102\ne, 0303 0203\n");
    }

    static Stream<String> keys() {
        FieldsShape cell = Key.ofCell(Runs.BUILT_IN, List.of());
        return Stream.concat(
                        Stream.of(Key.values()).map(Key::word),
                        cell.fields().stream()
                                .flatMap(KeyReferenceTest::withInner)
                                .map(Field::key))
                .distinct();
    }

    @Test
    void everyKeyHasAnExample() {
        assertThat(EXAMPLES).containsOnlyKeys(keys().toList());
    }

    /** One setting for each engine, and for the exact method's two solvers. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "method=exact",
                "method=exact; horizon=4",
                SIMULATED + "conditioning=exact",
                SIMULATED + "conditioning=rejection",
                SIMULATED + "horizon=4",
                SIMULATED + DEPRESSION,
                SIMULATED + "horizon=4; " + LIFE_HISTORY
            })
    void inARun(String setting) throws IOException {
        assertThat(ignored(setting, this::run)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"seed=1", SIMULATED + "horizon=4; " + LIFE_HISTORY})
    void inAPlan(String setting) throws IOException {
        assertThat(ignored(setting, this::plan)).isEmpty();
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "observed={steps: {file: data.csv, before: before, after: after}}" + RANGE,
                "observed={outcomes: {file: data.csv, founders: before, established: took, trials: of}}" + RANGE,
                "observed={genotypes: {file: data.gen, source: 2, founded: 1, simulations: 2000}}" + RANGE
            })
    void inAFit(String setting) throws IOException {
        assertThat(ignored(setting, this::fit)).isEmpty();
    }

    private interface Command {
        Object result(Path file, List<String> assignments, Path out) throws IOException;
    }

    private List<String> ignored(String setting, Command command) throws IOException {
        Path file = Files.writeString(folder.resolve("e.yaml"), COMMON);
        Map<List<String>, Object> known = new HashMap<>();
        List<String> ignored = new ArrayList<>();
        for (String key : keys().toList()) {
            List<String> example = EXAMPLES.get(key).stream()
                    .map(text -> text.replace("TIME", setting.contains(LIFE_HISTORY) ? "year" : "generation"))
                    // A life history takes the place of the offspring model.
                    .filter(text ->
                            text.startsWith(key) || !(text.startsWith("offspring") && setting.contains(LIFE_HISTORY)))
                    .toList();
            List<String> without = Stream.concat(
                            Stream.of(setting.split("; ")), example.stream().skip(1))
                    .toList();
            if (without.contains(example.get(0))) {
                continue;
            }
            if (!known.containsKey(without)) {
                known.put(without, command.result(file, without, Files.createTempDirectory(folder, "out")));
            }
            notes.clear();
            try {
                List<String> with = Stream.concat(without.stream(), Stream.of(example.get(0)))
                        .toList();
                if (!command.result(file, with, Files.createTempDirectory(folder, "out"))
                        .equals(known.get(without))) {
                    continue;
                }
            } catch (InputException refused) {
                notes.add(refused.getMessage().replaceAll("--set '.*?':", ""));
            }
            Pattern name = Pattern.compile("\\b" + key.split("\\.", 2)[0] + "\\b");
            if (notes.stream().noneMatch(note -> name.matcher(note).find())) {
                ignored.add(key + " " + notes);
            }
        }
        return ignored;
    }

    private Object run(Path file, List<String> assignments, Path out) throws IOException {
        Experiment experiment = withOneStream(ExperimentReader.read(file, assignments, Runs.BUILT_IN));
        RunRecord record = make(Runner.class).run(experiment, out, new RunOptions(1, Shard.WHOLE, false));
        return List.of(tables(out), experiment.name(), record.seed(), record.figures());
    }

    private Object plan(Path file, List<String> assignments, Path out) {
        Experiment experiment = withOneStream(ExperimentReader.readWithoutFounders(file, assignments, Runs.BUILT_IN));
        PlanTable plan = make(Planner.class)
                .plan(
                        experiment,
                        new Thresholds(Map.of("success_probability", 0.5)),
                        new RunOptions(1, Shard.WHOLE, false));
        return List.of(plan.rows(), experiment.name(), plan.seed());
    }

    private Object fit(Path file, List<String> assignments, Path out) throws IOException {
        FitExperiment experiment = FitReader.read(file, assignments, Runs.BUILT_IN);
        make(Fitter.class).fit(experiment, out, new RunOptions(1, Shard.WHOLE, false));
        return List.of(tables(out), experiment.experiment().name());
    }

    /** A key that an engine ignores would still move the cell's random numbers, and so seem to act. */
    private static Experiment withOneStream(Experiment experiment) {
        return experiment.withCells(experiment.cells().stream()
                .map(cell -> new Cell(
                        cell.index(),
                        cell.labels(),
                        cell.baseline(),
                        cell.settings(),
                        cell.founders(),
                        cell.models(),
                        0,
                        cell.origin(),
                        cell.uncertainty()))
                .toList());
    }

    private static Map<String, String> tables(Path out) throws IOException {
        return Map.copyOf(Maps.filterKeys(Runs.contents(out), name -> name.endsWith(".csv")));
    }

    private <T> T make(Class<T> type) {
        return Wiring.make(type, new Progress() {
            @Override
            public void note(String text) {
                notes.add(text);
            }
        });
    }
}
