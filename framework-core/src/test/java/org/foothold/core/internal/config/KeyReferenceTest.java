package org.foothold.core.internal.config;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.foothold.core.Runs;
import org.foothold.core.internal.config.syntax.Field;
import org.foothold.core.internal.config.syntax.FieldsShape;
import org.foothold.core.internal.config.syntax.ListShape;
import org.foothold.core.internal.config.syntax.MapShape;
import org.foothold.core.internal.config.syntax.Shape;
import org.junit.jupiter.api.Test;

/** Writes docs/keys.md from the declarations of the keys, and fails if the page was out of date. */
class KeyReferenceTest {
    private static final String HEAD = """
            <!-- Written by KeyReferenceTest from the declarations in Key.java. Edit those, and run the test. -->
            # All keys

            [The experiment file](experiments.md) explains sweeps and scenarios, and [Models](models.md) has each model's own
            parameters. A dotted key is written inside its mapping, as in `released: {survival: 0.8}`. Where a key is
            ignored, a note says so.

            | Key | Takes | Default | Meaning | Ignored by |
            |---|---|---|---|---|
            """;

    @Test
    void thePageIsUpToDate() throws IOException {
        Path page = Path.of(System.getProperty("foothold.root"), "docs/keys.md");
        String expected =
                Stream.of(Key.values()).flatMap(KeyReferenceTest::rows).collect(joining("", HEAD, ""));
        String found = Files.exists(page) ? Files.readString(page) : "";
        if (!found.equals(expected)) {
            Files.writeString(page, expected);
        }

        assertThat(found.equals(expected))
                .as("docs/keys.md was up to date; it is now")
                .isTrue();
    }

    /** Returns a field and all that are declared within it, under their dotted keys. Models declare their own. */
    static Stream<Field> withInner(Field field) {
        Shape shape = field.shape() instanceof ListShape list ? list.item() : field.shape();
        Shape inner = shape instanceof DataKeys.FileOrShape file ? file.mapping() : shape;
        List<Field> fields = inner instanceof FieldsShape mapping ? mapping.fields() : List.of();
        return Stream.concat(
                Stream.of(field),
                fields.stream()
                        .map(each -> new Field(
                                field.key() + "." + each.key(),
                                each.shape(),
                                each.doc(),
                                each.required(),
                                each.byDefault()))
                        .flatMap(KeyReferenceTest::withInner));
    }

    private static Stream<String> rows(Key key) {
        String ignoredBy = Stream.of(
                        Map.entry(Key.Rule.IGNORED_BY_EXACT_METHOD, "exact method"),
                        Map.entry(Key.Rule.IGNORED_BY_PLAN, "`plan`"),
                        Map.entry(Key.Rule.IGNORED_BY_FIT, "`fit`"))
                .filter(rule -> Key.has(key.word(), rule.getKey()))
                .map(Map.Entry::getValue)
                .collect(joining(", "));
        String relaxed = key.relaxedBy()
                .map(other -> "; " + byDefault(key.field(Runs.BUILT_IN, true)) + " with `" + other + "`")
                .orElse("");
        return withInner(key.field(Runs.BUILT_IN, false)).map(field -> {
            boolean top = field.key().equals(key.word());
            return "| `%s` | %s | %s | %s | %s |\n"
                    .formatted(
                            field.key(),
                            takes(field.shape())
                                    .replaceAll("at least (\\S+) and at most", "$1 to")
                                    .replaceAll("(\\d)(?=(\\d{3})+\\b)", "$1,")
                                    .replace("some text", "text"),
                            byDefault(field) + (top ? relaxed : ""),
                            field.doc(),
                            top ? ignoredBy : "");
        });
    }

    private static String takes(Shape shape) {
        if (shape instanceof ListShape list) {
            return list.item() instanceof FieldsShape ? "a list of mappings" : shape.wanted();
        }
        return shape instanceof FieldsShape || shape instanceof MapShape ? "a mapping" : shape.wanted();
    }

    private static String byDefault(Field field) {
        return field.required() ? "required" : field.byDefault().isEmpty() ? "none" : "`" + field.byDefault() + "`";
    }
}
