package org.foothold.core.internal.engine.forward.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.foothold.api.Sex;
import org.foothold.core.Runs;
import org.foothold.core.internal.engine.forward.genetics.GenePool;
import org.foothold.core.internal.engine.forward.genetics.GeneticLoad;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteTest {
    private final RandomGenerator random = new SplittableRandom(1);

    private static Member add(Site site, int age) {
        Member member = new Member(Sex.FEMALE, age, 1);
        site.add(member);
        return member;
    }

    @Test
    void sitesThatShareAGenePoolCountTheirOwnAndKnowEachOthersKinships(@TempDir Path folder) throws IOException {
        // This load leaves exp(-F) of a child's survival.
        String depression = "inbreeding_depression={model: lethal-equivalents, lethal_equivalents: 2, lethal_share: 0}";
        GenePool genes = new GenePool(
                GeneticLoad.of(Runs.read(folder, Runs.SMALL, depression).cells().get(0)));
        Site island = new Site(genes, (births, time) -> {});
        Site mainland = new Site(genes, (births, time) -> {});
        Member mother = add(mainland, 2);
        Member father = add(mainland, 1);
        List.of(island, mainland).forEach(Site::takeCensus);
        genes.closeCensus();

        List<Member> siblings = List.of(add(island, 0), add(mainland, 0));
        for (Member child : siblings) {
            child.setParents(mother, father);
            assertThat(genes.inherit(child, random)).isTrue();
        }
        for (Site site : List.of(island, mainland)) {
            new Age(2).apply(site, random);
            site.takeCensus();
        }
        genes.closeCensus();

        assertThat(island.residents()).containsExactly(siblings.get(0));
        assertThat(mainland.residents()).containsExactly(father, siblings.get(1));
        assertThat(genes.viability(siblings.get(0), siblings.get(1))).isCloseTo(Math.exp(-0.25), within(1e-9));
        assertThat(genes.finish().lastTime()).isEqualTo(1);
    }
}
