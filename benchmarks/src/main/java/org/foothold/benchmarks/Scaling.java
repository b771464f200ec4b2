package org.foothold.benchmarks;

import org.foothold.core.Foothold;

/** How time grows with the size of an experiment. */
final class Scaling {
    private Scaling() {}

    static void run(Bench bench) {
        Foothold cell = bench.cell("offspring=poisson-geometric", "replicates=10000");
        Foothold large = cell.set("replicates", "100000");
        Foothold sweep = cell.set("replicates", "1000").set("sweep.founders", "{from: 1, to: 100}");
        Bench.header("Speed-up from two threads", "Ratio");
        bench.compare("One cell", large, large.threads(2));
        bench.compare("100 cells", sweep, sweep.threads(2));

        Bench.header("Change", "Time after, over time before");
        bench.compare("Replicates from 10,000 to 100,000", large, cell);
        bench.compare("Loci from 10 to 100", cell.set("loci", "100"), cell);
        Foothold cells = cell.set("replicates", "200");
        bench.compare(
                "Cells from 50 to 500",
                cells.set("sweep.source_size", "{from: 10001, to: 10500}"),
                cells.set("sweep.source_size", "{from: 10001, to: 10050}"));
        Foothold medium = cell.set("replicates", "40000");
        bench.compare("Source from 1e4 to 1e6", medium.set("source_size", "1e6"), medium);
        bench.compare("Source from 1e4 to 1e9", medium.set("source_size", "1e9"), medium);
        bench.compare("Chance of success from 0.13 to 4.8e-22", rare(medium, 2), rare(medium, 40));
    }

    static void samples(Bench bench) {
        Bench.header("Change", "Time after, over time before");
        Foothold cell = bench.cell("offspring=poisson-geometric", "replicates=10000");
        bench.compare("Sample from 10 to 100", cell.set("sample_size", "100"), cell);
        Foothold wide = cell.set("offspring", "poisson")
                .set("target_size", "1000")
                .set("dynamics.capacity", "10000")
                .set("replicates", "2000");
        bench.compare(
                "Sample from 100 to 1,000, at a target of 1,000",
                wide.set("sample_size", "1000"),
                wide.set("sample_size", "100"));
        Foothold withFamilies = cell.set("founders", "100");
        Foothold ofSource = withFamilies.set("offspring", "poisson");
        bench.compare("Sample from 10 to 100, straight from the source", ofSource.set("sample_size", "100"), ofSource);
        bench.compare("The same, with poisson-geometric", withFamilies.set("sample_size", "100"), withFamilies);
    }

    private static Foothold rare(Foothold cell, int founders) {
        return cell.set("offspring", "binomial")
                .set("dynamics.critical_size", "50")
                .set("founders", String.valueOf(founders));
    }
}
