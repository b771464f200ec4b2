package org.foothold.cli.internal.plugin;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.foothold.cli.internal.PluginOptions;
import org.foothold.cli.internal.Subcommand;
import org.foothold.cli.internal.Terminal;
import org.foothold.core.InputException;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.config.syntax.Field;
import org.foothold.core.internal.config.syntax.ModelShape;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.support.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "models",
        description = {
            "List the models with their parameters and defaults.",
            "It also gives the citation and the jar of each."
        },
        footer = {"  foothold models", "  foothold models ricker", "  foothold models --plugins my-species/target"})
public final class ModelsCommand extends Subcommand {
    @Parameters(paramLabel = "NAME", arity = "0..1", description = "List only the models with this name.")
    private @Nullable String name;

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Override
    protected void run() throws IOException {
        try (Catalog catalog = Catalog.load(plugins.all())) {
            String wanted = name;
            List<ModelType> models = catalog.models().stream()
                    .filter(model -> wanted == null || Names.same(model.name(), wanted))
                    .sorted(Comparator.comparing(ModelType::kind))
                    .toList();
            if (wanted != null && models.isEmpty()) {
                throw new InputException("There is no model " + Names.quoted(wanted) + ". "
                        + Names.advice(
                                wanted,
                                catalog.models().stream()
                                        .map(ModelType::name)
                                        .distinct()
                                        .toList()));
            }
            models.forEach(model -> print(model, catalog));
        }
    }

    private void print(ModelType model, Catalog catalog) {
        out().println(model.name() + " (" + model.kind() + ", from "
                + model.jar().name() + ")");
        out().println("  " + model.summary());
        if (catalog.replacesBuiltIn(model)) {
            out().println("  It takes the place of the built-in model of this name, which is newer than the plugin.");
        }
        List<List<String>> rows = ModelShape.fields(model, catalog).stream()
                .map(ModelsCommand::row)
                .toList();
        if (Terminal.showsOutput()) {
            rows.forEach(row -> out().println("    " + row.get(0) + " (" + row.get(1) + "): " + row.get(2)));
        } else {
            TextTable.lines(rows).forEach(line -> out().println("    " + line));
        }
        if (!model.citation().isEmpty()) {
            out().println("  Cite: " + model.citation());
        }
        out().println();
    }

    private static List<String> row(Field field) {
        String presence = field.required()
                ? "required"
                : field.byDefault().isEmpty() ? "optional" : "default " + field.byDefault();
        return List.of(field.key(), presence, field.doc() + ": " + field.shape().wanted());
    }
}
