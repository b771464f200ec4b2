package org.foothold.core.internal.analysis.fit.likelihood;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.foothold.core.internal.engine.markov.EnvironmentState;
import org.foothold.core.internal.engine.markov.GrowthFactorGrid;
import org.foothold.core.internal.model.BrokenContract;
import org.foothold.core.internal.model.OneStepLaw;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.support.Interruption;
import org.jspecify.annotations.Nullable;

/** The chances P(n, m) of m children from n parents, each computed when it is asked for. One thread uses it. */
final class StepChances {
    /** A row remembers its chances in an array for numbers of children below this. */
    private static final int REMEMBERED = 1024;

    /** A law may hold a table up to its expected size. Those of lognormal factors are dropped when these add up to this. */
    private static final double MOST_HELD = 3e6;

    /** The number of parents whose law shows whether chances change smoothly with the number of children. */
    private static final int PROBED_PARENTS = 64;

    private static final double ROUGH = 0.01;

    /** The sum over a lognormal growth factor ends at terms that are this far below the largest, in logarithms. */
    private static final double NEGLIGIBLE = 20;

    /** It also ends after this number of points in a row that give the count no chance. */
    private static final int MOST_IMPOSSIBLE = 16;

    private final OneStepLaw step;
    private final Map<Integer, Row> rows = new HashMap<>();

    /** The width of a law changes slowly with the parents, so sizes within a factor of 2 share one. */
    private final Map<List<Integer>, Double> varianceToMean = new HashMap<>();

    private final double leastSd;
    private final Supplier<Boolean> smooth = Suppliers.memoize(this::probeSmoothness);
    private double held;

    StepChances(OneStepLaw step) {
        this.step = step;
        leastSd = step.parameters().environment().stream()
                .mapToDouble(Settings.Condition::sd)
                .min()
                .orElse(0);
    }

    /** Returns the variance that a generation of some expected size has with Poisson offspring, in its steadiest kind. */
    double variance(double size) {
        return size + leastSd * leastSd * size * size;
    }

    /** Tells whether neighbouring numbers of children have similar chances, which they do not if all are twins, say. */
    boolean isSmooth() {
        return smooth.get();
    }

    private boolean probeSmoothness() {
        try {
            Row row = from(PROBED_PARENTS);
            int m = (int) Math.max(PROBED_PARENTS / 2.0, step.expectedSize(PROBED_PARENTS));
            double thirdDifference =
                    row.logChance(m + 2) - row.logChance(m - 1) - 3 * (row.logChance(m + 1) - row.logChance(m));
            return Math.abs(thirdDifference) < ROUGH;
        } catch (BrokenContract refused) {
            // The data may not need that size.
            return false;
        }
    }

    OneStepLaw step() {
        return step;
    }

    Row from(int parents) {
        return rows.computeIfAbsent(parents, Row::new);
    }

    /** The chances from one number of parents. */
    final class Row {
        private final List<Part> parts;

        private Row(int parents) {
            Interruption.check();
            parts = IntStream.rangeClosed(0, step.conditions().largest())
                    .mapToObj(kind -> new Part(parents, kind))
                    .toList();
        }

        double logChance(int children) {
            if (parts.size() == 1) {
                return parts.get(0).logChance(children);
            }
            LogSum sum = new LogSum();
            for (Part part : parts) {
                sum.add(part.logChance(children));
            }
            return sum.log();
        }

        double chance(int children) {
            double sum = 0;
            for (Part part : parts) {
                sum += part.chance(children);
            }
            return sum;
        }

