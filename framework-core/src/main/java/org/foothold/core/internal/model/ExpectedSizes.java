package org.foothold.core.internal.model;

import org.foothold.api.PopulationDynamics;
import org.foothold.core.internal.support.Limits;

/**
 * The sizes that a cell's population would have if every generation were as expected. They tell, before any run and at
 * little cost, about how large it gets. They are census sizes, and end at the limit of a population.
 *
 * @param peak the largest size until the sample is taken
 * @param sampled the size then
 */
public record ExpectedSizes(double peak, double sampled) {
    public static ExpectedSizes of(Cell cell) {
        Settings settings = cell.settings();
        double founders = settings.released().survival() * cell.meanFounders() + settings.survivorsIn(0);
        double size = settings.endpoint() instanceof Endpoint.Horizon
                ? founders
                : Math.max(founders, settings.endpoint().size());
        double peak = size;
        PopulationDynamics growth = ExpectedGrowth.of(cell).expected();
        for (int time = 1; time <= settings.endpoint().fixedTime() && size < Limits.POPULATION_SIZE; time++) {
            double born = size < 1 ? 0 : growth.expectedSize(size);
            // Dynamics that give no number are refused when they are asked for whole sizes.
            size = (born > 0 ? born : 0)
                    + (settings.endpoint() instanceof Endpoint.Horizon ? settings.survivorsIn(time) : 0);
            peak = Math.max(peak, size);
        }
        return new ExpectedSizes(Math.min(peak, Limits.POPULATION_SIZE), Math.min(size, Limits.POPULATION_SIZE));
    }
}
