package org.foothold.core.internal.config.syntax;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Optional;
import org.foothold.core.internal.data.Names;

/** The words that planners and other programs of population viability analysis have for Foothold's keys. */
final class FieldTerms {
    /**
     * What some words mean.
     *
     * @param keys dotted from the top of the file. Several have the same last part.
     * @param caution how the key's value differs from what the user may have written; empty if it does not
     */
    record Term(List<String> words, List<String> keys, String caution) {}

    private static final List<Term> TERMS = List.of(
            term(
                    "years n_years number_of_years generations duration time_steps",
                    "horizon",
                    "It counts years with a life_history, and otherwise generations."),
            term("iterations runs simulations reps", "replicates", ""),
            term(
                    "initial_size initial_population initial_population_size n0 release_size number_released propagule_size",
                    "founders",
                    ""),
            term(
                    "extinction_threshold quasi_extinction_threshold",
                    "target_size",
                    "With a horizon, it is the least size that counts as success."),
            term("species title", "name", ""),
            term(
                    "supplementation supplements top_ups",
                    "releases",
                    "It is a list such as [{year: 3, individuals: 10}]."),
            term(
                    "catastrophe catastrophes",
                    "environment",
                    "It lists kinds of year, each with its probability, growth_factor and survival_factor."),
            term(
                    "adult_survival juvenile_survival subadult_survival first_year_survival annual_survival survival_rate",
                    "life_history.survival",
                    "It is one list by age from 0, such as [0.4, 0.8], whose last entry holds for all older ages."),
            term(
                    "mortality adult_mortality juvenile_mortality mortality_rate death_rate",
                    "life_history.survival",
                    "It is 1 minus mortality, as one list by age from 0, such as [0.4, 0.8]."),
            term(
                    "clutch_size litter_size brood_size fecundity",
                    "life_history.brood",
                    "It is the distribution of all young of a breeding female in a year, such as {model: poisson, mean: 3}."),
            term(
                    "age_at_maturity age_at_first_breeding age_at_first_reproduction breeding_age maturity",
                    "life_history.first_breeding",
                    ""),
            term("lifespan max_lifespan longevity maximum_age", "life_history.max_age", ""),
            term("sex_ratio", "life_history.female_share", "It is the share of females at birth, from 0 to 1."),
            term("mating_system", "life_history.mating", ""),
            term("carrying_capacity k", "life_history.capacity dynamics.capacity", ""),
            term("r lambda intrinsic_growth_rate", "dynamics.growth_rate", "It is r, the natural logarithm of lambda."),
            term("allee_threshold", "dynamics.critical_size", ""),
            term("release_survival post_release_survival", "released.survival", ""));

    private FieldTerms() {}

    static Optional<Term> find(String typed) {
        String word = Names.normal(typed).replace(' ', '_');
        return TERMS.stream().filter(term -> term.words().contains(word)).findFirst();
    }

    private static Term term(String words, String keys, String caution) {
        Splitter bySpaces = Splitter.on(' ');
        return new Term(bySpaces.splitToList(words), bySpaces.splitToList(keys), caution);
    }
}
