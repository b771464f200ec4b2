/** The result folder: what it holds, how it is written so that no work is lost, and how it is read again. */
@NullMarked
package org.foothold.core.internal.results;

import org.jspecify.annotations.NullMarked;
