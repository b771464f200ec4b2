/** Writes the genealogies and mutations of a replicate in the formats of other tools, a locus at a time. */
@NullMarked
package org.foothold.core.internal.export;

import org.jspecify.annotations.NullMarked;
