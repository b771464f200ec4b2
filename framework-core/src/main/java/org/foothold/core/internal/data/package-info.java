/**
 * Reads the files that users save: YAML into {@link org.foothold.core.internal.data.Node}s, and tables of text and
 * workbooks into {@link org.foothold.core.internal.data.Table}s. Whatever could be read in two ways is refused, with
 * its line. This package knows nothing of experiments.
 */
@NullMarked
package org.foothold.core.internal.data;

import org.jspecify.annotations.NullMarked;
