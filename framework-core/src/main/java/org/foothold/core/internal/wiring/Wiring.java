package org.foothold.core.internal.wiring;

import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import java.util.List;
import org.foothold.core.Progress;
import org.foothold.core.internal.engine.ConditionedEngine;
import org.foothold.core.internal.engine.ForwardEngine;
import org.foothold.core.internal.engine.HorizonEngine;
import org.foothold.core.internal.engine.RejectionEngine;
import org.foothold.core.internal.engine.SimulatingEngine;
import org.foothold.core.internal.measure.AlleleRetention;
import org.foothold.core.internal.measure.AllelicVariation;
import org.foothold.core.internal.measure.CoalescenceTime;
import org.foothold.core.internal.measure.Establishment;
import org.foothold.core.internal.measure.FounderCopies;
import org.foothold.core.internal.measure.FoundersGivenSuccess;
import org.foothold.core.internal.measure.IdentityByDescent;
import org.foothold.core.internal.measure.Measure;
import org.foothold.core.internal.measure.Persistence;
import org.foothold.core.internal.measure.SequenceVariation;
import org.foothold.core.internal.measure.SuccessRange;

/** Makes the objects of one run or plan. Nothing is kept between two of them. */
public final class Wiring {
    /** From the most preferred on. */
    private static final List<Class<? extends SimulatingEngine>> ENGINES =
            List.of(ConditionedEngine.class, RejectionEngine.class, HorizonEngine.class, ForwardEngine.class);

    /** In the order of their columns. A new one goes last, so that no column moves. */
    private static final List<Class<? extends Measure>> MEASURES = List.of(
            Establishment.class,
            CoalescenceTime.class,
            IdentityByDescent.class,
            FoundersGivenSuccess.class,
            FounderCopies.class,
            AlleleRetention.class,
            SequenceVariation.class,
            Persistence.class,
            AllelicVariation.class,
            SuccessRange.class);

    private Wiring() {}

    /** Returns an object with all that it needs, such as a runner or a planner. */
    public static <T> T make(Class<T> type, Progress progress) {
        Module module = binder -> {
            binder.disableCircularProxies();
            binder.bind(Progress.class).toInstance(progress);
            Multibinder<SimulatingEngine> engines = Multibinder.newSetBinder(binder, SimulatingEngine.class);
            ENGINES.forEach(engine -> engines.addBinding().to(engine));
            Multibinder<Measure> measures = Multibinder.newSetBinder(binder, Measure.class);
            MEASURES.forEach(measure -> measures.addBinding().to(measure));
        };
        return Guice.createInjector(module).getInstance(type);
    }
}
