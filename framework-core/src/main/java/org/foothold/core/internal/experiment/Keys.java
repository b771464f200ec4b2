package org.foothold.core.internal.experiment;

import java.util.List;
import java.util.stream.Stream;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.catalog.Kind;
import org.foothold.core.internal.catalog.Range;
import org.foothold.core.internal.syntax.ChoiceShape;
import org.foothold.core.internal.syntax.EitherShape;
import org.foothold.core.internal.syntax.Field;
import org.foothold.core.internal.syntax.FieldsShape;
import org.foothold.core.internal.syntax.FlagShape;
import org.foothold.core.internal.syntax.ListShape;
import org.foothold.core.internal.syntax.ModelShape;
import org.foothold.core.internal.syntax.NumberShape;
import org.foothold.core.internal.syntax.Shape;
import org.foothold.core.internal.syntax.TextShape;

/** Declares the keys of an experiment file. */
final class Keys {
    static final String NAME = "name";
    static final String SEED = "seed";
    static final String SCENARIOS = "scenarios";
    static final String SWEEP = "sweep";
    static final String COMPARE = "compare";
    static final String FIGURES = "figures";
    static final String FOUNDERS = "founders";
    static final String TARGET_SIZE = "target_size";
    static final String HORIZON = "horizon";
    static final String DYNAMICS = "dynamics";
    static final String OFFSPRING = "offspring";
    static final String LIFE_HISTORY = "life_history";
    static final String USUAL_GENEALOGY = "family-aware";
    static final String LOCI = "loci";
    static final String MARKERS = "markers";
    static final String MUTATION_RATE = "mutation_rate";

    /** The keys that belong to the whole experiment, and that no scenario or sweep can change. */
    static final List<String> OF_EXPERIMENT = List.of(NAME, SEED, SCENARIOS, SWEEP, COMPARE, FIGURES);

    /** The keys that tie a cell to data. They are read apart from its other keys. A scenario can change them. */
    static final List<String> OF_DATA = List.of(DataKeys.OBSERVED, DataKeys.ESTIMATE, DataKeys.UNCERTAINTY);

    static final Field NAME_FIELD = Field.optional(NAME, new TextShape(), "The title of the report");
    static final Field SEED_FIELD = Field.optional(
            SEED, new NumberShape(true, Range.ANY), "Fixes every random draw; drawn and recorded if left out");

    /** The keys that change what is reported of a simulated population, but not the population or its genealogies. */
    static final List<String> OF_OUTPUT = List.of(
            "method",
            "replicates",
            "max_attempts",
            "rare_allele_frequency",
            MUTATION_RATE,
            MARKERS,
            "export",
            "export_replicates",
            "per_replicate");

    private Keys() {}

    /** Returns the keys of a cell that runs until it reaches its target. */
    static FieldsShape ofCell(Catalog catalog) {
        return ofCell(catalog, false, false);
    }

