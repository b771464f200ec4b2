package org.foothold.core.internal.data.observed;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.foothold.api.DataTable;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.TableFiles;
import org.foothold.core.internal.support.Numbers;

/** Reads {@code observed.outcomes}: which releases succeeded. */
final class OutcomesReader {
    private static final Map<String, Integer> WORDS = Map.of("yes", 1, "true", 1, "no", 0, "false", 0);

    private OutcomesReader() {}

    static List<Outcome> read(JsonNode keys, TableFiles files, Consumer<String> notes) {
        CountColumns cells = new CountColumns(keys, files);
        String foundersColumn = keys.path("founders").asText();
        String establishedColumn = keys.path("established").asText();
        Optional<String> trialsColumn = Optional.ofNullable(keys.path("trials").textValue());
        List<Outcome> outcomes = new ArrayList<>();
        List<String> columns = new ArrayList<>(List.of(foundersColumn, establishedColumn));
        trialsColumn.ifPresent(columns::add);
        cells.forEachRow(columns, row -> {
            OptionalInt founders = cells.count(row, foundersColumn);
            OptionalInt trials =
                    trialsColumn.map(column -> cells.count(row, column)).orElse(OptionalInt.of(1));
            // A yes or no is the outcome of one release.
            if (trials.isEmpty() && WORDS.containsKey(Names.normal(row.text(establishedColumn)))) {
                trials = OptionalInt.of(1);
            }
            OptionalInt established = established(
                    cells, row, establishedColumn, trials.orElse(Integer.MAX_VALUE), trialsColumn.isPresent());
            if (founders.isEmpty() || established.isEmpty() || trials.isEmpty()) {
                cells.skip("skipped for a missing value");
            } else if (trials.getAsInt() == 0) {
                cells.skip("skipped as having no trial");
            } else {
                outcomes.add(
                        new Outcome(cells.place(row), founders.getAsInt(), established.getAsInt(), trials.getAsInt()));
            }
        });
        long releases = outcomes.stream().mapToLong(Outcome::trials).sum();
        long successes = outcomes.stream().mapToLong(Outcome::established).sum();
        notes.accept(cells.summary(
                Numbers.counted(releases, "release") + ", of which " + Numbers.grouped(successes) + " succeeded"));
        return outcomes;
    }

    private static OptionalInt established(
            CountColumns cells, DataTable.Row row, String column, int trials, boolean hasTrials) {
        String text = Names.normal(row.text(column));
        if (WORDS.containsKey(text) && (!hasTrials || trials == 1)) {
            return OptionalInt.of(WORDS.get(text));
        }
        String rule = hasTrials
                ? "must be a number of successes, from 0 to that of the trials. Yes or no serves for one trial only"
                : "must be 0 or 1, yes or no, or true or false. For a number of successes, name the column of the 'trials'";
        if (text.matches("(?!na$)\\p{L}+")) {
            throw cells.refusal(row, column, rule);
        }
        OptionalDouble number = row.number(column);
        double value = number.orElse(0);
        if (value < 0 || value > trials || value != Math.rint(value)) {
            throw cells.refusal(row, column, rule);
        }
        return number.isPresent() ? OptionalInt.of((int) value) : OptionalInt.empty();
    }
}
