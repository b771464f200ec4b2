package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.foothold.api.MarkerModel;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.ModelSpec;
import org.foothold.core.internal.support.Limits;
import org.foothold.core.internal.support.Numbers;

/** Reads the keys that say which markers a cell has, and works out what follows from them for its other keys. */
record MarkerKeys(ModelFactory factory, Cell.Origin origin, ObjectNode canonical, Problems problems) {
    private static final String MARKERS = Key.MARKERS.word();
    private static final String RATE = Key.MUTATION_RATE.word();

    /** Returns the marker model, unless there is none or it was refused. A top-level mutation_rate means infinite sites. */
    Optional<ModelSpec<MarkerModel>> model() {
        if (canonical.has(MARKERS) && canonical.has(RATE)) {
            problems.add(
                    origin.placeOf(RATE),
                    "mutation_rate means infinite sites, and so cannot be used with markers. Move it inside the marker model, or remove one of them.");
        }
        if (canonical.has(MARKERS)) {
            return factory.spec(MarkerModel.class, canonical.path(MARKERS), MARKERS, origin.placeOf(MARKERS));
        }
        if (!canonical.has(RATE)) {
            return Optional.empty();
        }
        ObjectNode sites = canonical.objectNode().put(ModelType.NAME_KEY, "infinite-sites");
        sites.set(RATE, canonical.path(RATE));
        return factory.spec(MarkerModel.class, sites, RATE, origin.placeOf(RATE));
    }

    /** Returns the canonical keys, with the number of loci that the markers bring, if they do. */
    ObjectNode withLociOf(ModelSpec<MarkerModel> markers) {
        int loci = markers.model().loci().size();
        if (loci == 0) {
            return canonical;
        }
        if (loci > Limits.LOCI) {
            problems.add(
                    origin.placeOf(MARKERS),
                    "markers: there are " + Numbers.grouped(loci) + " loci, but the limit is "
                            + Numbers.grouped(Limits.LOCI) + ". Use a file with fewer.");
        } else if (origin.keys().get(Key.LOCI.word()).isPresent()
                && canonical.path(Key.LOCI.word()).intValue() != loci) {
            factory.notes()
                    .add("The key loci has no effect on the markers '"
                            + markers.type().name() + "', which bring their own " + Numbers.grouped(loci) + ".");
        }
        return canonical.objectNode().<ObjectNode>setAll(canonical).put(Key.LOCI.word(), loci);
    }
}
