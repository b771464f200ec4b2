package org.foothold.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GenealogyTest {
    private final Genealogy.Builder builder = Genealogy.ofSample(2);

    @Test
    void mergersAtOneTimeMakeOnePolytomy() {
        int three = builder.merge(builder.merge(0, 1, 2), 3, 2);
        builder.enterSource(2);
        builder.enterSource(three);
        builder.merge(2, three, 9);
        Genealogy tree = builder.build();

        assertThat(IntStream.range(0, tree.nodes()).map(tree::parent)).containsExactly(4, 4, 5, 4, 5, -1);
        assertThat(IntStream.range(0, tree.nodes()).map(tree::tipsBelow)).containsExactly(1, 1, 1, 1, 3, 4);
        assertThat(IntStream.range(0, tree.nodes()).mapToDouble(tree::time))
                .containsExactly(0.0, 0.0, 0.0, 0.0, 2.0, 9.0);
        assertThat(IntStream.range(0, tree.tips()).map(tree::founderCopy)).containsExactly(1, 1, 0, 1);
        assertThat(tree.founderCopies()).isEqualTo(2);
    }

    @Test
    void refusesMergersThatMakeNoTree() {
        builder.merge(0, 1, 2);
        assertThatThrownBy(() -> builder.merge(0, 2, 3)).hasMessageContaining("have not merged yet");
        assertThatThrownBy(() -> builder.merge(2, 2, 3)).hasMessageContaining("different");
        assertThatThrownBy(() -> builder.merge(2, 3, 1)).hasMessageContaining("out of order");
        assertThatThrownBy(() -> builder.merge(2, 3, Double.NaN)).hasMessageContaining("out of order");
        assertThatThrownBy(builder::build).hasMessageContaining("3 lineages");
    }

    @Test
    void everyTipEntersTheSourceExactlyOnce() {
        builder.enterSource(0);
        builder.enterSource(1);
        int pair = builder.merge(0, 1, 1);
        builder.enterSource(pair);
        builder.merge(builder.merge(pair, 2, 2), 3, 2);
        assertThatThrownBy(builder::build).hasMessageContaining("exactly once");
    }
}