        /**
         * Adds a multiple of the chances to the sums of a lattice's nodes, from {@code first} to before {@code end}.
         * It goes outwards from the expected size until the terms have stayed below the cut.
         */
        void addTo(double[] sums, int first, int end, SizeLattice lattice, double factor, double cut) {
            for (Part part : parts) {
                int patience = part.mean.law().longestGap() + OneStepLaw.SHORTEST_TAIL;
                int middle = Math.max(first, Math.min(end - 1, lattice.nodeAt(part.mean.expectedSize())));
                for (int direction : new int[] {1, -1}) {
                    int reached = lattice.size(middle);
                    int node = direction > 0 ? middle : middle - 1;
                    for (; node >= first && node < end; node += direction) {
                        double term = factor * lattice.weight(node) * part.chance(lattice.size(node));
                        sums[node] += term;
                        reached = term > cut ? lattice.size(node) : reached;
                        if (Math.abs(lattice.size(node) - reached) > patience) {
                            break;
                        }
                    }
                    // Having no children at all can be far likelier than having few, as when one sex is missing.
                    if (direction < 0 && first == 0 && node > 0) {
                        sums[0] += factor * part.chance(0);
                    }
                }
            }
        }
    }

    /** The chances in one kind of generation, each times the chance of that kind. */
    private final class Part {
        private final int parents;
        private final EnvironmentState mean;
        private final @Nullable GrowthFactorGrid grid;
        private final Map<Integer, Optional<EnvironmentState>> states = new HashMap<>();
        private final Map<Integer, Double> integrals = new HashMap<>();
        private double[] known = {};

        Part(int parents, int kind) {
            this.parents = parents;
            mean = EnvironmentState.ofKind(step, parents, kind);
            Settings.Condition condition = step.parameters().environment().get(kind);
            grid = condition.sd() == 0 || mean.expectedSize() < Double.MIN_NORMAL
                    ? null
                    : new GrowthFactorGrid(
                            step,
                            parents,
                            condition,
                            mean,
                            varianceToMean.computeIfAbsent(
                                    List.of(kind, Integer.highestOneBit(parents)),
                                    sizes -> GrowthFactorGrid.varianceToMean(step, parents, mean)));
        }

        double logChance(int children) {
            return grid == null
                    ? logChance(mean, children)
                    : integrals.computeIfAbsent(children, m -> integral(grid, m));
        }

        double chance(int children) {
            if (children >= REMEMBERED) {
                return Math.exp(logChance(children));
            }
            if (children >= known.length) {
                int length = known.length;
                known = Arrays.copyOf(known, Math.min(REMEMBERED, 2 * children + 16));
                Arrays.fill(known, length, known.length, Double.NaN);
            }
            if (Double.isNaN(known[children])) {
                known[children] = Math.exp(logChance(children));
            }
            return known[children];
        }

        /** Sums over the growth factor, outwards from the point that adds most. */
        private double integral(GrowthFactorGrid grid, int children) {
            LogSum sum = new LogSum();
            int start = grid.likeliestPoint(children);
            for (int direction = 1; direction >= -1; direction -= 2) {
                int impossible = 0;
                for (int point = direction > 0 ? start : start - 1; impossible < MOST_IMPOSSIBLE; point += direction) {
                    Optional<EnvironmentState> state = state(grid, point);
                    double term = state.isPresent() ? logChance(state.get(), children) : Double.NEGATIVE_INFINITY;
                    sum.add(term);
                    if (term < sum.logLargest() - NEGLIGIBLE) {
                        break;
                    }
                    impossible = term == Double.NEGATIVE_INFINITY ? impossible + 1 : 0;
                }
            }
            return sum.log();
        }

        private Optional<EnvironmentState> state(GrowthFactorGrid grid, int point) {
            Optional<EnvironmentState> state = states.get(point);
            if (state == null) {
                if (held > MOST_HELD) {
                    rows.values().forEach(row -> row.parts.forEach(part -> part.states.clear()));
                    held = 0;
                }
                state = grid.state(point);
                states.put(point, state);
                held += state.map(made -> Math.min(MOST_HELD / 100, made.expectedSize()))
                        .orElse(0.0);
            }
            return state;
        }

        private double logChance(EnvironmentState state, int children) {
            double log = state.law().logProbability(children);
            if (!(log < 1e-6)) {
                throw step.broken(
                        "at size " + parents + " the probability of " + children + " children is " + Math.exp(log));
            }
            return state.logWeight() + log;
        }
    }
}
