package org.foothold.core.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.foothold.core.InputException;
import org.foothold.core.Runs;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.model.OneStepLaw;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.support.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UncertaintyInputTest {
    private static final String RATE = "dynamics.growth_rate";
    private static final String YAML = Runs.SMALL + "uncertainty: sets.csv\n";

    @TempDir
    Path folder;

    private Experiment read(String table, String more, String... assignments) throws IOException {
        Files.writeString(folder.resolve("sets.csv"), table.replace('/', '\n'));
        return Runs.read(folder, YAML + more, assignments);
    }

    private static Cell withSet(Cell cell, int index) {
        return cell.with(cell.parameterSets().get(index));
    }

    private static List<String> values(Experiment experiment, int cell, String key) {
        return experiment.cells().get(cell).parameterSets().stream()
                .map(set -> set.values().getOrDefault(key, "fixed"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"\",\"dynamics.growth_rate\"/\"1\",0.1/\"2\",0.3/",
                ",Dynamics.Growth-Rate/0,0.1/1,0.3/",
                "dynamics.growth_rate,X/0.1,/,a remark/0.3,/,another/",
                "dynamics.growth_rate;lp__/0,1;-3,5/0,3;-4,5/",
                "dynamics.growth_rate\t.chain\t.iteration\t.draw\tdeviance\tloglik\tX/0.1\t1\t1\t1\t2\t3\ta/0.3\t1\t2\t2\t2\t3\tb/",
                "scenario,dynamics.growth_rate,dynamics.capacity,observed.censuses.detection/allee,1e-1,,0.5/allee,0.30,,0.6/"
            })
    void theSameValuesFromAnyProgramGiveTheSameRandomNumbers(String table) throws IOException {
        long plain = read(RATE + "/0.1/0.3/", "").cells().get(0).stream();

        Experiment experiment = read(table, "");

        assertThat(values(experiment, 0, RATE)).containsExactly("0.1", "0.3");
        assertThat(experiment.cells().get(0).stream()).isEqualTo(plain);
    }

    @Test
    void eachScenarioTakesItsOwnRowsAndColumns() throws IOException {
        Experiment experiment = read(
                "scenario,dynamics.growth_rate,suitable_sites/a,0.1,/'=b,0.2,0.5/a,0.3,/fixed,,/",
                "scenarios: {a: {}, =b: {suitable_sites: 0.9}, fixed: {}}");

        assertThat(values(experiment, 0, RATE)).containsExactly("0.1", "0.3");
        assertThat(values(experiment, 0, "suitable_sites")).containsOnly("fixed");
        assertThat(values(experiment, 1, "suitable_sites")).containsExactly("0.5");
        assertThat(values(experiment, 2, RATE)).containsExactly("fixed");
    }

    @Test
    void whereAndRowsChooseAmongTheRows() throws IOException {
        String table = "scenario,founders/a,1/b,2/b,3/b,4/b,5/b,6/b,7/";

        assertThat(values(read(table, "", "uncertainty.where.scenario=b", "uncertainty.rows=2"), 0, "founders"))
                .containsExactly("3", "6");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "scenarios: {a: {dynamics.capacity: 50}} | seed=1 | dynamics.capacity | in the scenario 'a'",
                "scenarios: {a: {environment: {sd: 0}}} | seed=1 | environment.sd | in the scenario 'a'",
                "sweep: {dynamics.capacity: [50, 60]} | seed=1 | dynamics.capacity | is swept",
                "sweep: {environment: [{sd: 0}, {sd: 0.2}]} | seed=1 | environment.sd | is swept",
                "sweep: {dynamics: [{model: ricker, capacity: 50}]} | seed=1 | dynamics.capacity | is swept",
                "scenarios: {a: {dynamics: {model: ricker, capacity: 50}}} | seed=1 | dynamics.capacity | in the scenario 'a'",
                "name: x | dynamics={model: ricker, capacity: 50} | dynamics.capacity | --set gives",
                "environment: {sd: 0} | sweep={environment.1.sd: [0, 0.8]} | environment.sd | is swept",
                "environment: {sd: 0} | environment.sd=0 | environment.1.sd | --set gives",
                "name: x | dynamics.capacity=50 | dynamics.capacity | --set gives",
                "name: x | seed=1 | target_size | must share"
            })
    void aKeyThatIsGivenOnPurposeIsNotTakenFromTheTable(String more, String assignment, String key, String note)
            throws IOException {
        Experiment experiment = read(RATE + "," + key + "/0.1,1/0.3,2/", more, assignment);

        assertThat(values(experiment, 0, key)).containsExactly("fixed", "fixed");
        assertThat(experiment.notes()).anySatisfy(each -> assertThat(each).contains(key, "is ignored", note));
    }

    @Test
    void aModelTakesFromTheTableWhatItLeavesOut() throws IOException {
        Experiment experiment = read(RATE + "/0.1/0.3/", "", "dynamics={model: beverton-holt, capacity: 50}");

        assertThat(values(experiment, 0, RATE)).containsExactly("0.1", "0.3");
    }

    @Test
    void chancesThatAddUpInEachRowNeedNotInTheirMedians() throws IOException {
        Experiment experiment = read(
                "environment.1.probability,environment.2.probability,environment.3.probability/0.8,0.1,0.1/0.1,0.8,0.1/0.1,0.1,0.8/",
                "environment: [{probability: 0.2}, {probability: 0.3, growth_factor: 2}, {probability: 0.5}]");

        assertThat(withSet(experiment.cells().get(0), 1)
                        .settings()
                        .environment()
                        .get(1))
                .isEqualTo(new Settings.Condition(0.8, 2, 0, null));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a,b/1,2/ | seed=1 | has no column that is named after a key",
                "founders/ | seed=1 | has no rows",
                "growth_rate/0.1/ | seed=1 | whole dotted key",
                "founders,dynamics_growth_rate/3,0.1/ | seed=1 | whole dotted key",
                "dynamic.growth_rate/0.1/ | seed=1 | Did you mean 'dynamics.growth_rate'",
                "dynamics.growthrate/0.1/ | seed=1 | Did you mean 'growth_rate'",
                "founders,weight/3,0.1/ | seed=1 | Resample",
                "founders,.log_weight/3,0.1/ | seed=1 | Resample",
                "founders,suitable_sites/3,1/4,NA/ | seed=1 | suitable_sites is missing",
                "founders/3//4/ | seed=1 | founders is missing",
                "founders,X/3,a/NA,b/ | seed=1 | founders is missing",
                "founders/3/many/ | seed=1 | many",
                "founders/1/2/3/4.5/5/ | seed=1 | sets.csv, line 5",
                "suitable_sites/0.5/0.6/1.2/ | seed=1 | sets.csv, line 4",
                "scenario,founders/a,3/b,4/ | seed=1 | holds several scenarios",
                "scenario,founders/a,3/ | scenarios={a: {}, b: {}} | has no rows for the scenario 'b'",
                "founders/3/ | rescale=effective-size | cannot be used with rescale",
                "founders/3/ | uncertainty=lost.csv | there is no file",
                "founders/3/ | uncertainty.rows=0 | uncertainty.rows",
                "founders/3/ | uncertainty=[a, b] | uncertainty",
                "founders/3/ | sweep.uncertainty=[a, b] | cannot be swept"
            })
    void badInputIsRefusedBeforeTheRun(String table, String assignment, String words) throws IOException {
        Files.writeString(folder.resolve("sets.csv"), table.replace('/', '\n'));

        assertThatThrownBy(() -> Runs.experiment(folder, YAML, assignment).validate())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void tooManyRowsAreRefused() {
        assertThatThrownBy(() -> read("founders/" + "3/".repeat(Limits.PARAMETER_SETS + 1), ""))
                .hasMessageContaining("limit of 10,000 rows");
    }

    @Test
    void aLongExactRunIsAnnouncedWithItsRemedies() throws IOException {
        Files.writeString(folder.resolve("sets.csv"), RATE + "\n" + "0.2\n".repeat(200));

        assertThat(Runs.experiment(folder, YAML, "method=exact", "target_size=1500", "dynamics.capacity=5000")
                        .validate())
                .contains("200 times as long", "uncertainty.rows");
    }

    @Test
    void cellsThatDifferInTheirFoundersShareTheTablesOfASet() throws IOException {
        List<Cell> cells =
                read(RATE + "/0.1/0.2/0.3/", "sweep: {founders: [3, 4]}").cells();
        OneStepLaw.Parameters law = OneStepLaw.Parameters.of(withSet(cells.get(0), 0));

        assertThat(OneStepLaw.Parameters.of(withSet(cells.get(1), 0)))
                .isEqualTo(law)
                .hasSameHashCodeAs(law);
        assertThat(OneStepLaw.Parameters.of(withSet(cells.get(1), 2))).isNotEqualTo(law);
    }
}
