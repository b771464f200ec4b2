/** What is measured, and sums of it that come out the same however the replicates are divided. */
@NullMarked
package org.foothold.core.internal.statistics;

import org.jspecify.annotations.NullMarked;
