/**
 * Reads an experiment file: keys, overrides, scenarios and the sweep become checked cells. {@link
 * org.foothold.core.internal.config.Key} declares the keys.
 */
@NullMarked
package org.foothold.core.internal.config;

import org.jspecify.annotations.NullMarked;
