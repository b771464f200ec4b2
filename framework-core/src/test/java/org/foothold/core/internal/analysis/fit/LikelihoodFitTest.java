package org.foothold.core.internal.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.foothold.core.Runs.value;
import static org.foothold.core.internal.analysis.fit.inference.Surfaces.normal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.foothold.core.Fit;
import org.foothold.core.Foothold;
import org.foothold.core.InputException;
import org.foothold.core.Results;
import org.foothold.core.Runs;
import org.foothold.core.internal.analysis.fit.inference.Posterior;
import org.foothold.core.internal.analysis.fit.inference.Profiles;
import org.foothold.core.internal.analysis.fit.inference.Surface;
import org.foothold.core.internal.analysis.fit.inference.Surfaces;
import org.foothold.core.internal.support.CellStreams;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole fits, and what they say when their result needs care. */
class LikelihoodFitTest {
    private static final String STEPS = """
            seed: 1
            dynamics: {model: ricker, capacity: inf}
            observed: {steps: {file: data.csv, before: a, after: b}}
            estimate: {dynamics.growth_rate: {from: -1, to: 2}}
            """;

    /** 60 parents have 90 children. */
    private static final String TABLE = "a,b\n10,13\n20,34\n30,43\n";

    @TempDir
    Path folder;

    private Foothold experiment(String yaml, String table, String... assignments) throws IOException {
        Files.writeString(folder.resolve("data.csv"), table);
        return Runs.experiment(folder, yaml, assignments);
    }

    private Fit fit(String table, String... assignments) throws IOException {
        return experiment(STEPS, table, assignments).fit(Files.createTempDirectory(folder, "fit"));
    }

    private static String range(double from, double to) {
        return "estimate={dynamics.growth_rate: {from: " + from + ", to: " + to + "}}";
    }

    @Test
    void thePoissonGrowthRateHasItsClosedForm() throws IOException {
        Fit fit = fit(TABLE);
        Results.Row rate = fit.estimates().get(0);
        assertThat(value(rate, "estimate")).isCloseTo(Math.log(1.5), within(1e-4));
        for (String end : List.of("low", "high")) {
            double r = value(rate, end);
            assertThat(90 * (Math.log(1.5) - r) - 90 + 60 * Math.exp(r)).isCloseTo(1.92073, within(1e-3));
        }
        assertThat(rate.text("note")).isEmpty();
        assertThat(fit.warnings()).isEmpty();
        assertThat(value(fit.comparison().get(0), "observations")).isEqualTo(3);
    }

    @Test
    void saysWhereTheRangeEndsAnEstimateOrItsInterval() throws IOException {
        Results.Row rate = fit(TABLE, range(0.5, 2)).estimates().get(0);
        assertThat(value(rate, "estimate")).isEqualTo(0.5);
        assertThat(rate.text("note")).contains("the estimate lies at the lower end", "widen");
        assertThat(fit(TABLE, range(0, 0.5)).estimates().get(0).text("note"))
                .contains("its interval reaches the upper end");
    }

    @Test
    void saysWhatTheDataDoNotIdentify() throws IOException {
        Fit product = fit(
                TABLE,
                "estimate={dynamics.growth_rate: {from: -1, to: 2}, environment.growth_factor: {from: 0.5, to: 2}}");
        assertThat(product.estimates())
                .allSatisfy(row -> assertThat(row.text("note")).contains("the data do not identify it"));
    }

