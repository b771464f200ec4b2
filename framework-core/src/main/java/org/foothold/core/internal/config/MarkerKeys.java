package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.foothold.api.MarkerModel;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.model.ModelSpec;
import org.foothold.core.internal.support.Limits;
import org.foothold.core.internal.support.Numbers;

/** Reads the keys that say which markers a cell has, and works out what follows from them for its other keys. */
record MarkerKeys(ModelFactory factory, Node.Mapping typed, ObjectNode canonical, Problems problems) {
    /** Returns the marker model, unless there is none or it was refused. A top-level mutation_rate means infinite sites. */
    Optional<ModelSpec<MarkerModel>> model() {
        if (canonical.has(Key.MARKERS.word()) && canonical.has(Key.MUTATION_RATE.word())) {
            problems.add(
                    place(Key.MUTATION_RATE.word()),
                    "mutation_rate means infinite sites, and so cannot be used with markers. Move it inside the marker model, or remove one of them.");
        }
        if (canonical.has(Key.MARKERS.word())) {
            return factory.spec(
                    MarkerModel.class,
                    canonical.path(Key.MARKERS.word()),
                    Key.MARKERS.word(),
                    place(Key.MARKERS.word()));
        }
        if (!canonical.has(Key.MUTATION_RATE.word())) {
            return Optional.empty();
        }
        ObjectNode sites = canonical.objectNode().put(ModelType.NAME_KEY, "infinite-sites");
        sites.set(Key.MUTATION_RATE.word(), canonical.path(Key.MUTATION_RATE.word()));
        return factory.spec(MarkerModel.class, sites, Key.MUTATION_RATE.word(), place(Key.MUTATION_RATE.word()));
    }

    /** Returns the canonical keys, with the number of loci that the markers bring, if they do. */
    ObjectNode withLociOf(ModelSpec<MarkerModel> markers) {
        int loci = markers.model().loci().size();
        if (loci == 0) {
            return canonical;
        }
        if (loci > Limits.LOCI) {
            problems.add(
                    place(Key.MARKERS.word()),
                    "markers: there are " + Numbers.grouped(loci) + " loci, but the limit is "
                            + Numbers.grouped(Limits.LOCI) + ". Use a file with fewer.");
        } else if (typed.get(Key.LOCI.word()).isPresent()
                && canonical.path(Key.LOCI.word()).intValue() != loci) {
            factory.notes()
                    .add("The key loci has no effect on the markers '"
                            + markers.type().name() + "', which bring their own " + Numbers.grouped(loci) + ".");
        }
        return canonical.objectNode().<ObjectNode>setAll(canonical).put(Key.LOCI.word(), loci);
    }

    private Place place(String key) {
        return typed.get(key).orElse(typed).place();
    }
}
