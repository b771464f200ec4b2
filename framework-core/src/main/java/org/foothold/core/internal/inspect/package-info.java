/** What can be said of an experiment's models without running it. */
@NullMarked
package org.foothold.core.internal.inspect;

import org.jspecify.annotations.NullMarked;
