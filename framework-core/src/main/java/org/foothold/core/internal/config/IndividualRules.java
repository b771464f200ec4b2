package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.function.Function;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.model.CellModels;
import org.foothold.core.internal.model.Settings;
import org.jspecify.annotations.Nullable;

/** The rules on which keys go with a life history, and which do not. */
record IndividualRules(Settings settings, Function<String, Place> place, Problems problems) {
    /** The models are missing if one of them was refused. */
    void check(ObjectNode canonical, Optional<CellModels> models) {
        boolean years = canonical.has(Key.LIFE_HISTORY.word());
        checkTimes(years);
        if (!years) {
            refuseSexesAndAges();
        } else if (canonical.has(Key.OFFSPRING.word())) {
            add(
                    Key.OFFSPRING.word(),
                    "offspring cannot be used with life_history, which takes its place. Remove it, or give it only in scenarios without a life history.");
        }
        models.flatMap(CellModels::lifeHistory)
                .ifPresent(history -> checkAges(history.table().maxAge()));
    }

    private void checkTimes(boolean years) {
        for (Settings.Release release : settings.releases()) {
            if ((years ? release.generation() : release.year()) != null) {
                add(
                        "releases",
                        years
                                ? "releases: with a life history, time is counted in years. Write 'year' in place of 'generation'."
                                : "releases: without a life_history, time is counted in generations. Write 'generation' in place of 'year'.");
            } else if ((years ? release.year() : release.generation()) == null) {
                add(
                        "releases",
                        "releases." + (years ? "year" : "generation")
                                + " is missing. Add it to each release; the founders arrive in 0.");
            } else {
                continue;
            }
            return;
        }
    }

    private void refuseSexesAndAges() {
        String remedy = " female_share, age and mated need a life_history. Add one, or remove them.";
        if (settings.released().needsLifeHistory()) {
            add("released", "released:" + remedy);
        } else if (settings.releases().stream()
                .anyMatch(release -> release.traits(settings.released()).needsLifeHistory())) {
            add("releases", "releases:" + remedy);
        }
        if (settings.environment().stream().anyMatch(condition -> condition.survivalTimes() != 1)) {
            add(
                    "environment",
                    "environment: survival_factor needs a life_history. In discrete generations, use growth_factor.");
        }
    }

    private void checkAges(int maxAge) {
        checkAge("released", settings.released().age(), maxAge);
        settings.releases().stream()
                .map(Settings.Release::age)
                .distinct()
                .forEach(age -> checkAge("releases", age, maxAge));
    }

    private void checkAge(String key, @Nullable Integer age, int maxAge) {
        if (age != null && age > maxAge) {
            add(
                    key,
                    key + ".age is " + age + ", but nobody passes the largest age of the life history (" + maxAge
                            + ").");
        }
    }

    private void add(String key, String problem) {
        problems.add(place.apply(key), problem);
    }
}
