/**
 * The shapes that values in an experiment file can have. A shape checks what was typed, gives it in one canonical form
 * with its defaults filled in, and describes itself as JSON Schema.
 */
@NullMarked
package org.foothold.core.internal.syntax;

import org.jspecify.annotations.NullMarked;
