/** Speed and memory, as ratios measured in one run. docs/performance.md has the method and the figures. */
@NullMarked
package org.foothold.benchmarks;

import org.jspecify.annotations.NullMarked;
