package org.foothold.core.internal.analysis.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.foothold.core.internal.analysis.fit.inference.Profile;
import org.foothold.core.internal.analysis.fit.inference.Profiles;
import org.foothold.core.internal.analysis.fit.inference.Surface;
import org.foothold.core.internal.analysis.fit.likelihood.LogLikelihood;
import org.foothold.core.internal.model.EstimatedKey;
import org.foothold.core.internal.output.ModelFit;
import org.foothold.core.internal.output.Prediction;

/** Turns what the methods of inference found into estimates of keys, with notes on those that need care. */
final class Estimates {
    private Estimates() {}

    /** Returns the values of all keys at each of some positions. */
    static List<List<Double>> values(List<EstimatedKey> keys, List<double[]> positions) {
        return positions.stream()
                .map(position -> IntStream.range(0, keys.size())
                        .mapToObj(i -> keys.get(i).valueAt(position[i]))
                        .toList())
                .toList();
    }

    static ModelFit.Parameter ofProfile(EstimatedKey key, int coordinate, Profiles profiles) {
        Profile profile = profiles.byKey().get(coordinate);
        Surface.Point top = profiles.maximum().top();
        double estimate = key.valueAt(top.position()[coordinate]);
        double low = key.valueAt(profile.low());
        double high = key.valueAt(profile.high());
        List<String> notes = new ArrayList<>();
        if (low == key.from() && high == key.to()) {
            notes.add("the data do not identify it: its interval reaches both ends of its range");
        } else if (profile.flat()) {
            notes.add("the data do not identify it: a wide stretch of values fits equally well");
        }
        if (estimate == key.from() || estimate == key.to()) {
            notes.add("the estimate lies at the " + end(key, estimate == key.from()));
        } else if ((low == key.from()) != (high == key.to())) {
            notes.add("its interval reaches the " + end(key, low == key.from()));
        }
        if (profile.hasValley()) {
            notes.add("its likelihood has several peaks, and some values between them fit badly");
        }
        if (profile.atCliff()) {
            notes.add("its interval ends where a model refuses the values, a row has no chance, or sizes pass a limit");
        }
        if (!profile.converged()) {
            notes.add("the search along its profile did not converge, so its interval may be too narrow");
        }
        List<Prediction.Value> curve = profile.points().stream()
                .filter(point -> point.value() > top.value() - LogLikelihood.PENALTY / 2)
                .map(point ->
                        new Prediction.Value(key.valueAt(point.position()[coordinate]), point.value() - top.value()))
                .toList();
        String note = String.join("; ", notes);
        return new ModelFit.Parameter(
                key.key(), key.logarithmic(), estimate, low, high, note, curve, List.of(), List.of());
    }

    /** Names an end of a key's range, with the advice to widen it unless it is a natural bound. */
    static String end(EstimatedKey key, boolean lower) {
        boolean natural = lower
                ? key.from() <= key.allowed().lowest()
                : key.to() >= key.allowed().highest();
        return (lower ? "lower" : "upper") + " end of its range"
                + (natural ? "" : ", so widen that if the value could lie beyond");
    }
}
