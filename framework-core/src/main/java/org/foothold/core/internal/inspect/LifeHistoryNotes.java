package org.foothold.core.internal.inspect;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.foothold.api.LifeTable;
import org.foothold.api.Sex;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.model.VitalRates;
import org.foothold.core.internal.support.Numbers;

/** Notes on life histories that are valid, but may not be what their author meant. */
final class LifeHistoryNotes {
    /** Few would study a release whose rates lose more than this in a year. */
    private static final double STEEP_DECLINE = 0.9;

    private LifeHistoryNotes() {}

    static void addTo(Notes notes) {
        notes.cells().stream()
                .flatMap(cell -> cell.models().lifeHistory().stream())
                .distinct()
                .flatMap(models -> mortality(models.table()).map(note -> Map.entry(models, note)).stream())
                .findFirst()
                .ifPresent(found ->
                        notes.addIn(cell -> cell.models().breeding().equals(found.getKey()), found.getValue()));
        notes.addIn(
                cell -> cell.models().inYears() && releasesOneSex(cell.settings()),
                "all who are released are of one sex, so nobody can breed. Check"
                        + " female_share: a release without its own takes that of 'released'.");
        notes.addForFirst(
                cell -> cell.models().inYears() && cell.mutationRate() >= 0,
                cell ->
                        "With a life history, mutation_rate is for one year. Divide a rate for a generation by the generation time, which 'validate' prints.");
    }

    /** A later release takes the founders' share of females unless it has its own, which is easily overlooked. */
    private static boolean releasesOneSex(Settings settings) {
        Settings.Released founders = settings.released();
        return founders.areOfOneSex()
                && settings.releases().stream()
                        .allMatch(release -> !Boolean.TRUE.equals(release.mated())
                                && (release.femaleShare() == null
                                        || release.femaleShare().equals(founders.femaleShare())));
    }

    /** Rates are taken for mortality if most adults die each year, the population collapses, and their complements would spare it. */
    private static Optional<String> mortality(LifeTable table) {
        double growth = VitalRates.of(table).growth();
        int adult = Math.min(table.firstBreeding(Sex.FEMALE), table.maxAge() - 1);
        if (growth >= STEEP_DECLINE || table.survival(Sex.FEMALE, adult) >= 0.5) {
            return Optional.empty();
        }
        double otherwise = VitalRates.of(complement(table)).growth();
        return otherwise < STEEP_DECLINE
                ? Optional.empty()
                : Optional.of("the survival rates look like mortality: they give a yearly growth factor of "
                        + Numbers.rounded(growth, 3) + ", and 1 minus each would give " + Numbers.rounded(otherwise, 3)
                        + ". Vortex asks for mortality, but Foothold for survival.");
    }

    private static LifeTable complement(LifeTable table) {
        LifeTable.Builder other = LifeTable.builder(table.maxAge(), table.brood())
                .breedingShare(table.breedingShare())
                .femaleShare(table.femaleShare())
                .monogamous(table.isMonogamous())
                .lifelongPairs(table.hasLifelongPairs());
        for (Sex sex : Sex.values()) {
            other.rates(
                    sex,
                    IntStream.range(0, table.maxAge())
                            .mapToObj(age -> 1 - table.survival(sex, age))
                            .toList(),
                    table.firstBreeding(sex),
                    table.lastBreeding(sex));
        }
        return other.build();
    }
}
