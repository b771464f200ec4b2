package org.example.released;

import org.foothold.api.InbreedingDepression;
import org.foothold.api.Model;
import org.foothold.api.Param;

/** Inbreeding depression with another as a parameter. */
@Model(name = "burdened", summary = "Other inbreeding depression, with more recessive lethals.")
public record Burdened(
        @Param(doc = "Depression without them") InbreedingDepression base,

        @Param(doc = "Further lethals of a founder", atLeast = 0, atMost = 10, example = "1")
        double lethals)
        implements InbreedingDepression {
    @Override
    public double survival(double inbreeding) {
        return base.survival(inbreeding);
    }

    @Override
    public double recessiveLethals() {
        return base.recessiveLethals() + lethals;
    }

    @Override
    public boolean dependsOnInbreeding() {
        return base.dependsOnInbreeding();
    }
}
