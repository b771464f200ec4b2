package org.foothold.core.internal.wiring;

import com.google.common.base.Suppliers;
import com.google.inject.Guice;
import com.google.inject.Injector;
import java.util.function.Supplier;
import org.foothold.core.internal.experiment.Cell;

/** Wires the cells of one run. */
public final class Wiring {
    private final Supplier<Injector> injector;

    public Wiring(long seed, SharedParts shared) {
        injector = Suppliers.memoize(() -> Guice.createInjector(new CellModule(seed, shared)));
    }

    public WiredCell wire(Cell cell) {
        return new WiredCell(cell, injector);
    }
}
