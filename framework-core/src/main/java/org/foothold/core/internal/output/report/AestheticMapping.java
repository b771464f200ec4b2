package org.foothold.core.internal.output.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.foothold.core.internal.model.FigureOptions;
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

    /** When a variable is mapped to x. */
    enum UseOfX {
        /** For figures whose horizontal axis is time. */
        NEVER,
        /** Only if the experiment file names one, or if a variable is continuous. */
        IF_CONTINUOUS,
        /** A discrete one if need be, unless there is only one cell. */
        ALWAYS
    }

    static AestheticMapping of(FigureOptions asked, List<Variable> variables, UseOfX use) {
        return new Chooser(asked, variables).choose(use);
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
        private final FigureOptions asked;
        private final List<Variable> unmapped;
        private final boolean scenariosFaceted;

        Chooser(FigureOptions asked, List<Variable> variables) {
            this.asked = asked;
            unmapped = new ArrayList<>(variables);
            scenariosFaceted = !asked.panels().isEmpty();
        }

        AestheticMapping choose(UseOfX use) {

            Variable x = use == UseOfX.NEVER ? null : named(asked.x());
            Variable facet = named(asked.columns());
            Variable colour = named(asked.colour());
            Variable linetype = named(asked.line());
            unmapped.removeIf(variable -> variable.values().size() == 1);
            if (use != UseOfX.NEVER) {
                x = chooseX(x, use == UseOfX.ALWAYS);
            }
            // On a discrete axis, exact values are lines too short to show a line type.
            boolean linetypesReadable = x == null || isContinuous(x);
            if (scenariosFaceted) {
                linetype = assign(linetype, where(Variable::isScenario));
                colour = assign(colour, where(Variable::isScenario));
            }
            colour = assign(colour, where(Variable::isCompared));
            // Bands of one colour could not be told apart, so over time the line types are the last resort.
            if (use != UseOfX.NEVER && linetypesReadable && hasSpareVariable(colour)) {
                linetype = assign(linetype, where(Chooser::fitsLinetypes).filter(Variable::isScenario));
            }
            if (!scenariosFaceted && hasSpareVariable(colour)) {
                Comparator<Variable> namesFirst = Comparator.comparing(Variable::numeric);
                facet = assign(facet, unmapped.stream().sorted(namesFirst.thenComparing(BY_LENGTH)));
            }
            colour = assign(colour, unmapped.stream().sorted(BY_LENGTH.reversed()));
            if (linetypesReadable) {
                linetype = assign(linetype, where(Chooser::fitsLinetypes).sorted(BY_LENGTH));
            }
            return new AestheticMapping(x, facet, colour, linetype);
        }

        /** Prefers the variable with the most values, but the founders among any with too many values for colours. */
        private @Nullable Variable chooseX(@Nullable Variable named, boolean needed) {
            Comparator<Variable> suited = Comparator.<Variable>comparingInt(
                            variable -> Math.min(variable.values().size(), Style.COLOURS + 1))
                    .thenComparing(Variable::countsFounders)
                    .thenComparing(BY_LENGTH);
            Variable x = assign(named, where(AestheticMapping::isContinuous).sorted(suited.reversed()));
            if (needed) {
                Comparator<Variable> comparedLast = Comparator.comparing(Variable::isCompared);
                x = assign(x, where(variable -> scenariosFaceted && variable.isScenario()));
                x = assign(x, unmapped.stream().sorted(comparedLast.thenComparing(BY_LENGTH.reversed())));
            }
            return x;
        }

        private Stream<Variable> where(Predicate<Variable> condition) {
            return unmapped.stream().filter(condition);
        }

        /** Tells whether a variable would be left once one is mapped to colour. */
        private boolean hasSpareVariable(@Nullable Variable colour) {
            return unmapped.size() > (colour == null ? 1 : 0);
        }

        private static boolean fitsLinetypes(Variable variable) {
            return variable.values().size() <= Style.LINETYPES;
        }

        private @Nullable Variable named(@Nullable String name) {
            return assign(null, where(variable -> variable.name().equals(name)));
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
