package org.foothold.cli.internal;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.foothold.core.internal.support.IoFailures;
import org.foothold.core.internal.support.Numbers;
import org.foothold.core.internal.support.TextTable;
import org.foothold.core.internal.support.Version;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.foothold");
    private static final String CORE = "org.foothold.core.internal.";

    /** The packages of the core, in the order in which data flow. */
    private static final List<String> STAGES = List.of(
            "support",
            "data",
            "data.genotypes",
            "data.observed",
            "catalog",
            "model",
            "config.syntax",
            "config",
            "engine.replicate",
            "engine.markov",
            "engine.forward.genetics",
            "engine.forward.steps",
            "engine.forward",
            "engine",
            "measure",
            "inspect",
            "output.export",
            "output",
            "output.report.plot",
            "output.report",
            "evaluate",
            "analysis.run",
            "analysis.plan",
            "analysis.fit.likelihood",
            "analysis.fit.inference",
            "analysis.fit",
            "wiring");

    @Test
    void theApiNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage("org.foothold.api..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.foothold.api..", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void theBuiltInModelsAreAnOrdinaryPlugin() {
        noClasses()
                .that()
                .resideInAPackage("org.foothold.models..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.foothold.core..", "org.foothold.cli..", "com.google..", "com.fasterxml..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackage("org.foothold.models..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.foothold.models..")
                .check(PRODUCT);
    }

    @Test
    void theCoreKnowsNoCommandLine() {
        noClasses()
                .that()
                .resideInAPackage("org.foothold.core..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.foothold.cli..", "picocli..")
                .check(PRODUCT);
    }

    /** It shares four helpers that put values into words, which are not worth a public API. */
    @Test
    void theCommandLineIsAClientOfTheFacade() {
        noClasses()
                .that()
                .resideInAPackage("org.foothold.cli..")
                .should()
                .dependOnClassesThat(resideInAnyPackage(CORE + ".")
                        .and(not(belongToAnyOf(Numbers.class, TextTable.class, IoFailures.class, Version.class))))
                .check(PRODUCT);
    }

    @Test
    void enginesAndMeasuresKnowNothingOfExperimentFiles() {
        noClasses()
                .that()
                .resideInAnyPackage(CORE + "engine..", CORE + "measure", CORE + "evaluate")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(CORE + "config..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheWiringKnowsGuice() {
        noClasses()
                .that()
                .resideOutsideOfPackage(CORE + "wiring")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.inject..")
                .check(PRODUCT);
    }

    @Test
    void dataFlowOneWay() {
        assertThat(PRODUCT.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> name.startsWith(CORE))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(
                        STAGES.stream().map(stage -> CORE + stage).toList());
        for (int i = 0; i < STAGES.size() - 1; i++) {
            String[] later =
                    STAGES.stream().skip(i + 1L).map(stage -> CORE + stage).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(CORE + STAGES.get(i))
                    .should()
                    .dependOnClassesThat(resideInAnyPackage(later))
                    .check(PRODUCT);
        }
    }

    @Test
    void theFacadeIsAllThatIsPublicBesideTheApi() {
        assertThat(PRODUCT.that(not(resideInAnyPackage("..internal..", "org.foothold.api.."))).stream()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder(
                        "Foothold",
                        "Results",
                        "Row",
                        "Goals",
                        "Plan",
                        "StoredPlan",
                        "Fit",
                        "Models",
                        "Progress",
                        "FootholdException",
                        "InputException");
    }

    @Test
    void nothingDrawsFromAGlobalGenerator() {
        noClasses()
                .should()
                .callMethod(Math.class, "random")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(java.util.concurrent.ThreadLocalRandom.class)
                .check(PRODUCT.that(resideInAPackage("org.foothold..")));
    }
}
