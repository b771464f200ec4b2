package org.foothold.core.internal.data.observed;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.data.TableFiles;

/**
 * The counts and release records of one model of a fit. A kind that is not given is empty.
 *
 * @param detection as the file gives it. It may also be estimated.
 * @param notes what the user should know about how the tables were read
 */
public record CountData(
        List<CountSeries> steps,
        List<CountSeries> censuses,
        double detection,
        boolean survivorsOnly,
        List<Outcome> outcomes,
        List<String> notes) {
    public static final String STEPS = "steps";
    public static final String CENSUSES = "censuses";
    public static final String OUTCOMES = "outcomes";

    private interface Reader<T> {
        List<T> read(JsonNode keys, TableFiles files, Consumer<String> notes);
    }

    /** Reads the tables of a model. A kind that cannot be read adds a problem. */
    public static CountData read(
            JsonNode observed, Function<String, Place> placeOf, TableFiles files, Problems problems) {
        List<String> notes = new ArrayList<>();
        class Kinds {
            <T> List<T> read(String kind, Reader<T> reader) {
                try {
                    List<T> rows = observed.has(kind) ? reader.read(observed.get(kind), files, notes::add) : List.of();
                    if (rows.isEmpty() && observed.has(kind)) {
                        throw new IllegalArgumentException("there is nothing to fit in " + notes.get(notes.size() - 1));
                    }
                    return rows;
                } catch (IllegalArgumentException e) {
                    problems.add(placeOf.apply(kind), "observed." + kind + ": " + Names.sentence(e.getMessage()));
                    return List.of();
                }
            }
        }
        Kinds kinds = new Kinds();
        return new CountData(
                kinds.read(STEPS, StepsReader::read),
                kinds.read(CENSUSES, CensusReader::read),
                observed.path(CENSUSES).path("detection").asDouble(1),
                observed.path(CENSUSES).path("survivors_only").asBoolean(),
                kinds.read(OUTCOMES, OutcomesReader::read),
                notes);
    }

    public boolean isEmpty() {
        return steps.isEmpty() && censuses.isEmpty() && outcomes.isEmpty();
    }

    /** Returns the size that its populations typically start with: the median, and at least 1. */
    public int typicalStart() {
        List<Integer> starts = new ArrayList<>();
        for (CountSeries series : Iterables.concat(steps, censuses)) {
            starts.add(series.at(0).count() + series.at(0).released());
        }
        outcomes.forEach(outcome -> starts.add(outcome.founders()));
        Collections.sort(starts);
        return starts.isEmpty() ? 1 : Math.max(1, starts.get(starts.size() / 2));
    }
}
