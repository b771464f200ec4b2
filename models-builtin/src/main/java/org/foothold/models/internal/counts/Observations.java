package org.foothold.models.internal.counts;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.foothold.api.CountTable;
import org.foothold.api.DataTable;

/** The tally of the rows that an {@link Empirical} distribution selects. */
final class Observations {
    private static final int LARGEST_COUNT = 1_000_000;

    private static final int MOST_REFUSALS = 10;

    private final Empirical request;
    private final CountTable counts;
    private final Set<String> nearMisses = new TreeSet<>();
    private int used;
    private int missing;
    private int unselected;

    Observations(Empirical request) {
        this.request = request;
        List<String> columns = new ArrayList<>(request.where().keySet());
        columns.add(request.column());
        request.weight().ifPresent(columns::add);
        List<String> refusals = new ArrayList<>();
        NavigableMap<Integer, Double> frequencies = new TreeMap<>();
        request.file().forEachRow(columns, row -> {
            if (!isSelected(row)) {
                unselected++;
            } else if (refusals.size() < MOST_REFUSALS) {
                try {
                    tally(row, frequencies);
                } catch (IllegalArgumentException e) {
                    refusals.add(String.valueOf(e.getMessage()));
                }
            }
        });
        if (!refusals.isEmpty()) {
            throw new IllegalArgumentException(String.join(".\n", refusals) + ".");
        }
        if (frequencies.values().stream().allMatch(frequency -> frequency == 0)) {
            throw new IllegalArgumentException(
                    request.file().name() + " has no counts to use in the column " + request.column() + ": " + skipped()
                            + nearMissNote().map(note -> ". " + note).orElse(""));
        }
        double[] weights = new double[frequencies.lastKey() + 1];
        frequencies.forEach((count, frequency) -> weights[count] = frequency);
        counts = CountTable.ofWeights(weights);
    }

    private boolean isSelected(DataTable.Row row) {
        for (Map.Entry<String, String> wanted : request.where().entrySet()) {
            String text = row.text(wanted.getKey());
            if (!comparable(text).equals(comparable(wanted.getValue()))) {
                if (text.equalsIgnoreCase(wanted.getValue())) {
                    nearMisses.add(wanted.getKey() + " '" + text + "'");
                }
                return false;
            }
        }
        return true;
    }

    /** Makes 1990.0 and 1990,0 equal to 1990, and an accent the same however it is encoded. */
    private static String comparable(String text) {
        return Normalizer.normalize(
                text.endsWith("0") ? text.replaceFirst("^(-?\\d+)[.,]0{1,2}$", "$1") : text, Normalizer.Form.NFC);
    }

    private void tally(DataTable.Row row, Map<Integer, Double> frequencies) {
        OptionalDouble count = row.number(request.column());
        OptionalDouble weight = request.weight().map(row::number).orElse(OptionalDouble.of(1));
        if (count.isEmpty() || weight.isEmpty()) {
            missing++;
            return;
        }
        double value = count.getAsDouble();
        if (value < 0 || value != Math.rint(value) || value > LARGEST_COUNT) {
            throw refusal(row, request.column(), "a count is a whole number from 0 to a million");
        }
        if (weight.getAsDouble() < 0) {
            throw refusal(row, request.weight().orElseThrow(), "a frequency cannot be negative");
        }
        frequencies.merge((int) value, weight.getAsDouble(), Double::sum);
        used++;
    }

    private IllegalArgumentException refusal(DataTable.Row row, String column, String rule) {
        return new IllegalArgumentException(request.file().name() + ", line " + row.line() + ": " + column + " is "
                + row.text(column) + ", but " + rule);
    }

    CountTable counts() {
        return counts;
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add(String.format(
                Locale.ROOT,
                "%s, column %s: %d rows used, %s. Mean %.4f, variance %.4f.",
                request.file().name(),
                request.column(),
                used,
                skipped(),
                counts.mean(),
                counts.variance()));
        nearMissNote().ifPresent(notes::add);
        return notes;
    }

    private String skipped() {
        return missing + " skipped as blank or NA"
                + (request.where().isEmpty() ? "" : ", " + unselected + " left out by 'where'");
    }

    private Optional<String> nearMissNote() {
        return nearMisses.isEmpty()
                ? Optional.empty()
                : Optional.of("Rows with " + String.join(" or ", nearMisses)
                        + " were left out, since 'where' tells letter cases apart.");
    }
}
