package org.problife.kernel.formula;

import java.util.List;
import org.problife.kernel.grid.CrispCells;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.Rule;

/** One thread's kernels for all the rules of a model. */
final class RowStepper {
  final int stretch;
  final int block;
  private final Model model;
  private final RowKernel base;
  private final RowKernel[] patches;
  private final boolean[] patchFollows;
  private final double[] patched;

  /** Rounding can carry a sum of chances past 1 only if one of them is all but 1. */
  private final boolean clamps;

  /** Takes a kernel for each of the model's rules. */
  RowStepper(Model model, List<RowKernel> kernels) {
    this.model = model;
    base = kernels.get(0);
    block = base.block();
    int shortest = base.stretch();
    for (RowKernel kernel : kernels) {
      shortest = Math.min(shortest, kernel.stretch());
    }
    stretch = shortest;
    patches = kernels.subList(1, kernels.size()).toArray(new RowKernel[0]);
    patchFollows = new boolean[patches.length];
    patched = new double[patches.length == 0 ? 0 : model.frame().width() + RowKernel.OVERRUN];
    double best = 0;
    for (Rule rule : model.phase().rules()) {
      for (int n = rule.lowest(); n <= rule.highest(); n++) {
        best = Math.max(best, Math.max(rule.life(Rule.DEAD, n), rule.life(Rule.ALIVE, n)));
      }
    }
    clamps = best > 1 - 1e-8;
  }

  /** Computes a stretch that starts at a multiple of 64 cells; see {@link RowKernel#step}. */
  void step(double[][] lines, int row, int line, double[] out, int from, int to, boolean follows) {
    base.step(lines, line, out, from, to, follows);
    for (int i = 0; i < patches.length; i++) {
      var mask = (CrispCells) model.phase().patches().get(i).mask();
      int first = row * mask.shape().words() + (from - model.frame().marginX()) / 64;
      int end = first + (to - from + 63) / 64;
      boolean computed = false;
      for (int word = first; word < end; word++) {
        for (long bits = mask.words()[word]; bits != 0; bits &= bits - 1) {
          if (!computed) {
            patches[i].step(lines, line, patched, from, to, follows && patchFollows[i]);
            computed = true;
          }
          int column = from + 64 * (word - first) + Long.numberOfTrailingZeros(bits);
          out[column] = patched[column];
        }
      }
      patchFollows[i] = computed;
    }
    if (clamps) {
      Loops.clamp(out, from, to);
    }
  }
}
