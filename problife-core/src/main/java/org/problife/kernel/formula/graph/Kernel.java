package org.problife.kernel.formula.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A program with its numbers, ready to run along rows. An instance serves one thread. */
public final class Kernel {
  /** A kernel may read and write this many columns past the end of its range. */
  public static final int OVERRUN = 8;

  /** Each number, repeated to fill the widest vector. */
  private final double[] numbers;

  private final Tiers tiers;
  private @Nullable Interpreter interpreter;
  private double[] scratch = {};

  Kernel(Tiers tiers, double[] numbers) {
    this.tiers = tiers;
    this.numbers = new double[OVERRUN * numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      set(i - 2, numbers[i]);
    }
  }

  /** Changes a number, by its place among those that the graph was given. */
  public void set(int index, double value) {
    for (int lane = 0; lane < OVERRUN; lane++) {
      numbers[OVERRUN * (index + 2) + lane] = value;
    }
  }

  /** Whether the JVM has the Vector API, which callers may shape their graphs for. */
  public static boolean mayUseVectors() {
    return Processor.vectorClass().isPresent();
  }

  /** Whether calls of so many columns have become as quick as they will. */
  public boolean isAtItsBest(int columns) {
    return tiers.isAtItsBest(columns);
  }

  /** Begins to make calls quick, before any is made. */
  public void hasten() {
    tiers.hasten();
  }

  /** Computes columns {@code from} to {@code to} of rows that are in the order of the graph's. */
  public void run(double[][] rows, int from, int to) {
    tiers.note(to - from);
    run(tiers.whole(to - from), tiers.stages, rows, from, to);
  }

  void run(
      LoopWriter.@Nullable Compiled compiled,
      @Nullable List<Fission.Stage> stages,
      double[][] rows,
      int from,
      int to) {
    if (compiled == null) {
      if (interpreter == null || !interpreter.suits(stages, to - from)) {
        interpreter = new Interpreter(tiers.program, stages, to - from);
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
