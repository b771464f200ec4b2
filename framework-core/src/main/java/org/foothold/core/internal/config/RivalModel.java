package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.foothold.core.InputException;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.EstimatedKey;
import org.foothold.core.internal.model.ParameterSet;
import org.foothold.core.internal.support.Numbers;

/**
 * One of the models that a fit compares: a cell, with what it estimates and the data that it is to explain.
 *
 * @param name its scenario and swept values; empty if the experiment has neither
 * @param cell with the values of {@code guess}, and with placeholders for the keys that a fit does not need
 * @param guess a position of the estimated keys that the models accept
 * @param observed the canonical form of that key
 * @param founded for each entry of {@code observed.genotypes.founded}, the cell with the keys that it sets
 * @param written its keys as the file has them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record RivalModel(
        String name,
        Cell cell,
        List<EstimatedKey> keys,
        double[] guess,
        JsonNode observed,
        List<Founded> founded,
        Node.Mapping written) {
    /** The one key that can be estimated and is no part of a cell. */
    public static final String DETECTION = "observed.censuses.detection";

    /**
     * A founded population whose genotypes were observed.
     *
     * @param known the values that its entry sets, by their keys. These are not estimated for it.
     * @param entry as it was written, without the name of the population
     */
    public record Founded(Cell cell, Map<String, Object> known, Node.Mapping entry) {

        /** Tells whether its entry gives a value to a key, by that name or within a mapping. */
        boolean sets(String dottedKey) {
            return Change.byKeyIn(entry).stream().anyMatch(change -> change.sets(dottedKey));
        }

        /** Returns those of the {@code estimates} that hold for this population. */
        public ParameterSet leftOpen(ParameterSet estimates) {
            return estimates.without(this::sets);
        }
    }

    /** Returns the values of the estimated keys at {@code position}. */
    public ParameterSet setAt(double[] position) {
        return EstimatedKey.setAt(keys, position);
    }

    /** Returns why the file's rules or its models refuse these values of the estimated keys, if they do. */
    public Optional<String> whyRefused(ParameterSet estimates) {
        try {
            Cell unused = cell.with(estimates);
            founded.forEach(each -> each.cell.with(each.leftOpen(estimates)));
            return Optional.empty();
        } catch (InputException e) {
            return String.valueOf(e.getMessage()).lines().findFirst();
        }
    }

    /** Returns the guess with {@code key} at each end of its range, if it has whole values: limits are on sizes and times. */
    public Stream<ParameterSet> atWholeEnds(EstimatedKey key) {
        return Stream.of(key.from(), key.to())
                .filter(end -> key.whole())
                .map(end -> setAt(guess).with(key.key(), Numbers.full(end)));
    }

    /** Returns its keys as the file has them, with those that all its founded populations set alike. */
    Node.Mapping writtenForAllFounded() {
        if (founded.isEmpty()) {
            return written;
        }
        Node.Mapping all = written;
        for (Change change : Change.byKeyIn(founded.get(0).entry())) {
            Object value = Axis.comparable(change.value());
            if (founded.stream().allMatch(each -> value.equals(each.known().get(change.key())))) {
                all = change.applyTo(all);
            }
        }
        return all;
    }

    /** Tells whether the file says what counts as success, by a target or a horizon. */
    public boolean definesSuccess() {
        return Stream.of(Key.TARGET_SIZE.word(), Key.HORIZON.word())
                .anyMatch(key -> written.get(key).isPresent()
                        || keys.stream().anyMatch(estimated -> estimated.key().equals(key)));
    }

    /** Returns where a kind of data is named. */
    public Place placeOf(String kind) {
        Node all = written.get(Key.OBSERVED.word()).orElse(written);
        return all.asMappingOf(kind).get(kind).orElse(all).place();
    }
}
