package org.foothold.cli.internal.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.foothold.core.internal.output.Table;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archives, unpacked outside the checkout. */
@Tag("interop")
class DistributionIT {
    @TempDir
    Path folder;

    @Test
    void bothArchivesHoldTheSameFilesAndNoBuildOutput() throws Exception {
        String files = new Shell(folder).with("ARCHIVE", Shell.ARCHIVE).run("""
                mkdir tar zip
                tar -xzf "$ARCHIVE.tar.gz" -C tar
                unzip -q "$ARCHIVE.zip" -d zip
                diff -r tar zip
                test -x zip/*/bin/foothold
                test -x zip/*/foothold
                cd tar/* && find . -type f
                """).out();

        assertThat(files.lines())
                .contains(
                        "./bin/foothold.cmd",
                        "./CITATION.cff",
                        "./plugins/README.txt",
                        "./examples/cluster/Snakefile",
                        "./docs/cluster.md")
                .noneMatch(file -> file.matches(".*/(target|results)/.*|.*(junit|jspecify|error_prone).*"));
    }

    @Test
    void javacCompilesOnlyItsOwnFileAgainstTheLibrariesOfTheDistributionOrOfANewPlugin() throws Exception {
        String files = new Shell(folder).with("ARCHIVE", Shell.ARCHIVE).run("""
                tar -xzf "$ARCHIVE.tar.gz" --strip-components=1
                bin/foothold plugin new vole >&2
                cmp {.,vole}/lib/sources/framework-api-sources.jar
                unzip -l lib/sources/framework-api-sources.jar org/foothold/api/Plugin.java >&2
                echo 'class Check { org.foothold.api.check.ModelChecker checker; }' >Check.java
                javac -cp 'lib/*' -d classes Check.java
                javac -cp 'vole/lib/*' -d classes Check.java
                find classes -type f
                """).out();

        assertThat(files.lines()).containsExactly("classes/Check.class");
    }

    /** The README is that of the checkout, so whatever it shows as a command must work in both. */
    @Test
    void theCommandsAndLinksOfTheReadmeWorkInTheDistribution() throws Exception {
        Shell shell = new Shell(folder).with("ARCHIVE", Shell.ARCHIVE);
        shell.run("tar -xzf \"$ARCHIVE.tar.gz\" --strip-components=1");
        String readme = Files.readString(folder.resolve("README.md"));

        shell.run(String.join("", matches("(?ms)^```sh\n(.*?)^```$", readme)));

        assertThat(folder.resolve("results/paper/report.html")).exists();
        assertThat(matches("]\\((?!https?:|#)([^)#]+)", readme))
                .isNotEmpty()
                .allSatisfy(link -> assertThat(folder.resolve(link)).exists());
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void runsThePaperAndANewPluginUnderAPathWithSpacesAndAccents() throws Exception {
        String models =
                new Shell(folder).with("ARCHIVE", Shell.ARCHIVE).run("""
                mkdir 'mes outils é'
                tar -xzf "$ARCHIVE.tar.gz" -C 'mes outils é' --strip-components=1
                foothold=$PWD/'mes outils é'/bin/foothold
                LC_ALL=C "$foothold" run 'mes outils é/examples/paper.yaml' >&2
                "$foothold" plugin new vole >&2
                mvn --batch-mode --quiet -f vole/pom.xml package >&2
                cp vole/target/*.jar 'mes outils é/plugins'
                "$foothold" run vole/experiment.yaml >&2
                "$foothold" models
                """).out();

        int cells = 3 * 4 * 2 * 20;
        assertThat(Table.read(folder.resolve("results/paper/summary.csv"))).hasSize(2 * cells);
        assertThat(Table.read(folder.resolve("results/experiment/summary.csv")))
                .isNotEmpty()
                .allMatch(row -> row.text("status").equals("ok"));
        assertThat(models).contains("vole-allee");
    }
}
