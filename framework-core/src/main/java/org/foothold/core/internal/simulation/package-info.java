/** Simulates replicates: a successful population, the genealogies of its loci, and what is measured on them. */
@NullMarked
package org.foothold.core.internal.simulation;

import org.jspecify.annotations.NullMarked;
