/** Draws the histories of populations that succeed, forwards in time. */
@NullMarked
package org.foothold.core.internal.forward;

import org.jspecify.annotations.NullMarked;
