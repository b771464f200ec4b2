/**
 * What all else builds on, and what knows nothing of experiments: files, numbers as text, random streams, and sums
 * that come out the same however the replicates are divided.
 */
@NullMarked
package org.foothold.core.internal.support;

import org.jspecify.annotations.NullMarked;
