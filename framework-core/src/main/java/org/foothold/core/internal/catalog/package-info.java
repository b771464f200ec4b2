/** Finds the models in plugin jars and on the class path, and reads what they declare. */
@NullMarked
package org.foothold.core.internal.catalog;

import org.jspecify.annotations.NullMarked;
