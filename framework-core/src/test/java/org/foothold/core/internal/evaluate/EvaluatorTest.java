package org.foothold.core.internal.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.foothold.api.Genealogy;
import org.foothold.core.Runs;
import org.foothold.core.internal.engine.Engines;
import org.foothold.core.internal.engine.ExactEngine;
import org.foothold.core.internal.engine.SimulatingEngine;
import org.foothold.core.internal.engine.replicate.Replicate;
import org.foothold.core.internal.engine.replicate.Simulation;
import org.foothold.core.internal.measure.Genotypes;
import org.foothold.core.internal.measure.Measure;
import org.foothold.core.internal.measure.Measures;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.model.SourceTimes;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Totals;
import org.foothold.core.internal.support.Workers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.InOrder;

/** The contracts between engines, replicates, markers and measures. */
class EvaluatorTest {
    private static final Column HEIGHT = Column.simulated("height", "Height", "Of the tree.");

    @TempDir
    Path folder;

    private final SimulatingEngine engine = mock(SimulatingEngine.class);
    private final Simulation simulation = mock(Simulation.class);
    private final Replicate replicate = mock(Replicate.class);

    private final Measure measure = mock(Measure.class);
    private final Measure.Reader reader = mock(Measure.Reader.class);

    private final List<Genealogy> trees = List.of(pair(3), pair(5));
    private Cell cell;

    private static Genealogy pair(double time) {
        Genealogy.Builder tree = Genealogy.ofSample(1);
        tree.enterSource(tree.merge(0, 1, time));
        return tree.build();
    }

    @BeforeEach
    void wire() throws IOException {
        when(engine.canServe(any())).thenReturn(true);
        when(simulation.sourceTimes()).thenReturn(new SourceTimes(100, 100, 0));
        cell = Runs.read(folder, Runs.SMALL).cells().get(0);
        when(engine.prepare(any())).thenReturn(simulation);
        when(simulation.draw(any(), any())).thenReturn(replicate);
        when(replicate.succeeded()).thenReturn(true);
        when(replicate.sampledIndividuals()).thenReturn(1);
        doAnswer(call -> {
                    trees.forEach(call.<Consumer<Genealogy>>getArgument(1));
                    return null;
                })
                .when(replicate)
                .genealogies(anyInt(), any());

        when(measure.columns()).thenReturn(List.of(HEIGHT));
        when(measure.appliesTo(any())).thenReturn(true);
        when(measure.reader(any(), any())).thenReturn(reader);
    }

    private Evaluator.Replicates replicates() {
        Engines engines = new Engines(mock(ExactEngine.class), Set.of(engine));
        return new Evaluator(engines, new Measures(Set.of(measure))).replicates(cell, 1, mock(Workers.class));
    }

    private static Totals simulate(Evaluator.Replicates replicates, int first, int end) {
        return replicates.simulate(first, end, null, values -> {});
    }

    @Test
    void anEngineIsPreparedOnceAndAskedOnceForEachReplicate() {
        Evaluator.Replicates replicates = replicates();

        Totals totals = simulate(replicates, 0, 3).followedBy(simulate(replicates, 3, 7));

        assertThat(totals.replicates()).isEqualTo(7);
        verify(engine).prepare(cell);
        verify(simulation, times(7)).draw(any(), any());
        verify(replicate, times(7)).genealogies(anyInt(), any());
        verify(reader, never()).read(any(Genotypes.class));
    }

    @Test
    void aReaderSeesEachLocusWithItsGenotypesAndIsThenFinished() throws IOException {
        cell = Runs.read(folder, Runs.SMALL, "mutation_rate=0.1").cells().get(0);

        simulate(replicates(), 0, 1);

        InOrder order = inOrder(reader);
        for (Genealogy tree : trees) {
            order.verify(reader).read(tree);
            order.verify(reader)
                    .read(argThat((Genotypes locus) -> locus.genealogy().equals(tree)));
        }
        order.verify(reader).finish();
        order.verifyNoMoreInteractions();
    }

    @Test
    void aMeasureThatDoesNotApplyIsNotAsked() {
        when(measure.appliesTo(cell)).thenReturn(false);

        assertThat(simulate(replicates(), 0, 2).statistics()).isEmpty();
        verify(measure, never()).reader(any(), any());
    }

    @Test
    void aPopulationThatFailsIsShownOnlyToTheMeasuresThatCountFailures() {
        when(replicate.succeeded()).thenReturn(false);

        assertThat(simulate(replicates(), 0, 2).failed()).isEqualTo(2);
        verify(measure, never()).reader(any(), any());

        when(measure.countsFailures()).thenReturn(true);
        simulate(replicates(), 0, 1);
        verify(reader).finish();
        verify(replicate, never()).genealogies(anyInt(), any());
    }

    @Test
    void noResultEndsTheCellAndNotTheRun() {
        when(simulation.draw(any(), any())).thenReturn(replicate).thenThrow(new NoResult("too rare"));

        Totals totals = simulate(replicates(), 0, 5);

        assertThat(totals.replicates()).isEqualTo(1);
        assertThat(totals.findings(1).status()).isEqualTo("too rare");
        verify(reader).finish();
    }

    @Test
    void twoMeasuresCannotShareAColumn() {
        Measure twin = mock(Measure.class);
        when(twin.columns()).thenReturn(List.of(HEIGHT));

        assertThatThrownBy(() -> new Measures(Set.of(measure, twin))).hasMessageContaining("column height");
    }

    @Test
    void theFirstEngineThatIsAbleAndAffordableIsChosen() {
        SimulatingEngine unable = mock(SimulatingEngine.class);
        SimulatingEngine costly = mock(SimulatingEngine.class);
        SimulatingEngine last = mock(SimulatingEngine.class);
        List.of(costly, last).forEach(able -> when(able.canServe(any())).thenReturn(true));
        when(engine.isAffordable(cell)).thenReturn(true);

        assertThat(new Engines(mock(ExactEngine.class), new LinkedHashSet<>(List.of(unable, costly, engine, last)))
                        .prepare(cell))
                .isSameAs(simulation);
        verify(unable, never()).isAffordable(any());
        verify(costly, never()).prepare(any());
        verify(last, never()).prepare(any());
    }
}
