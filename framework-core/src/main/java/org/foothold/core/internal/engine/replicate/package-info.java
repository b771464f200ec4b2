/** What a simulating engine yields, whichever way it works: replicates with their sizes, arrivals and genealogies. */
@NullMarked
package org.foothold.core.internal.engine.replicate;

import org.jspecify.annotations.NullMarked;
