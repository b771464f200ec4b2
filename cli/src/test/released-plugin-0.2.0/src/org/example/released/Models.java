package org.example.released;

import java.util.List;
import org.foothold.api.Plugin;

/** Lists the jar's models. */
public final class Models implements Plugin {
    @Override
    public List<Class<? extends Record>> models() {
        return List.of(
                Harvested.class,
                ZeroInflated.class,
                Unsolved.class,
                Selfer.class,
                Litters.class,
                Delegated.class,
                Perennial.class,
                Frail.class,
                Burdened.class,
                Panel.class,
                Sites.class,
                Binned.class);
    }
}
