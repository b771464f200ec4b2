/**
 * The forward simulation of individuals: with a life history, with inbreeding depression, or with both.
 *
 * <p>Start at {@code ForwardSimulation}. Each year it applies a list of steps to a site (package {@code steps}), checks the
 * {@code ForwardLimits}, and takes a census, which enters who came and went in the gene pool (package {@code genetics}).
 * What is left at the end is a {@code ForwardReplicate}.
 */
@NullMarked
package org.foothold.core.internal.engine.forward;

import org.jspecify.annotations.NullMarked;
