/** Tracing lineages back through a population's history and its source. */
@NullMarked
package org.foothold.models.internal.genealogy;

import org.jspecify.annotations.NullMarked;
