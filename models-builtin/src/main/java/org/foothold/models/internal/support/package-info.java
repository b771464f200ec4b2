/** What several kinds of model share. */
@NullMarked
package org.foothold.models.internal.support;

import org.jspecify.annotations.NullMarked;
