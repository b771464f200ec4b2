package org.foothold.core.internal.output.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.foothold.core.internal.model.FigureOptions;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.output.report.plot.Style;
import org.jspecify.annotations.Nullable;

/**
 * Which variable is shown by the position along x, by the facets, by the colours and by the line types. A variable that
 * is mapped to none of them gets a figure for each of its values. docs/report.md states the rules of the choice.
 *
 * @param facet null also where the experiment file lists the facets itself, under {@code figures.panels}
 */
record AestheticMapping(
        @Nullable Variable x,
        @Nullable Variable facet,
        @Nullable Variable colour,
        @Nullable Variable linetype) {
    private static final int FEWEST_FOR_CURVE = 3;
    private static final Comparator<Variable> BY_LENGTH =
            Comparator.comparingInt(variable -> variable.values().size());

    /** Returns a mapping that has an x only if the experiment file names one, or if a variable is continuous. */
    static AestheticMapping of(RunRecord run, List<Variable> variables) {
        return new Chooser(run, variables).choose(UseOfX.IF_CONTINUOUS);
    }

    /** Returns a mapping that has an x, a discrete one if need be, unless there is only one cell. */
    static AestheticMapping withX(RunRecord run, List<Variable> variables) {
        return new Chooser(run, variables).choose(UseOfX.ALWAYS);
    }

    /** Returns a mapping that leaves x free, for figures whose horizontal axis is time. */
    static AestheticMapping withoutX(RunRecord run, List<Variable> variables) {
        return new Chooser(run, variables).choose(UseOfX.NEVER);
    }

    private enum UseOfX {
        NEVER,
        IF_CONTINUOUS,
        ALWAYS
    }

    /** Tells whether the values along x are joined by lines, rather than set side by side. */
    boolean hasContinuousX() {
        return x != null && isContinuous(x);
    }

    /** A variable counts as continuous if it has enough numbers for a curve. */
    private static boolean isContinuous(Variable variable) {
        return variable.numeric() && variable.values().size() >= FEWEST_FOR_CURVE;
    }

    /** Maps the variables that vary: first as the experiment file asks, and then each to what suits it best. */
    private static final class Chooser {
        private final RunRecord run;
        private final List<Variable> unmapped;
        private final boolean scenariosFaceted;
        private @Nullable Variable x;
        private @Nullable Variable facet;
        private @Nullable Variable colour;
        private @Nullable Variable linetype;

        Chooser(RunRecord run, List<Variable> variables) {
            this.run = run;
            unmapped = new ArrayList<>(variables);
            scenariosFaceted = !run.figures().panels().isEmpty();
        }

        AestheticMapping choose(UseOfX use) {
            FigureOptions asked = run.figures();
            x = use == UseOfX.NEVER ? null : named(asked.x());
            facet = named(asked.columns());
            colour = named(asked.colour());
            linetype = named(asked.line());
            unmapped.removeIf(variable -> variable.values().size() == 1);
            if (use != UseOfX.NEVER) {
                chooseX(use == UseOfX.ALWAYS);
            }
            // On a discrete axis, exact values are lines too short to show a line type.
            boolean linetypesReadable = x == null || isContinuous(x);
            if (scenariosFaceted) {
                linetype = assign(linetype, unmapped.stream().filter(Variable::isScenario));
                colour = assign(colour, unmapped.stream().filter(Variable::isScenario));
            }
            colour = assign(colour, unmapped.stream().filter(Variable::isCompared));
            // Bands of one colour could not be told apart, so over time the line types are the last resort.
            if (use != UseOfX.NEVER && linetypesReadable && hasSpareVariable()) {
                linetype = assign(
                        linetype, unmapped.stream().filter(Variable::isScenario).filter(Chooser::fitsLinetypes));
            }
            if (!scenariosFaceted && hasSpareVariable()) {
                facet = assign(
                        facet,
                        unmapped.stream()
                                .sorted(Comparator.comparing(Variable::numeric).thenComparing(BY_LENGTH)));
            }
            colour = assign(colour, unmapped.stream().sorted(BY_LENGTH.reversed()));
            linetype = assign(
                    linetype,
                    unmapped.stream()
                            .filter(variable -> linetypesReadable && fitsLinetypes(variable))
                            .sorted(BY_LENGTH));
            return new AestheticMapping(x, facet, colour, linetype);
        }

        /** Prefers the variable with the most values, but the founders among any with too many values for colours. */
        private void chooseX(boolean needed) {
            Comparator<Variable> suited = Comparator.<Variable>comparingInt(
                            variable -> Math.min(variable.values().size(), Style.COLOURS + 1))
                    .thenComparing(Variable::countsFounders)
                    .thenComparing(BY_LENGTH);
            x = assign(
                    x, unmapped.stream().filter(AestheticMapping::isContinuous).sorted(suited.reversed()));
            if (needed) {
                x = assign(x, unmapped.stream().filter(variable -> scenariosFaceted && variable.isScenario()));
                x = assign(
                        x,
                        unmapped.stream()
                                .sorted(Comparator.comparing(Variable::isCompared)
                                        .thenComparing(BY_LENGTH.reversed())));
            }
        }

        /** Tells whether a variable would be left once one is mapped to colour. */
        private boolean hasSpareVariable() {
            return unmapped.size() > (colour == null ? 1 : 0);
        }

        private static boolean fitsLinetypes(Variable variable) {
            return variable.values().size() <= Style.LINETYPES;
        }

        private @Nullable Variable named(@Nullable String name) {
            return assign(
                    null, unmapped.stream().filter(variable -> variable.name().equals(name)));
        }

        /**
         * Returns the variable that is assigned already, or else takes the first candidate out of the unmapped ones.
         */
        private @Nullable Variable assign(@Nullable Variable assigned, Stream<Variable> candidates) {
            if (assigned != null) {
                return assigned;
            }
            Optional<Variable> first = candidates.findFirst();
            first.ifPresent(unmapped::remove);
            return first.orElse(null);
        }
    }
}
