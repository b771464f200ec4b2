package org.foothold.core.internal.data.observed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.internal.data.Place;

/**
 * The counts of one population, a generation apart.
 *
 * @param name of the population, which may be empty
 * @param firstTime of the first census, as the table has it
 * @param censuses one for every generation, also where nobody counted. The first has a count.
 * @param lines for each census, its line in the table, or 0
 * @param copies how many series with just these censuses it stands for
 */
public record CountSeries(
        String name, String table, long firstTime, List<Census> censuses, List<Integer> lines, int copies) {
    /**
     * One generation.
     *
     * @param count {@link #MISSING} if there is none
     * @param released how many arrived after the count, and before breeding
     */
    public record Census(int count, int released) {
        public static final int MISSING = -1;
        static final Census NONE = new Census(MISSING, 0);

        public boolean isCounted() {
            return count != MISSING;
        }
    }

    public Census at(int time) {
        return censuses.get(time);
    }

    public Place place(int time) {
        return new Place(table, lines.get(time));
    }

    /** Returns the times, from 0, that have a count. */
    public int[] countedTimes() {
        return IntStream.range(0, censuses.size())
                .filter(time -> at(time).isCounted())
                .toArray();
    }

    /** Tells whether it begins with a release into an empty site, so that its first size is known for certain. */
    public boolean startsEmpty() {
        return at(0).count() == 0 && at(0).released() > 0;
    }

    /** Tells whether it has nobody from the start, and gets nobody before its last census. */
    public boolean isEmptyThroughout() {
        return at(0).count() == 0
                && censuses.stream().limit(censuses.size() - 1L).allMatch(census -> census.released() == 0);
    }

    /** Returns the parts from each count to the next. If counts are exact, these are independent. */
    public Stream<CountSeries> stretches() {
        int[] times = countedTimes();
        return IntStream.range(1, times.length).mapToObj(i -> {
            List<Census> part = new ArrayList<>(censuses.subList(times[i - 1], times[i]));
            part.add(new Census(at(times[i]).count(), 0));
            return new CountSeries(
                    name, table, firstTime + times[i - 1], part, lines.subList(times[i - 1], times[i] + 1), copies);
        });
    }

    private CountSeries withCopiesOf(CountSeries other) {
        return new CountSeries(name, table, firstTime, censuses, lines, copies + other.copies);
    }

    /** Gathers series, and keeps one of each kind, so that repeated rows cost nothing more. */
    public static final class Distinct {
        private final Map<List<Census>, CountSeries> byCensuses = new LinkedHashMap<>();

        public void add(CountSeries series) {
            byCensuses.merge(series.censuses, series, CountSeries::withCopiesOf);
        }

        public List<CountSeries> series() {
            return List.copyOf(byCensuses.values());
        }
    }
}
