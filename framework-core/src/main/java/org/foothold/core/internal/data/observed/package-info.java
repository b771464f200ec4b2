/** Reads the counts and release records that the key {@code observed} names. */
@NullMarked
package org.foothold.core.internal.data.observed;

import org.jspecify.annotations.NullMarked;
