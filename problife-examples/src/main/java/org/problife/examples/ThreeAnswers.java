package org.problife.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.problife.Grid;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.inference.Inference;
import org.problife.io.Plot;
import org.problife.sampling.Estimate;
import org.problife.sampling.Sampler;

/** Plots the population of the paper's Figure 2 by formula, by sampling and by inference. */
public final class ThreeAnswers {
  private ThreeAnswers() {}

  /** Takes the file to draw in. */
  public static void main(String[] args) throws IOException {
    Stepper stepper = Ruleset.parse("problife").stepper();
    Grid start = ProbLife.start("figure-2");
    Inference inference = Inference.of(stepper, start);

    double[] formula = stepper.generations(start).limit(13).mapToDouble(Grid::population).toArray();
    Estimate sampled = Sampler.of(stepper, 42).estimate(start, 12, 500);
    double[] exact =
        IntStream.rangeClosed(0, 12)
            .mapToDouble(t -> inference.marginalBounds(t, 0.001).midpoint().population())
            .toArray();

    Plot.ofPopulation()
        .withCurve("exact", exact)
        .withCurve("formula", formula)
        .withCurve("500 samples, with 95% band", sampled)
        .write(Path.of(args.length > 0 ? args[0] : "three-answers.png"));
    System.out.println("At generation 5: formula " + formula[5] + ", exact " + exact[5]);
  }
}
