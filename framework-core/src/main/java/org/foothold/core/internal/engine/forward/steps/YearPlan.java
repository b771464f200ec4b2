package org.foothold.core.internal.engine.forward.steps;

import java.util.random.RandomGenerator;
import org.foothold.api.Year;
import org.foothold.core.internal.model.BrokenContract;
import org.foothold.core.internal.model.LifeHistoryModels;

/** What a life history planned for one year at one site, with the environment's factor of every survival rate. */
record YearPlan(LifeHistoryModels models, Year year, double survivalFactor) {
    /** Returns the chance that {@code member} survives the year, which a good year may take above 1. */
    double survival(Member member) {
        double chance = year.survival(member);
        if (!(chance >= 0 && chance <= 1)) {
            throw broken("it gave an individual of age " + member.age + " the survival " + chance
                    + ", but that must be from 0 to 1");
        }
        return chance * survivalFactor;
    }

    BrokenContract broken(String message) {
        return new BrokenContract("life_history", models.lifeHistory(), message);
    }

    static boolean happens(double chance, RandomGenerator random) {
        return oneWithChance(chance, random) != 0;
    }

    /** Returns 1 or 0. It is the sign of a difference, so that there is no branch for the processor to mispredict. */
    static int oneWithChance(double chance, RandomGenerator random) {
        return (int) (Double.doubleToRawLongBits(random.nextDouble() - chance) >>> 63);
    }
}
