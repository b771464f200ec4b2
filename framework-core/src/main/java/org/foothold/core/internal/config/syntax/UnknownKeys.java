package org.foothold.core.internal.config.syntax;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Problems;

/**
 * Reports the unknown keys of one mapping, each with the key that was probably meant. Only if there is none are the valid
 * keys listed, once, below all problems.
 *
 * @param known the keys of the shape, and any others that the mapping may have
 * @param path the mapping's own dotted key; empty at the top of the file
 */
public record UnknownKeys(FieldsShape shape, List<String> known, String path, Problems problems) {
    private static final String LIFE_HISTORY = "life_history";

    /** The keys that were probably meant, dotted from this mapping, and a sentence that says so. */
    private record Suggestion(List<String> keys, String text) {}

    /**
     * Reports the unknown keys, and returns the mapping with each under the name that was probably meant, so that reading
     * on gives no false errors. A key that belongs further inside stays, for {@link #report} to excuse what it stands for.
     */
    public Node.Mapping mend(Node.Mapping typed) {
        Node.Mapping mended = typed;
        for (Node.Entry entry : typed.entries()) {
            if (!known.contains(Names.normal(entry.key()))) {
                Optional<String> meant = reportWithSuggestion(entry).stream().findFirst();
                if (meant.filter(key -> key.contains(".")).isEmpty()) {
                    mended = mended.without(entry.key());
                    if (meant.isPresent() && mended.get(meant.get()).isEmpty()) {
                        mended = mended.with(new Node.Entry(entry.place(), meant.get(), entry.value()));
                    }
                }
            }
        }
        return mended;
    }

    /** Reports an unknown key, and returns the keys of the mapping that should not be called missing as well. */
    Set<String> report(Node.Entry entry) {
        Set<String> excused = new HashSet<>();
        reportWithSuggestion(entry).forEach(key -> excused.add(key.replaceFirst("\\..*", "")));
        if (excused.contains(LIFE_HISTORY)) {
            excused.add("dynamics");
        }
        return excused;
    }

    private List<String> reportWithSuggestion(Node.Entry entry) {
        Optional<Suggestion> suggestion = suggest(Names.normal(entry.key()));
        problems.add(
                entry.place(),
                "unknown key " + Names.quoted((path.isEmpty() ? "" : path + ".") + entry.key()) + "."
                        + suggestion.map(found -> " " + found.text()).orElse(""));
        if (suggestion.isEmpty()) {
            problems.addFootnote(
                    known.isEmpty()
                            ? "This model of " + path + " takes no keys."
                            : "The keys of " + (path.isEmpty() ? "an experiment" : path) + " are: "
                                    + String.join(", ", known) + ".");
        }
        return suggestion.map(Suggestion::keys).orElse(List.of());
    }

    private Optional<Suggestion> suggest(String typed) {
        if (typed.contains(".")) {
            return Optional.of(new Suggestion(
                    List.of(),
                    "A dotted key works in a sweep, a scenario and --set; here, write it inside its model."));
        }
        Optional<FieldTerms.Term> term = FieldTerms.find(typed);
        return term.flatMap(this::withinReach)
                .or(() -> furtherInside(typed))
                .or(() ->
                        Names.closest(typed, known).map(key -> new Suggestion(List.of(key), didYouMean(List.of(key)))))
                .or(() -> term.map(found -> new Suggestion(List.of(), explain(found.keys(), found))))
                .or(() -> Names.closest(typed, innerKeys().keySet()).flatMap(this::furtherInside));
    }

    /** Returns a term's keys, if they lie in this mapping or below it. */
    private Optional<Suggestion> withinReach(FieldTerms.Term term) {
        String prefix = path.isEmpty() ? "" : path + ".";
        List<String> keys = term.keys().stream()
                .filter(key -> key.startsWith(prefix))
                .map(key -> key.substring(prefix.length()))
                .filter(key -> known.contains(key.replaceFirst("\\..*", "")))
                .toList();
        if (keys.size() == 1 && keys.get(0).startsWith(LIFE_HISTORY + ".")) {
            problems.addFootnote(
                    "Rates by age go together, as in 'life_history: {model: age-structured, survival: [0.4, 0.8],"
                            + " first_breeding: 2, max_age: 12, brood: {model: poisson, mean: 3}, capacity: 200}'. See docs/species.md.");
        }
        return keys.isEmpty() ? Optional.empty() : Optional.of(new Suggestion(keys, explain(keys, term)));
    }

    private Optional<Suggestion> furtherInside(String name) {
        return Optional.ofNullable(innerKeys().get(name))
                .map(keys -> new Suggestion(List.copyOf(keys), "It belongs inside another key. " + didYouMean(keys)));
    }

    /** Returns the dotted keys one level down, by their last part. */
    private Map<String, Set<String>> innerKeys() {
        Map<String, Set<String>> keys = new LinkedHashMap<>();
        for (Field field : shape.fields()) {
            fieldsOf(field.shape())
                    .forEach(inner -> keys.computeIfAbsent(inner.key(), first -> new LinkedHashSet<>())
                            .add(field.key() + "." + inner.key()));
        }
        return keys;
    }

    private static Stream<Field> fieldsOf(Shape shape) {
        if (shape instanceof ModelShape models) {
            return models.catalog().models(models.kind()).stream()
                    .flatMap(model -> ModelShape.fields(model, models.catalog()).stream());
        } else if (shape instanceof ListShape list) {
            return fieldsOf(list.item());
        }
        return shape instanceof FieldsShape mapping ? mapping.fields().stream() : Stream.of();
    }

    private static String explain(List<String> keys, FieldTerms.Term term) {
        return (didYouMean(keys) + " " + term.caution()).strip();
    }

    private static String didYouMean(Collection<String> keys) {
        return keys.stream().map(key -> "'" + key + "'").collect(Collectors.joining(" or ", "Did you mean ", "?"));
    }
}
