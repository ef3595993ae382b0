/**
 * Possible worlds by ancestral sampling, with bit slicing (also called multispin coding): a word
 * holds 64 cells of a world, or one cell of 64 worlds.
 *
 * <p>A generation is a Boolean circuit, applied to a few hundred words at a time. A {@code
 * NeighbourCounter} adds the neighbours up with carry-save adders, into one plane for each bit of
 * the rule's index, and {@code ChangeCircuits} turn those planes into the next cells. What is ours
 * is that any rule becomes such a circuit, coins included, in loops that need no JVM flag.
 *
 * <p>Read {@code Layout}, which says what a bit stands for, then {@code BitProgram}, {@code Worlds}
 * and {@code StripStepper}. The circuit is the same in both layouts, but whatever moves bits
 * between cells, draws the start or reads worlds out asks for {@code cellBits}, and the two toss
 * different coins. Randomness is in {@code random}, and many runs are counted in {@code ensemble}.
 */
@NullMarked
package org.problife.kernel.sampling;

import org.jspecify.annotations.NullMarked;
