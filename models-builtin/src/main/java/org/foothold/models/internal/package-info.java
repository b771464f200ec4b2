/** The built-in models. They use nothing that a stranger's plugin could not. */
@NullMarked
package org.foothold.models.internal;

import org.jspecify.annotations.NullMarked;
