/** Runs experiments from Java. Start at {@link org.foothold.core.Foothold}; the packages below are internal. */
@NullMarked
package org.foothold.core;

import org.jspecify.annotations.NullMarked;
