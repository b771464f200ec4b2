package org.foothold.core.internal.analysis.fit.likelihood;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.foothold.core.Runs;
import org.foothold.core.internal.analysis.fit.likelihood.PlainLikelihood.Series;
import org.foothold.core.internal.config.FitExperiment;
import org.foothold.core.internal.config.FitReader;
import org.foothold.core.internal.config.RivalModel;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.data.observed.CountData;

/** Evaluates the product's likelihood for a table and an experiment that a test writes as text. */
final class Evaluations {
    private Evaluations() {}

    /** The experiment names the table as data.csv. */
    static Likelihood.Evaluation of(Path folder, String yaml, String table) {
        try {
            Files.writeString(folder.resolve("data.csv"), table);
            Path file = Files.writeString(folder.resolve("fit.yaml"), yaml + "\nestimate: {}\n");
            FitExperiment experiment = FitReader.read(file, List.of(), Runs.BUILT_IN);
            RivalModel model = experiment.models().get(0);
            Problems problems = new Problems();
            CountData data = CountData.read(model.observed(), model::placeOf, experiment.tables(), problems);
            problems.throwIfAny();
            return new Likelihood(data).at(model.cell(), data.detection());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Evaluates censuses, with some more of their keys. */
    static LogLikelihood ofSeries(Path folder, String yaml, String keys, Series... all) {
        String table = IntStream.range(0, all.length)
                .mapToObj(site -> IntStream.range(0, all[site].counts().length)
                        .mapToObj(time -> site + "," + (1990 + time) + ","
                                + (all[site].counts()[time] == PlainLikelihood.MISSING
                                        ? "NA"
                                        : all[site].counts()[time])
                                + "," + all[site].releasedAt(time) + "\n")
                        .collect(joining()))
                .collect(joining("", "site,year,n,added\n", ""));
        String observed = "{file: data.csv, population: site, time: year, size: n, released: added, " + keys + "}";
        return of(folder, yaml + "\nobserved: {censuses: " + observed + "}", table)
                .logLikelihood();
    }
}
