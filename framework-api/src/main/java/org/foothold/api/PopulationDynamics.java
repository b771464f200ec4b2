package org.foothold.api;

/** How a population grows on average. An Allee effect belongs here, unless it arises from the mating system. */
@FunctionalInterface
public interface PopulationDynamics {
    /**
     * Returns the expected size of the next generation, the paper's E[N(t+1) | N(t)].
     *
     * @param size the present size: above 0, and not always whole, since rescaling and root finding ask in between
     * @return a finite number, 0 or more, that depends on {@code size} and the parameters alone
     */
    double expectedSize(double size);
}
