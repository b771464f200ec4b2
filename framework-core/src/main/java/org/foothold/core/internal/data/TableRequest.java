package org.foothold.core.internal.data;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.foothold.api.DataTable;

/**
 * A table as an experiment names it.
 *
 * @param where the values that a row must have, by column
 */
public record TableRequest(Table table, Map<String, List<String>> where) {
    /** Opens the table of a canonical mapping with the keys file, sheet and where, or throws as {@link TableFiles} does. */
    public static TableRequest of(JsonNode keys, TableFiles files) {
        Map<String, List<String>> where = new TreeMap<>();
        keys.path("where").forEachEntry((column, values) -> where.put(column, texts(values)));
        Optional<String> sheet = Optional.ofNullable(keys.path("sheet").textValue());
        return new TableRequest(files.open(keys.path("file").asText(), sheet), where);
    }

    /** Returns the entries of a canonical list, or its single value, as text. */
    public static List<String> texts(JsonNode oneOrMore) {
        return oneOrMore.isArray()
                ? oneOrMore.valueStream().map(JsonNode::asText).toList()
                : List.of(oneOrMore.asText());
    }

    public String name() {
        return table.name();
    }

    /** Passes on the rows that are wanted, and returns how many others there are. */
    public int forEachRow(List<String> columns, Consumer<DataTable.Row> action) {
        return table.forEachRowWhere(columns, where, action);
    }

    /** Returns the names of all columns, given some that are known to be among them. Those of {@code where} are left out. */
    public List<String> columns(List<String> known) {
        return table
                .columns(Stream.concat(known.stream(), where.keySet().stream()).toList())
                .stream()
                .filter(name -> where.keySet().stream().noneMatch(key -> Names.same(key, name)))
                .toList();
    }
}
