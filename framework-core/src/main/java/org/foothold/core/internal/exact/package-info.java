/** The exact method: means over all successful populations, with no sampling. docs/method.md has the mathematics. */
@NullMarked
package org.foothold.core.internal.exact;

import org.jspecify.annotations.NullMarked;
