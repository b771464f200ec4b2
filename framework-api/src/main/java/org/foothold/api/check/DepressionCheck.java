package org.foothold.api.check;

import java.util.List;
import java.util.stream.IntStream;
import org.foothold.api.InbreedingDepression;

/** The contract of {@link InbreedingDepression}. */
record DepressionCheck(InbreedingDepression depression) {
    /** A power of 2, so that the coefficients of simple pedigrees, such as 1/4 and 1/16, are among those tried. */
    private static final int STEPS = 4096;

    private static final double MOST_LETHALS = 100;

    void run(ProblemCollector collector) {
        if (!collector.test(
                "Asked for survival and lethals", () -> DeterminismCheck.requireSameAnswers(this::answers))) {
            return;
        }
        collector.test("Asked for recessive lethals", this::checkLethals);
        collector.testEach(
                IntStream.rangeClosed(0, STEPS).mapToObj(step -> (double) step / STEPS),
                inbreeding -> "At an inbreeding of " + ContractViolation.rounded(inbreeding),
                this::checkSurvival);
    }

    private List<Object> answers(long question) {
        return List.of(
                depression.survival(question / (question + 10.0)),
                depression.recessiveLethals(),
                depression.dependsOnInbreeding());
    }

    private void checkLethals() {
        double mean = depression.recessiveLethals();
        if (!(mean >= 0 && mean <= MOST_LETHALS)) {
            throw new ContractViolation("their mean number is %s, but must be from 0 to 100", mean);
        }
    }

    private void checkSurvival(double inbreeding) {
        double survival = depression.survival(inbreeding);
        if (!(survival >= 0 && survival <= 1)) {
            throw new ContractViolation("the survival is %s, but must be from 0 to 1", survival);
        }
        if (!depression.dependsOnInbreeding() && survival != depression.survival(0)) {
            throw new ContractViolation("the survival is not that of outbred young, but dependsOnInbreeding() is false."
                    + " Foothold would ignore the difference");
        }
    }
}
