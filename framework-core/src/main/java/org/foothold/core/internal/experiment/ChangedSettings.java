package org.foothold.core.internal.experiment;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.foothold.core.internal.input.Place;

/** The origin of a cell whose settings were changed after reading, and are changed alike in each of its parameter sets. */
public record ChangedSettings(Cell.Origin written, UnaryOperator<Settings> change) implements Cell.Origin {
    /** Returns {@code cell} with the settings that {@code change} makes of its own, also in each row of its uncertainty. */
    public static Cell of(Cell cell, UnaryOperator<Settings> change) {
        return new Cell(
                cell.index(),
                cell.labels(),
                cell.baseline(),
                change.apply(cell.settings()),
                cell.founders(),
                cell.models(),
                cell.parameterHash(),
                new ChangedSettings(cell.origin(), change),
                cell.uncertainty());
    }

    @Override
    public List<String> labelColumns() {
        return written.labelColumns();
    }

    @Override
    public Place placeOf(String key) {
        return written.placeOf(key);
    }

    @Override
    public Cell vary(Place place, Map<String, String> values) {
        Cell varied = written.vary(place, values);
        return varied.withSettings(change.apply(varied.settings()));
    }
}
