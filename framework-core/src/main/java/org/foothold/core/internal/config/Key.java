package org.foothold.core.internal.config;

import static org.foothold.core.internal.config.Key.Rule.IGNORED_BY_EXACT_METHOD;
import static org.foothold.core.internal.config.Key.Rule.IGNORED_BY_FIT;
import static org.foothold.core.internal.config.Key.Rule.IGNORED_BY_PLAN;
import static org.foothold.core.internal.config.Key.Rule.KEEPS_RANDOM_NUMBERS;
import static org.foothold.core.internal.config.Key.Rule.NEVER_SWEPT;
import static org.foothold.core.internal.config.Key.Rule.OF_DATA;
import static org.foothold.core.internal.config.Key.Rule.OF_EXPERIMENT;
import static org.foothold.core.internal.config.Key.Rule.REPLACED_WHOLE;
import static org.foothold.core.internal.config.Key.Rule.SAME_IN_ALL_SETS;
import static org.foothold.core.internal.config.syntax.NumberShape.real;
import static org.foothold.core.internal.config.syntax.NumberShape.whole;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.catalog.Kind;
import org.foothold.core.internal.catalog.Range;
import org.foothold.core.internal.config.syntax.ChoiceShape;
import org.foothold.core.internal.config.syntax.EitherShape;
import org.foothold.core.internal.config.syntax.Field;
import org.foothold.core.internal.config.syntax.FieldsShape;
import org.foothold.core.internal.config.syntax.FlagShape;
import org.foothold.core.internal.config.syntax.ListShape;
import org.foothold.core.internal.config.syntax.MapShape;
import org.foothold.core.internal.config.syntax.ModelShape;
import org.foothold.core.internal.config.syntax.NumberShape;
import org.foothold.core.internal.config.syntax.Shape;
import org.foothold.core.internal.config.syntax.TextShape;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.model.CellModels;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.support.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The top-level keys of an experiment file. Each declares here its type, its default, its help and the {@link Rule}s that
 * hold for it. Reading, sweeps, the schema and docs/keys.md follow from that.
 */
