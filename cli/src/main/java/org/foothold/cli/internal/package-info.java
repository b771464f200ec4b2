/** The {@code foothold} command. Results go to standard output; progress and messages go to standard error. */
@NullMarked
package org.foothold.cli.internal;

import org.jspecify.annotations.NullMarked;
