/**
 * Searches for a start whose last generation meets a {@code Goal}, within an {@code Effort}.
 *
 * <p>{@code Descent} is projected gradient descent with Adam. {@code Annealing} is simulated
 * annealing, in which a {@code Chain} changes a few start cells and works out again only the later
 * cells that those reach. A {@code FormulaChain} tries one change at a time under any model. What
 * is ours is the {@code LaneChain}, which tries 64 at once in the bits of a word and picks among
 * them by heat bath. A {@code PlaneChain} is a quicker one for Moore's neighbours.
 */
@NullMarked
package org.problife.kernel.search;

import org.jspecify.annotations.NullMarked;