@SuppressWarnings("ImmutableEnumChecker") // A declaration never changes.
public enum Key {
    NAME(of(new TextShape(), "The title of the report; the file's name if left out")
            .rules(OF_EXPERIMENT)),
    SEED(of(new NumberShape(true, Range.ANY), "Fixes every random draw; drawn and recorded if left out")
            .rules(OF_EXPERIMENT)),
    METHOD(of(
                    ChoiceShape.of(Settings.Method.values()),
                    "How results are found. The exact method has no standard error, but fewer columns")
            .byDefault("simulate")
            .rules(KEEPS_RANDOM_NUMBERS, SAME_IN_ALL_SETS, NEVER_SWEPT, IGNORED_BY_PLAN, IGNORED_BY_FIT)),
    REPLICATES(of(whole(1, 1e9), "Populations to simulate for each cell: successful ones or, with a horizon, all")
            .byDefault("1000")
            .rules(KEEPS_RANDOM_NUMBERS, SAME_IN_ALL_SETS, IGNORED_BY_EXACT_METHOD, IGNORED_BY_FIT)),
    SOURCE_SIZE(
            of(
                    whole(2, Limits.SOURCE_SIZE),
                    "Individuals in the source, which diversity and most markers need. Founders count as unrelated, whatever it is")),
    FOUNDERS(of(
                    catalog -> new EitherShape(
                            whole(1, Limits.POPULATION_SIZE), new ModelShape(Kind.COUNT_DISTRIBUTION, catalog)),
                    "Individuals who found the population")
            .required()
            .rules(KEEPS_RANDOM_NUMBERS, IGNORED_BY_PLAN)),
    HORIZON(of(whole(1, Limits.SCHEDULE), "Generations or years for which the population is followed")
            .rules(SAME_IN_ALL_SETS)),
    TARGET_SIZE(of(
                    whole(1, Limits.POPULATION_SIZE),
                    "The size at which the population counts as established; not needed with a horizon")
            .required()
            .unless("horizon", "1")
            .rules(SAME_IN_ALL_SETS)),
    SAMPLE_SIZE(of(
                    new EitherShape(whole(1, 100_000), new ChoiceShape(List.of("all"))),
                    "Individuals sampled. Without a horizon at most the target, or the founders if they are more")
            .byDefault("10")
            .unless("horizon", "all")
            .rules(SAME_IN_ALL_SETS, IGNORED_BY_FIT)),
    SOURCE_SAMPLE_SIZE(
            of(whole(0, 100_000), "Individuals sampled from the source at the same time, on the same genealogies")
                    .byDefault("0")
                    .rules(SAME_IN_ALL_SETS, IGNORED_BY_EXACT_METHOD, IGNORED_BY_PLAN, IGNORED_BY_FIT)),
    LOCI(of(whole(1, Limits.LOCI), "Unlinked loci for each population, unless the markers bring their own")
            .byDefault("10")
            .rules(SAME_IN_ALL_SETS, IGNORED_BY_EXACT_METHOD, IGNORED_BY_FIT)),
    DYNAMICS(of(Kind.DYNAMICS, "How the population grows on average; not needed with a life_history")
            .required()
            .unless("life_history", "")),
    OFFSPRING(of(Kind.OFFSPRING, "How individuals mate and how their families vary")
            .byDefault("poisson")
            .unless("life_history", "")),
    LIFE_HISTORY(of(Kind.LIFE_HISTORY, "Ages, sexes and rates, in place of offspring; time is then counted in years")),
    INBREEDING_DEPRESSION(of(Kind.INBREEDING_DEPRESSION, "How inbreeding lowers the survival of the young")),
    GENEALOGY(of(Kind.GENEALOGY, "How lineages are traced back").byDefault(CellModels.USUAL_GENEALOGY)),
    CONDITIONING(of(
                    ChoiceShape.of(Settings.Conditioning.values()),
                    "How simulated populations are made to succeed: exact draws only those that do, rejection discards failures, and auto takes the quicker")
            .byDefault("auto")
            .rules(KEEPS_RANDOM_NUMBERS, SAME_IN_ALL_SETS, IGNORED_BY_EXACT_METHOD, IGNORED_BY_FIT)),
    MAX_ATTEMPTS(of(whole(1, 1e9), "Attempts that rejection may spend on one success")
            .byDefault(1_000_000)
            .rules(KEEPS_RANDOM_NUMBERS, SAME_IN_ALL_SETS, IGNORED_BY_EXACT_METHOD, IGNORED_BY_FIT)),
    RESCALE(of(ChoiceShape.of(Settings.Rescale.values()), "Replaces the model by a Poisson model of effective sizes")
            .byDefault("none")),
    RELEASES(of(new ListShape(release(), 1000), "Later arrivals from the source")
            .byDefault("[]")
            .rules(REPLACED_WHOLE)),
    RELEASED(
            of(released(), "What holds for the founders and all later arrivals").byDefault("{}")),
    SUITABLE_SITES(of(real(0, 1), "The chance that the site can hold the species at all")
            .byDefault("1")),
    ENVIRONMENT(of(new ListShape(condition(), 100), "Kinds of generation or year, drawn afresh each time")
            .byDefault("[{probability: 1, growth_factor: 1}]")
            .rules(REPLACED_WHOLE)),
    SAMPLE_AFTER(of(whole(0, Limits.SCHEDULE), "Generations or years between reaching the target and sampling")
            .byDefault("0")
            .rules(SAME_IN_ALL_SETS)),
    RARE_ALLELE_FREQUENCY(of(real(0, 1), "Frequency in the source of the allele whose retention is reported")
            .rules(KEEPS_RANDOM_NUMBERS, IGNORED_BY_EXACT_METHOD, IGNORED_BY_FIT)),
    MUTATION_RATE(of(real(0, 1), "Mutations for each locus and generation or year, at infinitely many sites")
            .rules(KEEPS_RANDOM_NUMBERS, IGNORED_BY_PLAN, IGNORED_BY_FIT)),
    MARKERS(of(Kind.MARKER, "The kind of genetic marker at each locus")
            .rules(KEEPS_RANDOM_NUMBERS, IGNORED_BY_PLAN, IGNORED_BY_FIT)),
    EXPORT(of(
                    new ListShape(
                            ChoiceShape.of(Settings.ExportFormat.values()), Settings.ExportFormat.values().length),
                    "Formats in which genetic data are written")
            .byDefault("[]")
            .rules(KEEPS_RANDOM_NUMBERS, IGNORED_BY_EXACT_METHOD, IGNORED_BY_PLAN, IGNORED_BY_FIT)),
    EXPORT_REPLICATES(of(whole(0, 10_000), "Replicates of each cell whose genetic data are written, from the first")
            .byDefault(10)
            .rules(KEEPS_RANDOM_NUMBERS, SAME_IN_ALL_SETS, IGNORED_BY_EXACT_METHOD, IGNORED_BY_PLAN, IGNORED_BY_FIT)),
    PER_REPLICATE(of(new FlagShape(), "Whether replicates.csv is written, with the values of each replicate")
            .byDefault("false")
            .rules(KEEPS_RANDOM_NUMBERS, IGNORED_BY_EXACT_METHOD, IGNORED_BY_PLAN, IGNORED_BY_FIT)),
    SCENARIOS(of(new MapShape(new TextShape()), "Named overrides, crossed with the sweep")
            .rules(OF_EXPERIMENT)),
    SWEEP(of(new MapShape(new TextShape()), "Keys with several values; every combination is one cell")
            .rules(OF_EXPERIMENT)),
    COMPARE(of(new MapShape(new TextShape()), "The swept values of the baseline of diversity_change_percent")
            .rules(OF_EXPERIMENT, IGNORED_BY_PLAN, IGNORED_BY_FIT)),
    FIGURES(of(FigureOptionsReader.shape(List.of(), List.of()), "Axes, panels and time scale of the figures")
            .rules(OF_EXPERIMENT, IGNORED_BY_PLAN, IGNORED_BY_FIT)),
    OBSERVED(of(DataKeys.OBSERVATIONS, "The data for 'foothold fit'").rules(OF_DATA, NEVER_SWEPT)),
    ESTIMATE(of(DataKeys.RANGES, "The keys that 'foothold fit' estimates, each with its range")
            .rules(OF_DATA, NEVER_SWEPT, REPLACED_WHOLE)),
    UNCERTAINTY(of(DataKeys.PARAMETER_TABLE, "A table of parameter sets, over which results are averaged")
            .rules(OF_DATA, NEVER_SWEPT, REPLACED_WHOLE, IGNORED_BY_FIT));

