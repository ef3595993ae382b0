/**
 * The model as data, which is all that an engine sees of it.
 *
 * <p>Read {@code Rule} first: one cell's conditional probability table. A {@code Phase} gives each
 * cell a rule, a {@code Frame} gives the grid a margin, and a {@code Halo} says what the margin
 * shows. A {@code Model} holds them for one size of grid, and {@code ModelCompiler} makes one from
 * a {@code Description}. {@code OpenPlane} runs the endless plane as a series of bounded windows.
 *
 * <p>Evidence comes as {@code Sightings}, which become {@code CellEvidence} on one size of grid.
 */
@NullMarked
package org.problife.kernel.model;

import org.jspecify.annotations.NullMarked;
