/**
 * The formula run backwards. A cell's next chances are linear in each neighbour's, so their partial
 * derivatives are both the gradient and the messages of belief propagation.
 *
 * <p>{@code CellUpdate} finds them once, by reverse-mode differentiation of the formula's own
 * graph. {@code Gradient} sums them back through time, which is backpropagation with checkpoints.
 * {@code Propagation} multiplies them, which is Pearl's algorithm on a network with loops.
 *
 * <p>Read those three in that order. {@code Lattice} holds planes of numbers and takes what each
 * cell sends its neighbours to where they are, and a {@code Pass} runs a graph over them.
 */
@NullMarked
package org.problife.kernel.formula.backward;

import org.jspecify.annotations.NullMarked;
