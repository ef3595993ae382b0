/**
 * Possible worlds, 64 cells or 64 runs to a word.
 *
 * <p>A generation is a circuit of bitwise operations, applied to a few hundred words at a time: a
 * {@code Counter} adds the neighbours up into one plane for each bit of the count, and a {@code
 * Lottery} turns those planes into the next cells. {@code Layout} says what a bit stands for. The
 * circuit is the same either way, but whatever moves bits between cells, draws the start or reads
 * worlds out asks its {@code cellBits}, and the two layouts toss different coins.
 */
@NullMarked
package org.problife.kernel.sampling;

import org.jspecify.annotations.NullMarked;
