package org.foothold.core.internal.model;

import java.math.BigDecimal;
import java.math.MathContext;
import org.foothold.api.OffspringModel;

/**
 * Turns census sizes into those of the model that runs.
 *
 * @param divisor the drift strength c if the cell is rescaled, and otherwise 1
 */
public record Scale(double divisor) {
    /** A drift strength is a sum of many terms, so 2 may come as 1.9999999999999998. */
    private static final int TRUSTED_DIGITS = 12;

    public static Scale of(Cell cell) {
        if (cell.settings().rescale() == Settings.Rescale.NONE) {
            return new Scale(1);
        }
        return new Scale(driftStrength(cell.models().offspring()));
    }

    /** Returns a model's drift strength, without the noise of rounding. */
    public static double driftStrength(ModelSpec<OffspringModel> offspring) {
        double strength = offspring.model().driftStrength();
        if (!(strength > 0 && strength < Double.POSITIVE_INFINITY)) {
            throw new BrokenContract(
                    "offspring",
                    offspring,
                    "its drift strength is " + strength + ", but must be a finite number above 0");
        }
        return withoutNoise(strength);
    }

    public static double withoutNoise(double value) {
        return new BigDecimal(value, new MathContext(TRUSTED_DIGITS)).doubleValue();
    }

    /** Returns a size, which is whole if it is so but for rounding. */
    public double exactly(int size) {
        double scaled = size / divisor;
        return Math.abs(scaled - Math.rint(scaled)) < 1e-10 * scaled ? Math.rint(scaled) : scaled;
    }

    public int nearest(int size) {
        return (int) Math.min(Integer.MAX_VALUE, Math.round(exactly(size)));
    }

    public int atLeast(int size) {
        return (int) Math.ceil(exactly(size));
    }
}
