package org.foothold.models.internal.lifehistory;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.api.DataTable;
import org.foothold.api.Sex;

/**
 * Reads survival by age from a life table: a row for each age from 0 up.
 *
 * @param columns the name of the column that has each role. Without any, they are called age and survival.
 * @param maxAge the age that nobody passes, from which on no rate is needed
 */
record SurvivalFile(DataTable table, Map<String, String> columns, int maxAge) {
    private static final String AGE = "age";
    private static final String OF_MALES = "male_";

    /** The three ways in which life tables give survival. */
    private enum Measure {
        /** p(x), the chance of living from age x to x + 1. */
        SURVIVAL,
        /** q(x) = 1 - p(x). */
        MORTALITY,
        /** l(x), the number or share still alive at age x. */
        SURVIVORSHIP;

        /** Returns the value after which nobody is left. */
        double atExtinction() {
            return this == MORTALITY ? 1 : 0;
        }

        String role(String prefix) {
            return prefix + name().toLowerCase(Locale.ROOT);
        }
    }

    Map<Sex, List<Double>> read() {
        List<String> roles = Stream.concat(
                        Stream.of(AGE),
                        Stream.of("", OF_MALES)
                                .flatMap(prefix ->
                                        Arrays.stream(Measure.values()).map(measure -> measure.role(prefix))))
                .toList();
        for (String role : columns.keySet()) {
            if (!roles.contains(role)) {
                throw new IllegalArgumentException(
                        "life_table_columns has no role '" + role + "'. Choose from: " + String.join(", ", roles));
            }
        }
        List<Double> females = read("").orElseGet(() -> read(Measure.SURVIVAL, "survival"));
        return Map.of(Sex.FEMALE, females, Sex.MALE, read(OF_MALES).orElse(females));
    }

    private Optional<List<Double>> read(String prefix) {
        List<Measure> given = Arrays.stream(Measure.values())
                .filter(measure -> columns.containsKey(measure.role(prefix)))
                .toList();
        if (given.size() > 1) {
            throw new IllegalArgumentException("life_table_columns names both "
                    + given.get(0).role(prefix) + " and " + given.get(1).role(prefix) + ". Keep one");
        }
        return given.stream()
                .findFirst()
                .map(measure -> read(measure, requireNonNull(columns.get(measure.role(prefix)))));
    }

    private List<Double> read(Measure measure, String column) {
        String age = columns.getOrDefault(AGE, AGE);
        List<Double> values = new ArrayList<>();
        table.forEachRow(List.of(age, column), row -> {
            if (row.text(age).isEmpty() && row.text(column).isEmpty()) {
                return;
            }
            String where = table.name() + ", line " + row.line() + ": ";
            if (row.number(age).orElse(-1) != values.size()) {
                throw new IllegalArgumentException(where + age + " is '" + row.text(age) + "', but must be "
                        + values.size() + ". A life table has one row for each age, from 0 up");
            }
            int needed = measure == Measure.SURVIVORSHIP ? maxAge + 1 : maxAge;
            double value = values.size() >= needed || values.contains(measure.atExtinction())
                    ? numberIfAny(row, column).orElse(measure.atExtinction())
                    : row.number(column)
                            .orElseThrow(() -> new IllegalArgumentException(where + column + " is missing"));
            double largest = measure != Measure.SURVIVORSHIP
                    ? 1
                    : values.isEmpty() ? Double.MAX_VALUE : values.get(values.size() - 1);
            if (value < 0 || value > largest) {
                throw new IllegalArgumentException(where + column + " is " + row.text(column) + ", but "
                        + (measure == Measure.SURVIVORSHIP
                                ? "survivorship cannot rise with age or be negative"
                                : "must be a chance from 0 to 1, and not per cent"));
            }
            values.add(value);
        });
        List<Double> rates = toSurvival(measure, values);
        if (rates.isEmpty()) {
            throw new IllegalArgumentException(table.name() + " has too few rows to give a survival rate");
        }
        return rates;
    }

    /** At an age that nobody reaches, a rate is 0/0, for which tables have a blank, a dash, NaN or an error. */
    private static OptionalDouble numberIfAny(DataTable.Row row, String column) {
        try {
            return row.number(column);
        } catch (IllegalArgumentException notANumber) {
            return OptionalDouble.empty();
        }
    }

    private static List<Double> toSurvival(Measure measure, List<Double> values) {
        return switch (measure) {
            case SURVIVAL -> values;
            case MORTALITY -> values.stream().map(mortality -> 1 - mortality).toList();
            case SURVIVORSHIP ->
                IntStream.range(1, values.size())
                        .mapToObj(age -> values.get(age) == 0 ? 0 : values.get(age) / values.get(age - 1))
                        .toList();
        };
    }
}
