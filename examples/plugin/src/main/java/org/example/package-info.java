/** A plugin with dynamics, an offspring model and a genealogy sampler. */
@NullMarked
package org.example;

import org.jspecify.annotations.NullMarked;
