package org.foothold.core.internal.data.observed;

import org.foothold.core.internal.data.Place;

/** A row of release records: so many releases of the same size, and how many of them succeeded. */
public record Outcome(Place place, int founders, int established, int trials) {}
