package org.foothold.core.internal.analysis.fit.likelihood;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.foothold.core.internal.data.observed.Outcome;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.CountBand;
import org.foothold.core.internal.model.PopulationProcess;

/** The chances of release records under one set of parameters. One thread uses it. */
final class ReleaseOutcomes {
    private final Cell cell;
    private final PopulationProcess process;
    private final List<Group> groups;
    private final SuccessChances chances;

    /** The records with one number of founders. The constant is the logarithm of their binomial coefficients. */
    record Group(int founders, long established, long failed, double constant, List<Outcome> rows) {
        static List<Group> of(List<Outcome> outcomes) {
            Map<Integer, List<Outcome>> byFounders = outcomes.stream()
                    .collect(Collectors.groupingBy(Outcome::founders, TreeMap::new, Collectors.toList()));
            return byFounders.values().stream().map(Group::ofRows).toList();
        }

        private static Group ofRows(List<Outcome> rows) {
            long established = rows.stream().mapToLong(Outcome::established).sum();
            long trials = rows.stream().mapToLong(Outcome::trials).sum();
            double constant = rows.stream()
                    .mapToDouble(row -> CombinatoricsUtils.binomialCoefficientLog(row.trials(), row.established()))
                    .sum();
            return new Group(rows.get(0).founders(), established, trials - established, constant, rows);
        }

        long trials() {
            return established + failed;
        }
    }

    /** The groups are in rising order of their founders. */
    ReleaseOutcomes(Cell cell, StepChances steps, List<Group> groups) {
        this.cell = cell;
        this.groups = groups;
        process = new PopulationProcess(PopulationProcess.Parameters.of(cell), steps.step());

        chances = SuccessChances.accurateFor(
                steps,
                cell.endpoint(),
                groups.get(groups.size() - 1).founders(),
                tried -> addTo(new LogLikelihood(), tried).score());
    }

    void addTo(LogLikelihood sum) {
        addTo(sum, chances);
    }

    /** Returns the chance of success for each number of founders. */
    IntToDoubleFunction success() {
        return chance(chances, true);
    }

    private LogLikelihood addTo(LogLikelihood sum, SuccessChances tried) {
        IntToDoubleFunction success = chance(tried, true);
        IntToDoubleFunction failure = chance(tried, false);
        for (Group group : groups) {
            if (group.established() > 0) {
                sum.add(
                        group.constant()
                                + group.established() * Math.log(tried.used(success.applyAsDouble(group.founders()))),
                        () -> first(group, row -> row.established() > 0)
                                + " succeeded, which has no chance under this model. Check that"
                                + " the ranges in 'estimate' let so few grow, and that target_size is not far above the capacity.");
            }
            if (group.failed() > 0) {
                sum.add(
                        group.failed() * Math.log(tried.used(failure.applyAsDouble(group.founders()))),
                        () -> first(group, row -> row.established() < row.trials())
                                + " failed, which has no chance under this model."
                                + " To allow it, estimate suitable_sites or released.survival, raise target_size, or use a horizon.");
            }
        }
        return sum;
    }

    private static String first(Group group, Predicate<Outcome> kind) {
        return group.rows().stream().filter(kind).findFirst().orElseThrow().place() + ": a release of "
                + group.founders();
    }

    private IntToDoubleFunction chance(SuccessChances tried, boolean ofSuccess) {
        List<CountBand> arrivals = IntStream.rangeClosed(0, process.lastRelease())
                .mapToObj(process::arrivals)
                .toList();
        SuccessChances.Course course = tried.course(arrivals, ofSuccess);
        IntToDoubleFunction fromSurvivors = alive -> process.arrivals(0).mean(others -> course.at(0, alive + others));
        double suitable = cell.settings().suitableSites();
        double survival = cell.settings().released().survival();
        return founders -> (ofSuccess ? 0 : 1 - suitable)
                + suitable * CountBand.survivors(founders, survival).mean(fromSurvivors);
    }
}
