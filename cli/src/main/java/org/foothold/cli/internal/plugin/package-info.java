/** The commands for those who write plugins. */
@NullMarked
package org.foothold.cli.internal.plugin;

import org.jspecify.annotations.NullMarked;
