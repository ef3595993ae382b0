/**
 * The Bayesian network of a model from a start. A {@code Variable} is an uncertain bit of a cell's
 * state at one generation, with its conditional probability table.
 *
 * <p>{@code BayesianNetwork} unrolls the generations, and {@code CellVariables} makes each cell's.
 * {@code VariableBuilder} folds each parent whose state is certain or observed into its child's
 * table, which is what keeps a network small. {@code AncestorGraph} prunes the barren variables,
 * and {@code ConditionalTable} looks a chance up from a world's key.
 */
@NullMarked
package org.problife.kernel.exact.network;

import org.jspecify.annotations.NullMarked;
