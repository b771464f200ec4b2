package org.foothold.core.internal.data.genotypes;

import com.google.common.base.CharMatcher;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the FORMAT of a site in a VCF puts an individual's call, and the fields that can make it missing. An index is -1 if absent. */
final class VcfFormat {
    private static final String ABSENT = ".";
    private static final CharMatcher ZEROS = CharMatcher.anyOf("0,.");

    final int call;
    private final int depth;
    private final int alleleDepths;
    private final int filter;

    VcfFormat(List<String> keys) {
        call = keys.indexOf("GT");
        depth = keys.indexOf("DP");
        alleleDepths = keys.indexOf("AD");
        filter = keys.indexOf("FT");
    }

    /** Returns why the call in {@code sample} counts as missing, or null. GATK writes 0/0 where it has no reads. */
    @Nullable
    String whyMissing(String sample) {
        String reads = field(sample, depth);
        reads = reads.equals(ABSENT) ? field(sample, alleleDepths) : reads;
        if (reads.startsWith("0") && ZEROS.matchesAllOf(reads)) {
            return "have no reads (DP or AD is 0)";
        }
        String verdict = field(sample, filter);
        return verdict.equals(ABSENT) || verdict.isEmpty() || verdict.equalsIgnoreCase("PASS")
                ? null
                : "failed their own filter (FT)";
    }

    /** Returns the field at {@code index}, or a point: those at the end of a sample may be dropped. */
    static String field(String sample, int index) {
        int start = 0;
        for (int i = 0; i < index; i++) {
            start = sample.indexOf(':', start) + 1;
            if (start == 0) {
                return ABSENT;
            }
        }
        int end = sample.indexOf(':', start);
        return index < 0 ? ABSENT : sample.substring(start, end < 0 ? sample.length() : end);
    }
}
