package org.foothold.cli.internal.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.foothold.api.check.ModelChecker;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.catalog.Kind;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.catalog.Parameter;
import org.foothold.core.internal.config.SingleModel;
import org.foothold.core.internal.inspect.TrialValues;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BuiltInModelsTest {
    private static final Catalog CATALOG = Catalog.load(List.of());

    @TempDir
    static Path folder;

    private static Path litters;

    @BeforeAll
    static void writeSkewedLitters() throws IOException {
        litters = Files.writeString(
                folder.resolve("litters.csv"), "young,females\n0,700\n1,80\n2,70\n4,90\n9,50\n25,10\n");
    }

    static List<ModelType> models() {
        return CATALOG.models();
    }

    private static void assertKeepsContract(ModelType type, String... assignments) {
        List<TrialValues.Assignment> given = Arrays.stream(assignments)
                .map(text -> TrialValues.Assignment.parse(type.name() + "." + text, List.of(type)))
                .toList();
        List<String> problems =
                ModelChecker.problems(SingleModel.make(type, new TrialValues(type, given).entries(), CATALOG));

        assertThat(problems).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("models")
    void keepsItsContract(ModelType type) throws IOException {
        if (type.name().equals("empirical")) {
            assertKeepsContract(type, "file=" + litters, "column=young", "weight=females");
        } else if (type.name().equals("observed")) {
            assertKeepsContract(
                    type,
                    "file="
                            + Files.writeString(
                                    folder.resolve("voles.gen"), "Voles\nA, B\nPop\none, 0102 0303\ntwo, 0101 0304\n"));
        } else {
            assertKeepsContract(type);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GENEALOGY | family-aware     | shared_pedigree=true
            DYNAMICS  | ricker           | critical_size=50
            OFFSPRING | binomial         | max_family_size=2
            OFFSPRING | two-sexes        | female_share=0.8
            OFFSPRING | two-sexes        | family={model: empirical, file: 'LITTERS', column: young, weight: females}
            OFFSPRING | monogamous-pairs | family={model: geometric, mean: 2}
            OFFSPRING | random-pairs     | family={model: negative-binomial, mean: 2, dispersion: 0.5}
            LIFE_HISTORY | age-structured | mating=monogamous
            LIFE_HISTORY | age-structured | mating=lifelong
            LIFE_HISTORY | age-structured | survival_sd=0.1
            LIFE_HISTORY | age-structured | male_first_breeding=5
            LIFE_HISTORY | age-structured | last_breeding=4
            LIFE_HISTORY | age-structured | breeding_share=0.1
            INBREEDING_DEPRESSION | lethal-equivalents | lethal_share=1
            MARKER | microsatellite | long_step_share=0.2
            """)
    @Tag("slow")
    void keepsItsContractWithOtherParameters(Kind kind, String name, String assignment) {
        assertKeepsContract(CATALOG.find(kind, name).orElseThrow(), assignment.replace("LITTERS", litters.toString()));
    }

    @ParameterizedTest
    @MethodSource("models")
    void isDocumented(ModelType type) {
        assertThat(type.summary()).matches("\\S+( \\S+){2,}\\.");
        for (Parameter parameter : type.parameters()) {
            assertThat(parameter.doc()).as(parameter.key()).matches("\\p{Lu}\\S*( \\S+)+");
            if (parameter.type().isPrimitive()) {
                assertThat(parameter.byDefault() + parameter.example())
                        .as("the default or example of " + parameter.key())
                        .isNotEmpty();
            }
        }
    }
}
