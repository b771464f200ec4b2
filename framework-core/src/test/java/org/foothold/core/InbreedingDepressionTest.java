package org.foothold.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foothold.core.Runs.assertAgrees;
import static org.foothold.core.Runs.rows;
import static org.foothold.core.Runs.value;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both parts of the genetic load, in mating systems whose inbreeding is known. */
class InbreedingDepressionTest {
    private static final double LOAD = 3;
    private static final String COMMON = """
            seed: 1
            loci: 1
            sample_size: 1
            inbreeding_depression: {model: lethal-equivalents, lethal_equivalents: 3}
            """;

    @TempDir
    Path folder;

    private List<Results.Row> curve(double lethalShare, String assignments) {
        String all = "inbreeding_depression.lethal_share=" + lethalShare + ";" + assignments;
        return rows(Runs.run(folder, COMMON, all.split(";", -1)), "over_time.csv");
    }

    /**
     * After t generations of selfing, F = 1 - 2^-t. A line has died of one of its founder's lethals with chance F/2, and
     * still carries it with chance 1 - F. The rest of the load is never purged, and costs anew in each generation.
     */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4, 1})
    void selfingPurgesOnlyTheLethals(double share) {
        List<Results.Row> curve = curve(
                share,
                "replicates=100;founders=300;horizon=3;offspring={model: self-fertilising, selfing_rate: 1};"
                        + "dynamics={model: ricker, growth_rate: 0.6, capacity: inf}");

        double summed = 0;
        for (int time = 0; time <= 3; time++) {
            double inbreeding = 1 - Math.pow(0.5, time);
            summed += inbreeding;
            double cost = LOAD * (share * inbreeding + (1 - share) * summed) / 2;
            assertAgrees(curve.get(time), "size", 300 * Math.exp(0.6 * time - cost), 0);
            assertAgrees(curve.get(time), "lethals", LOAD * share * (1 - inbreeding), 0);
            // The founders were fully inbred already, which the dynamics include.
            assertAgrees(curve.get(time), "inbreeding", 1, 0);
        }
    }

    /** The young of full siblings have F = 1/4, and survive with the chance exp(-F L/2) under any split of the load. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4, 1})
    void theGrandchildrenOfOnePairPayAnEighthOfTheLoad(double share) {
        List<Results.Row> curve = curve(
                share,
                "replicates=1500;founders=2;horizon=2;offspring={model: monogamous-pairs, family: {model: poisson, mean: 2}};"
                        + "dynamics={model: ricker, growth_rate: 2, capacity: inf}");

        assertAgrees(curve.get(1), "size", 2 * Math.exp(2), 0);
        assertAgrees(curve.get(2), "size", 2 * Math.exp(4 - LOAD / 8), 0);
    }

    /** Her mate is unrelated and has lethals of his own, so her 20 young are like those of any pair. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void soDoThoseOfAMatedFemale(double share) {
        List<Results.Row> curve = curve(
                share,
                "replicates=1000;founders=1;horizon=2;released={female_share: 1, mated: true};"
                        + "life_history={model: age-structured, survival: [1], first_breeding: 1, max_age: 1,"
                        + " brood: {model: table, weights: [" + "0, ".repeat(20) + "1]}}");

        assertThat(value(curve.get(1), "size")).isEqualTo(20);
        assertAgrees(curve.get(1), "lethals", LOAD * share, 0);
        assertAgrees(curve.get(2), "size", 200 * Math.exp(-LOAD / 8), 0);
    }

    /** An arrival with more lethals than a random number has bits still passes on half of them. */
    @Test
    void theLargestLoad() {
        List<Results.Row> curve = curve(
                1,
                "inbreeding_depression.lethal_equivalents=100;replicates=100;founders=40;horizon=1;offspring=binomial;"
                        + "dynamics={model: ricker, growth_rate: 0, capacity: inf}");

        assertAgrees(curve.get(0), "lethals", 100, 0);
        assertAgrees(curve.get(1), "lethals", 100, 0);
        assertAgrees(curve.get(1), "size", 40, 0);
    }
}
