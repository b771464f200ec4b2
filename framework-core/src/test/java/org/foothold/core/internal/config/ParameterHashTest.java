package org.foothold.core.internal.config;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.foothold.core.Runs;
import org.foothold.core.internal.config.syntax.Field;
import org.foothold.core.internal.config.syntax.FieldsShape;
import org.foothold.core.internal.config.syntax.ListShape;
import org.foothold.core.internal.config.syntax.NumberShape;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.data.YamlReader;
import org.foothold.core.internal.model.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A key that is added later, and left at its default, changes no random number. */
class ParameterHashTest {
    private static long hash(String yaml, Field... fields) {
        FieldsShape shape = new FieldsShape(fields);
        Problems problems = new Problems();
        JsonNode canonical = shape.read(YamlReader.readDocument("test", yaml, problems), "", problems);
        problems.throwIfAny();
        return ParameterHash.of(shape, (ObjectNode) canonical, Map.of());
    }

    private static Field number(String key, String byDefault) {
        return Field.withDefault(key, NumberShape.real(0, 99), byDefault, "A number");
    }

    private static Field list(Field... fields) {
        return Field.optional("list", new ListShape(new FieldsShape(fields), 9), "A list");
    }

    @Test
    void aNewKeyCountsOnlyWhenItIsUsed() {
        String file = "old: 2\nlist: [{inner: 3}]\n";
        Field[] later = {number("added", "1"), list(number("added", "5"), number("inner", "0")), number("old", "0")};
        long before = hash(file, number("old", "0"), list(number("inner", "0")));

        assertThat(hash(file, later)).isEqualTo(before);
        assertThat(hash(file + "added: 1.0", later)).isEqualTo(before);
        assertThat(hash(file + "added: 2", later)).isNotEqualTo(before);
        assertThat(hash(file.replace("3}", "3, added: 4}"), later)).isNotEqualTo(before);
    }

    /** If this fails, a change has moved the random numbers of experiments that it does not concern. */
    @Test
    void theStreamOfAnExperimentStays(@TempDir Path folder) throws IOException {
        Cell cell = Runs.read(
                        folder,
                        Runs.SMALL,
                        "offspring={model: two-sexes, family: {model: poisson, mean: 2}}",
                        "releases={generation: 2, individuals: 3}",
                        "environment=[{probability: 0.5, growth_factor: 0.9}, {probability: 0.5, growth_factor: 1}]")
                .cells()
                .get(0);

        assertThat(HexFormat.of().toHexDigits(cell.stream())).isEqualTo("b484940d609b0dcd");
    }
}
