/** Writes the genealogies and genotypes of a replicate in the formats of other tools. */
@NullMarked
package org.foothold.core.internal.output.export;

import org.jspecify.annotations.NullMarked;
