package org.foothold.core.internal.engine;

import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Endpoint;
import org.foothold.core.internal.model.ExpectedSizes;
import org.foothold.core.internal.model.PopulationProcess;
import org.foothold.core.internal.model.Settings;

/**
 * A rough estimate of how long a cell's transition rows and chain take, in seconds of a usual processor. It follows from
 * the cell alone and never from a clock, so every thread and shard chooses the same engine.
 */
final class ChainCost {
    /** A plan takes the chain unless it would take longer than this, in seconds. */
    static final double AFFORDABLE_FOR_PLAN = 60;

    private static final double NANOSECOND = 1e-9;
    /**
     * A plan makes the chains of an uncertain cell again for each of some ten numbers of founders. They count ten times
     * more, since the estimate can be that far too low, and simulation costs little more with many sets than with one.
     */
    private static final int REPEATS_IN_A_PLAN = 100;

    private ChainCost() {}

    static double seconds(Cell cell, PopulationProcess process) {
        Settings settings = cell.settings();
        double sd = settings.environment().stream()
                .mapToDouble(Settings.Condition::sd)
                .max()
                .orElse(0);
        double peak = ExpectedSizes.of(cell).peak() / process.scale().divisor();
        // Chance takes a population beyond its expected size, and a lognormal environment takes it far beyond.
        double sizes = settings.endpoint().endsAtTarget()
                ? process.target()
                : (peak + 15 * Math.sqrt(peak)) * Math.exp(7 * sd);
        double band = 64 + 30 * Math.sqrt(sizes);
        double states = settings.environment().size() * (sd == 0 ? 1 : 20 + 4 * Math.sqrt(sizes) * Math.sinh(3.7 * sd));
        // An entry of a law with families is a sum over numbers of families or of females, which grow with the size.
        double entry = cell.models().effectiveOffspring().model().hasRandomParents() ? 20 : 100 + sizes / 2;
        double tabulating = 2.0 / 3 * sizes * band * states * entry;
        double width = band + 2 * sizes * Math.sinh(7 * sd);
        double stepping = 2 * (settings.endpoint().fixedTime() + process.lastRelease()) * sizes * width;
        double solving = settings.endpoint() instanceof Endpoint.Horizon
                ? 0
                : process.target() * Math.pow(Math.min(width, process.target()), 2) / 4;
        // Each set of parameters has a chain of its own.
        int chains =
                !cell.isUncertain() ? 1 : cell.parameterSets().size() * (settings.forPlan() ? REPEATS_IN_A_PLAN : 1);
        return chains * (tabulating + stepping + solving) * NANOSECOND;
    }
}