    /** Something that holds for a key. One without any rule shapes the population, in every command. */
    public enum Rule {
        /** It belongs to the whole experiment, so no scenario or sweep can change it. */
        OF_EXPERIMENT,
        /** It ties a cell to data, and is read apart from the cell's other keys. */
        OF_DATA,
        /** It stays out of the hash from which a cell's random numbers are derived. */
        KEEPS_RANDOM_NUMBERS,
        /** A mapping replaces its whole value, and not only the keys that the mapping has. */
        REPLACED_WHOLE,
        /** It shapes the tables or the work, so the parameter sets of {@code uncertainty} cannot differ in it. */
        SAME_IN_ALL_SETS,
        NEVER_SWEPT,
        IGNORED_BY_EXACT_METHOD,
        IGNORED_BY_PLAN,
        IGNORED_BY_FIT
    }

    private final String word = name().toLowerCase(Locale.ROOT);
    private final Declaration declaration;

    Key(Declaration declaration) {
        this.declaration = declaration;
    }

    /** Returns the key as it is written. */
    public String word() {
        return word;
    }

    /** Returns the words of the keys that have any of the {@code rules}. */
    public static List<String> with(Rule... rules) {
        return Stream.of(values())
                .filter(key -> Stream.of(rules).anyMatch(key::has))
                .map(Key::word)
                .toList();
    }

    /** Tells whether there is a key {@code word}, in its normal form, for which {@code rule} holds. */
    public static boolean has(String word, Rule rule) {
        return Stream.of(values()).anyMatch(key -> key.word.equals(word) && key.has(rule));
    }

    public boolean has(Rule rule) {
        return declaration.rules.contains(rule);
    }

    /** Returns its value in {@code root} if that is a mapping, and otherwise an empty one. */
    Node.Mapping mappingIn(Node.Mapping root) {
        return root.get(word).orElse(null) instanceof Node.Mapping value
                ? value
                : new Node.Mapping(root.place(), List.of());
    }

    /** Returns the key that gives this one another default, and makes it optional. */
    Optional<String> relaxedBy() {
        return Optional.ofNullable(declaration.relaxedBy);
    }