    /** Returns the keys of a cell. Some have another default with a horizon. */
    static FieldsShape ofCell(Catalog catalog, boolean horizon, boolean lifeHistory) {
        NumberShape individuals = NumberShape.whole(1, Limits.POPULATION_SIZE);
        NumberShape chance = NumberShape.real(0, 1);
        List<Field> traits = List.of(
                Field.optional(
                        "female_share",
                        chance,
                        "The share that is female, rounded half up; if left out, sexes fall by chance"),
                Field.optional(
                        "age", NumberShape.whole(1, Limits.AGE), "Their age, if it is not the first of breeding"),
                Field.optional(
                        "mated", new FlagShape(), "Whether females have their first brood by a male of the source"));
        NumberShape time = NumberShape.whole(0, Limits.SCHEDULE);
        Shape release = fields(
                traits,
                Field.optional("generation", time, "The generation that they join; the founders are generation 0"),
                Field.optional("year", time, "The same under a life history"),
                Field.required("individuals", NumberShape.whole(0, Limits.POPULATION_SIZE), "How many arrive"),
                Field.optional("survival", chance, "The chance to survive this release, if it differs"));
        Shape condition = new FieldsShape(
                Field.withDefault("probability", chance, "1", "The chance of such a generation or year"),
                Field.withDefault(
                        "growth_factor",
                        NumberShape.real(0, Double.POSITIVE_INFINITY),
                        "1",
                        "Multiplies the expected size or, under a life history, the mean brood"),
                Field.optional(
                        "sd",
                        NumberShape.real(0, Limits.ENVIRONMENT_SD),
                        "Standard deviation of the logarithm of the growth factor, whose mean stays"),
                Field.optional(
                        "survival_factor",
                        NumberShape.real(0, Limits.SURVIVAL_FACTOR),
                        "Multiplies every survival rate of a life history"));
        Shape released = fields(
                traits,
                Field.withDefault(
                        "survival", chance, "1", "The chance that a founder or later arrival survives its release"));
        return new FieldsShape(
                Field.withDefault(
                        "method", ChoiceShape.of(Settings.Method.values()), "simulate", "How results are found"),
                Field.withDefault(
                        "replicates",
                        NumberShape.whole(1, Limits.REPLICATES),
                        "1000",
                        "Populations to simulate for each cell: successful ones or, with a horizon, all"),
                Field.optional(
                        "source_size",
                        NumberShape.whole(2, Limits.SOURCE_SIZE),
                        "Individuals in the source population; founders count as unrelated, whatever it is"),
                Field.required(
                        FOUNDERS,
                        new EitherShape(individuals, new ModelShape(Kind.COUNT_DISTRIBUTION, catalog)),
                        "Individuals who found the population"),
                Field.optional(
                        HORIZON,
                        NumberShape.whole(1, Limits.SCHEDULE),
                        "Generations or years for which the population is followed"),
                horizon
                        ? Field.withDefault(
                                TARGET_SIZE, individuals, "1", "The least size at the horizon that counts as success")
                        : Field.required(
                                TARGET_SIZE,
                                individuals,
                                "The size at which the population counts as established; not needed with a horizon"),
                Field.withDefault(
                        "sample_size",
                        new EitherShape(NumberShape.whole(1, Limits.SAMPLE_SIZE), new ChoiceShape(List.of("all"))),
                        horizon ? "all" : "10",
                        "Individuals sampled"),
                Field.withDefault(
                        "source_sample_size",
                        NumberShape.whole(0, Limits.SAMPLE_SIZE),
                        "0",
                        "Individuals sampled from the source at the same time, on the same genealogies"),
                Field.withDefault(LOCI, NumberShape.whole(1, Limits.LOCI), "10", "Unlinked loci for each population"),
                new Field(
                        DYNAMICS,
                        new ModelShape(Kind.DYNAMICS, catalog),
                        "How the population grows on average; not needed with a life_history",
                        !lifeHistory,
                        ""),
                new Field(
                        OFFSPRING,
                        new ModelShape(Kind.OFFSPRING, catalog),
                        "How individuals mate and how their families vary",
                        false,
                        lifeHistory ? "" : "poisson"),
                Field.optional(
                        LIFE_HISTORY,
                        new ModelShape(Kind.LIFE_HISTORY, catalog),
                        "Ages, sexes and rates, in place of offspring; time is then counted in years"),
                Field.optional(
                        "inbreeding_depression",
                        new ModelShape(Kind.INBREEDING_DEPRESSION, catalog),
                        "How inbreeding lowers the survival of the young"),
                Field.withDefault(
                        "genealogy",
                        new ModelShape(Kind.GENEALOGY, catalog),
                        USUAL_GENEALOGY,
                        "How lineages are traced back"),
                Field.withDefault(
                        "conditioning",
                        ChoiceShape.of(Settings.Conditioning.values()),
                        "auto",
                        "How simulated populations are made to succeed"),
                Field.withDefault(
                        "max_attempts",
                        NumberShape.whole(1, Limits.ATTEMPTS),
                        String.valueOf(Settings.DEFAULT_MAX_ATTEMPTS),
                        "Attempts that rejection may spend on one success"),
                Field.withDefault(
                        "rescale",
                        ChoiceShape.of(Settings.Rescale.values()),
                        "none",
                        "Replaces the model by a Poisson model of effective sizes"),
                Field.withDefault(
                        "releases", new ListShape(release, Limits.RELEASES), "[]", "Later arrivals from the source"),
                Field.withDefault("released", released, "{}", "What holds for the founders and all later arrivals"),
                Field.withDefault(
                        "suitable_sites", chance, "1", "The chance that the site can hold the species at all"),
                Field.withDefault(
                        "environment",
                        new ListShape(condition, Limits.CONDITIONS),
                        "[{probability: 1, growth_factor: 1}]",
                        "Kinds of generation or year, drawn afresh each time"),
                Field.withDefault(
                        "sample_after",
                        NumberShape.whole(0, Limits.SCHEDULE),
                        "0",
                        "Generations or years between reaching the target and sampling"),
                Field.optional(
                        "rare_allele_frequency",
                        chance,
                        "Frequency in the source of the allele whose retention is reported"),
                Field.optional(
                        MUTATION_RATE,
                        chance,
                        "Mutations for each locus and generation or year, at infinitely many sites"),
                Field.optional(
                        MARKERS, new ModelShape(Kind.MARKER, catalog), "The kind of genetic marker at each locus"),
                Field.withDefault(
                        "export",
                        new ListShape(
                                ChoiceShape.of(Settings.ExportFormat.values()), Settings.ExportFormat.values().length),
                        "[]",
                        "Formats in which genetic data are written"),
                Field.withDefault(
                        "export_replicates",
                        NumberShape.whole(0, Limits.EXPORT_REPLICATES),
                        String.valueOf(Settings.DEFAULT_EXPORT_REPLICATES),
                        "Replicates of each cell whose genetic data are written"),
                Field.withDefault(
                        "per_replicate",
                        new FlagShape(),
                        "false",
                        "Whether replicates.csv is written, with the values of each replicate"));
    }

    private static FieldsShape fields(List<Field> last, Field... first) {
        return new FieldsShape(Stream.concat(Stream.of(first), last.stream()).toList());
    }
}
