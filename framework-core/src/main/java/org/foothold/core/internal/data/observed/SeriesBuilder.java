package org.foothold.core.internal.data.observed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.foothold.core.internal.data.Mentions;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.data.observed.CountSeries.Census;
import org.foothold.core.internal.support.Numbers;

/** Gathers the censuses of one population in any order, and makes its series. */
final class SeriesBuilder {
    /** Each generation without a count is summed over. A longer gap is more likely a wrong unit of time. */
    private static final int LONGEST_GAP = 100;

    private final String name;
    private final String table;
    private final NavigableMap<Long, Entry> entries = new TreeMap<>();

    private final Mentions mentions;

    private record Entry(Census census, int line) {}

    SeriesBuilder(String name, String table) {
        this.name = name;
        this.table = table;
        mentions = new Mentions(name);
    }

    Mentions mentions() {
        return mentions;
    }

    void add(long time, OptionalInt count, int released, int line) {
        mentions.add(line);
        Entry earlier = entries.put(time, new Entry(new Census(count.orElse(Census.MISSING), released), line));
        if (earlier != null) {
            throw new Place(table, line)
                    .refusal(
                            "the time " + time + " is in line " + earlier.line()
                                    + " too" + (name.isEmpty() ? "" : ", for the population " + Names.quoted(name))
                                    + ". If these are different populations, name the columns that tell them apart as 'population'");
        }
    }

    /** Returns the series, unless it has nothing that follows a first count or release. */
    Optional<CountSeries> build() {
        entries.values().removeIf(entry -> entry.census().equals(Census.NONE));
        List<Census> censuses = new ArrayList<>();
        List<Integer> lines = new ArrayList<>();
        entries.forEach((time, entry) -> {
            long gap = time - entries.firstKey() - censuses.size();
            if (gap > LONGEST_GAP) {
                throw new Place(table, entry.line())
                        .refusal("there is no count for "
                                + Numbers.grouped(gap) + " generations before it, but the limit is " + LONGEST_GAP
                                + ". Give times in generations, or split the series");
            }
            censuses.addAll(Collections.nCopies((int) gap, Census.NONE));
            lines.addAll(Collections.nCopies((int) gap, 0));
            // A release before the first count founds the population.
            boolean founding = censuses.isEmpty() && !entry.census().isCounted();
            censuses.add(founding ? new Census(0, entry.census().released()) : entry.census());
            lines.add(entry.line());
        });
        return censuses.stream().filter(Census::isCounted).count() < 2
                ? Optional.empty()
                : Optional.of(new CountSeries(name, table, entries.firstKey(), censuses, lines, 1));
    }
}
