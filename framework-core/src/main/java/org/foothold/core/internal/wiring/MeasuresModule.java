package org.foothold.core.internal.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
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

/** The measures, in the order of their columns in summary.csv. A new one goes last, so that no column moves. */
final class MeasuresModule extends AbstractModule {
    @Override
    protected void configure() {
        Multibinder<Measure> measures = Multibinder.newSetBinder(binder(), Measure.class);
        measures.addBinding().to(Establishment.class);
        measures.addBinding().to(CoalescenceTime.class);
        measures.addBinding().to(IdentityByDescent.class);
        measures.addBinding().to(FoundersGivenSuccess.class);
        measures.addBinding().to(FounderCopies.class);
        measures.addBinding().to(AlleleRetention.class);
        measures.addBinding().to(SequenceVariation.class);
        measures.addBinding().to(Persistence.class);
        measures.addBinding().to(AllelicVariation.class);
        measures.addBinding().to(SuccessRange.class);
    }
}
