package org.foothold.core.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.foothold.core.FootholdException;
import org.foothold.core.InputException;
import org.foothold.core.internal.results.CellSearch;
import org.foothold.core.internal.results.FinishedRun;
import org.foothold.core.internal.results.FitRecord;
import org.foothold.core.internal.results.FolderKind;
import org.foothold.core.internal.results.FolderLock;
import org.foothold.core.internal.results.Layout;
import org.foothold.core.internal.results.PlanRecord;
import org.foothold.core.internal.results.RunRecord;
import org.foothold.core.internal.results.Stored;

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

    static List<FootholdException> write(ReportFiles files, RunRecord run, List<FigureKind> kinds) throws IOException {
        ReportData data = ReportData.read(files.folder(), run);
        Figures figures = Figures.of(data, kinds);
        List<RenderedFigure> rendered = figures.render();
        return files.write(
                RunPage.of(data, rendered, figures.missing() + data.leftOut()),
                rendered,
                figures.problems(),
                run.footholdVersion());
    }

    private static List<FootholdException> write(ReportFiles files, PlanRecord plan) throws IOException {
        List<CellSearch> searches = plan.searches();
        if (searches == null) {
            throw new InputException(files.folder() + " holds a plan of Foothold " + plan.footholdVersion()
                    + ", which recorded too little to draw it again. Its report.html, plan.csv and search.csv stay as"
                    + " they are, and can be used. For a new report, repeat 'foothold plan' with --out.");
        }
        Figures figures = new Figures();
        figures.add(Layout.FigureName.SEARCH, () -> SearchFigure.make(plan, searches));
        List<RenderedFigure> rendered = figures.render();
        String page = PlanPage.of(plan, searches, rendered, figures.missing() + SearchFigure.leftOut(searches));
        return files.write(page, rendered, figures.problems(), plan.footholdVersion());
    }

    private static List<FootholdException> write(ReportFiles files, FitRecord fit) throws IOException {
        FitFigures maker = new FitFigures(fit);
        Figures figures = new Figures();
        figures.add(Layout.FigureName.FIT, maker::predictions);
        figures.add(Layout.FigureName.PROFILES, maker.ofKeys()::profiles);
        figures.add(Layout.FigureName.COMPARISON, maker::comparison);
        figures.add(Layout.FigureName.POSTERIOR, maker.ofKeys()::posteriors);
        figures.add(Layout.FigureName.SUMMARIES, maker::summaries);
        List<RenderedFigure> rendered = figures.render();
        return files.write(
                FitPage.of(fit, rendered, figures.missing() + maker.leftOut()),
                rendered,
                figures.problems(),
                fit.footholdVersion());
    }
}
