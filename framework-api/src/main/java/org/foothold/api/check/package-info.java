/** Tests a model against the contract of its interface, for a plugin's own tests. */
@NullMarked
package org.foothold.api.check;

import org.jspecify.annotations.NullMarked;
