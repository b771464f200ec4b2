/** Runs the cells of an experiment on many threads into a result folder, and joins shards. */
@NullMarked
package org.foothold.core.internal.analysis.run;

import org.jspecify.annotations.NullMarked;
