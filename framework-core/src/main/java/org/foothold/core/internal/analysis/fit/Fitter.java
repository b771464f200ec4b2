package org.foothold.core.internal.analysis.fit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Streams;
import com.google.common.hash.Hashing;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.foothold.core.InputException;
import org.foothold.core.Progress;
import org.foothold.core.internal.analysis.run.Citations;
import org.foothold.core.internal.analysis.run.EngineFiles;
import org.foothold.core.internal.analysis.run.OrderedPool;
import org.foothold.core.internal.analysis.run.RunOptions;
import org.foothold.core.internal.analysis.run.Runner;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.config.FitExperiment;
import org.foothold.core.internal.config.RivalModel;
import org.foothold.core.internal.engine.Engines;
import org.foothold.core.internal.inspect.Preflight;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.output.FitRecord;
import org.foothold.core.internal.output.FitTables;
import org.foothold.core.internal.output.FolderKind;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.ModelFit;
import org.foothold.core.internal.output.OutputFolder;
import org.foothold.core.internal.output.RunDifference;
import org.foothold.core.internal.output.Stored;
import org.foothold.core.internal.support.CellStreams;
import org.foothold.core.internal.support.Version;
import org.foothold.core.internal.support.Workers;

/** Fits experiments into folders. */
public final class Fitter {
    /** With both kinds of data, the share of a model's units of work that goes to the counts. */
    private static final int UNITS_BEFORE_GENOTYPES = 40;

    private final Engines engines;
    private final Preflight preflight;
    private final Progress progress;

    @Inject
    Fitter(Engines engines, Preflight preflight, Progress progress) {
        this.preflight = preflight;
        this.engines = engines;
        this.progress = progress;
    }

    /**
     * Checks an experiment and its data as a fit would, and describes them.
     *
     * @param ofRun gives the description of the file as a run, or throws an {@code InputException} if it is none
     */
    public String validate(FitExperiment experiment, String file, Supplier<String> ofRun) {
        List<FitProblem> problems = FitProblem.allOf(experiment, engines);
        Optional<String> obstacle = new FittedCheck(experiment, preflight).beforeFit(problems);
        String fit = FitDescription.of(experiment, notes(experiment, problems, obstacle), file);
        try {
            return ofRun.get() + "\n\n" + fit;
        } catch (InputException e) {
            return fit + " It cannot be run as it is"
                    + (obstacle.isEmpty() ? ", but the fitted.yaml of its fit can." : ".");
        }
    }

    /** Fits the models that the folder lacks, and writes the tables. If no model has a result, that is bad input. */
    public FitRecord fit(FitExperiment experiment, Path out, RunOptions options) {
        List<FitProblem> problems = FitProblem.allOf(experiment, engines);
        OptionalLong seed = experiment.experiment().seed();
        List<Path> inputs = new ArrayList<>(experiment.tables().paths().values());
        inputs.add(experiment.tables().experimentFile());
        FitRecord wanted = describe(experiment, problems);
        try (OutputFolder folder = new OutputFolder(out, FolderKind.FIT, options.overwrite(), inputs)) {
            FitRecord begun = begin(folder, wanted, seed.isEmpty());
            announce(folder, begun, seed.isEmpty());
            FitRecord record = fitMissing(problems, folder, begun, options);
            if (record.fits().stream().noneMatch(ModelFit::hasResult)) {
                // The mended experiment can then use the folder.
                Files.delete(out.resolve(Layout.FIT_RECORD));
                throw new InputException(String.join("\n", record.warnings()));
            }
            new FitTables(record).write(out);
            FittedCheck check = new FittedCheck(experiment, preflight);
            FittedFile.write(folder, check, problems, record).ifPresent(progress::warning);
            folder.save(record, Layout.FIT_TABLES);
            folder.damage().forEach(progress::warning);
            return record;
        } catch (IOException e) {
            throw Runner.cannotWrite(out, options.overwrite(), e);
        }
    }

    private static List<String> notes(FitExperiment experiment, List<FitProblem> problems, Optional<String> onFitted) {
        return Streams.concat(
                        problems.stream().flatMap(problem -> problem.notes().stream()),
                        experiment.experiment().notes().stream(),
                        IdleKeys.note(experiment, problems).stream(),
                        onFitted.stream())
                .distinct()
                .toList();
    }

