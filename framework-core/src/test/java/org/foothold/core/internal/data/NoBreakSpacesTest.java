package org.foothold.core.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.foothold.core.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** YAML as it is after being copied from a web page. */
class NoBreakSpacesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {":\u00A0 ", ":\u00A0", ":\u202F"})
    void oneAfterAKeyIsASpace(String colon) throws IOException {
        assertThat(Runs.read(folder, Runs.SMALL.replace(": ", colon))
                        .document()
                        .without("name")
                        .toString())
                .isEqualTo(
                        Runs.read(folder, Runs.SMALL).document().without("name").toString());
    }

    @Test
    void oneInTextIsKept() throws IOException {
        assertThat(Runs.read(folder, "name: Essai, un:\u00A0deux\n" + Runs.SMALL)
                        .name())
                .isEqualTo("Essai, un:\u00A0deux");
    }

    @Test
    void oneThatBreaksTheFileIsNamed() {
        assertThatThrownBy(() -> Runs.read(folder, "offspring:\n\u00A0\u00A0model: poisson\n" + Runs.SMALL))
                .hasMessageContaining("line 2: a no-break space cannot indent");
        assertThatThrownBy(() -> Runs.read(folder, "\"name\":\u00A0x\n" + Runs.SMALL))
                .hasMessageContaining("Line 1 has a no-break space");
    }
}
