/**
 * The paper's formula, which is a mean-field approximation: each neighbour is taken as independent,
 * so the count of live ones has a Poisson binomial distribution, and a cell's next chance is its
 * rule's expectation over that.
 *
 * <p>Read {@code Algebra} for the arithmetic, which is written once, as an expression graph. {@code
 * Update} makes such a graph for a block of rows, and the package {@code graph} turns it into a
 * loop. A neighbourhood too large for that goes to {@code CountTree}.
 *
 * <p>As a program it is a stencil computation with temporal blocking. What is ours is that it runs
 * in place on one copy of the grid, and skips what is dead. Read {@code Formula}, then {@code Band}
 * and {@code GenerationBuffer}, for the order of work.
 */
@NullMarked
package org.problife.kernel.formula;

import org.jspecify.annotations.NullMarked;
