package org.foothold.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is refused or noted about life histories and inbreeding depression, before any run. */
class IndividualsInputTest {
    private static final String YEARS = Runs.SONGBIRD + "horizon: 10\n";
    private static final String LOAD = "inbreeding_depression={model: lethal-equivalents, lethal_equivalents: 6}";

    @TempDir
    Path folder;

    private String validate(String yaml, String assignments) {
        return Runs.experiment(folder, yaml, assignments.replace("LOAD", LOAD).split(";", -1))
                .validate();
    }

    private void assertRefused(String yaml, String assignments, String words) {
        assertThatThrownBy(() -> validate(yaml, assignments))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words.split(" \\.\\.\\. ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            method=exact                               | cannot be used with life_history ... 'method: simulate'
            method=both                                | cannot be used with life_history ... 'method: simulate'
            conditioning=exact                         | 'conditioning: auto'
            rescale=effective-size                     | rescale cannot be used with horizon
            genealogy=wright-fisher                    | genealogies then follow that pedigree
            offspring=binomial                         | offspring cannot be used with life_history
            releases={generation: 2, individuals: 4}   | Write 'year' in place of 'generation'
            releases={individuals: 4}                  | releases.year is missing
            released.age=13                            | released.age is 13 ... (12)
            released.age=0                             | at least 1
            releases={year: 2, individuals: 4, age: 13} | releases.age is 13
            released.female_share=60                   | at most 1
            life_history.survival=[35, 70, 80]         | at most 1 ... per cent
            life_history.breeding_share=80             | at most 1 ... per cent
            life_history.survival_sd=[10]              | at most 1 ... per cent
            life_history.survival_sd=[0.1, 0.45]       | at age 2 ... no beta distribution ... below 0.4000
            life_history.male_survival=[1];life_history.survival_sd=0.1 | no beta distribution ... must be 0
            life_history.survival=[]                   | give survival
            life_history.first_breeding=13             | females breed from age 13 to 12
            life_history.male_last_breeding=1          | males breed from age 2 to 1
            life_history.max_age=1001                  | at most 1000
            life_history.mating=harem                  | polygynous ... monogamous ... lifelong
            life_history.brood={model: table, weights: [0, 0]}  | one is above 0
            life_history.brood={model: table, weights: [2, -1]} | at least 0
            life_history.brood={model: table, weights: [1, 1]};dynamics={model: ricker, growth_rate: 0.2, capacity: 99} | would need a mean ... wider range
            life_history.brood={model: table, weights: [1, 1]};environment.growth_factor=3 | at a growth factor of 3
            life_history.breeding_share=0;source_size=100 | nobody ever breeds
            horizon=500                                | which is the limit ... lower capacity
            LOAD;horizon=500;life_history.capacity=10001 | the limit is 10,000 ... 'lethal_share: 1'
            LOAD;inbreeding_depression.lethal_share=50 | at most 1
            LOAD;inbreeding_depression.lethal_equivalents=101 | at most 100
            """)
    void withALifeHistory(String assignments, String words) {
        assertRefused(YEARS, assignments, words);
    }

    @Test
    void aLifeHistoryCannotBeRescaledWithATargetEither() {
        assertRefused(
                Runs.SONGBIRD, "target_size=30;rescale=effective-size", "rescale cannot be used with life_history");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            LOAD;method=exact                                      | cannot be used with inbreeding_depression
            LOAD;conditioning=exact                                | 'conditioning: auto'
            LOAD;rescale=effective-size                            | rescale cannot be used with inbreeding_depression
            LOAD;genealogy=wright-fisher                           | genealogies then follow that pedigree
            LOAD;target_size=10001                                 | the limit is 10,000
            LOAD;offspring=binomial;dynamics.growth_rate=1         | binomial
            releases={year: 2, individuals: 4}                     | Write 'generation' in place of 'year'
            releases={individuals: 4}                              | releases.generation is missing
            released.female_share=0.5                              | need a life_history
            released.mated=true                                    | need a life_history
            releases={generation: 2, individuals: 4, age: 2}       | releases: ... need a life_history
            environment.survival_factor=0.5                        | use growth_factor
            """)
    void inGenerations(String assignments, String words) {
        assertRefused(Runs.SMALL, assignments, words);
    }

    @Test
    void lethalsAloneHaveNoLimitOfKinships() {
        assertThat(validate(YEARS, "LOAD;inbreeding_depression.lethal_share=1;horizon=500;life_history.capacity=50000"))
                .contains("is valid");
    }

    /** One year in ten gives about 25,000 recruits, although fewer than 3,000 are expected. */
    @Test
    void aPopulationThatPassesALimitByChanceGetsAStatus() {
        Results results = Runs.run(
                folder,
                YEARS,
                LOAD,
                "horizon=1",
                "founders=100",
                "replicates=200",
                "environment=[{probability: 0.9}, {probability: 0.1, growth_factor: 600}]");

        assertThat(results.summary().get(0).text("status"))
                .startsWith("too large to simulate")
                .contains("12,500");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            life_history.survival=[0.65, 0.3, 0.2]    | look like mortality
            source_size=100;mutation_rate=1e-5        | mutation_rate is for one year
            life_history.breeding_share=0             | Nobody breeds by these rates
            released.female_share=0                   | all who are released are of one sex
            LOAD                                      | survive about 0.472 times as well
            """)
    void notes(String assignments, String words) {
        assertThat(validate(YEARS, assignments)).contains(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[0.35, 0.7, 0.8]", "[0.05, 0.7, 0.8]", "[0.6, 0.45];life_history.brood.mean=9"})
    void plausibleRatesAreNotTakenForMortality(String survival) {
        assertThat(validate(YEARS, "life_history.survival=" + survival)).doesNotContain("mortality");
    }

    @Test
    void foundersOfOneSexAreNotAtTheirTarget() {
        String common = "target_size=10;releases={year: 2, individuals: 2, female_share: 0.5};released.female_share=";

        assertThat(validate(Runs.SONGBIRD, common + "0.5")).contains("no time passes", "a release has no effect");
        assertThat(validate(Runs.SONGBIRD, common + "1;released.mated=true")).contains("no time passes");
        assertThat(validate(Runs.SONGBIRD, common + "1")).doesNotContain("no effect");
        assertThat(validate(Runs.SONGBIRD, common + "0")).doesNotContain("no effect");
    }
}
