package org.foothold.core.internal.model;

import java.util.List;
import java.util.function.Predicate;

/**
 * Something that a cell asks for. An engine lists the features that it supports, and is never given a cell with another.
 * So a new feature is refused everywhere, until an engine takes it up.
 */
@SuppressWarnings("ImmutableEnumChecker") // The predicates keep no state.
public enum Feature {
    TARGET("target_size", cell -> cell.endpoint() instanceof Endpoint.Target),
    HORIZON("horizon", cell -> cell.endpoint() instanceof Endpoint.Horizon),
    LIFE_HISTORY("life_history", cell -> cell.models().inYears()),
    INBREEDING_DEPRESSION("inbreeding_depression", cell -> cell.models().depression() != null),
    SAMPLE_AFTER("sample_after", cell -> cell.endpoint() instanceof Endpoint.Target target && target.sampleAfter() > 0),
    DRAWN_FOUNDERS("founders", "a count distribution", cell -> cell.founders() instanceof Founders.Drawn),
    RELEASES("releases", cell -> !cell.settings().releases().isEmpty()),
    RELEASE_DEATHS(
            "released", "released.survival", cell -> cell.settings().released().survival() < 1),
    UNSUITABLE_SITES("suitable_sites", cell -> cell.settings().suitableSites() < 1),
    ENVIRONMENT("environment", cell -> !cell.settings().environment().equals(List.of(Settings.Condition.NEUTRAL))),
    RESCALE("rescale", cell -> cell.settings().rescale() != Settings.Rescale.NONE),
    EXACT_CONDITIONING(
            "conditioning",
            "exact conditioning",
            cell -> cell.settings().conditioning() == Settings.Conditioning.EXACT),
    REJECTION("conditioning", "rejection", cell -> cell.settings().conditioning() == Settings.Conditioning.REJECTION),
    GENEALOGY_WITHOUT_FAMILIES(
            "genealogy", cell -> !cell.models().genealogy().model().followsFamilies());

    private final String key;
    private final String words;
    private final Predicate<Cell> askedFor;

    Feature(String key, Predicate<Cell> askedFor) {
        this(key, key, askedFor);
    }

    Feature(String key, String words, Predicate<Cell> askedFor) {
        this.key = key;
        this.words = words;
        this.askedFor = askedFor;
    }

    boolean isAskedForBy(Cell cell) {
        return askedFor.test(cell);
    }

    /** Returns the top-level key that asks for it. */
    public String key() {
        return key;
    }

    /** Returns the words that open a refusal of it in {@code cell}: its key and, if that has several uses, which is meant. */
    public String subject(Cell cell) {
        if (this == GENEALOGY_WITHOUT_FAMILIES) {
            return key + ": " + cell.models().genealogy().type();
        }
        return words.equals(key) ? key : key + ": " + words;
    }

    /** Returns the sentence that ends a refusal of it. */
    public String remedy() {
        return switch (this) {
            case EXACT_CONDITIONING, REJECTION -> "Use 'conditioning: auto'.";
            case GENEALOGY_WITHOUT_FAMILIES -> "Remove it: genealogies then follow that pedigree.";
            default -> "Remove it.";
        };
    }

    /** Returns the words that follow "cannot be used with", where it rules out something else. */
    public String asObstacle() {
        return switch (this) {
            case LIFE_HISTORY, INBREEDING_DEPRESSION -> words + ", which needs individuals and their pedigree";
            default -> words;
        };
    }
}
