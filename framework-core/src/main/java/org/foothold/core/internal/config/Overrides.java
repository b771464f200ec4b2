package org.foothold.core.internal.config;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.data.YamlReader;

/** Applies the KEY=VALUE pairs of the command line to an experiment file. */
final class Overrides {
    private final Problems problems;
    private final List<String> notes = new ArrayList<>();
    private final List<Change> applied = new ArrayList<>();

    Overrides(Problems problems) {
        this.problems = problems;
    }

    List<String> notes() {
        return notes;
    }

    /** Tells whether some override gave a value to a dotted key. */
    boolean sets(String dottedKey) {
        return applied.stream().anyMatch(change -> change.sets(dottedKey));
    }

    Node.Mapping apply(Node.Mapping root, String assignment) {
        Place place = new Place("--set " + Names.quoted(assignment), 0);
        int equals = assignment.indexOf('=');
        if (equals < 1) {
            problems.add(place, "write it as KEY=VALUE, such as replicates=20000.");
            return root;
        }
        Change change = Change.of(
                place,
                Names.trim(assignment.substring(0, equals)),
                YamlReader.readValue(place.source(), assignment.substring(equals + 1), problems));
        if (change.has(Key.Rule.OF_EXPERIMENT)) {
            Node.Mapping changed = withDottedTail(change).applyTo(root);
            return change.topKey().equals(Key.SWEEP.word()) ? withoutLostBaseline(changed) : changed;
        }
        Node.Mapping changed = root;
        for (Change part : change.byKey()) {
            boolean swept = Key.SWEEP.mappingIn(changed).get(part.key()).isPresent();
            changed = swept
                    ? withoutLostBaseline(
                            new Change(place, List.of(Key.SWEEP.word(), part.key()), part.value()).applyTo(changed))
                    : part.applyTo(changed);
            noteScenariosThatWin(changed, part);
            applied.add(part);
        }
        return changed;
    }

    /** Under these keys, what follows is itself one dotted key. */
    private static Change withDottedTail(Change change) {
        int head = List.of(Key.SWEEP.word(), Key.COMPARE.word()).contains(change.topKey()) ? 1 : 2;
        List<String> path = change.path();
        if (path.size() <= head) {
            return change;
        }
        String tail = String.join(".", path.subList(head, path.size()));
        return new Change(
                change.place(),
                Stream.concat(path.stream().limit(head), Stream.of(tail)).toList(),
                change.value());
    }

    /** To pin a swept key to one value is common, and should not fail because the baseline had another. */
    private Node.Mapping withoutLostBaseline(Node.Mapping root) {
        for (Node.Entry wanted : Key.COMPARE.mappingIn(root).entries()) {
            Node values = Key.SWEEP.mappingIn(root).get(wanted.key()).orElse(null);
            if (values != null && values.place().line() == 0) {
                Axis axis = Axis.read(new Node.Entry(values.place(), wanted.key(), values), problems);
                if (axis.indexOf(wanted.value()) < 0) {
                    notes.add("diversity_change_percent is empty, since --set removed the baseline value of "
                            + wanted.key() + ".");
                    return root.without(Key.COMPARE.word());
                }
            }
        }
        return root;
    }

    private void noteScenariosThatWin(Node.Mapping root, Change change) {
        for (Node.Entry scenario : Key.SCENARIOS.mappingIn(root).entries()) {
            if (Change.byKeyIn(scenario.value()).stream()
                    .anyMatch(own -> (change.key() + ".").startsWith(own.key() + "."))) {
                notes.add("The scenario '" + scenario.key() + "' keeps its own " + change.key()
                        + ", whatever --set says.");
            }
        }
    }
}
