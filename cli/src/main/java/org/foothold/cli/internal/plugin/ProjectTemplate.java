package org.foothold.cli.internal.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.foothold.core.Models;

/**
 * The files of a new plugin project.
 *
 * @param name starts the names of its jar and its models, so that several projects can be loaded together
 */
record ProjectTemplate(String name) {
    /** Stands for the project's name in the template's files. */
    private static final String PLACEHOLDER_NAME = "my-species";

    private static final List<String> FILES = List.of(
            "pom.xml",
            "README.md",
            "experiment.yaml",
            "years.yaml",
            ".gitignore",
            "src/main/java/org/example/Allee.java",
            "src/main/java/org/example/Litter.java",
            "src/main/java/org/example/Perennial.java",
            "src/main/java/org/example/Depression.java",
            "src/main/java/org/example/Allozyme.java",
            "src/main/java/org/example/Models.java",
            "src/main/resources/META-INF/services/org.foothold.api.Plugin",
            "src/test/java/org/example/ModelsTest.java");

    /** Makes a model's name of the folder's: lower-case words, without accents, that start with a letter. */
    static ProjectTemplate namedAfter(Path folder) {
        String typed = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        String words = Normalizer.normalize(typed, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        if (words.isEmpty()) {
            return new ProjectTemplate("species-" + Integer.toHexString(typed.hashCode()));
        }
        return new ProjectTemplate(Character.isLetter(words.charAt(0)) ? words : "species-" + words);
    }

    /** Returns the names of its models. */
    List<String> models() {
        return List.of(
                name + "-allee", name + "-litter", name + "-perennial", name + "-depression", name + "-allozyme");
    }

    void writeTo(Path folder) throws IOException {
        for (String file : FILES) {
            Path path = folder.resolve(file);
            Files.createDirectories(path.getParent());
            String text = read(file).replace(PLACEHOLDER_NAME, name).replace("@API_VERSION@", "" + Models.apiVersion());
            Files.writeString(path, text, StandardOpenOption.CREATE_NEW);
        }
        Path lib = Files.createDirectories(folder.resolve("lib"));
        ApiJar.writeTo(lib.resolve("framework-api.jar"));
        ApiJar.writeSourcesUnder(lib);
    }

    /** Maven leaves a .gitignore out of a jar, so the template's has no dot. */
    private static String read(String file) throws IOException {
        String resource = "template/" + file.replaceFirst("^\\.", "");
        return Resources.toString(Resources.getResource(ProjectTemplate.class, resource), UTF_8);
    }
}
