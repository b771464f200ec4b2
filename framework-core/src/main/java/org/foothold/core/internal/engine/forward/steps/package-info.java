/**
 * Who lives at a {@code Site}, and the {@code Step}s that take them from one census to the next.
 *
 * <p>Start at {@code OverlappingGenerations.steps}, the list that makes a year. Steps share nothing but the site. They mark
 * the dead and add newcomers, and leave the bookkeeping to the census.
 */
@NullMarked
package org.foothold.core.internal.engine.forward.steps;

import org.jspecify.annotations.NullMarked;
