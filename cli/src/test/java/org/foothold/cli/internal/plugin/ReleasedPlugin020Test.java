package org.foothold.cli.internal.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.foothold.cli.internal.Outcome.foothold;
import static org.foothold.cli.internal.Release.V0_2_0;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.foothold.core.Foothold;
import org.foothold.core.Results;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.catalog.Kind;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.output.Table;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A jar that was built against release 0.2.0 works as it did then. Its README says how it was made. */
class ReleasedPlugin020Test {
    private static final Path JAR = V0_2_0.jar();

    private static final List<String> COLUMNS = List.of(
            "drift_strength",
            "success_probability",
            "generations",
            "pairwise_time",
            "diversity",
            "gene_diversity",
            "inbreeding",
            "final_size",
            "segregating_sites",
            "heterozygosity",
            "alleles",
            "source_heterozygosity",
            "fst");

    @TempDir
    Path folder;

    @Test
    void itsModelsOfEveryKindLoad() throws IOException {
        try (Catalog catalog = Catalog.load(List.of(JAR))) {
            assertThat(catalog.modelsAt(JAR))
                    .hasSize(12)
                    .extracting(ModelType::kind)
                    .contains(
                            Kind.DYNAMICS,
                            Kind.OFFSPRING,
                            Kind.COUNT_DISTRIBUTION,
                            Kind.GENEALOGY,
                            Kind.LIFE_HISTORY,
                            Kind.INBREEDING_DEPRESSION,
                            Kind.MARKER);
        }
    }

    @Test
    void itGivesTheValuesOfTheRelease() throws IOException {
        Foothold.experiment(V0_2_0.file("experiment.yaml")).plugins(JAR).run(folder);
        Summary released = Summary.of(V0_2_0.stored("whole"));

        assertThat(Summary.of(folder).assertAgreesWith(released, "exact", COLUMNS))
                .isEqualTo(12);
        assertThat(Summary.of(folder).assertAgreesWith(released, "simulate", COLUMNS))
                .isEqualTo(35);
    }

    @Test
    @Tag("slow")
    void itPassesTheCheck() {
        assertThat(foothold(
                                "plugin",
                                "check",
                                JAR,
                                "--set",
                                "litters.file=" + V0_2_0.file("litters.csv"),
                                "--set",
                                "panel.file=" + V0_2_0.file("source.gen"))
                        .succeeded()
                        .out())
                .contains("12 of 12 models passed");
    }

    @Test
    void theStoredPlanGivesItsReportAndRepeatsWithTheSameAnswer() throws IOException {
        Path plan = V0_2_0.copy("plan", folder);
        Files.deleteIfExists(plan.resolve("report.html"));
        foothold("report", plan).succeeded();
        assertThat(plan.resolve("report.html")).content().contains("founders");
        V0_2_0.assertHasFiles(plan, "plan", ".*\\.(csv|json)");
        Table.Row released = Table.read(plan.resolve("plan.csv")).get(0);
        Files.delete(plan.resolve("plan.csv"));

        foothold("plan", V0_2_0.file("plan.yaml"), "--plugins", JAR, "--success", "0.9", "--out", plan)
                .succeeded();

        Table.Row found = Table.read(plan.resolve("plan.csv")).get(0);
        for (String column : List.of("founders", "success_probability")) {
            assertThat(Double.valueOf(found.text(column)))
                    .as(column)
                    .isCloseTo(Double.valueOf(released.text(column)), within(1e-9));
        }
    }

    @Test
    void theStoredFitGivesItsReportWithoutThePluginAndItsExperimentIsValidWithIt() throws IOException {
        Path fit = V0_2_0.copy("fit", folder);
        Files.delete(fit.resolve("report.html"));

        foothold("report", fit).succeeded();
        foothold("validate", fit.resolve("fitted.yaml"), "--plugins", JAR, "--set", "uncertainty=draws.csv")
                .succeeded();

        assertThat(fit.resolve("report.html")).content().contains("A fit with the released plugin", "0.277", "<svg");
        V0_2_0.assertHasFiles(fit, "fit", ".*\\.(csv|json|yaml)");
    }

    @Test
    @Tag("slow")
    void aNewFitGivesTheStoredEstimate() throws IOException {
        Results.Row released = Foothold.openFit(V0_2_0.copy("fit", folder))
                .orElseThrow()
                .estimates()
                .get(0);

        Results.Row found = Foothold.experiment(V0_2_0.file("fit.yaml"))
                .plugins(JAR)
                .fit(folder.resolve("new"))
                .estimates()
                .get(0);

        for (String column : List.of("estimate", "low", "high")) {
            assertThat(Double.valueOf(found.text(column)))
                    .as(column)
                    .isCloseTo(Double.valueOf(released.text(column)), within(1e-3));
        }
    }
}
