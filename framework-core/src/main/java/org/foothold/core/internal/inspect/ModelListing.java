package org.foothold.core.internal.inspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.foothold.core.InputException;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.config.syntax.Field;
import org.foothold.core.internal.config.syntax.ModelShape;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.support.TextTable;
import org.jspecify.annotations.Nullable;

/** What {@code foothold models} prints. */
public final class ModelListing {
    private ModelListing() {}

    /** Describes the models called {@code name}, or all if it is null. */
    public static List<String> lines(Catalog catalog, @Nullable String name, boolean inColumns) {
        List<ModelType> models = catalog.models().stream()
                .filter(model -> name == null || Names.same(model.name(), name))
                .sorted(Comparator.comparing(ModelType::kind))
                .toList();
        if (name != null && models.isEmpty()) {
            List<String> names =
                    catalog.models().stream().map(ModelType::name).distinct().toList();
            throw new InputException("There is no model " + Names.quoted(name) + ". " + Names.advice(name, names));
        }
        List<String> lines = new ArrayList<>();
        for (ModelType model : models) {
            lines.add(heading(model));
            lines.add("  " + model.summary());
            if (catalog.replacesBuiltIn(model)) {
                lines.add("  It takes the place of the built-in model of this name, which is newer than the plugin.");
            }
            List<List<String>> rows = ModelShape.fields(model, catalog).stream()
                    .map(ModelListing::row)
                    .toList();
            if (inColumns) {
                TextTable.lines(rows).forEach(line -> lines.add("    " + line));
            } else {
                rows.forEach(row -> lines.add("    " + row.get(0) + " (" + row.get(1) + "): " + row.get(2)));
            }
            if (!model.citation().isEmpty()) {
                lines.add("  Cite: " + model.citation());
            }
            lines.add("");
        }
        return lines;
    }

    static String heading(ModelType model) {
        return model.name() + " (" + model.kind() + ", from " + model.jar().name() + ")";
    }

    private static List<String> row(Field field) {
        String presence = field.required()
                ? "required"
                : field.byDefault().isEmpty() ? "optional" : "default " + field.byDefault();
        return List.of(field.key(), presence, field.doc() + ": " + field.shape().wanted());
    }
}
