/** Distributions of family sizes and founder numbers. */
@NullMarked
package org.foothold.models.internal.counts;

import org.jspecify.annotations.NullMarked;
