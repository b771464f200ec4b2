package org.foothold.core.internal.output.export;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.foothold.core.internal.model.Settings;

/** The names of the files in a result folder's genetics/. */
public final class ExportFiles {
    private static final Pattern NAME = Pattern.compile(
            "cell\\d+-replicate\\d+\\.(nwk|ms|vcf|gen|str|(nodes|edges|individuals|sites|mutations)\\.txt)");

    private ExportFiles() {}

    /** Returns the files of one format, for a cell and a replicate that are counted from 0. */
    public static List<String> names(int cell, int replicate, Settings.ExportFormat format) {
        String stem = String.format(Locale.ROOT, "cell%04d-replicate%04d.", cell + 1, replicate + 1);
        List<String> endings = switch (format) {
            case NEWICK -> List.of("nwk");
            case MS -> List.of("ms");
            case VCF -> List.of("vcf");
            case GENEPOP -> List.of("gen");
            case STRUCTURE -> List.of("str");
            case TSKIT -> List.of("nodes.txt", "edges.txt", "individuals.txt", "sites.txt", "mutations.txt");
        };
        return endings.stream().map(ending -> stem + ending).toList();
    }

    public static boolean isExport(String fileName) {
        return NAME.matcher(fileName).matches();
    }
}
