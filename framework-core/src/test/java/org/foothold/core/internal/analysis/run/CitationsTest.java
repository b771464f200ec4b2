package org.foothold.core.internal.analysis.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;
import org.foothold.api.GenealogySampler;
import org.foothold.api.History;
import org.foothold.api.Model;
import org.foothold.api.Plugin;
import org.foothold.api.Source;
import org.foothold.core.Goals;
import org.foothold.core.Progress;
import org.foothold.core.Runs;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.config.ExperimentReader;
import org.foothold.core.internal.inspect.Advice;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.wiring.Wiring;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model that has no effect is named in a note, and is not cited. */
public class CitationsTest {
    private static final String CITATION = "Me (2026). My sampler.";
    private static final String DEPRESSION = "inbreeding_depression={model: lethal-equivalents, lethal_equivalents: 1}";

    @TempDir
    Path folder;

    private static boolean cites(Experiment experiment, String words) {
        return Citations.of(experiment).stream().anyMatch(citation -> citation.contains(words));
    }

    /** A sampler that fails if it is asked for genealogies. */
    @Model(name = "mine", summary = "Fails when it is used.", citation = CITATION)
    public record Mine() implements GenealogySampler, Plugin {
        @Override
        public void sample(
                History history, int individuals, int loci, RandomGenerator random, Consumer<Genealogy> out) {
            throw new IllegalStateException("called");
        }

        @Override
        public double sourcePairwiseTime(Source source) {
            return 7;
        }

        @Override
        public boolean followsFamilies() {
            return true;
        }

        @Override
        public List<Class<? extends Record>> models() {
            return List.of(Mine.class);
        }
    }

    @Test
    void aSamplerThatALifeHistoryBypasses() throws IOException {
        Path jar = folder.resolve("mine.jar");
        String name = Mine.class.getName().replace('.', '/') + ".class";
        try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"));
                InputStream in = Mine.class.getResourceAsStream("/" + name)) {
            Files.createDirectories(zip.getPath(name).getParent());
            Files.copy(in, zip.getPath(name));
            Files.writeString(
                    Files.createDirectories(zip.getPath("META-INF/services")).resolve(Plugin.class.getName()),
                    Mine.class.getName());
        }
        try (Catalog catalog = Catalog.load(List.of(jar))) {
            assertNotesAndCitations(catalog);
        }
    }

    private void assertNotesAndCitations(Catalog catalog) throws IOException {
        Path years = Files.writeString(
                folder.resolve("years.yaml"), Runs.SONGBIRD + "horizon: 3\nsource_size: 5000\ngenealogy: mine");
        Path generations = Files.writeString(folder.resolve("generations.yaml"), Runs.SMALL + "genealogy: mine");
        Experiment bypassed = ExperimentReader.read(years, List.of(), catalog);
        Experiment timing = ExperimentReader.read(generations, List.of(DEPRESSION), catalog);
        Advice advice = Wiring.make(Advice.class, Progress.SILENT);

        assertThat(cites(bypassed, CITATION)).isFalse();
        assertThat(advice.on(bypassed)).anyMatch(note -> note.contains("genealogy has no effect"));
        assertThat(cites(timing, CITATION)).isTrue();
        assertThat(advice.on(timing)).anyMatch(note -> note.contains("draws no genealogies"));
        assertThat(cites(ExperimentReader.read(generations, List.of(), catalog), CITATION))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"founders=8, true", "founders=20, false"})
    void inbreedingDepressionNeedsTimeToPass(String founders, boolean cited) throws IOException {
        assertThat(cites(Runs.read(folder, Runs.SMALL, DEPRESSION, founders), "Morton"))
                .isEqualTo(cited);
    }

    @Test
    void markersAreCitedOnlyWhereTheyAreDrawn() throws IOException {
        String markers = "markers={model: microsatellite, mutation_rate: 1e-3}";
        int without = Citations.of(Runs.read(folder, Runs.SMALL)).size();
        Runs.experiment(folder, Runs.SMALL, markers)
                .plan(Goals.none().success(0.5))
                .write(folder.resolve("plan"));
        Experiment drawn = Runs.read(folder, Runs.SMALL, markers);

        assertThat(Citations.of(drawn)).hasSize(without + 1);
        assertThat(Citations.of(Runs.read(folder, Runs.SMALL, markers, "method=exact")))
                .hasSize(without);
        assertThat(folder.resolve("plan/plan.json"))
                .content()
                .contains("A plan ignores founders, markers")
                .doesNotContain(Citations.of(drawn).get(without));
    }
}
