/** Finds the smallest number of founders that meets a planner's goals. */
@NullMarked
package org.foothold.core.internal.analysis.plan;

import org.jspecify.annotations.NullMarked;
