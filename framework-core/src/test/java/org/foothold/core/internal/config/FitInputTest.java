package org.foothold.core.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.foothold.core.InputException;
import org.foothold.core.Runs;
import org.foothold.core.internal.model.EstimatedKey;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.model.ParameterSet;
import org.foothold.core.internal.model.Settings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitInputTest {
    private static final String RATE = "dynamics.growth_rate";
    private static final String YAML = """
            dynamics: {model: ricker, capacity: 100}
            observed: {steps: {file: steps.csv, before: n, after: m}}
            estimate: {dynamics.growth_rate: {from: 0, to: 3}}
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeData() throws IOException {
        Files.writeString(folder.resolve("steps.csv"), "n,m,ok\n5,9,1\n9,14,0\n14,25,1\n");
    }

    private FitExperiment read(String more, String... assignments) throws IOException {
        return FitReader.read(
                Files.writeString(folder.resolve("e.yaml"), YAML + more), List.of(assignments), Runs.BUILT_IN);
    }

    private static List<String> keys(RivalModel model) {
        return model.keys().stream().map(EstimatedKey::key).toList();
    }

    @Test
    void aScenarioAddsToTheEstimatedKeysOrReplacesThemOrFixesOne() throws IOException {
        FitExperiment fit = read("""
                scenarios:
                  plain: {}
                  more: {estimate.environment.sd: {from: 0, to: 1}}
                  own: {dynamics.growth_rate: 1, estimate: {dynamics: {capacity: {from: 10, to: 99}}}}
                  fixed: {dynamics: {growth_rate: 1}}
                """);

        assertThat(fit.models())
                .map(FitInputTest::keys)
                .containsExactly(
                        List.of(RATE), List.of(RATE, "environment.sd"), List.of("dynamics.capacity"), List.of());
        assertThat(fit.experiment().notes()).anyMatch(note -> note.contains("'fixed' does not estimate " + RATE));
    }

    @Test
    void aSweepGivesRivalsButOneOfFoundersIsLeftAside() throws IOException {
        FitExperiment fit = read("sweep: {dynamics.critical_size: [0, 2], founders: [5, 10]}");

        assertThat(fit.models())
                .map(RivalModel::name)
                .containsExactly("dynamics.critical_size=0", "dynamics.critical_size=2");
    }

    @Test
    void anOverrideChangesOneEndOfARangeOrGivesAFirstGuess() throws IOException {
        FitExperiment fit = read("", "estimate.dynamics.growth_rate.to=2", RATE + "=0.5");

        RivalModel model = fit.models().get(0);
        assertThat(List.of(model.keys().get(0).from(), model.keys().get(0).to()))
                .containsExactly(0.0, 2.0);
        assertThat(model.guess()).containsExactly(0.25);
        assertThat(fit.experiment().notes()).anyMatch(note -> note.contains("only a first guess of " + RATE));
    }

    @Test
    void anEntryOfAListIsNamedByItsNumber() throws IOException {
        String key = "environment.2.growth_factor";
        RivalModel model = read(
                        "environment: [{probability: 0.9}, {probability: 0.1}]",
                        "estimate." + key + "={from: -1, to: 1}")
                .models()
                .get(0);

        assertThat(model.keys().get(1).from()).isZero();
        assertThat(model.cell()
                        .with(ParameterSet.of(EstimatedKey.PLACE, Map.of(key, 0.25)))
                        .settings()
                        .environment())
                .map(Settings.Condition::growthFactor)
                .containsExactly(1.0, 0.25);
    }

    @Test
    void aListOfOneEntryMayBeWrittenAsThatEntry() throws IOException {
        RivalModel model = read("environment: {sd: 0.1}", "estimate.environment.1.sd={from: 0, to: 1}")
                .models()
                .get(0);

        assertThat(model.cell()
                        .with(ParameterSet.of(EstimatedKey.PLACE, Map.of("environment.1.sd", 0.25)))
                        .settings()
                        .environment())
                .map(Settings.Condition::sd)
                .containsExactly(0.25);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "estimate=[a] | must give each key its range",
                "estimate={dynamics.growth_rate: 0.3} | must be a range",
                "estimate={dynamics.growth_rate: {from: 0}} | to",
                "estimate={dynamics.growth_rate: {from: 0, to: 1, step: 1}} | step",
                "estimate.dynamics.growth_rate.from=3 | 'from' must be less than 'to'",
                "estimate.dynamics.growth_rate.scale=log | 'from' must be above 0",
                "estimate.dynamics.growth_rate.scale=logit | linear",
                "estimate.dynamics.capcity={from: 1, to: 9} | Did you mean 'capacity'",
                "estimate.offspring={from: 1, to: 9} | no number",
                "estimate.life_history.capacity={from: 1, to: 9} | names no known",
                "estimate.suitable_sites={from: 2, to: 9} | leaves no choice",
                "estimate.founders={from: 2.1, to: 2.9} | leaves no choice",
                "estimate.environment.3.sd={from: 0, to: 1} | has no entry 3",
                "estimate.observed.genotypes.simulations={from: 2000, to: 3000} | no property of the populations",
                "estimate.observed.censuses.detection={from: 0.1, to: 1} | censuses",
                "estimate.uncertainty.rows={from: 1, to: 9} | cannot be estimated",
                "sweep.dynamics.growth_rate=[1, 2] | swept too",
                "sweep.dynamics.capacity={from: 100, to: 300} | the limit is 100",
                "sweep.observed.steps.before=[n, m] | cannot be swept",
                "scenarios={a: {dynamics: {model: mate-limitation}}} | mate-limitation",
                "observed=steps.csv | observed",
                "observed.step={file: steps.csv} | Did you mean 'steps'",
                "observed.steps.file=lost.csv | there is no file",
                "observed.steps.after=next | next",
                "observed.steps.where.ok=7 | ok",
                "observed.censuses={file: steps.csv, size: n, detection: 0} | detection",
                "observed.outcomes={file: steps.csv, founders: n} | established",
                "observed.outcomes={file: steps.csv, founders: n, established: ok} | Add a target_size or a horizon",
                "rescale=effective-size | rescale cannot be used in a fit",
                "inbreeding_depression={model: lethal-equivalents, lethal_equivalents: 3} | Then add it to fitted.yaml"
            })
    void badInputIsRefusedBeforeAnyFolderIsMade(String assignment, String words) {
        assertThatThrownBy(() -> Runs.experiment(folder, YAML, assignment).fit(folder.resolve("out")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void bothKeysAreNeeded() {
        assertThatThrownBy(() -> Runs.experiment(folder, Runs.SMALL).fit(folder.resolve("out")))
                .hasMessageContaining("there are no data to fit");
        assertThatThrownBy(() -> Runs.experiment(folder, YAML.replaceAll("estimate.*", ""))
                        .fit(folder.resolve("out")))
                .hasMessageContaining("estimate is missing");
    }

    @Test
    void aKeyThatTheModelOfAScenarioLacksIsTracedToThatScenario() {
        assertThatThrownBy(() -> read(
                        "scenarios: {a: {}, b: {dynamics: beverton-holt}}",
                        "estimate.dynamics.critical_size={from: 0, to: 5}"))
                .hasMessageContainingAll("in the scenario 'b'", "an 'estimate' of its own");
    }

    @Test
    void aRunIgnoresBothKeysWithANote() throws IOException {
        Experiment with = Runs.read(
                folder, Runs.SMALL + YAML.replaceFirst("dynamics.*", "").replace("steps.csv", "lost.csv"));

        assertThat(with.notes()).singleElement().asString().contains("observed and estimate", "foothold fit");
        assertThat(with.fingerprint()).isEqualTo(Runs.read(folder, Runs.SMALL).fingerprint());
    }

    @Test
    void validateFindsDataThatOnlyScenariosName() {
        String yaml = YAML.replaceFirst(
                "observed.*", "scenarios: {a: {observed.steps: {file: steps.csv, before: n, after: m}}}");

        assertThat(Runs.experiment(folder, yaml).validate()).contains("valid for a fit: 1 model", RATE);
    }
}
