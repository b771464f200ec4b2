package org.foothold.cli.internal.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs README.md and the pages of docs/, each in a folder of its own that holds a copy of examples/.
 *
 * <p>First, a {@code yaml} block that starts with {@code # NAME.yaml} is saved under that name. Then the {@code sh}
 * blocks run in one shell, but for a line {@code mvn verify}. Then the {@code python} blocks run as one program, and so
 * do the {@code r} blocks. No other block is run.
 */
class DocsIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^( *)```(\\w*)[^\n]*\n(.*?)^\\1```$");
    private static final Pattern FILE_NAME = Pattern.compile("# (\\S+\\.yaml)\n");
    private static final Pattern LINK = Pattern.compile("(?:]\\(|(?:src|href)=\"|(?m:^\\[[^]]+]: +))([^\\s)\"]+)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ +(.*)$");

    static List<String> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Shell.CHECKOUT.resolve("docs"))) {
            return Stream.concat(Stream.of(Shell.CHECKOUT.resolve("README.md")).filter(Files::exists), docs.sorted())
                    .map(page -> Shell.CHECKOUT.relativize(page).toString())
                    .filter(page -> page.endsWith(".md"))
                    .toList();
        }
    }

    @Tag("interop")
    @ParameterizedTest
    @MethodSource("pages")
    void theCodeOfAPageRuns(String page, @TempDir Path folder) throws Exception {
        String text = Files.readString(Shell.CHECKOUT.resolve(page));
        Shell shell =
                new Shell(folder).with("HOME_OF_FOOTHOLD", Shell.distribution()).with("MPLBACKEND", "Agg");
        shell.run("""
                cp -R "$HOME_OF_FOOTHOLD/examples" .
                printf '#!/bin/sh\\nexec foothold "$@"\\n' > foothold
                chmod +x foothold
                """);
        for (String yaml : blocks(text, "yaml")) {
            Matcher name = FILE_NAME.matcher(yaml);
            if (name.lookingAt()) {
                Path file = folder.resolve(name.group(1));
                Files.createDirectories(file.getParent());
                Files.writeString(file, yaml);
            }
        }

        shell.run(String.join("", blocks(text, "sh")).replaceAll("(?m)^mvn verify *(#.*)?$", ""));
        for (Map.Entry<String, String> language :
                List.of(Map.entry("python", Shell.PYTHON), Map.entry("r", "Rscript"))) {
            String program = String.join("", blocks(text, language.getKey()));
            if (!program.isEmpty()) {
                Path file = Files.writeString(folder.resolve("page." + language.getKey()), program);
                shell.run(language.getValue() + " " + file.getFileName());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theLinksOfAPageResolve(String page) throws IOException {
        Path file = Shell.CHECKOUT.resolve(page);
        Matcher link = LINK.matcher(prose(file).replaceAll("`[^`\n]*`", ""));
        while (link.find()) {
            URI uri = URI.create(link.group(1).replace("<", "").replace(">", ""));
            if (!uri.isAbsolute()) {
                Path target = uri.getPath().isEmpty() ? file : file.resolveSibling(uri.getPath());
                assertThat(target).as("%s in %s", uri, page).exists();
                if (uri.getFragment() != null && target.toString().endsWith(".md")) {
                    assertThat(anchors(target)).as("%s in %s", uri, page).contains(uri.getFragment());
                }
            }
        }
    }

    private static List<String> blocks(String text, String language) {
        return BLOCK.matcher(text)
                .results()
                .filter(block -> block.group(2).equals(language))
                .map(block -> block.group(3).indent(-block.group(1).length()))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return BLOCK.matcher(Files.readString(page)).replaceAll("");
    }

    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(prose(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
