/**
 * What an engine needs to know of a cell: its settings, models, features and endpoint, how its population starts and
 * reproduces after any rescaling, and what its life table implies. Nothing here reads a file.
 */
@NullMarked
package org.foothold.core.internal.model;

import org.jspecify.annotations.NullMarked;
