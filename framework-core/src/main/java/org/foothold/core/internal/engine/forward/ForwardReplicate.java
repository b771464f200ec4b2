package org.foothold.core.internal.engine.forward;

import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;
import org.foothold.core.internal.engine.forward.genetics.Pedigree;
import org.foothold.core.internal.engine.forward.genetics.PedigreeGeneDrop;
import org.foothold.core.internal.engine.forward.genetics.PedigreeTracer;
import org.foothold.core.internal.engine.forward.steps.Site;
import org.foothold.core.internal.engine.replicate.DescentCounts;
import org.foothold.core.internal.engine.replicate.Replicate;
import org.foothold.core.internal.support.Interruption;

/** A population of individuals whose life is over, as far as it was followed. */
record ForwardReplicate(
        ForwardSimulation simulation,
        Pedigree pedigree,
        Site site,
        double founders,
        int timeToTarget,
        boolean succeeded,
        RandomGenerator random)
        implements Replicate {
    @Override
    public int lastTime() {
        return simulation.cell.endpoint().sampleTime(pedigree.lastTime());
    }

    @Override
    public boolean isAlive(int time) {
        return simulation.cycle.isAlive(site.count(time));
    }

    @Override
    public int size(int time) {
        return site.count(time).size();
    }

    @Override
    public int arrivals(int time) {
        return site.count(time).arrivals();
    }

    @Override
    public double lethals(int time) {
        return (double) site.count(time).lethals() / size(time);
    }

    @Override
    public int sampledIndividuals() {
        return simulation.cell.settings().sampleSize().from(size(lastTime()));
    }

    @Override
    public void genealogies(int loci, Consumer<Genealogy> each) {
        int[] sample = PedigreeTracer.drawSample(site.residents(), sampledIndividuals(), random);
        PedigreeTracer tracer =
                new PedigreeTracer(pedigree, sample, simulation.cell.sourceSample(), simulation.sourceTimes(), random);
        for (int locus = 0; locus < loci; locus++) {
            Interruption.check();
            each.accept(tracer.trace());
        }
    }

    @Override
    public List<DescentCounts> descentOverTime() {
        return PedigreeGeneDrop.through(
                pedigree, this::size, simulation.cell.settings().loci(), random);
    }
}
