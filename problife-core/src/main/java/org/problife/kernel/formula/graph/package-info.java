/**
 * A small compiler for arithmetic on rows of doubles, which knows nothing of Life.
 *
 * <p>A {@code Graph} is an expression graph in which equal terms are one node. It gives a {@code
 * Program}: straight-line code for one column, with its chances left as data. A {@code Kernel} runs
 * a program along rows, first in the {@code Interpreter}, and once it is hot as a loop that {@code
 * LoopWriter} generates, on scalars or on the Vector API as {@code Processor} allows. All three do
 * the same exactly rounded operations, so they give the same bits.
 */
@NullMarked
package org.problife.kernel.formula.graph;

import org.jspecify.annotations.NullMarked;
