package org.foothold.core.internal.data.observed;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.math.IntMath;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.api.DataTable;
import org.foothold.core.internal.data.Mentions;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.TableFiles;
import org.foothold.core.internal.data.TableRequest;
import org.foothold.core.internal.support.Numbers;

/**
 * Reads {@code observed.censuses}. A long table has a row for each count. A wide one has a column for each population,
 * or a column for each time.
 */
final class CensusReader {
    private static final double LATEST_TIME = 1e9;

    /** A time as the name of a column. R puts an X before a name that starts with a digit. */
    private static final Pattern TIME = Pattern.compile("X?(\\d{1,9})(?:\\.0)?");

    /** A name such as N_1990, which counts as a time only where the user has listed it. */
    private static final Pattern NUMBERED = Pattern.compile("\\D*(\\d{1,9})\\D*");

    private final CountColumns cells;
    private final String table;
    private final List<String> populationColumns;
    private final Optional<String> releasedColumn;
    private final Consumer<String> notes;
    private final Map<List<String>, SeriesBuilder> builders = new LinkedHashMap<>();

    private CensusReader(JsonNode keys, TableFiles files, Consumer<String> notes) {
        cells = new CountColumns(keys, files);
        table = cells.table().name();
        populationColumns = TableRequest.texts(keys.path("population"));
        releasedColumn = Optional.ofNullable(keys.path("released").textValue());
        this.notes = notes;
    }

    static List<CountSeries> read(JsonNode keys, TableFiles files, Consumer<String> notes) {
        CensusReader reader = new CensusReader(keys, files, notes);
        List<String> sizeColumns = TableRequest.texts(keys.path("size"));
        if (reader.releasedColumn.isPresent() && (sizeColumns.size() != 1 || !keys.has("time"))) {
            throw new IllegalArgumentException(
                    "'released' needs a long table, with one column for 'time' and one for 'size'");
        }
        if (keys.has("time")) {
            reader.readRowsOfTimes(keys.path("time").asText(), sizeColumns);
        } else {
            reader.readRowsOfPopulations(sizeColumns);
        }
        return reader.finish();
    }

    private void readRowsOfTimes(String timeColumn, List<String> sizeColumns) {
        if (sizeColumns.isEmpty()) {
            throw new IllegalArgumentException(
                    "'size' is missing. Name the column with the counts, or list one for each population. "
                            + Names.advice("", cells.table().columns(List.of(timeColumn))));
        }
        List<String> columns = new ArrayList<>(populationColumns);
        columns.add(timeColumn);
        columns.addAll(sizeColumns);
        releasedColumn.ifPresent(columns::add);
        cells.forEachRow(columns, row -> {
            int released = releasedColumn
                    .map(column -> cells.count(row, column).orElse(0))
                    .orElse(0);
            for (String column : sizeColumns) {
                OptionalInt count = cells.count(row, column);
                if (count.isPresent() || released > 0) {
                    builder(row, sizeColumns.size() > 1 ? List.of(column) : List.of())
                            .add(time(row, timeColumn), count, released, row.line());
                }
            }
        });
    }

    private long time(DataTable.Row row, String column) {
        double time = row.number(column).orElse(Double.NaN);
        if (time != Math.rint(time) || Math.abs(time) > LATEST_TIME) {
            throw cells.refusal(row, column, "a time is a whole number: a generation or a calendar year");
        }
        return (long) time;
    }

