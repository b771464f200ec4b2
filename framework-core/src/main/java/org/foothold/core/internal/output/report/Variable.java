package org.foothold.core.internal.output.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.output.RunRecord;
import org.jspecify.annotations.Nullable;

/**
 * What the cells of a run differ in: a swept key, or the scenario. Each has a label column in the tables.
 *
 * @param position among the label columns
 * @param values its labels, in the order of the sweep
 * @param numeric whether all of them are numbers
 * @param baseline the value that {@code compare} names, if it names one
 */
record Variable(
        String name,
        int position,
        List<String> values,
        boolean numeric,
        @Nullable String baseline) {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
    private static final Pattern MEANINGLESS_ALONE = Pattern.compile("-?\\d.*|\\(.*|true|false|none|all|auto|inf");

    /** Returns the variables with the values that they have in some of a run's cells. */
    static List<Variable> of(RunRecord run, List<RunRecord.CellInfo> cells) {
        List<RunRecord.CellInfo> baselines = cells.stream()
                .flatMap(cell -> Stream.ofNullable(cell.baseline()))
                .distinct()
                .map(run.cells()::get)
                .toList();
        List<Variable> variables = new ArrayList<>();
        for (String name : run.labelColumns()) {
            int position = variables.size();
            List<String> values = labels(cells, position);
            boolean numeric =
                    !name.equals(Experiment.SCENARIO) && values.stream().allMatch(NUMBER.asMatchPredicate());
            // A variable that compare does not name has a baseline for each of its values.
            List<String> compared = labels(baselines, position);
            String baseline = compared.size() == 1 && values.containsAll(compared) ? compared.get(0) : null;
            variables.add(new Variable(name, position, values, numeric, baseline));
        }
        return variables;
    }

    private static List<String> labels(List<RunRecord.CellInfo> cells, int position) {
        return cells.stream()
                .map(cell -> cell.labels().get(position))
                .distinct()
                .toList();
    }

    boolean isCompared() {
        return baseline != null;
    }

    boolean isBaseline(String value) {
        return value.equals(baseline);
    }

    boolean isScenario() {
        return name.equals(Experiment.SCENARIO);
    }

    boolean countsFounders() {
        return numeric && (name.equals("founders") || name.equals("founders.mean"));
    }

    /** Returns the name for the middle of a sentence. */
    String words() {
        return Wording.ofKey(name);
    }

    String title() {
        return Wording.capitalised(words());
    }

    String describe(String value) {
        return words() + (numeric ? " = " + value : " “" + value + "”");
    }

    /** Returns the title of a facet. A value such as "4" or "true" says nothing without the variable's name. */
    String heading(String value) {
        return !isScenario() && MEANINGLESS_ALONE.matcher(value).matches() ? title() + ": " + value : value;
    }

    /** Returns the values in rising order if they are numbers. */
    List<String> ordered() {
        return numeric
                ? values.stream()
                        .sorted(Comparator.comparingDouble(Double::parseDouble))
                        .toList()
                : values;
    }

    /**
     * Returns the wanted value if it is among the choices, and otherwise the nearest number or else the first value.
     */
    String nearest(String wanted, List<String> choices) {
        if (!numeric || !NUMBER.matcher(wanted).matches()) {
            return choices.contains(wanted) ? wanted : choices.get(0);
        }
        double number = Double.parseDouble(wanted);
        return Collections.min(
                choices, Comparator.comparingDouble(value -> Math.abs(Double.parseDouble(value) - number)));
    }
}
