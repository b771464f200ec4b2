/** From the bytes that users save to text, YAML trees and tables. It knows nothing of experiments. */
@NullMarked
package org.foothold.core.internal.input;

import org.jspecify.annotations.NullMarked;
