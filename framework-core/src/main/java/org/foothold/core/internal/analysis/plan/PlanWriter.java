package org.foothold.core.internal.analysis.plan;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.foothold.core.FootholdException;
import org.foothold.core.internal.analysis.run.Citations;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.inspect.Assumptions;
import org.foothold.core.internal.inspect.SuccessCriterion;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.output.CellSearch;
import org.foothold.core.internal.output.FolderKind;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.OutputFolder;
import org.foothold.core.internal.output.PlanRecord;
import org.foothold.core.internal.output.Stored;
import org.foothold.core.internal.output.report.Report;
import org.foothold.core.internal.support.AtomicFile;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.IoFailures;
import org.foothold.core.internal.support.Version;
import org.jspecify.annotations.Nullable;

/** Writes a plan's folder: its record, its two tables and its report. */
public final class PlanWriter {
    private static final List<String> SHOWN = Stream.concat(
                    Thresholds.COLUMNS.stream(), Stream.of(Column.SUCCESS_LOW, Column.SUCCESS_HIGH))
            .toList();

    private final PlanTable table;
    private final PlanRecord record;

    /** Describes the experiment at once, since that needs its models, and their plugins are closed after the search. */
    public PlanWriter(PlanTable table) {
        this.table = table;
        Experiment experiment = table.experiment();
        ObjectNode document = experiment.document().objectNode().put("name", experiment.name());
        // An exact plan does not depend on the seed, so one that was drawn for it is not worth recording.
        long seed = table.answers().stream().allMatch(Answer::exact)
                ? experiment.seed().orElse(0)
                : table.seed();
        document.put("seed", seed).setAll(experiment.document());
        record = new PlanRecord(
                PlanRecord.FORMAT_VERSION,
                Version.current(),
                seed,
                table.goals().byColumn(),
                document.without("founders"),
                experiment.models().stream().map(ModelType::jar).distinct().toList(),
                experiment.dataFiles(),
                Citations.of(experiment),
                table.notes(),
                Assumptions.ofPlan(experiment),
                experiment.labelColumns(),
                table.answers().stream().map(PlanWriter::search).toList());
    }

    /** Throws an {@code InputException} if a plan cannot go into a folder. It changes nothing. */
    public static void check(Path folder) {
        try {
            OutputFolder.check(folder, FolderKind.PLAN, false, List.of());
            if (FolderKind.in(folder).isPresent()) {
                Stored.read(folder, FolderKind.PLAN, PlanRecord.class);
            }
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }

    /** Writes all that can be written, and returns a failure for each part of the report that could not, and for tables that had been changed. */
    public List<FootholdException> write(Path folder) {
        check(folder);
        try {
            List<FootholdException> problems = new ArrayList<>();
            try (OutputFolder out = new OutputFolder(folder, FolderKind.PLAN, false, List.of())) {
                Optional<Stored<PlanRecord>> earlier = out.earlier(PlanRecord.class);
                if (earlier.isPresent()) {
                    out.takeOver(earlier.get());
                }
                out.clear();
                // The record comes first, so that a folder whose writing was cut short is still known as a plan's.
                out.save(record, List.of());
                AtomicFile.write(folder.resolve(Layout.PLAN), file -> table.writeCsv(file.text()));
                AtomicFile.write(folder.resolve(Layout.SEARCH), file -> table.writeSearchCsv(file.text()));
                out.save(record, Layout.PLAN_TABLES);
                out.damage().forEach(sentence -> problems.add(new FootholdException(sentence)));
            }
            problems.addAll(Report.write(folder));
            return problems;
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }

    private static CellSearch search(Answer answer) {
        return new CellSearch(
                answer.cell().labels(),
                SuccessCriterion.of(answer.cell()),
                answer.exact(),
                answer.status(),
                orNull(answer.founders()),
                orNull(answer.fewest()),
                orNull(answer.most()),
                new TreeMap<>(Maps.transformValues(
                        answer.tried(),
                        findings -> new TreeMap<>(Maps.filterKeys(findings.statistics(), SHOWN::contains)))));
    }

    private static @Nullable Integer orNull(OptionalInt number) {
        return number.isPresent() ? number.getAsInt() : null;
    }

    private static FootholdException cannotWrite(Path folder, IOException cause) {
        return new FootholdException(
                "Cannot write the plan to " + folder + ": " + IoFailures.reason(cause) + ".", cause);
    }
}
