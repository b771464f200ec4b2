package org.foothold.core.internal.output.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntFunction;
import org.foothold.api.Genealogy;
import org.foothold.core.internal.support.Numbers;

/** The tables of {@code tskit.load_text}. The loci lie end to end on one sequence, and share only the sample nodes. */
final class TskitWriter implements LocusWriter {
    private final Writer nodes;
    private final Writer edges;
    private final Writer sites;
    private final Writer mutations;
    private final boolean twoPopulations;
    private long nodeCount;
    private long siteCount;

    /** The files are in the order of {@link ExportFiles#names}. */
    TskitWriter(List<Writer> files, Sample sample) throws IOException {
        twoPopulations = sample.sourceIndividuals() > 0;
        nodes = files.get(0).append("id\tis_sample\ttime\tindividual").append(twoPopulations ? "\tpopulation\n" : "\n");
        edges = files.get(1).append("left\tright\tparent\tchild\n");
        Writer individuals = files.get(2).append("id\tflags\n");
        sites = files.get(3).append("position\tancestral_state\n");
        mutations = files.get(4).append("site\tnode\tderived_state\n");
        for (int individual = 0; individual < sample.size(); individual++) {
            individuals.write(individual + "\t0\n");
        }
        for (; nodeCount < 2L * sample.size(); nodeCount++) {
            nodes.write(nodeCount + "\t1\t0\t" + nodeCount / 2 + endOfNode(sample.population((int) nodeCount / 2)));
        }
    }

    private String endOfNode(int population) {
        return twoPopulations ? "\t" + population + "\n" : "\n";
    }

    @Override
    public void write(Locus locus) throws IOException {
        Genealogy tree = locus.tree();
        long left = (long) locus.index() * Locus.LENGTH;
        long offset = nodeCount - tree.tips();
        IntFunction<Long> id = node -> node < tree.tips() ? node : node + offset;
        for (int node = tree.tips(); node < tree.nodes(); node++) {
            nodes.write(nodeCount++ + "\t0\t" + Numbers.full(tree.time(node)) + "\t-1" + endOfNode(-1));
        }
        for (int node = 0; node < tree.nodes() - 1; node++) {
            edges.write(left + "\t" + (left + Locus.LENGTH) + "\t" + id.apply(tree.parent(node)) + "\t" + id.apply(node)
                    + "\n");
        }
        for (int site = 0; site < locus.sites(); site++) {
            sites.write((left + locus.position(site) - 1) + "\t" + Locus.ANCESTRAL + "\n");
            mutations.write(siteCount++ + "\t" + id.apply(locus.node(site)) + "\t" + Locus.DERIVED + "\n");
        }
    }
}
