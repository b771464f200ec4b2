package org.foothold.benchmarks;

import org.foothold.core.Foothold;
import org.foothold.core.internal.support.Numbers;

/** How the time and memory of genetic markers grow with the number of loci. */
final class Markers {
    private Markers() {}

    static void run(Bench bench) {
        Foothold cell = bench.cell("sample_size=50", "source_sample_size=50", "replicates=20");
        Foothold microsatellites = cell.set("markers", "{model: microsatellite, mutation_rate: 5e-4}");
        Foothold snps = cell.set("markers", "snp").set("replicates", "2");
        Bench.header("Ten times the loci", "Time after, over time before");
        compare(bench, "Microsatellites", microsatellites, 100);
        compare(bench, "Microsatellites, with export", microsatellites.set("export", "genepop"), 100);
        compare(bench, "SNPs", snps, 1000);
        compare(bench, "SNPs, with export", snps.set("export", "genepop"), 1000);

        Bench.header("10,000 SNPs", "Threads", "Heap limit", "Time, s");
        for (int threads : new int[] {1, 8}) {
            inHeap(bench, "Without export", threads, "[]");
            inHeap(bench, "With export, through one pedigree", threads, "[genepop, structure, vcf]");
        }
    }

    private static void compare(Bench bench, String name, Foothold cell, int loci) {
        Foothold more = cell.set("loci", String.valueOf(10 * loci));
        Foothold fewer = cell.set("loci", String.valueOf(loci));
        bench.compare(name + ", from " + Numbers.grouped(loci), more, fewer);
    }

    private static void inHeap(Bench bench, String name, int threads, String export) {
        Bench.Timed<String> run = LimitedHeap.run(
                bench,
                bench.paperFile(),
                threads,
                "1g",
                "alleles",
                "markers=snp",
                "loci=10000",
                "sample_size=50",
                "source_sample_size=50",
                "replicates=8",
                "export=" + export);
        Bench.row(name, String.valueOf(threads), "1g", Numbers.rounded(run.seconds(), 2));
    }
}