    private void readRowsOfPopulations(List<String> listed) {
        List<String> sizeColumns = listed.isEmpty()
                ? cells.table().columns(populationColumns).stream()
                        .filter(TIME.asMatchPredicate())
                        .toList()
                : listed;
        if (sizeColumns.size() < 2) {
            throw new IllegalArgumentException(
                    "'time' is missing. Name its column or, if each row is a population, list the columns"
                            + " of its counts as 'size'. That list can be left out if their names are times, such as 1990");
        }
        boolean numbered =
                sizeColumns.stream().allMatch(NUMBERED.asMatchPredicate().or(TIME.asMatchPredicate()));
        List<Long> times = IntStream.range(0, sizeColumns.size())
                .mapToObj(i -> numbered ? Long.parseLong(sizeColumns.get(i).replaceFirst("\\D*(\\d+).*", "$1")) : i)
                .toList();
        notes.accept(table + ": the " + sizeColumns.size() + " columns from " + sizeColumns.get(0) + " to "
                + sizeColumns.get(sizeColumns.size() - 1) + " are read as counts, "
                + (numbered ? "at the times in their names." : "one generation apart."));
        List<String> columns =
                Stream.concat(populationColumns.stream(), sizeColumns.stream()).toList();
        cells.forEachRow(columns, row -> {
            if (columns.stream().map(row::text).allMatch(String::isEmpty)) {
                return;
            }
            SeriesBuilder builder =
                    builder(row, populationColumns.isEmpty() ? List.of("line " + row.line()) : List.of());
            for (int i = 0; i < times.size(); i++) {
                builder.add(times.get(i), cells.count(row, sizeColumns.get(i)), 0, row.line());
            }
        });
    }

    private SeriesBuilder builder(DataTable.Row row, List<String> more) {
        List<String> names = new ArrayList<>();
        for (String column : populationColumns) {
            if (row.text(column).isEmpty()) {
                throw cells.refusal(row, column, "every row must name its population");
            }
            names.add(row.text(column));
        }
        names.addAll(more);
        names.replaceAll(name -> Normalizer.normalize(name, Normalizer.Form.NFC));
        return builders.computeIfAbsent(names, first -> new SeriesBuilder(String.join(", ", names), table));
    }

    private void noteLetterCase() {
        Map<List<String>, List<Mentions>> spellings = new LinkedHashMap<>();
        builders.forEach((names, builder) -> {
            List<String> lowerCase =
                    names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
            spellings.computeIfAbsent(lowerCase, unused -> new ArrayList<>()).add(builder.mentions());
        });
        spellings.values().removeIf(alike -> alike.size() == 1);
        if (!spellings.isEmpty()) {
            notes.accept(table
                    + ": names that differ only in letter case were read as different populations: "
                    + Mentions.firstFew(
                            spellings.values(), alike -> Mentions.firstFew(alike, String::valueOf, " and "), "; ")
                    + ". If they are one population, spell them alike.");
        }
    }

    private List<CountSeries> finish() {
        noteLetterCase();
        List<CountSeries> series = new ArrayList<>();
        List<Mentions> skipped = new ArrayList<>();
        for (SeriesBuilder builder : builders.values()) {
            builder.build().ifPresentOrElse(series::add, () -> skipped.add(builder.mentions()));
        }
        long counts =
                series.stream().mapToLong(each -> each.countedTimes().length).sum();
        long gaps = series.stream().mapToLong(each -> each.censuses().size()).sum() - counts;
        String used = Numbers.counted(counts, "count") + " of " + Numbers.counted(series.size(), "population")
                + (gaps == 0 ? "" : ", and " + Numbers.counted(gaps, "generation") + " without one");
        if (!skipped.isEmpty()) {
            used += "; " + Numbers.counted(skipped.size(), "population") + " skipped for fewer than two counts"
                    + (builders.containsKey(List.of()) ? "" : ": " + Mentions.firstFew(skipped, String::valueOf, ", "));
        }
        notes.accept(cells.summary(used));
        int spacing = series.stream()
                .flatMapToInt(each -> IntStream.range(0, each.censuses().size())
                        .filter(time ->
                                each.at(time).isCounted() || each.at(time).released() > 0))
                .reduce(0, IntMath::gcd);
        if (spacing > 1) {
            notes.accept(table + ": all counts are a multiple of " + spacing
                    + " units of time apart, and each unit is taken for a generation. If a generation lasts "
                    + spacing + " units, divide the times by that.");
        }
        return series;
    }
}
