/** The population process of a cell, after any rescaling: how it starts, and how one generation leads to the next. */
@NullMarked
package org.foothold.core.internal.population;

import org.jspecify.annotations.NullMarked;
