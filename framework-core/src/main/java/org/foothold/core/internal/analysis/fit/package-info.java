/**
 * Fits the models of an experiment to its data, and writes the folder. {@code Fitter} goes through the models.
 * {@code LikelihoodFit} fits one to counts and release records, and {@code GenotypeFit} to genotypes.
 */
@NullMarked
package org.foothold.core.internal.analysis.fit;

import org.jspecify.annotations.NullMarked;
