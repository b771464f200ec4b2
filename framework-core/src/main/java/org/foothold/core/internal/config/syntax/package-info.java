/**
 * The shapes (types) that values in an experiment file can have. A shape checks what was typed, describes itself as
 * JSON Schema, and gives the value's canonical form: JSON with the defaults filled in, which is the same for all ways to
 * type the value, such as 2e4 and 20000.
 */
@NullMarked
package org.foothold.core.internal.config.syntax;

import org.jspecify.annotations.NullMarked;
