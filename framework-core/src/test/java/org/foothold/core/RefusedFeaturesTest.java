package org.foothold.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of features that no engine supports together, and of those that an engine has no use for. */
class RefusedFeaturesTest {
    private static final String YEARS = Runs.SMALL
            + "life_history: {model: age-structured, survival: [0.6], first_breeding: 1, max_age: 4, brood: {model: poisson, mean: 3}}\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            rescale=effective-size; markers=snp; export=genepop | rescale cannot be used with life_history
            method=exact; conditioning=exact                    | exact conditioning cannot be used with life_history
            genealogy=wright-fisher                             | the genealogy model 'wright-fisher' from
            """)
    void aRefusalNamesTheFeatureAndTheReason(String assignments, String words) throws IOException {
        Foothold experiment = Runs.experiment(folder, YEARS, assignments.split("; "));

        assertThatThrownBy(experiment::validate)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words)
                .hasMessageContaining("which needs individuals and their pedigree");
    }

    @Test
    void rejectionMakesAPlanSimulateAndSoIsNotCalledIdle() throws IOException {
        List<String> notes = new ArrayList<>();
        Plan plan = Runs.experiment(folder, Runs.SMALL, "horizon=4", "target_size=1", "conditioning=rejection")
                .progress(new Progress() {
                    @Override
                    public void note(String text) {
                        notes.add(text);
                    }
                })
                .plan(Goals.none().success(0.5));

        assertThat(plan.rows().get(0).text("method")).isEqualTo("simulate");
        assertThat(notes).noneMatch(note -> note.contains("conditioning"));
    }

    @Test
    void conditioningIsNotedIfEachCellHasAReasonOfItsOwnToIgnoreIt() throws IOException {
        String scenarios =
                "scenarios: {a: {horizon: 4}, b: {inbreeding_depression: {model: lethal-equivalents, lethal_equivalents: 2}}}\n";

        assertThat(Runs.experiment(folder, Runs.SMALL + scenarios, "conditioning=rejection")
                        .validate())
                .contains("conditioning has no effect");
    }
}
