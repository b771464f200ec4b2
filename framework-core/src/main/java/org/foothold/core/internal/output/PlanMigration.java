package org.foothold.core.internal.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Estimate;
import org.foothold.core.internal.support.Json;
import org.jspecify.annotations.Nullable;

/** Release 0.2.0 left the searches out of plan.json. This reads them from its tables, and leaves the folder as it is. */
final class PlanMigration {
    private static final List<String> COLUMNS = List.of(
            Column.SUCCESS_PROBABILITY,
            Column.SUCCESS_LOW,
            Column.SUCCESS_HIGH,
            Column.GENE_DIVERSITY,
            Column.ALLELE_RETENTION);

    private PlanMigration() {}

    /** Returns {@code plan} with its searches. Tables that do not fit one another are refused with the {@code remedy}. */
    static PlanRecord withSearches(Path folder, PlanRecord plan, String remedy) throws IOException {
        Map<List<String>, CellSearch> searches = new LinkedHashMap<>();
        Table.forEachRow(folder.resolve(Layout.PLAN), row -> {
            List<String> labels = row.texts(plan.labelColumns());
            CellSearch search = new CellSearch(
                    labels,
                    new RecordedCell(plan.experiment(), plan.labelColumns(), labels).success(),
                    row.isExact(),
                    row.text(Table.STATUS),
                    count(row, "founders"),
                    count(row, "founders_low"),
                    count(row, "founders_high"),
                    new TreeMap<>());
            // Only plan.csv has the range of the chance of success.
            search.founders().ifPresent(answer -> search.tried().put(answer, values(row)));
            searches.put(labels, search);
        });
        Map<List<String>, CellSearch> unseen = new LinkedHashMap<>(searches);
        Table.forEachRow(folder.resolve(Layout.SEARCH), row -> {
            CellSearch search = searches.get(row.texts(plan.labelColumns()));
            if (search == null) {
                throw Stored.damaged(folder.resolve(Layout.PLAN), remedy);
            } else if (search.tried().putIfAbsent(Integer.valueOf(row.text("founders")), values(row)) != null) {
                unseen.remove(search.labels());
            }
        });
        if (searches.isEmpty() || unseen.values().stream().anyMatch(search -> search.answer() != null)) {
            throw Stored.damaged(folder.resolve(searches.isEmpty() ? Layout.PLAN : Layout.SEARCH), remedy);
        }
        ObjectNode record = Json.MAPPER.valueToTree(plan);
        record.set("searches", Json.MAPPER.valueToTree(searches.values()));
        return Json.MAPPER.treeToValue(record, PlanRecord.class);
    }

    private static @Nullable Integer count(Table.Row row, String column) {
        return row.text(column).isEmpty() ? null : Integer.valueOf(row.text(column));
    }

    private static Map<String, Estimate> values(Table.Row row) {
        Map<String, Estimate> values = new TreeMap<>();
        COLUMNS.forEach(column -> row.estimate(column).ifPresent(value -> values.put(column, value)));
        return values;
    }
}
