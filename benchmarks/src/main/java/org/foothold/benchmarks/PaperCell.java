package org.foothold.benchmarks;

import java.util.List;

/** A cell that both programs run, with enough replicates for baseline.cpp to take about a second. */
record PaperCell(String offspring, int criticalSize, int founders, int baselineReplicates) {
    static final List<PaperCell> ALL = List.of(
            new PaperCell("poisson", 0, 15, 10_000),
            new PaperCell("poisson", 50, 15, 600),
            new PaperCell("poisson-geometric", 0, 15, 1000),
            new PaperCell("binomial", 50, 40, 300));

    String[] assignments(int replicates) {
        return new String[] {
            "offspring=" + offspring,
            "dynamics.critical_size=" + criticalSize,
            "founders=" + founders,
            "replicates=" + replicates
        };
    }

    @Override
    public String toString() {
        return offspring + ", " + criticalSize + ", " + founders;
    }
}
