/**
 * The statistics of the tables, and the genotypes that markers give them. Each is one {@link
 * org.foothold.core.internal.measure.Measure}, which declares its columns and computes them. CONTRIBUTING.md shows how
 * to add one.
 */
@NullMarked
package org.foothold.core.internal.measure;

import org.jspecify.annotations.NullMarked;
