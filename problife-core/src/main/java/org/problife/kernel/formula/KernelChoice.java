package org.problife.kernel.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.Simd;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.model.Frame;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.Rule;
import org.problife.kernel.runtime.WorkerTeam;

/** Gives each worker of a run the fastest kernels that are ready for the model's rules. */
final class KernelChoice {
  private static final Simd<RowKernel> PAPER = simd("PaperVectors");
  private static final Simd<RowKernel> EIGHT_SLOTS = simd("EightSlotVectors");

  private final Model model;
  private final List<Rule> rules;
  private final @Nullable RowStepper[] steppers;
  private int vectorsInUse;

  private final WorkerTeam team;

  KernelChoice(Model model, WorkerTeam team) {
    this.team = team;
    this.model = model;
    rules = model.phase().rules();
    steppers = new RowStepper[team.size()];
  }

  private static Simd<RowKernel> simd(String name) {
    return new Simd<>(name, RowKernel.class, Rule.class, Frame.class);
  }

  static RowKernel plain(Rule rule, Frame frame, Runnable checkpoint) {
    return rule.squareRadius() == 1
        ? new MooreLoops(rule, frame)
        : new AnyLoops(rule, frame, checkpoint);
  }

  /** The vector kernel that suits a rule. Larger neighbourhoods don't fit in the registers. */
  static @Nullable Simd<RowKernel> vector(Rule rule) {
    if (rule.size() > 8 || !rule.isPlain()) {
      return null;
    }
    return rule.squareRadius() == 1 && rule.lowest() >= 2 && rule.highest() <= 3
        ? PAPER
        : EIGHT_SLOTS;
  }

  /** Between rounds, notes the work done and takes up any vector kernel adopted since. */
  void review(long cells) {
    int adopted = 0;
    for (Rule rule : rules) {
      Simd<RowKernel> simd = vector(rule);
      if (simd != null && simd.isAdopted()) {
        adopted++;
      } else if (simd != null && simd.hasEarnedTrial(cells)) {
        simd.startTrial(() -> race(simd, rule, model.frame()));
      }
    }
    if (adopted != vectorsInUse) {
      vectorsInUse = adopted;
      Arrays.fill(steppers, null);
    }
  }

  RowStepper forWorker(int worker) {
    RowStepper stepper = steppers[worker];
    if (stepper == null) {
      var kernels = new ArrayList<RowKernel>();
      for (Rule rule : rules) {
        Simd<RowKernel> simd = vector(rule);
        kernels.add(
            simd != null && simd.isAdopted()
                ? simd.create(rule, model.frame())
                : plain(rule, model.frame(), team::checkOwner));
      }
      stepper = new RowStepper(model, kernels);
      steppers[worker] = stepper;
    }
    return stepper;
  }

  private static Simd.Race race(Simd<RowKernel> simd, Rule rule, Frame like) {
    var frame =
        new Frame(new Shape(Scratch.STRETCH, 8, 1), like.marginX(), like.marginY(), like.marginZ());
    double[] cells = new double[frame.width() + RowKernel.OVERRUN];
    Arrays.fill(cells, 0.3);
    double[][] lines = new double[frame.lines()][];
    Arrays.fill(lines, cells);
    return new Simd.Race(
        sample(plain(rule, frame, () -> {}), frame, lines),
        sample(simd.create(rule, frame), frame, lines));
  }

  private static Runnable sample(RowKernel kernel, Frame frame, double[][] lines) {
    double[] out = lines[0].clone();
    return () -> {
      // Rows are mostly long, as in real work. Their lengths vary, as C2 would leave out of the
      // compiled loop any case that it hadn't seen.
      for (int row = 0; row < 8; row++) {
        int to = frame.marginX() + (row == 7 ? 1 : Scratch.STRETCH - 5 * row);
        kernel.step(lines, frame.line(row), out, frame.marginX(), to, row > 0);
      }
    };
  }
}
