/**
 * The model as data, which is all that an engine sees of it.
 *
 * <p>Read {@code Rule} first: one cell's conditional probability table. A {@code Phase} gives each
 * cell a rule, a {@code Frame} gives the grid a margin, and a {@code Halo} says what the margin
 * shows. A {@code Model} holds them for one size of grid, and {@code ModelCompiler} makes one from
 * a {@code Description}. {@code OpenPlane} runs the endless plane as a series of bounded windows.
 */
@NullMarked
package org.problife.kernel.model;

import org.jspecify.annotations.NullMarked;
