/**
 * The automata that the ProbLife paper names.
 *
 * <p>{@link org.problife.models.Variants}, {@link org.problife.models.Spread} and {@link
 * org.problife.models.Infection} are ProbLife models, and so have all three answers. An {@link
 * org.problife.models.Automaton} has continuous states that are not chances, so it only evolves.
 */
@NullMarked
package org.problife.models;

import org.jspecify.annotations.NullMarked;
