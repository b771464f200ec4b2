package org.foothold.core.internal.data.genotypes;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.data.TextLines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenotypeLimitsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "1000000, 1000000000, 1000, characters",
        "100000000, 500, 1000, 500 lines",
        "100000000, 1000000000, 10, line 1: the line is longer"
    })
    void whatAGzipUnpacksToIsLimited(long characters, int lines, int inLine, String message) throws IOException {
        Path file = Files.write(
                folder.resolve("a.gz"),
                GenotypeSamples.gzip(("0".repeat(99) + "\n").repeat(20_000).getBytes(StandardCharsets.UTF_8)));

        try (TextLines text = new TextLines(file, new TextLines.Limits(characters, lines, inLine), note -> {})) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Stream.generate(text::next)
                            .takeWhile(Objects::nonNull)
                            .forEach(line -> {}))
                    .withMessageContainingAll("limit", message);
        }
    }

    @Test
    void individualsAllelesLociAndGenotypesAreLimited() {
        GenotypeSamples files = new GenotypeSamples(folder);
        String manyAlleles = IntStream.rangeClosed(1, 1001)
                .mapToObj(i -> "v" + i + " 1 " + i + " " + i)
                .collect(Collectors.joining("\n", "A\n", ""));
        Place place = new Place("data", 7);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> files.read("t\nA\nPop\n" + ",0101\n".repeat(100_001)))
                .withMessageContainingAll("line 100004", "100,000 individuals");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> files.read(manyAlleles))
                .withMessageContainingAll("line 1002", "1,000 alleles");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PanelLimits.check(place, 2_000_001, 1))
                .withMessageContaining("2,000,000 loci");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PanelLimits.check(place, 1_000_000, 2_001))
                .withMessageContaining("2,000,000,000 genotypes");
    }
}
