package org.foothold.core.internal.output.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.foothold.core.internal.output.FitRecord;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.ModelFit;
import org.foothold.core.internal.support.ChanceRange;
import org.foothold.core.internal.support.Numbers;

/** The report.html of a fit. */
final class FitPage {
    /** The data do not choose between models whose AIC differs by less (Burnham and Anderson 2002). */
    static final double CLOSE = 2;

    /** A model with one idle key more lies at exactly that difference, and rounding must not decide its fate. */
    private static final double ROUNDING = 0.005;

    private static final int DIGITS = 4;
    private static final int MOST_NAMED = 3;

    private final FitRecord record;
    private final List<ModelFit> fits;

    private FitPage(FitRecord record) {
        this.record = record;
        fits = record.fits().stream().filter(ModelFit::hasResult).toList();
    }

    /** Returns the page, with a remark above its figures unless that is empty. */
    static String of(FitRecord record, List<RenderedFigure> figures, String remark) throws IOException {
        FitPage fit = new FitPage(record);
        Page page = new Page(
                record.experiment().path("name").asText(),
                List.of(
                        "A fit of " + Numbers.counted(record.models(), "model"),
                        "seed " + record.seed(),
                        "Foothold " + record.footholdVersion()));
        page.answer(fit.headline());
        page.list("Read this before you use the estimates", record.warnings());
        fit.estimates(page.html());
        fit.comparison(page.html());
        page.figures(figures, remark);
        fit.summaries(page.html());
        return page.finish(
                record.notes(), record.experiment(), record.plugins(), record.dataFiles(), record.citations());
    }

    private Headline headline() {
        List<String> remarks = List.of(
                Layout.FITTED + " is the experiment with these estimates. To run or plan it over all the values that"
                        + " the data allow, add --set uncertainty=" + Layout.DRAWS + ".");
        if (fits.size() == 1) {
            ModelFit only = fits.get(0);
            return new Headline(
                    (record.models() == 1 ? "" : "Only " + quoted(only) + " has a fit. ")
                            + (only.parameters().isEmpty()
                                    ? "Nothing was estimated; the likelihood is below."
                                    : "The estimates, with their 95% intervals:"),
                    estimatesOf(only),
                    remarks);
        } else if (!record.ranksAll()) {
            return new Headline(
                    "AIC cannot compare these " + fits.size() + " models, so the table gives the estimates of each.",
                    List.of(),
                    remarks);
        }
        List<ModelFit> close = fits.stream()
                .filter(fit -> record.aicDifference(fit).orElseThrow() < CLOSE + ROUNDING)
                .sorted(Comparator.comparingDouble(fit -> fit.aic().orElseThrow()))
                .toList();
        ModelFit best = close.get(0);
        return new Headline(
                "Of " + fits.size() + " models" + (fits.size() < record.models() ? " that have a fit" : "")
                        + ", the data favour " + quoted(best)
                        + rivals(close.subList(1, close.size()))
                        + (best.parameters().isEmpty() ? "." : ". Its estimates, with their 95% intervals:"),
                estimatesOf(best),
                remarks);
    }

    private static String rivals(List<ModelFit> close) {
        if (close.isEmpty()) {
            return "";
        }
        return ", but cannot tell it from "
                + (close.size() > MOST_NAMED
                        ? close.size() + " others"
                        : Wording.and(close.stream().map(FitPage::quoted).toList()));
    }

    private static List<String> estimatesOf(ModelFit fit) {
        return fit.parameters().stream()
                .map(parameter ->
                        Wording.capitalised(Wording.ofKey(parameter.key())) + " " + rounded(parameter.estimate()) + " ("
                                + rounded(parameter.low()) + " to " + rounded(parameter.high()) + ")"
                                + (parameter.note().isEmpty() ? "" : ", but see the warning below"))
                .toList();
    }

    private static String quoted(ModelFit fit) {
        return "“" + fit.name() + "”";
    }

    private static String rounded(double value) {
        return Numbers.rounded(value, DIGITS);
    }

    private void estimates(Html html) {
        html.element("h2", "Estimates");
        html.element(
                "p",
                fits.stream().allMatch(fit -> fit.summaries().isEmpty())
                        ? "Each estimate has the highest likelihood. Its interval holds the values whose profile log-likelihood is within 1.92 of that."
                        : "With genotypes, each estimate is the median of its posterior, and its interval holds the middle 95% of that.");
        table(
                html,
                List.of("Key", "Estimate", "Low", "High"),
                1,
                fit -> fit.parameters().stream()
                        .map(each -> List.of(
                                each.key(), rounded(each.estimate()), rounded(each.low()), rounded(each.high()))));
    }

    private void comparison(Html html) {
        if (fits.stream().anyMatch(fit -> fit.score() != null)) {
            html.element("h2", fits.size() == 1 ? "Likelihood" : "Comparison");
            table(
                    html,
                    List.of("Log-likelihood", "Parameters", "Observations", "AIC", "AIC above the lowest"),
                    0,
                    fit -> Stream.ofNullable(fit.score())
                            .map(score -> List.of(
                                    decimals(score.logLikelihood()),
                                    String.valueOf(fit.parameters().size()),
                                    Numbers.grouped(score.observations()),
                                    decimals(fit.aic().orElseThrow()),
                                    decimals(record.aicDifference(fit).orElseThrow()))));
        }
    }

    private static String decimals(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    private void summaries(Html html) {
        if (fits.stream().anyMatch(fit -> !fit.summaries().isEmpty())) {
            html.element("h2", "Observed and simulated genotypes");
            html.element(
                    "p",
                    "Each observed value is followed by the range of 95% of the simulations that were kept. The last column is the share"
                            + " of all simulations that lie at least as far from the others as the observed sample does: below 0.01, doubt the model.");
            List<String> header = Stream.of(List.of("Population"), SummaryScatter.TITLES, List.of("As remote"))
                    .flatMap(List::stream)
                    .toList();
            table(html, header, 1, fit -> fit.summaries().stream().map(FitPage::summaryRow));
        }
    }

    private static List<String> summaryRow(ModelFit.SummaryCheck check) {
        List<String> row = new ArrayList<>(List.of(check.population()));
        for (int i = 0; i < check.observed().size(); i++) {
            int summary = i;
            ChanceRange range = ChanceRange.of(check.posterior().stream()
                    .mapToDouble(each -> each.get(summary))
                    .toArray());
            row.add(Numbers.rounded(check.observed().get(i), 3) + " (" + Numbers.rounded(range.low(), 3) + " to "
                    + Numbers.rounded(range.high(), 3) + ")");
        }
        row.add(Numbers.rounded(check.remoteness(), 2));
        return row;
    }

    /** Adds a table with some rows for each model, which start with its name if it has one. */
    private void table(Html html, List<String> header, int wordColumns, Function<ModelFit, Stream<List<String>>> rows) {

        Stream<List<String>> body = fits.stream().flatMap(fit -> rows.apply(fit).map(row -> withName(fit.name(), row)));
        html.table(withName("Scenario", header), wordColumns + (record.hasScenarios() ? 1 : 0), body);
    }

    private List<String> withName(String name, List<String> row) {
        return record.hasScenarios()
                ? Stream.concat(Stream.of(name), row.stream()).toList()
                : row;
    }
}
