/** Random streams that depend on what they are for, and never on threads, shards or order. */
@NullMarked
package org.foothold.core.internal.random;

import org.jspecify.annotations.NullMarked;
