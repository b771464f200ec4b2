/**
 * Population size as a Markov chain, and each state's chance of success. Exact conditioning and the exact method both
 * rest on it. docs/method.md has the mathematics.
 */
@NullMarked
package org.foothold.core.internal.chain;

import org.jspecify.annotations.NullMarked;
