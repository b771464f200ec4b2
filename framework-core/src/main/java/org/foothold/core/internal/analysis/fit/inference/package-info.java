/**
 * Statistical methods that know nothing of populations: maximum likelihood with profile intervals, draws from a
 * posterior, and approximate Bayesian computation.
 *
 * <p>They work on <em>positions</em>: points of the unit cube, in which each coordinate runs through the range of one
 * estimated key, on that key's scale. The prior is uniform on that cube.
 */
@NullMarked
package org.foothold.core.internal.analysis.fit.inference;

import org.jspecify.annotations.NullMarked;