    /** 100 parents have about 100 children in an ordinary year and 10 in a bad one, so the years can be told apart. */
    @Test
    void theOtherEntriesOfAnEnvironmentMakeUpAnEstimatedProbability() throws IOException {
        String table = "a,b\n" + "100,100\n".repeat(15) + "100,10\n".repeat(5);
        String rate = "dynamics.growth_rate=0";
        String years = "environment=[{probability: 0.5}, {probability: 0.5, growth_factor: 0.1}]";
        String second = "environment.2.probability: {from: 0, to: 1}";

        assertThat(value(
                        fit(table, rate, years, "estimate={" + second + "}")
                                .estimates()
                                .get(0),
                        "estimate"))
                .isCloseTo(0.25, within(1e-4));
        assertThatThrownBy(() -> fit(
                        table, rate, years, "estimate={" + second + ", environment.1.probability: {from: 0, to: 1}}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot all be estimated");
    }

    @Test
    void valuesThatAModelRefusesDoNotEndTheSearch() throws IOException {
        // No pair has more than four children, so the growth factor must be below 2.
        assertThat(value(fit(TABLE, "offspring=binomial").estimates().get(0), "estimate"))
                .isCloseTo(Math.log(1.5), within(1e-4));
        assertThat(fit("a,b\n10,20\n", "offspring=binomial").estimates().get(0).text("note"))
                .contains("a model refuses");
        assertThatThrownBy(() -> fit(TABLE, "offspring=binomial", range(1, 2)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("every value that was tried is refused", "cannot give the expected");
    }

    @Test
    void namesTheRowThatHasNoChance() {
        assertThatThrownBy(() -> fit(TABLE + "4,9\n", "offspring=binomial"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("data.csv, line 5", "a count of 9 after one of 4", "To allow it");
    }

    @Test
    @Tag("slow")
    void saysWhenTheDataVaryMoreThanTheModelCan() throws IOException {
        String wild = "a,b\n" + "20,8\n20,55\n21,15\n22,48\n".repeat(3);
        assertThat(fit(wild).warnings())
                .singleElement()
                .asString()
                .contains("vary more than the model can", "environment.sd");
        assertThat(fit(wild, "environment={sd: 0.7}").warnings()).isEmpty();
        assertThat(fit(TABLE + "10,15\n20,30\n".repeat(100) + "3,40\n").warnings())
                .singleElement()
                .asString()
                .contains("line 205", "check it");
    }

    @Test
    @Tag("slow")
    void saysWhenTheSearchOrTheDrawsDidNotConverge() {
        int[] calls = {0};
        assertThat(warnings(1, x -> normal(x[0], 0.5, 0.01) + 1e-2 * calls[0]++))
                .anyMatch(text -> text.startsWith("The search did not converge"));
        Surface thinRidge = x -> normal(x[0], 0.5, 0.1) + normal(x[1], 3 * Math.pow(x[0] - 0.5, 2), 1e-5);
        assertThat(warnings(2, thinRidge)).anyMatch(text -> text.startsWith("The draws did not converge"));
    }

    private static List<String> warnings(int keys, Surface surface) {
        Profiles profiles = Surfaces.profiles(keys, surface);
        return LikelihoodFit.convergenceWarnings(
                profiles,
                Posterior.sample(surface, profiles, 1000, new CellStreams(1, 1).forTrials(0), Surfaces.IN_TURN));
    }

    @Test
    @Tag("slow")
    void threadsChangeNoByte() throws IOException {
        Foothold experiment = experiment("""
                seed: 1
                target_size: 20
                dynamics: {model: ricker, capacity: 40}
                observed:
                  censuses: {file: data.csv, time: t, size: n, survivors_only: true}
                  outcomes: {file: data.csv, founders: t, established: ok}
                estimate:
                  dynamics.growth_rate: {from: 0, to: 1}
                  observed.censuses.detection: {from: 0.5, to: 1}
                """, "t,n,ok\n1,3,0\n2,5,1\n3,,0\n4,9,1\n5,8,1\n6,15,1\n");
        experiment.threads(1).fit(folder.resolve("one"));
        experiment.threads(3).fit(folder.resolve("three"));
        assertThat(Runs.contents(folder.resolve("three")))
                .containsKey("draws.csv")
                .isEqualTo(Runs.contents(folder.resolve("one")));
    }
}
