package org.problife.kernel.formula.graph;

import org.jspecify.annotations.Nullable;

/** A program with its numbers, ready to run along rows. An instance serves one thread. */
public final class Kernel {
  /** A kernel may read and write this many columns past the end of its range. */
  public static final int OVERRUN = 8;

  /** The numbers in the order that the graph was given them, after 0 and 1. They may be changed. */
  public final double[] numbers;

  private final Tiers tiers;
  private @Nullable Interpreter interpreter;
  private double[] scratch = {};

  Kernel(Tiers tiers, double[] numbers) {
    this.tiers = tiers;
    this.numbers = numbers;
  }

  /** Computes columns {@code from} to {@code to} of rows that are in the order of the graph's. */
  public void run(double[][] rows, int from, int to) {
    run(tiers.current(to - from), rows, from, to);
  }

  void run(LoopWriter.@Nullable Compiled compiled, double[][] rows, int from, int to) {
    if (compiled == null) {
      if (interpreter == null || !interpreter.suits(to - from)) {
        interpreter = new Interpreter(tiers.program, to - from);
      }
      interpreter.run(rows, numbers, from, to);
    } else if (compiled.loops().length == 1) {
      compiled.loops()[0].run(rows, numbers, scratch, from, to);
    } else {
      scratch = scratch.length < compiled.scratch() ? new double[compiled.scratch()] : scratch;
      for (; from < to; from += Loop.STRETCH) {
        for (Loop loop : compiled.loops()) {
          loop.run(rows, numbers, scratch, from, Math.min(to, from + Loop.STRETCH));
        }
      }
    }
  }

  Program program() {
    return tiers.program;
  }
}
