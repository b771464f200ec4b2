/** Builds each cell's objects with Guice, and shares between cells the parts that are costly and equal. */
@NullMarked
package org.foothold.core.internal.wiring;

import org.jspecify.annotations.NullMarked;