    private FitRecord describe(FitExperiment fit, List<FitProblem> problems) {
        Experiment experiment = fit.experiment();
        return new FitRecord(
                FitRecord.FORMAT_VERSION,
                Version.current(),
                EngineFiles.checksums(),
                experiment.seed().orElseGet(Runner::drawSeed),
                fit.fingerprint(),
                fit.document(),
                experiment.models().stream().map(ModelType::jar).distinct().toList(),
                fit.tables().checksums(),
                Citations.of(problems.stream().flatMap(IdleKeys::modelsUsed)),
                notes(fit, problems, new FittedCheck(fit, preflight).beforeFit(problems)),
                problems.size(),
                List.of());
    }

    /** Saves and returns the record, with the models that an earlier try at the same fit has finished. */
    private static FitRecord begin(OutputFolder folder, FitRecord wanted, boolean anySeed) throws IOException {
        FitRecord record = wanted.with(wanted.seed(), List.of());
        Optional<Stored<FitRecord>> earlier = folder.earlier(FitRecord.class);
        if (earlier.isPresent()) {
            FitRecord stored = earlier.get().record();
            record = wanted.with(anySeed ? stored.seed() : wanted.seed(), stored.fits());
            Optional<String> difference = RunDifference.between(record, stored);
            // A fit that was stopped before its first model has nothing to lose.
            if (difference.isPresent() && !stored.fits().isEmpty()) {
                throw folder.refusal(difference.get());
            }
            folder.takeOver(earlier.get());
        }
        folder.save(record, List.of());
        return record;
    }

    private void announce(OutputFolder folder, FitRecord record, boolean seedWasDrawn) {
        Path out = folder.path();
        folder.lockWarning().ifPresent(progress::warning);
        record.notes().forEach(progress::note);
        if (record.fits().size() == record.models()) {
            progress.note(out + " holds this fit already, so nothing is computed. --overwrite starts afresh.");
        } else if (!record.fits().isEmpty()) {
            progress.note(
                    "Continuing: " + out + " holds " + record.fits().size() + " of " + record.models() + " models.");
        }
        if (seedWasDrawn) {
            progress.note(
                    "The seed is " + record.seed() + ". It was drawn, and is recorded in " + Layout.FIT_RECORD + ".");
        }
    }

    private FitRecord fitMissing(List<FitProblem> problems, OutputFolder folder, FitRecord begun, RunOptions options)
            throws IOException {
        List<ModelFit> fits = new ArrayList<>(begun.fits());
        int saved = fits.size();
        progress.start((long) saved * Stages.PER_MODEL, (long) problems.size() * Stages.PER_MODEL);
        try (OrderedPool pool = new OrderedPool(options.threads())) {
            for (FitProblem problem : problems.subList(saved, problems.size())) {
                Stages stages = new Stages(progress);
                fits.add(fit(problem, begun.seed(), stages, pool));
                folder.save(begun.with(begun.seed(), fits), List.of());
                stages.reach(Stages.PER_MODEL);
            }
        } finally {
            progress.stop();
        }
        return begun.with(begun.seed(), List.copyOf(fits));
    }

    /** With both kinds of data, the posterior given the counts is the prior for the genotypes. */
    private ModelFit fit(FitProblem problem, long seed, Stages stages, Workers workers) {
        RivalModel model = problem.model();
        CellStreams streams = new CellStreams(
                seed, Hashing.sha256().hashString(model.name(), UTF_8).asLong());
        RandomGenerator random = streams.forTrials(0);
        GenotypeData genotypes = problem.genotypes().orElse(null);
        if (genotypes != null && problem.counts().isEmpty()) {
            List<double[]> flat = Stream.generate(
                            () -> random.doubles(model.keys().size()).toArray())
                    .limit(genotypes.simulations())
                    .toList();
            return new GenotypeFit(model, genotypes, engines, stages).fit(flat, List.of(), streams, workers, 0);
        }
        LikelihoodFit toCounts = new LikelihoodFit(model, problem.counts(), stages, workers);
        ModelFit fit = toCounts.fit(random, genotypes == null ? Stages.PER_MODEL : UNITS_BEFORE_GENOTYPES);
        if (genotypes == null || !fit.hasResult()) {
            return fit;
        }
        List<double[]> prior = toCounts.draws(genotypes.simulations(), random);
        ModelFit toBoth = new GenotypeFit(model, genotypes, engines, stages)
                .fit(prior, fit.warnings(), streams, workers, UNITS_BEFORE_GENOTYPES);
        return toBoth.hasResult() ? toCounts.withPredictions(toBoth, random) : toBoth;
    }
}
