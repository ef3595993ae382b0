/**
 * Grids of chances, the rules that they live by, and the paper's formula.
 *
 * <p>{@code x} is the column and {@code y} the row, from 0 at the top left. The start is generation
 * 0. Every type here but the builders is immutable and safe to share between threads. No argument
 * may be null.
 */
@NullMarked
package org.problife;

import org.jspecify.annotations.NullMarked;
