/**
 * The exact likelihood of counts and release records under one set of parameters, and what that set predicts for
 * them. docs/method.md has the mathematics.
 *
 * <p>A fit asks for thousands of sets, and each needs only the chances that the data touch, however far in a tail. So
 * this package computes single chances, where the package {@code engine.markov} tabulates whole rows.
 */
@NullMarked
package org.foothold.core.internal.analysis.fit.likelihood;

import org.jspecify.annotations.NullMarked;
