package org.foothold.core.internal.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.foothold.core.Progress;
import org.foothold.core.Runs;
import org.foothold.core.internal.wiring.Wiring;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdviceTest {
    @TempDir
    Path folder;

    private List<String> notes(String assignments) throws IOException {
        return Wiring.make(Advice.class, Progress.SILENT).on(Runs.read(folder, Runs.SMALL, assignments.split(";", -1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            offspring={model: two-sexes, family: {model: poisson}};sweep.offspring.family.mean=[0.5, 2, 8] | mean of offspring.family has no effect
            offspring={model: monogamous-pairs, family: {model: geometric, mean: 3}} | change the growth rate in 'dynamics'
            offspring={model: random-pairs, family: {model: binomial, mean: 3, trials: 3}} | families have no zeros
            founders=20;sample_after=2;releases={generation: 3, individuals: 5} | a release has no effect
            founders=20                                   | no time passes
            conditioning=exact;max_attempts=50            | max_attempts has no effect
            export_replicates=3                           | without a format
            export=newick;export_replicates=0             | export has no effect
            dynamics.growth_rate=0;sweep.dynamics.capacity=[50, 60] | sweep of dynamics.capacity seems to have no effect
            environment={probability: 1, growth_factor: 0.8} | decline at every size
            horizon=3;releases={generation: 3, individuals: 5} | comes at the horizon itself
            export=vcf;mutation_rate=1e-3                 | not one individual across loci
            source_size=20                                | source_size has no effect on success, inbreeding
            inbreeding_depression={model: lethal-equivalents, lethal_equivalents: 3} | founders count as unrelated
            """)
    void notesWhatMayMislead(String assignments, String words) throws IOException {
        assertThat(notes(assignments)).singleElement().asString().contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "offspring={model: two-sexes, family: {model: poisson, mean: 2}}",
                "founders=20;sample_after=3;releases={generation: 3, individuals: 5}",
                "sweep.founders=[10, 20];sweep.dynamics.capacity=[50, 60]",
                "environment={probability: 1, growth_factor: 0.9}",
                "offspring={model: self-fertilising, selfing_rate: 0.5}",
                "export=vcf;mutation_rate=1e-3;genealogy.shared_pedigree=true"
            })
    void isSilentOtherwise(String assignments) throws IOException {
        assertThat(notes(assignments)).isEmpty();
    }

    @Test
    void aSmallSourceGetsNoNoteOnItsTimeScale() throws IOException {
        assertThat(notes("offspring=poisson-geometric;source_size=12"))
                .singleElement()
                .asString()
                .contains("count as unrelated");
    }

    @Test
    void markersThatTheExactMethodCannotUseAreNamed() throws IOException {
        assertThat(notes("method=exact;markers=snp")).anyMatch(note -> note.startsWith("markers has no effect"));
        assertThat(notes("method=exact;mutation_rate=1e-3"))
                .noneMatch(note -> note.matches("(markers|mutation_rate) has no effect.*"));
    }

    @Test
    void clutchSizesAreRefusedWithoutAdviceOnTheGrowthRate() throws IOException {
        Files.writeString(folder.resolve("eggs.csv"), "eggs\n5\n8\n12\n");

        assertThatThrownBy(() -> Runs.run(
                        folder,
                        Runs.SMALL,
                        "offspring={model: two-sexes, family: {model: empirical, file: eggs.csv, column: eggs}}"))
                .hasMessageContainingAll("no count below 5", "lifetime counts", "not clutch")
                .hasMessageNotContaining("growth rate");
    }
}
