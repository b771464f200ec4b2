package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.foothold.api.CountDistribution;
import org.foothold.api.CountTable;
import org.foothold.api.GenealogySampler;
import org.foothold.api.InbreedingDepression;
import org.foothold.api.LifeHistory;
import org.foothold.api.MarkerModel;
import org.foothold.api.OffspringModel;
import org.foothold.api.PopulationDynamics;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.model.Breeding;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.CellModels;
import org.foothold.core.internal.model.Founders;
import org.foothold.core.internal.model.LifeHistoryModels;
import org.foothold.core.internal.model.ModelSpec;
import org.foothold.core.internal.model.Settings;
import org.jspecify.annotations.Nullable;

/** Makes the models of cells. Cells that name the same models get the same objects, so that they can share work. */
final class CellModelsReader {
    private final ModelFactory factory;
    private final Map<List<Object>, LifeHistoryModels> lifeHistories = new HashMap<>();
    private final Map<List<Object>, ModelSpec<PopulationDynamics>> impliedGrowth = new HashMap<>();
    private final Map<ModelSpec<CountDistribution>, Founders> drawnFounders = new HashMap<>();

    CellModelsReader(ModelFactory factory) {
        this.factory = factory;
    }

    /** The models that one cell names. */
    final class Named {
        private final ObjectNode canonical;
        private final Cell.Origin origin;
        private final Map<String, ModelSpec<?>> byKey = new HashMap<>();
        private boolean refused;

        Named(ObjectNode canonical, Cell.Origin origin) {
            this.canonical = canonical;
            this.origin = origin;
        }

        /** Returns those that {@link #read} and {@link #founders} made, by their keys. */
        Map<String, ModelSpec<?>> byKey() {
            return byKey;
        }

        /** Returns the models, or nothing if one was refused. */
        Optional<CellModels> read(Settings settings, @Nullable ModelSpec<MarkerModel> markers) {
            var dynamics = spec(PopulationDynamics.class, Key.DYNAMICS.word());
            var offspring = spec(OffspringModel.class, Key.OFFSPRING.word());
            var genealogy = spec(GenealogySampler.class, "genealogy");
            var lifeHistory = spec(LifeHistory.class, Key.LIFE_HISTORY.word());
            var depression =
                    spec(InbreedingDepression.class, "inbreeding_depression").orElse(null);
            if (refused) {
                return Optional.empty();
            }
            if (lifeHistory.isPresent()) {
                LifeHistoryModels models = lifeHistories.computeIfAbsent(
                        List.of(lifeHistory, dynamics),
                        key -> new LifeHistoryModels(
                                lifeHistory.get(), lifeHistory.get().model().cycle(), dynamics.orElse(null)));
                var growth = impliedGrowth.computeIfAbsent(
                        List.of(models, settings.environment()), key -> models.impliedGrowth(settings.environment()));
                return Optional.of(new CellModels(growth, models, genealogy.orElseThrow(), depression, markers));
            }
            var effectiveOffspring = settings.rescale() == Settings.Rescale.NONE
                    ? offspring
                    : factory.spec(
                            OffspringModel.class,
                            JsonNodeFactory.instance.objectNode().put(ModelType.NAME_KEY, "poisson"),
                            "rescale",
                            origin.placeOf("rescale"));
            return effectiveOffspring.map(running -> new CellModels(
                    dynamics.orElseThrow(),
                    new Breeding.Generations(offspring.orElseThrow(), running),
                    genealogy.orElseThrow(),
                    depression,
                    markers));
        }

        /** Returns the founders, or nothing if their distribution was refused. */
        Optional<Founders> founders() {
            JsonNode count = canonical.path(Key.FOUNDERS.word());
            if (count.isNumber()) {
                return Optional.of(new Founders.Fixed(count.intValue()));
            }
            return spec(CountDistribution.class, Key.FOUNDERS.word())
                    .map(spec -> drawnFounders.computeIfAbsent(
                            spec, key -> new Founders.Drawn(spec, CountTable.of(spec.model()))));
        }

        private <T> Optional<ModelSpec<T>> spec(Class<T> kind, String key) {
            if (!canonical.has(key)) {
                return Optional.empty();
            }
            Optional<ModelSpec<T>> spec = factory.spec(kind, canonical.path(key), key, origin.placeOf(key));
            spec.ifPresent(made -> byKey.put(key, made));
            refused |= spec.isEmpty();
            return spec;
        }
    }
}
