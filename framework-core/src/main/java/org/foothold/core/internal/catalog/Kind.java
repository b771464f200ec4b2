package org.foothold.core.internal.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.foothold.api.CountDistribution;
import org.foothold.api.GenealogySampler;
import org.foothold.api.InbreedingDepression;
import org.foothold.api.LifeHistory;
import org.foothold.api.MarkerModel;
import org.foothold.api.OffspringModel;
import org.foothold.api.PopulationDynamics;

/** The kinds of model. */
public enum Kind {
    DYNAMICS(PopulationDynamics.class, "dynamics"),
    OFFSPRING(OffspringModel.class, "offspring"),
    COUNT_DISTRIBUTION(CountDistribution.class, "count distribution"),
    GENEALOGY(GenealogySampler.class, "genealogy"),
    LIFE_HISTORY(LifeHistory.class, "life history"),
    INBREEDING_DEPRESSION(InbreedingDepression.class, "inbreeding depression"),
    MARKER(MarkerModel.class, "marker");

    private final Class<?> spi;
    private final String words;

    Kind(Class<?> spi, String words) {
        this.spi = spi;
        this.words = words;
    }

    /** Returns the kind that a parameter of this type takes. */
    public static Optional<Kind> ofInterface(Class<?> type) {
        return Arrays.stream(values()).filter(kind -> kind.spi == type).findFirst();
    }

    static List<Kind> implementedBy(Class<?> model) {
        return Arrays.stream(values())
                .filter(kind -> kind.spi.isAssignableFrom(model))
                .toList();
    }

    /** Lists the interfaces, as in "A, B and C". */
    static String interfaces() {
        return Arrays.stream(values())
                .map(kind -> kind.spi.getSimpleName())
                .collect(Collectors.joining(", "))
                .replaceFirst(", (\\w+)$", " and $1");
    }

    @Override
    public String toString() {
        return words;
    }
}
