package org.foothold.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** What a terminal of 80 columns shows. */
class TerminalTest {
    private static final List<String> PROPERTIES = List.of("foothold.terminal", "foothold.terminal.out");
    private static final String EXPERIMENT = """
            seed: 1
            method: both
            replicates: 10
            loci: 1
            source_size: 200
            founders: 8
            target_size: 20
            dynamics: {model: ricker, growth_rate: 0.3, capacity: 50}
            """;

    @TempDir
    Path folder;

    private static Outcome atTerminal(Object... arguments) {
        PROPERTIES.forEach(property -> System.setProperty(property, "true"));
        try {
            return Outcome.foothold(arguments);
        } finally {
            PROPERTIES.forEach(System::clearProperty);
        }
    }

    private Path file(String added) throws IOException {
        return Files.writeString(folder.resolve("e.yaml"), EXPERIMENT + added);
    }

    private List<String> table(String added) throws IOException {
        List<String> lines = atTerminal("run", file(added), "--out", folder.resolve("out"))
                .succeeded()
                .out()
                .lines()
                .takeWhile(line -> !line.startsWith("Seed:"))
                .toList();
        assertThat(lines).allMatch(line -> line.length() <= 80);
        return lines;
    }

    static Stream<CommandLine> commands() {
        return withSubcommands(Main.commandLine());
    }

    private static Stream<CommandLine> withSubcommands(CommandLine command) {
        return Stream.concat(
                Stream.of(command), command.getSubcommands().values().stream().flatMap(TerminalTest::withSubcommands));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void helpFitsAndBreaksNoWordAndNoExample(CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        String help = Outcome.foothold((Object[])
                        spec.qualifiedName().replaceFirst("foothold", "help").split(" "))
                .succeeded()
                .out();

        assertThat(help.lines())
                .allMatch(line -> line.length() <= 80)
                .contains(spec.usageMessage().footer());
        List<String> words = Stream.concat(
                        Stream.of(spec.usageMessage().description()),
                        spec.args().stream().flatMap(option -> Stream.of(option.description())))
                .flatMap(text -> Stream.of(text.split(" ")))
                .toList();
        assertThat(help.split("\\s+")).containsAll(words);
    }

    @Test
    void anIncompleteCommandGivesHelpAndKeepsItsExitStatus() {
        assertThat(Outcome.foothold())
                .isEqualTo(new Outcome(2, Outcome.foothold("--help").out(), ""));
        assertThat(Outcome.foothold("plugin"))
                .isEqualTo(new Outcome(2, Outcome.foothold("plugin", "--help").out(), ""));
        assertThat(Outcome.foothold("help", "run")).isEqualTo(Outcome.foothold("run", "--help"));
    }

    @Test
    void textIsBrokenBetweenWordsAndOnlyAtATerminal() throws IOException {
        Path file = file("colour: green\n");
        String piped = Outcome.foothold("validate", file).err();
        String shown = atTerminal("validate", file).err();

        assertThat(piped).hasLineCount(2);
        assertThat(shown.lines())
                .allMatch(line -> line.length() <= 80 || line.strip().equals(file + ","));
        assertThat(shown.split("\\s+")).isEqualTo(piped.split("\\s+"));
        assertThat(atTerminal("models").out().lines()).allMatch(line -> line.length() <= 80);
        assertThat(atTerminal("schema").out())
                .isEqualTo(Outcome.foothold("schema").out());
    }

    @Test
    void aSmallRunShowsBothMethodsAndWhatItsKeysAskedFor() throws IOException {
        assertThat(String.join("\n", table("rare_allele_frequency: 0.1\nmarkers: snp\nsource_sample_size: 5")))
                .contains("exact", "simulate", "retention", "heterozygosity", "fst", "one standard error");
    }

    @Test
    void aLargeRunShowsEveryScenarioFromItsFirstValueToItsLast() throws IOException {
        String name = "a release with a long name, ".repeat(3) + "end";
        List<String> lines =
                table("scenarios: {'" + name + "': {}, b: {}, c: {}}\nsweep: {founders: {from: 2, to: 16}}");

        assertThat(String.join(" ", lines).replaceAll(" +", " ")).contains(name, "scenario=c", "24 of the 45 cells");
        assertThat(lines)
                .filteredOn(line -> line.startsWith("  2 ") || line.startsWith("  16 "))
                .hasSize(6);
    }

    @Test
    void valuesThatDoNotFitGoIntoAFurtherTable() {
        TerminalTable table = new TerminalTable(List.of("site"), List.of("a", "b", "c"));
        table.add(List.of("north\u001B"), List.of("1".repeat(30), "2".repeat(30), "3".repeat(30)));

        assertThat(table.lines())
                .map(line -> line.replaceAll("(.)\\1+", "$1"))
                .containsExactly("site a b", "north 1 2", "", "site c", "north 3");
    }

    @ParameterizedTest
    @CsvSource({
        "0.35921, 0.048, 0.36 ±0.05",
        "1, 0.096, 1.0 ±0.1",
        "124.4, 13.6, 124 ±14",
        "0.75084, 0, 0.7508",
        "1.1084e-6, 2.1e-7, 1.108e-6 ±2e-7"
    })
    void aValueIsRoundedToItsError(double value, double error, String text) {
        assertThat(RunOverview.withError(value, error)).isEqualTo(text);
    }
}
