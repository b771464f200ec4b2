package org.foothold.core.internal.data.observed;

import org.foothold.core.internal.data.Place;

/** A row of release records: {@code trials} releases of {@code founders} each, of which {@code established} succeeded. */
public record Outcome(Place place, int founders, int established, int trials) {}
