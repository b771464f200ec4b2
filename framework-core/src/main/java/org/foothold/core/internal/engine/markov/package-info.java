/**
 * Population size as a Markov chain. It gives the chance of success from each size, histories that are conditioned on
 * success or run to a horizon, and the exact method, which follows pairs of gene copies through the whole chain.
 * docs/method.md has the mathematics.
 */
@NullMarked
package org.foothold.core.internal.engine.markov;

import org.jspecify.annotations.NullMarked;
