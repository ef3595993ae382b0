/**
 * True chances, by summing over all possible worlds.
 *
 * <p>A cell at a generation is a variable, and the model is a network of them. Four things keep the
 * sum small:
 *
 * <ol>
 *   <li>{@code Network} folds away every cell whose state is certain, observed ones included.
 *   <li>A query keeps only its ancestors, and parts that share none are solved apart.
 *   <li>{@code Schedule} decides variables one at a time, and forgets each after its last child.
 *       Worlds that then agree are merged. They are held in a list while they are few, and in an
 *       array of every combination when most combinations occur.
 *   <li>Given one generation, the cells of the next are independent. So the last two generations
 *       need no worlds: {@code Readout} applies the formula to each world before them.
 * </ol>
 *
 * <p>For bounds, worlds below a weight are dropped. Whatever they would have led to, they add
 * between nothing and their own weight to any chance.
 */
@NullMarked
package org.problife.kernel.exact;

import org.jspecify.annotations.NullMarked;
