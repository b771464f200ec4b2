/**
 * Descent and genes, whoever lives where. Start at {@code GenePool}: the pedigree, kinships and lethals of one population.
 *
 * <p>No neutral gene is carried along. Afterwards {@code PedigreeTracer} traces genealogies back through the pedigree, and
 * {@code PedigreeGeneDrop} drops gene copies down it, so only the populations that are measured pay for them.
 */
@NullMarked
package org.foothold.core.internal.engine.forward.genetics;

import org.jspecify.annotations.NullMarked;
