package org.foothold.core.internal.config.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Problems;

/** One word from a fixed list, in any letter case. */
public record ChoiceShape(List<String> words) implements Shape {
    /** The choice among an enum's constants, with EFFECTIVE_SIZE written as effective-size. */
    public static ChoiceShape of(Enum<?>[] constants) {
        return new ChoiceShape(Arrays.stream(constants).map(ChoiceShape::word).toList());
    }

    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public JsonNode read(Node value, String key, Problems problems) {
        if (!(value instanceof Node.Scalar scalar)) {
            return refuse(value, key, "", problems);
        }
        for (String word : words) {
            if (Names.same(word, scalar.text())) {
                return JsonNodeFactory.instance.textNode(word);
            }
        }
        boolean near = Names.closest(scalar.text(), words).isPresent();
        return refuse(value, key, near ? Names.advice(scalar.text(), words) : "", problems);
    }

    @Override
    public String wanted() {
        return words.size() == 1 ? "'" + words.get(0) + "'" : "one of " + String.join(", ", words);
    }

    @Override
    public ObjectNode schema() {
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        words.forEach(schema.putArray("enum")::add);
        return schema;
    }
}
