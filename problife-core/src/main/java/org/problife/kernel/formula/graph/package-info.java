/**
 * A small compiler for arithmetic on rows of doubles, which knows nothing of Life.
 *
 * <p>A {@code Graph} is an expression graph in which equal terms are one node. It gives a {@code
 * Program}: straight-line code for one column, with its numbers left as data. A {@code Kernel} runs
 * a program along rows, in the best of its {@code Tiers}: the {@code Interpreter}, or loops that
 * {@code LoopWriter} generates, on the Vector API where the {@code Processor} has it and otherwise
 * cut small by {@code Fission}. All do the same exactly rounded operations, so they give the same
 * bits.
 */
@NullMarked
package org.problife.kernel.formula.graph;

import org.jspecify.annotations.NullMarked;
