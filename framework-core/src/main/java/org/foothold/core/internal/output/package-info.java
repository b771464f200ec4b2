/** The output folder of a run, a plan or a fit: what it holds, how it is written so that no work is lost, and how it is read again. */
@NullMarked
package org.foothold.core.internal.output;

import org.jspecify.annotations.NullMarked;
