package org.foothold.core.internal.individuals;

import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;
import org.foothold.core.internal.engine.replicate.DescentCounts;
import org.foothold.core.internal.engine.replicate.Replicate;
import org.foothold.core.internal.support.Interruption;

/** A population of individuals whose life is over, as far as it was followed. */
record ForwardReplicate(
        ForwardSimulation simulation,
        LivingPopulation population,
        double founders,
        int timeToTarget,
        boolean succeeded,
        RandomGenerator random)
        implements Replicate {
    private static final LivingPopulation.Count NOBODY = new LivingPopulation.Count(0, 0, false, 0, 0);

    private LivingPopulation.Count at(int time) {
        return time < population.counts().size() ? population.counts().get(time) : NOBODY;
    }

    @Override
    public int lastTime() {
        return simulation.settings().endpoint().sampleTime(population.pedigree().lastTime());
    }

    @Override
    public boolean isAlive(int time) {
        return simulation.step().isAlive(at(time));
    }

    @Override
    public int size(int time) {
        return at(time).size();
    }

    @Override
    public int arrivals(int time) {
        return at(time).arrivals();
    }

    @Override
    public double lethals(int time) {
        return (double) at(time).lethals() / size(time);
    }

    @Override
    public int sampledIndividuals() {
        return simulation.settings().sampleSize().from(size(lastTime()));
    }

    @Override
    public void genealogies(int loci, Consumer<Genealogy> each) {
        int[] living =
                population.members().stream().mapToInt(member -> member.id).toArray();
        int[] sample = new int[sampledIndividuals()];
        for (int i = 0; i < sample.length; i++) {
            int drawn = i + random.nextInt(living.length - i);
            sample[i] = living[drawn];
            living[drawn] = living[i];
        }
        PedigreeTracer tracer = new PedigreeTracer(
                population.pedigree(), sample, simulation.sourceSample(), simulation.sourceTimes(), random);
        for (int locus = 0; locus < loci; locus++) {
            Interruption.check();
            each.accept(tracer.trace());
        }
    }

    @Override
    public List<DescentCounts> descentOverTime() {
        return PedigreeGeneDrop.through(population, simulation.settings().loci(), random);
    }
}
