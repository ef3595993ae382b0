/**
 * Possible worlds, 64 cells or 64 runs to a word.
 *
 * <p>A generation is a circuit of bitwise operations, applied to a few hundred words at a time: a
 * {@code Counter} adds the neighbours up into one plane for each bit of the count, and a {@code
 * Lottery} turns those planes into the next cells. {@code Layout} says what a bit stands for, and
 * nothing else depends on it.
 */
@NullMarked
package org.problife.kernel.bits;

import org.jspecify.annotations.NullMarked;
