/** Expected growth, with and without an Allee effect. */
@NullMarked
package org.foothold.models.internal.dynamics;

import org.jspecify.annotations.NullMarked;
