/**
 * Variable elimination in topological order with one running factor, which is known as the frontier
 * algorithm: multiply a variable's table in, and sum out each parent that has no child left. An
 * entry of the factor is called a world, and its key has a bit for each variable of the frontier.
 *
 * <p>Read {@code EliminationOrder}, then {@code VariableElimination}. Most worlds have chance 0, so
 * the factor is a {@code SparseFactor}, which {@code Branching} takes through several steps at a
 * time and {@code Merger} sums. It becomes a {@code DenseFactor} while most combinations occur.
 * Given one generation the cells of the next are independent, so {@code Readout} gets the last two
 * from each world by the formula. {@code Viterbi} takes the same steps, but keeps the heaviest
 * world where the others sum.
 */
@NullMarked
package org.problife.kernel.exact.elimination;

import org.jspecify.annotations.NullMarked;
