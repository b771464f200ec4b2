/** Mating systems and their exact one-step laws. */
@NullMarked
package org.foothold.models.internal.offspring;

import org.jspecify.annotations.NullMarked;
