package org.foothold.core.internal.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.foothold.core.internal.inspect.Assumptions;
import org.foothold.core.internal.support.Json;

/** Reads the run.json of format 1 as the present format. The folder itself is left as it is. */
final class Format1 {
    /** A part of "name(key=value, key=name(key=value))": a key and its value, or a closing bracket. */
    private static final Pattern PART = Pattern.compile("(\\w+)=([^,()]*)(\\()?|\\)");

    private Format1() {}

    static ObjectNode migrate(ObjectNode run) throws IOException {
        try (InputStream columns = Format1.class.getResourceAsStream("format-1-columns.json")) {
            run.set("columns", Json.MAPPER.readTree(columns));
        }
        run.put("format_version", 2);
        run.putArray("engine");
        run.putArray("java");
        run.putArray("assumptions").add(Json.MAPPER.<JsonNode>valueToTree(Assumptions.LEFT_OUT));
        for (JsonNode cell : run.path("cells")) {
            if (cell instanceof ObjectNode fields) {
                RecordedCell recorded = new RecordedCell(
                        run.path("experiment"), texts(run.path("label_columns")), texts(cell.path("labels")));
                fields.set("success", Json.MAPPER.valueToTree(recorded.success()));
            }
        }
        for (JsonNode curve : run.path("growth")) {
            if (curve instanceof ObjectNode fields) {
                splitDynamics(fields.path("dynamics").asText(), fields);
            }
        }
        return run;
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    /** Format 1 has the dynamics of a growth curve as one text. */
    private static void splitDynamics(String dynamics, ObjectNode curve) {
        int bracket = dynamics.indexOf('(');
        curve.put("model", bracket < 0 ? dynamics : dynamics.substring(0, bracket));
        ObjectNode parameters = curve.putObject("parameters");
        Deque<String> within = new ArrayDeque<>();
        for (Matcher part = PART.matcher(dynamics); part.find(); ) {
            if (part.group(1) == null) {
                within.pollLast();
                continue;
            }
            parameters.put(String.join("", within) + part.group(1), part.group(2));
            if (part.group(3) != null) {
                within.addLast(part.group(1) + ".");
            }
        }
    }
}
