package org.foothold.core.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyDouble;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.doubleThat;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.doNothing;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.foothold.api.GenealogySampler;
import org.foothold.api.Generation;
import org.foothold.api.MarkerModel;
import org.foothold.api.OffspringModel;
import org.foothold.api.PopulationDynamics;
import org.foothold.api.Reproduction;
import org.foothold.core.FootholdException;
import org.foothold.core.Progress;
import org.foothold.core.Runs;
import org.foothold.core.internal.engine.Engines;
import org.foothold.core.internal.evaluate.Evaluator;
import org.foothold.core.internal.support.Workers;
import org.foothold.core.internal.wiring.Wiring;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How often a plugin's models are asked, and who is named when one fails. */
class PluginContractTest {
    @TempDir
    Path folder;

    private Cell plain;
    private PopulationDynamics dynamics;
    private OffspringModel offspring;
    private GenealogySampler sampler;

    @BeforeEach
    void watchTheModels() throws IOException {
        plain = Runs.read(folder, Runs.SMALL).cells().get(0);
        dynamics = mock(
                PopulationDynamics.class, delegatesTo(plain.models().dynamics().model()));
        offspring = mock(
                OffspringModel.class, delegatesTo(plain.models().offspring().model()));
        sampler = mock(
                GenealogySampler.class, delegatesTo(plain.models().genealogy().model()));
    }

    private static <T> ModelSpec<T> replaced(Class<T> kind, ModelSpec<T> spec, T model) {
        return new ModelSpec<>(
                kind, new ModelSpec.Made(spec.type(), model, spec.identity(), spec.identity(), List.of()));
    }

    private Cell watched(Settings settings) {
        ModelSpec<OffspringModel> watched =
                replaced(OffspringModel.class, plain.models().offspring(), offspring);
        CellModels models = new CellModels(
                replaced(PopulationDynamics.class, plain.models().dynamics(), dynamics),
                new Breeding.Generations(watched, watched),
                replaced(GenealogySampler.class, plain.models().genealogy(), sampler),
                null,
                null);
        return new Cell(0, List.of(), OptionalInt.empty(), settings, plain.founders(), models, 0, plain.origin(), null);
    }

    /** Simulates 30 replicates for each number of founders, as one run would. */
    private void simulate(int... founders) {
        Cell cell = watched(plain.settings());
        Evaluator evaluator = Wiring.make(Evaluator.class, Progress.SILENT);
        for (int count : founders) {
            assertThat(evaluator
                            .replicates(cell.withFounders(count), 1, mock(Workers.class))
                            .simulate(0, 30, null, values -> {})
                            .replicates())
                    .isEqualTo(30);
        }
    }

    @Test
    void aReproductionIsPreparedOnceForEachSizeAndSharedBetweenCells() {
        simulate(5, 8);

        for (int size = 1; size < 20; size++) {
            verify(offspring).reproduction(eq(size), anyDouble());
        }
        verify(offspring, times(19)).reproduction(anyInt(), anyDouble());
        verify(sampler, times(60)).sample(any(), eq(4), eq(3), any(), any());
    }

    @Test
    void dynamicsThatGiveNoNumberAreNamed() {
        doReturn(Double.NaN).when(dynamics).expectedSize(7);

        assertThatThrownBy(() -> simulate(5))
                .isInstanceOf(FootholdException.class)
                .hasMessageContainingAll("cell 1", "dynamics model 'ricker'", "at size 7")
                .hasMessageNotContaining("offspring");
    }

    @Test
    void anOffspringModelThatRefusesIsNamed() {
        doThrow(new IllegalArgumentException("no nests left")).when(offspring).reproduction(eq(9), anyDouble());

        assertThatThrownBy(() -> simulate(5))
                .hasMessageContainingAll("offspring model 'poisson'", "at size 9", "no nests left")
                .hasMessageNotContaining("ricker");
    }

    @Test
    void aSamplerThatGivesTooFewGenealogiesIsNamed() {
        doNothing().when(sampler).sample(any(), anyInt(), anyInt(), any(), any());

        assertThatThrownBy(() -> simulate(5))
                .hasMessageContainingAll("genealogy model 'family-aware'", "asked for 3 genealogies, it gave 0");
    }

    @Test
    void aMarkerThatGivesTooFewAllelesIsNamed() throws IOException {
        Cell cell = Runs.read(folder, Runs.SMALL, "markers=snp").cells().get(0);
        CellModels own = cell.models();
        ModelSpec<MarkerModel> markers =
                replaced(MarkerModel.class, cell.markers().orElseThrow(), (tree, locus, random) -> new int[4]);
        Cell broken = new Cell(
                0,
                List.of(),
                OptionalInt.empty(),
                cell.settings(),
                cell.founders(),
                new CellModels(own.dynamics(), own.breeding(), own.genealogy(), null, markers),
                0,
                cell.origin(),
                null);

        assertThatThrownBy(() -> Wiring.make(Evaluator.class, Progress.SILENT)
                        .replicates(broken, 1, mock(Workers.class))
                        .simulate(0, 1, null, values -> {}))
                .hasMessageContainingAll("marker model 'snp'", "4 alleles for 8 gene copies");
    }

    /** Where no children are expected, there is an exact law whatever the offspring model is. */
    @ParameterizedTest
    @CsvSource({"target_size=1, 1", "target_size=500, 1", "target_size=1, 8"})
    void barrenSizesDoNotHideThatAModelHasNoExactLaw(String target, int largestBarren) throws IOException {
        doReturn(0.0).when(dynamics).expectedSize(doubleThat(size -> size <= largestBarren || size > 400));
        Reproduction drawOnly = random -> Generation.empty();
        doReturn(drawOnly).when(offspring).reproduction(anyInt(), anyDouble());
        Settings settings = Runs.read(folder, Runs.SMALL, "horizon=5", target)
                .cells()
                .get(0)
                .settings();

        assertThat(Wiring.make(Engines.class, Progress.SILENT).exact().obstacle(watched(settings)))
                .hasValueSatisfying(why -> assertThat(why).endsWith("gives no exact one-step law"));
    }
}
