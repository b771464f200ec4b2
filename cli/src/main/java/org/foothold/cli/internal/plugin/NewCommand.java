package org.foothold.cli.internal.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.foothold.cli.internal.Subcommand;
import org.foothold.core.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code foothold plugin new}: writes a plugin project from the template. */
@Command(
        name = "new",
        description = "Write a Maven project with five models, their tests and two experiments.",
        footer = "  foothold plugin new my-species")
final class NewCommand extends Subcommand {
    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w./\\\\:-]+");

    @Parameters(paramLabel = "DIR", description = "A new or empty folder. The models are named after it.")
    private Path folder = Path.of("");

    @Override
    protected void run() throws IOException {
        requireEmpty();
        ProjectTemplate template = ProjectTemplate.namedAfter(folder);
        template.writeTo(folder);
        String target = quoted(folder.resolve("target"));
        out().println("Wrote a plugin project to " + folder + ", with the models "
                + String.join(", ", template.models()) + ". Next:");
        out().println();
        // With printf a command is not wrapped, so that it can be copied.
        out().printf("  mvn -f %s package%n", quoted(folder.resolve("pom.xml")));
        out().printf("  foothold plugin check %s%n", target);
        out().printf("  foothold run %s --plugins %s%n", quoted(folder.resolve("experiment.yaml")), target);
        out().printf("  foothold run %s --plugins %s%n", quoted(folder.resolve("years.yaml")), target);
        out().println();
        out().println("Then make the models your own: " + folder.resolve("README.md") + " says how.");
    }

    private void requireEmpty() throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                if (files.findAny().isPresent()) {
                    throw new InputException(folder + " is not empty, and nothing is overwritten. Name a new folder.");
                }
            }
        } else if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(folder + " is a file, and nothing is overwritten. Name a new folder.");
        }
    }

    private static String quoted(Path path) {
        return NEEDS_NO_QUOTES.matcher(path.toString()).matches() ? path.toString() : "\"" + path + "\"";
    }
}
