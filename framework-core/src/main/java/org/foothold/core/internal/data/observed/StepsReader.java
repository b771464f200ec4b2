package org.foothold.core.internal.data.observed;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.foothold.core.internal.data.TableFiles;
import org.foothold.core.internal.data.observed.CountSeries.Census;
import org.foothold.core.internal.support.Numbers;

/** Reads {@code observed.steps}: pairs of counts, each of which is a series of two. */
final class StepsReader {
    private StepsReader() {}

    static List<CountSeries> read(JsonNode keys, TableFiles files, Consumer<String> notes) {
        CountColumns cells = new CountColumns(keys, files);
        String beforeColumn = keys.path("before").asText();
        String afterColumn = keys.path("after").asText();
        CountSeries.Distinct steps = new CountSeries.Distinct();
        cells.forEachRow(List.of(beforeColumn, afterColumn), row -> {
            OptionalInt before = cells.count(row, beforeColumn);
            OptionalInt after = cells.count(row, afterColumn);
            if (before.isEmpty() || after.isEmpty()) {
                cells.skip("skipped for a missing count");
            } else if (before.getAsInt() > 0) {
                List<Census> pair = List.of(new Census(before.getAsInt(), 0), new Census(after.getAsInt(), 0));
                steps.add(new CountSeries("", cells.table().name(), 0, pair, List.of(row.line(), row.line()), 1));
            } else if (after.getAsInt() == 0) {
                cells.skip("skipped as empty before and after");
            } else {
                throw cells.refusal(
                        row,
                        afterColumn,
                        "there was nobody before, so the row has no chance under any model. Count arrivals in "
                                + beforeColumn + ", or give the data as censuses, with 'released' or 'detection'");
            }
        });
        notes.accept(cells.summary(Numbers.counted(
                steps.series().stream().mapToLong(CountSeries::copies).sum(), "step")));
        return steps.series();
    }
}
