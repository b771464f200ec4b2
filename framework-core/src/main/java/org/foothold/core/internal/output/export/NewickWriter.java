package org.foothold.core.internal.output.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.foothold.api.Genealogy;
import org.foothold.core.internal.support.Numbers;

/** One rooted tree on each line, with branch lengths in generations or years, and multiple mergers as polytomies. */
record NewickWriter(Writer out, Sample sample) implements LocusWriter {
    private static final int NONE = -1;

    @Override
    public void write(Locus locus) throws IOException {
        writeTree(out, locus.tree(), sample::copyName, 1);
        // A root edge marks the tree as rooted. Without one, ape takes a polytomy at the root for an unrooted tree.
        out.write(":0;\n");
    }

    /** Writes a tree up to its last bracket. It does not recurse, since the tree of a large sample can be deep. */
    static void writeTree(Writer out, Genealogy tree, IntFunction<String> tipName, double timeUnit) throws IOException {
        int root = tree.nodes() - 1;
        int[] firstChild = new int[tree.nodes()];
        int[] nextSibling = new int[tree.nodes()];
        Arrays.fill(firstChild, NONE);
        for (int node = root - 1; node >= 0; node--) {
            nextSibling[node] = firstChild[tree.parent(node)];
            firstChild[tree.parent(node)] = node;
        }
        boolean descending = true;
        for (int node = root; descending || node != root; ) {
            if (descending && firstChild[node] != NONE) {
                out.write('(');
                node = firstChild[node];
            } else {
                double length = (tree.time(tree.parent(node)) - tree.time(node)) / timeUnit;
                out.write((descending ? tipName.apply(node) : "") + ":" + Numbers.full(length));
                descending = nextSibling[node] != NONE;
                out.write(descending ? ',' : ')');
                node = descending ? nextSibling[node] : tree.parent(node);
            }
        }
    }
}
