package org.foothold.core.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;
import org.foothold.api.GenealogySampler;
import org.foothold.api.History;
import org.foothold.core.internal.engine.forward.genetics.HistoryPedigree;
import org.foothold.core.internal.engine.markov.Populations;
import org.foothold.core.internal.engine.replicate.DescentCounts;
import org.foothold.core.internal.engine.replicate.Replicate;
import org.foothold.core.internal.model.BrokenContract;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.ModelSpec;
import org.foothold.core.internal.model.SourceTimes;
import org.foothold.core.internal.support.Interruption;

/** A history whose genealogies the cell's genealogy model draws. That model is held to its contract here. */
final class BackwardReplicate implements Replicate {

    private final Cell cell;
    private final ModelSpec<GenealogySampler> genealogy;
    private final Populations.Population population;
    private final History history;
    private final SourceTimes sourceTimes;
    private final RandomGenerator random;
    private final int individuals;

    BackwardReplicate(Cell cell, Populations.Population population, SourceTimes sourceTimes, RandomGenerator random) {
        genealogy = cell.models().genealogy();
        this.sourceTimes = sourceTimes;
        this.cell = cell;
        this.population = population;
        this.random = random;
        history = population.history();
        individuals = cell.settings().sampleSize().from(size(lastTime()));
    }

    @Override
    public double founders() {
        return population.founders();
    }

    @Override
    public boolean succeeded() {
        return population.succeeded();
    }

    @Override
    public int timeToTarget() {
        return population.generations();
    }

    @Override
    public int lastTime() {
        return cell.endpoint().sampleTime(history.lastGeneration());
    }

    @Override
    public int size(int time) {
        return time > history.lastGeneration() ? 0 : history.size(time);
    }

    @Override
    public int arrivals(int time) {
        return time > history.lastGeneration() ? 0 : history.arrivals(time);
    }

    @Override
    public int sampledIndividuals() {
        return individuals;
    }

    @Override
    public void genealogies(int loci, Consumer<Genealogy> each) {
        if (SharedPedigree.tracesByLocus(cell, history, individuals + cell.sourceSample(), loci)) {
            Supplier<Genealogy> tracer =
                    HistoryPedigree.tracer(history, individuals, cell.sourceSample(), sourceTimes, random);
            for (int locus = 0; locus < loci; locus++) {
                Interruption.check();
                each.accept(tracer.get());
            }
        } else {
            sample(history, individuals, cell.sourceSample(), loci, each);
        }
    }

    @Override
    public Replicate resampled(Cell other) {
        return new BackwardReplicate(other, population, sourceTimes, random);
    }

    @Override
    public List<DescentCounts> descentOverTime() {
        if (genealogy.model().followsFamilies()) {
            return GeneDrop.through(history, cell.settings().loci(), random);
        }
        // Only the genealogy model knows its own rules, so it traces the whole of each generation.
        List<DescentCounts> counts = new ArrayList<>();
        History.Builder soFar = History.founded(history.source(), history.size(0));
        for (int time = 0; time <= history.lastGeneration(); time++) {
            Interruption.check();
            if (time > 0) {
                soFar.add(history.births(time), history.arrivals(time));
            }
            counts.add(new DescentCounts(history.size(time)));
            if (history.size(time) > 0) {
                sample(soFar.build(), history.size(time), 0, cell.settings().loci(), counts.get(time)::add);
            }
        }
        return counts;
    }

    private void sample(History until, int sampled, int ofSource, int loci, Consumer<Genealogy> each) {
        UnaryOperator<Genealogy> withInbreeding =
                sourceTimes.selfing() > 0 && !genealogy.model().drawsInbreeding()
                        ? new RecentMergers(until, sourceTimes)::join
                        : UnaryOperator.identity();
        int[] drawn = {0};
        Consumer<Genealogy> checked = tree -> {
            int tips = 2 * (sampled + ofSource);
            if (tree.tips() != tips) {
                throw broken("a genealogy has " + tree.tips() + " tips, for a sample of " + tips + " gene copies");
            }
            if (tree.sourceTips() != 2 * ofSource) {
                throw broken("a genealogy has " + tree.sourceTips() + " tips in the source, where " + 2 * ofSource
                        + " gene copies are sampled");
            }
            drawn[0]++;
            each.accept(withInbreeding.apply(tree));
        };
        GenealogySampler sampler = genealogy.model();
        if (ofSource == 0) {
            sampler.sample(until, sampled, loci, random, checked);
        } else {
            sampler.sampleWithSource(until, sampled, ofSource, loci, random, checked);
        }
        if (drawn[0] != loci) {
            throw broken("asked for " + loci + " genealogies, it gave " + drawn[0]);
        }
    }

    private BrokenContract broken(String message) {
        return new BrokenContract("genealogy", genealogy, message);
    }
}
