/** Gets the results of one cell: from its engine, through its markers, to its measures and exported files. */
@NullMarked
package org.foothold.core.internal.evaluate;

import org.jspecify.annotations.NullMarked;
