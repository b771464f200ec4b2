package org.foothold.core.internal.output.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.foothold.core.FootholdException;
import org.foothold.core.internal.output.FinishedRun;
import org.foothold.core.internal.output.FitRecord;
import org.foothold.core.internal.output.FolderKind;
import org.foothold.core.internal.output.FolderLock;
import org.foothold.core.internal.output.Layout.FigureName;
import org.foothold.core.internal.output.PlanRecord;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.output.Stored;

/** Writes report.html and figures/, for a finished run, a plan or a fit. */
public final class Report {
    private Report() {}

    /** Locks a folder, writes all that can be written, and returns a failure for each part that could not. */
    public static List<FootholdException> write(Path folder) throws IOException {
        FolderKind kind = FolderKind.of(folder);
        ReportFiles files = new ReportFiles(folder, ReportFiles.javaGraphics());
        FolderLock lock = new FolderLock(folder);
        try (lock) {
            return switch (kind) {
                case RUN -> write(files, FinishedRun.open(folder).stored().record(), Figures.KINDS);
                case PLAN -> write(files, Stored.plan(folder).record());
                case FIT -> write(files, Stored.fit(folder).record());
            };
        }
    }

    static List<FootholdException> write(ReportFiles files, RunRecord run, Map<FigureName, FigureKind> kinds)
            throws IOException {
        ReportData data = ReportData.read(files.folder(), run);
        Figures figures = Figures.of(data, kinds);
        return files.write(
                figures, data.leftOut(), run.footholdVersion(), (drawn, remark) -> RunPage.of(data, drawn, remark));
    }

    private static List<FootholdException> write(ReportFiles files, PlanRecord plan) throws IOException {
        Figures figures = new Figures();
        figures.add(FigureName.SEARCH, () -> SearchFigure.make(plan));
        return files.write(
                figures,
                SearchFigure.leftOut(plan.searches()),
                plan.footholdVersion(),
                (drawn, remark) -> PlanPage.of(plan, drawn, remark));
    }

    private static List<FootholdException> write(ReportFiles files, FitRecord fit) throws IOException {
        FitFigures maker = new FitFigures(fit);
        Figures figures = new Figures();
        figures.add(FigureName.FIT, maker::predictions);
        figures.add(FigureName.PROFILES, maker.ofKeys()::profiles);
        figures.add(FigureName.COMPARISON, maker::comparison);
        figures.add(FigureName.POSTERIOR, maker.ofKeys()::posteriors);
        figures.add(FigureName.SUMMARIES, maker::summaries);
        return files.write(
                figures, maker.leftOut(), fit.footholdVersion(), (drawn, remark) -> FitPage.of(fit, drawn, remark));
    }
}
