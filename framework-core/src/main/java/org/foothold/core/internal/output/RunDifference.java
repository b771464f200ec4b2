package org.foothold.core.internal.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.internal.support.Checksum;

/** Tells whether two runs are the same in all that their numbers depend on. */
public final class RunDifference {
    private RunDifference() {}

    /** Returns how the stored run differs from the wanted one, in words that follow "holds". */
    public static Optional<String> between(Provenance wanted, Provenance stored) {
        if (!wanted.footholdVersion().equals(stored.footholdVersion())) {
            return Optional.of("a run by another version of Foothold (" + stored.footholdVersion() + ")");
        } else if (!wanted.fingerprint().equals(stored.fingerprint())) {
            return Optional.of(
                    "another experiment ('" + stored.experiment().path("name").asText() + "'"
                            + inKeys(wanted.experiment(), stored.experiment()) + ")");
        } else if (wanted.seed() != stored.seed()) {
            return Optional.of("a run with another seed (" + stored.seed() + ")");
        }
        return inFiles(wanted.engine(), stored.engine(), "another build of Foothold")
                .or(() -> inFiles(wanted.plugins(), stored.plugins(), "other plugin jars"))
                .or(() -> inFiles(wanted.dataFiles(), stored.dataFiles(), "other data"));
    }

    private static String inKeys(ObjectNode wanted, ObjectNode stored) {
        String keys = Stream.concat(wanted.propertyStream(), stored.propertyStream())
                .map(Map.Entry::getKey)
                .distinct()
                .filter(key -> !List.of("name", "seed", "figures").contains(key))
                .filter(key ->
                        !wanted.path(key).toString().equals(stored.path(key).toString()))
                .collect(Collectors.joining(", "));
        return keys.isEmpty() ? "" : ", which differs in " + keys;
    }

    /** Files are compared place by place, since two that swap their contents give other results. */
    private static Optional<String> inFiles(List<Checksum> wanted, List<Checksum> stored, String what) {
        String changed = IntStream.range(0, Math.max(wanted.size(), stored.size()))
                .filter(i -> i >= Math.min(wanted.size(), stored.size())
                        || !wanted.get(i).sha256().equals(stored.get(i).sha256()))
                .mapToObj(i -> (i < stored.size() ? stored : wanted).get(i).name())
                .collect(Collectors.joining(", "));
        return changed.isEmpty() ? Optional.empty() : Optional.of("a run with " + what + " (" + changed + ")");
    }
}
