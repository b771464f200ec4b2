package org.foothold.cli.internal.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A result folder, with its report, is the same in any locale and under any path. */
@DisabledOnOs(OS.WINDOWS)
class LocalesIT {
    /** Capital I is there for Turkish, in which its lower case is not i. */
    private static final String EXPERIMENT = """
            name: Îles Kerguelen
            seed: 1
            method: both
            replicates: 10
            SOURCE_SIZE: 10000
            founders: 10
            target_size: 20
            dynamics: {model: RICKER, growth_rate: 0.25, capacity: 1000}
            offspring: {model: two-sexes, family: {model: empirical, file: portées.csv, column: litter}}
            mutation_rate: 2.5e-5
            export: [NEWICK, ms, vcf, TSKIT]
            export_replicates: 1
            sweep:
              dynamics.critical_size: [0, 2.5]
            """;

    private static final String RUN = """
            mkdir "$place"
            cp experiment.yaml "$place"
            printf 'LITTER\\n0\\n1\\n2\\n2\\n3\\n6\\n' > "$place/portées.csv"
            cd "$place"
            foothold run "$PWD/experiment.yaml" --out "$PWD/out"
            """;

    @TempDir
    static Path folder;

    @BeforeAll
    static void runInEnglish() throws Exception {
        Files.writeString(folder.resolve("experiment.yaml"), EXPERIMENT);
        new Shell(folder)
                .with("JAVA_OPTS", "-Duser.language=en -Duser.country=US")
                .run("place=english\n" + RUN);
    }

    @Test
    void underAccentsInTheAsciiLocaleWithArabicDigits() throws Exception {
        assertSameResults(
                new Shell(folder).with("LC_ALL", "C").with("JAVA_OPTS", "-Duser.language=ar -Duser.country=EG"),
                "mes données été");
    }

    @Tag("interop")
    @ParameterizedTest
    @ValueSource(strings = {"de_DE", "tr_TR", "ar_EG"})
    void inALocaleOfTheSystem(String name) throws Exception {
        Shell shell = new Shell(folder);
        shell.run("mkdir -p locales; localedef -f UTF-8 -i " + name + " locales/" + name + ".UTF-8");
        Shell foreign = shell.with("LOCPATH", folder.resolve("locales")).with("LC_ALL", name + ".UTF-8");
        assertThat(foreign.run("java -XshowSettings:properties -version").err())
                .contains("user.language = " + name.substring(0, 2));
        assertSameResults(foreign, name + " çalışma");
    }

    /** As when ssh brings along a locale that the server lacks. */
    @Test
    @Tag("interop")
    void inALocaleThatIsPartlyMissing() throws Exception {
        assertSameResults(
                new Shell(folder).with("LC_ALL", "").with("LANG", "C.UTF-8").with("LC_TIME", "xx_XX.UTF-8"), "größe");
    }

    private static void assertSameResults(Shell shell, String place) throws Exception {
        assertThat(shell.run("place='" + place + "'\n" + RUN + "diff -r ../english/out out")
                        .out())
                .contains(place + "/out");
    }
}
