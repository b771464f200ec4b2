package org.foothold.core.internal.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.foothold.core.internal.support.Checksum;

/** All that the numbers of a run or a fit depend on. */
public interface Provenance {
    String footholdVersion();

    /** Returns a hash of the experiment's keys, but for its seed. */
    String fingerprint();

    long seed();

    ObjectNode experiment();

    /** Returns the experiment with another {@code seed}, which stands after its name. */
    default ObjectNode experimentWith(long seed) {
        ObjectNode seeded =
                experiment().objectNode().put("name", experiment().path("name").asText());
        experiment().forEachEntry(seeded.put("seed", seed)::putIfAbsent);
        return seeded;
    }

    List<Checksum> engine();

    List<Checksum> plugins();

    List<Checksum> dataFiles();
}
