package org.foothold.core.internal.analysis.plan;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.foothold.core.internal.inspect.GrowthProfile;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.ExpectedGrowth;
import org.foothold.core.internal.model.Feature;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.support.Numbers;

/**
 * How far the search for a number of founders goes in one cell.
 *
 * @param words what ends it, to follow "no founder number"
 */
record SearchRange(int largest, String words) {
    /** The most founders that are tried where no target sets an end. */
    private static final int MOST_FOUNDERS = 10_000;

    private static final String AT_LIMIT = ", the limit of a search,";

    /** With a horizon, more founders than this many times the equilibrium only crowd one another. */
    private static final double CROWDED = 4;

    /**
     * Returns the range of a cell with the parameter sets {@code sets}. It goes as far as more founders may help with
     * any of them, but no further than the source allows with all.
     */
    static SearchRange of(List<Cell> sets) {
        Comparator<SearchRange> byEnd = Comparator.comparingInt(SearchRange::largest);
        SearchRange useful = Collections.max(
                Lists.transform(
                        sets, set -> set.has(Feature.HORIZON) ? untilCrowded(set) : belowTarget(set.settings())),
                byEnd);
        SearchRange possible = Collections.min(Lists.transform(sets, set -> withinSource(set.settings())), byEnd);
        return possible.largest < useful.largest ? possible : useful;
    }

    private static SearchRange withinSource(Settings settings) {
        int available = settings.available() - settings.releasedIn(0);
        return settings.hasSource()
                ? new SearchRange(available, "that the source can give (source_size is " + settings.sourceSize() + ")")
                : upTo(available, ", the limit of a release,");
    }

    private static SearchRange belowTarget(Settings settings) {
        double survival = settings.released().survival();
        int target = settings.endpoint().size();
        if (survival == 1) {
            return new SearchRange(target - 1, "below the target");
        }
        int limit = Math.max(target, MOST_FOUNDERS);
        return target / survival <= limit
                ? upTo(target / survival, ", whose survivors are about the target,")
                : upTo(limit, AT_LIMIT);
    }

    private static SearchRange untilCrowded(Cell cell) {
        Settings settings = cell.settings();
        double equilibrium = GrowthProfile.of(ExpectedGrowth.of(cell).expected())
                .equilibrium()
                .orElse(cell.models()
                        .lifeHistory()
                        .map(models -> models.table().capacity())
                        .orElse(Double.POSITIVE_INFINITY));
        double crowded = CROWDED
                * Math.max(equilibrium, settings.endpoint().size())
                / settings.released().survival();
        return crowded < MOST_FOUNDERS
                ? upTo(Math.ceil(crowded), ", far above the equilibrium,")
                : upTo(MOST_FOUNDERS, AT_LIMIT);
    }

    private static SearchRange upTo(double largest, String reason) {
        return new SearchRange((int) largest, "up to " + Numbers.grouped((int) largest) + reason);
    }
}
