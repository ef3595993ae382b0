package org.problife.kernel.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.problife.testing.Kernels.rule;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.problife.Neighbourhood;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.model.Frame;
import org.problife.kernel.model.Rule;
import org.problife.testing.Draw;

/** Holds the vector kernels to the plain ones, which FormulaTest holds to the reference. */
class VectorKernelsTest {
  @Property(seed = "1", tries = 400)
  void vectorKernelsGiveThePlainKernelsBits(@ForAll Random random) {
    var draw = new Draw(random);
    Neighbourhood neighbourhood = random.nextBoolean() ? Neighbourhood.moore() : draw.listed(true);
    while (neighbourhood.size() > 8) {
      neighbourhood = draw.listed(true);
    }
    Rule rule = rule(draw.rules(neighbourhood, false));
    int width = draw.awkwardWidth() + draw.oneOf(0, 0, 0, 1024);
    var frame = new Frame(new Shape(width, 3, 1), 2, 2, 1);
    double[][] lines = new double[frame.lines()][frame.width() + RowKernel.OVERRUN];
    double scale = draw.oneOf(1.0, 1.0, 1e-12);
    for (double[] line : lines) {
      Arrays.setAll(line, x -> scale * draw.chance());
    }
    RowKernel plain = KernelChoice.plain(rule, frame, () -> {});
    RowKernel vector = KernelChoice.vector(rule).create(rule, frame);

    assertThat(step(vector, frame, lines)).isDeepEqualTo(step(plain, frame, lines));
  }

  private static double[][] step(RowKernel kernel, Frame frame, double[][] lines) {
    double[][] out = new double[3][lines[0].length];
    int end = 2 + frame.shape().width();
    for (int from = 2; from < end; from += kernel.stretch()) {
      for (int row = 0; row < 3; row++) {
        int to = Math.min(end, from + kernel.stretch());
        kernel.step(lines, frame.line(row), out[row], from, to, row > 0);
      }
    }
    Arrays.setAll(out, row -> Arrays.copyOfRange(out[row], 2, end));
    return out;
  }
}
