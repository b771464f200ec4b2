/** Small tools for files, which every stage may use. */
@NullMarked
package org.foothold.core.internal.io;

import org.jspecify.annotations.NullMarked;
