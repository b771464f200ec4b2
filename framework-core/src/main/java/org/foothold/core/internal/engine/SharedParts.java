package org.foothold.core.internal.engine;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import jakarta.inject.Singleton;
import java.util.function.Supplier;
import org.foothold.core.internal.engine.markov.TooLarge;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.model.OneStepLaw;
import org.foothold.core.internal.model.PopulationProcess;
import org.jspecify.annotations.Nullable;

/** Keeps what cells have in common, for as long as there is room. Each part is a pure function of its key. */
@Singleton
public final class SharedParts {
    private static final int MOST_PARTS = 256;

    private final Cache<Record, Supplier<Outcome>> parts = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(MOST_PARTS)
            .softValues()
            .build();

    /** A refusal is kept too, since it can take as long to reach as a part. */
    private record Outcome(@Nullable Object part, @Nullable RuntimeException refusal) {}

    <T> T get(Record key, Class<T> type, Supplier<T> maker) {
        Outcome outcome = parts.asMap()
                .computeIfAbsent(key, unused -> Suppliers.memoize(() -> make(maker)))
                .get();
        if (outcome.refusal() != null) {
            throw outcome.refusal();
        }
        return type.cast(requireNonNull(outcome.part()));
    }

    private static Outcome make(Supplier<?> maker) {
        try {
            return new Outcome(maker.get(), null);
        } catch (NoResult | TooLarge e) {
            return new Outcome(null, e);
        }
    }

    public PopulationProcess process(Cell cell) {
        PopulationProcess.Parameters key = PopulationProcess.Parameters.of(cell);
        OneStepLaw step = get(key.step(), OneStepLaw.class, () -> new OneStepLaw(key.step()));
        return get(key, PopulationProcess.class, () -> new PopulationProcess(key, step));
    }
}
