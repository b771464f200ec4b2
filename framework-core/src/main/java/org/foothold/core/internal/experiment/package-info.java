/** From an experiment file and its overrides to checked cells, each with its settings and models. */
@NullMarked
package org.foothold.core.internal.experiment;

import org.jspecify.annotations.NullMarked;