    /** Returns those whose other default holds in a cell with these {@code keys}. */
    static List<Key> relaxedIn(Node.Mapping keys) {
        return Stream.of(values())
                .filter(key -> key.relaxedBy().flatMap(keys::get).isPresent())
                .toList();
    }

    Field field(Catalog catalog, boolean relaxed) {
        return new Field(
                word,
                declaration.shape.apply(catalog),
                declaration.doc,
                declaration.isRequired && !relaxed,
                relaxed ? declaration.relaxedDefault : declaration.usualDefault);
    }

    /** Returns the keys of a cell, without those of its data. The {@code relaxed} ones have their other default. */
    static FieldsShape ofCell(Catalog catalog, List<Key> relaxed) {
        return new FieldsShape(Stream.of(values())
                .filter(key -> !key.has(OF_EXPERIMENT) && !key.has(OF_DATA))
                .map(key -> key.field(catalog, relaxed.contains(key)))
                .toList());
    }

    /** Returns the keys of a cell, with those of its data. */
    static FieldsShape ofScenario(Catalog catalog) {
        return new FieldsShape(Stream.of(values())
                .filter(key -> !key.has(OF_EXPERIMENT))
                .map(key -> key.field(catalog, false))
                .toList());
    }

    private static Declaration of(Shape shape, String doc) {
        return of(catalog -> shape, doc);
    }

    private static Declaration of(Kind kind, String doc) {
        return of(catalog -> new ModelShape(kind, catalog), doc);
    }

    private static Declaration of(Function<Catalog, Shape> shape, String doc) {
        return new Declaration(shape, doc);
    }

    private static FieldsShape release() {
        return arrivals(
                Field.optional(
                        "generation",
                        whole(0, Limits.SCHEDULE),
                        "The generation that they join; the founders are generation 0"),
                Field.optional("year", whole(0, Limits.SCHEDULE), "The same under a life history"),
                Field.required("individuals", whole(0, Limits.POPULATION_SIZE), "How many arrive"),
                Field.optional("survival", real(0, 1), "The chance to survive this release, if it differs"));
    }

    private static FieldsShape released() {
        return arrivals(Field.withDefault(
                "survival", real(0, 1), "1", "The chance that a founder or later arrival survives its release"));
    }

    /** With the largest sd, one generation in 40 is already over 50 times as good as the median one. */
    private static FieldsShape condition() {
        return new FieldsShape(
                Field.withDefault("probability", real(0, 1), "1", "The chance of such a generation or year"),
                Field.withDefault(
                        "growth_factor",
                        real(0, Double.POSITIVE_INFINITY),
                        "1",
                        "Multiplies the expected size or, under a life history, the mean brood"),
                Field.optional(
                        "sd", real(0, 2), "Standard deviation of the logarithm of the growth factor, whose mean stays"),
                Field.optional("survival_factor", real(0, 10), "Multiplies every survival rate of a life history"));
    }

    /** Returns the keys of a group of arrivals: its {@code own}, and those that need a life history. */
    private static FieldsShape arrivals(Field... own) {
        return new FieldsShape(own)
                .and(
                        Field.optional(
                                "female_share",
                                real(0, 1),
                                "The share that is female, rounded half up; if left out, sexes fall by chance"),
                        Field.optional("age", whole(1, 1000), "Their age, if it is not the first of breeding"),
                        Field.optional(
                                "mated",
                                new FlagShape(),
                                "Whether females have their first brood by a male of the source"));
    }

    /** Defaults are as written in a file, and empty where there is none. */
    private static final class Declaration {
        private final Function<Catalog, Shape> shape;
        private final String doc;
        private boolean isRequired;
        private String usualDefault = "";
        private @Nullable String relaxedBy;
        private String relaxedDefault = "";
        private Set<Rule> rules = Set.of();

        Declaration(Function<Catalog, Shape> shape, String doc) {
            this.shape = shape;
            this.doc = doc;
        }

        Declaration required() {
            isRequired = true;
            return this;
        }

        Declaration byDefault(Object value) {
            usualDefault = value.toString();
            return this;
        }

        /** In a cell that has the key {@code other}, this one is optional and has the default {@code value}. */
        Declaration unless(String other, String value) {
            relaxedBy = other;
            relaxedDefault = value;
            return this;
        }

        Declaration rules(Rule... holding) {
            rules = Set.of(holding);
            return this;
        }
    }
}
