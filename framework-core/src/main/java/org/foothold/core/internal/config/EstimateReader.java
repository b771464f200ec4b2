package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Sets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.foothold.core.internal.catalog.Range;
import org.foothold.core.internal.config.syntax.NumberShape;
import org.foothold.core.internal.config.syntax.Shape;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.model.EstimatedKey;
import org.foothold.core.internal.support.Limits;

/** Reads the key {@code estimate} for one cell of a fit. */
record EstimateReader(Grid grid, int index, JsonNode observed, ModelFactory factory, Problems problems) {
    /** Returns the keys to estimate. One that the cell's scenario sets is fixed there, unless it estimates it too. */
    List<EstimatedKey> read(Node.Mapping keys) {
        Map<String, Node.Mapping> ranges = ranges(keys);
        Map<String, Node.Mapping> ofFile = ranges(grid.unsweptKeys());
        String scenario = Names.quoted(grid.scenarioOf(index).orElse(""));
        ranges.entrySet()
                .removeIf(range -> range.getValue().equals(ofFile.get(range.getKey()))
                        && grid.scenarioSets(index, range.getKey()));
        for (String key : Sets.difference(ofFile.keySet(), ranges.keySet())) {
            String why = grid.scenarioSets(index, key) ? "sets that key." : "has an 'estimate' of its own.";
            factory.notes().add("The scenario " + scenario + " does not estimate " + key + ", since it " + why);
        }
        Place place = keys.get(Key.ESTIMATE.word()).orElse(keys).place();
        if (ranges.size() > Limits.ESTIMATED_KEYS) {
            throw problems.fatal(
                    place,
                    "estimate has " + ranges.size() + " keys, but the limit is " + Limits.ESTIMATED_KEYS
                            + ". Fix some.");
        }
        if (EnvironmentChances.areAllAmong(ranges.keySet(), keys)) {
            problems.add(
                    place,
                    "estimate: the probabilities of the environment sum to 1, so they cannot all be estimated. Name those of"
                            + " some entries, as in environment.2.probability. The others share the rest.");
        }
        return ranges.entrySet().stream()
                .flatMap(range -> readKey(range.getKey(), range.getValue(), keys).stream())
                .toList();
    }

    /** Returns the ranges by their keys, whether those were written with dots or as nested mappings. */
    private Map<String, Node.Mapping> ranges(Node.Mapping keys) {
        Map<String, Node.Mapping> ranges = new LinkedHashMap<>();
        keys.get(Key.ESTIMATE.word()).ifPresent(estimate -> collect("", estimate, ranges));
        return ranges;
    }

    private void collect(String key, Node value, Map<String, Node.Mapping> ranges) {
        if (!(value instanceof Node.Mapping mapping) || (mapping.entries().isEmpty() && !key.isEmpty())) {
            problems.add(
                    value.place(),
                    key.isEmpty()
                            ? "estimate must give each key its range, as in 'dynamics.growth_rate: {from: 0, to: 3}'."
                            : "estimate." + key + " must be a range, such as {from: 0, to: 3}.");
        } else if (!key.isEmpty() && DataKeys.RANGE.hasKeyIn(mapping)) {
            for (Node.Entry entry : mapping.entries()) {
                ranges.put(key, ranges.getOrDefault(key, mapping).with(entry));
            }
        } else {
            String prefix = key.isEmpty() ? "" : key + ".";
            mapping.entries().forEach(entry -> collect(prefix + Names.normal(entry.key()), entry.value(), ranges));
        }
    }

    private Optional<EstimatedKey> readKey(String key, Node.Mapping range, Node.Mapping keys) {
        int before = problems.count();
        JsonNode bounds = DataKeys.RANGE.read(range, Key.ESTIMATE.word() + "." + key, problems);
        if (problems.count() > before) {
            return Optional.empty();
        }
        try {
            if (grid.sweepSets(key)) {
                throw new IllegalArgumentException("it is swept too. Keep one of the two");
            }
            boolean needsSuccess = observed.has("outcomes")
                    || observed.path(DataKeys.CENSUSES).path("survivors_only").asBoolean();
            NumberShape number = needsSuccess && key.equals(Key.TARGET_SIZE.word())
                    ? NumberShape.whole(1, Limits.EXACT_TARGET)
                    : shapeOf(key, keys);
            if (key.startsWith(Key.OBSERVED.word() + ".") && !key.equals(RivalModel.DETECTION)) {
                throw new IllegalArgumentException("it is no property of the populations");
            } else if (key.equals(RivalModel.DETECTION) && !observed.has(DataKeys.CENSUSES)) {
                throw new IllegalArgumentException("there are no censuses under 'observed'");
            }
            return Optional.of(within(key, bounds, number));
        } catch (IllegalArgumentException e) {
            // A scenario may have replaced the model that has the key.
            String where = grid.scenarioOf(index)
                    .filter(name -> isNumber(key, grid.unsweptKeys()) && !isNumber(key, keys))
                    .map(name -> " in the scenario " + Names.quoted(name))
                    .orElse("");
            problems.add(
                    range.place(),
                    "estimate: " + key + " cannot be estimated" + where + ": " + Names.sentence(e.getMessage())
                            + (where.isEmpty() ? "" : " A scenario can have an 'estimate' of its own."));
            return Optional.empty();
        }
    }

    private NumberShape shapeOf(String key, Node.Mapping keys) {
        Shape all = Key.ofScenario(factory.catalog());
        return NumericKeys.find(all, Optional.of(keys), List.of(key.split("\\.", -1)));
    }

    private boolean isNumber(String key, Node.Mapping keys) {
        try {
            NumberShape unused = shapeOf(key, keys);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** Returns the part of a range that the key can have. */
    private EstimatedKey within(String key, JsonNode bounds, NumberShape number) {
        Range allowed = number.range();
        double typedFrom = bounds.path("from").doubleValue();
        double typedTo = bounds.path("to").doubleValue();
        boolean logarithmic = bounds.path("scale").asText().equals("log");
        if (!(typedFrom < typedTo) || Double.isInfinite(typedTo - typedFrom)) {
            throw new IllegalArgumentException(
                    "'from' must be less than 'to'. To fix a key, leave it out of 'estimate'");
        } else if (logarithmic && typedFrom <= 0) {
            throw new IllegalArgumentException("on a log scale, 'from' must be above 0");
        }
        double from = Math.max(typedFrom, allowed.lowest());
        double to = Math.min(typedTo, allowed.highest());
        if (from > typedFrom || to < typedTo) {
            factory.notes().add("The range of " + key + " is cut to what the key allows: " + allowed + ".");
        }
        EstimatedKey estimated = number.whole()
                ? new EstimatedKey(key, Math.ceil(from), Math.floor(to), logarithmic, true, allowed)
                : new EstimatedKey(key, from, to, logarithmic, false, allowed);
        if (estimated.from() >= estimated.to()) {
            throw new IllegalArgumentException(
                    "it must be " + number.wanted() + ", and the range leaves no choice among those");
        }
        return estimated;
    }
}
