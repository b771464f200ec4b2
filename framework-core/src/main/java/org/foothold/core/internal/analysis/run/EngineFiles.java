package org.foothold.core.internal.analysis.run;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.foothold.api.Plugin;
import org.foothold.core.internal.support.Checksum;

/** The checksums of the code, other than the models, that computes results. */
public final class EngineFiles {
    private static final Supplier<List<Checksum>> CHECKSUMS = Suppliers.memoize(() -> List.of(
            Checksum.ofCode("framework-api", Plugin.class),
            Checksum.ofCode("framework-core", EngineFiles.class),
            Checksum.ofCode("commons-math3", BrentSolver.class),
            Checksum.ofCode("commons-rng-core", XoRoShiRo128PlusPlus.class),
            Checksum.ofCode("commons-rng-sampling", PoissonSampler.class)));

    private EngineFiles() {}

    public static List<Checksum> checksums() {
        return CHECKSUMS.get();
    }
}
