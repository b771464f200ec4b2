package org.foothold.core.internal.output;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.foothold.core.internal.inspect.Assumption;
import org.foothold.core.internal.support.Checksum;

/**
 * The content of plan.json, which says how a plan was made, and holds all that its report shows.
 *
 * @param planFormatVersion counted from 1, and apart from the format of run.json
 * @param goals the least value of each column that has a goal
 * @param experiment the experiment file with its overrides and defaults, and without its founders
 * @param plugins the jars of the models that were used
 * @param searches of each cell; release 0.2.0 recorded none, and {@link Stored#plan} reads them from its tables
 */
public record PlanRecord(
        int planFormatVersion,
        String footholdVersion,
        long seed,
        Map<String, Double> goals,
        ObjectNode experiment,
        List<Checksum> plugins,
        List<Checksum> dataFiles,
        List<String> citations,
        List<String> notes,
        List<Assumption> assumptions,
        List<String> labelColumns,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<CellSearch> searches) {
    public static final int FORMAT_VERSION = 1;

    /** The words of those {@link #notes} that qualify the answer, and so are shown with it. */
    public static final String RELEASES_DO_THE_WORK = "the later releases do the work";
}
