package org.problife.spark.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.problife.testing.Statistics.assertPlausible;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.design.Design;
import org.problife.design.Sensitivity;
import org.problife.inference.Beliefs;
import org.problife.inference.Evidence;
import org.problife.inference.Inference;
import org.problife.inference.Observation;
import org.problife.io.Format;
import org.problife.io.GridFiles;
import org.problife.io.ProbLogProgram;
import org.problife.io.Snapshot;
import org.problife.sampling.Ensemble;
import org.problife.sampling.Estimate;
import org.problife.sampling.Fit;
import org.problife.sampling.Sampler;
import org.problife.spark.Cluster;
import org.problife.testing.BruteForce;
import org.problife.testing.Draw;
import org.problife.testing.Plain;
import org.problife.testing.Tests;

/** Each use of a model, held against a plain reference. */
final class Use {
  private static final int RUNS = 2048;

  /** A test of the first cell that came out alive, wrongly one time in five. */
  private static final double WRONG = 0.2;

  private final Case drawn;
  private final Stepper stepper;
  private final Grid start;
  private final int last;

  /** On the open plane, this is of the start's cells for one generation, which see no more. */
  private final BruteForce brute;

  Use(Case drawn) {
    this.drawn = drawn;
    stepper = drawn.stepper();
    start = drawn.start();
    last = drawn.generations();
    brute = new BruteForce(stepper, start);
  }

  private static Evidence test(int generation) {
    return Evidence.of(Observation.alive(0, 0, generation)).withErrors(WRONG, WRONG);
  }

  private double likelihood(int generation, int world) {
    return generation != last ? 1 : brute.isAlive(world, 0, 0, 0) ? 1 - WRONG : WRONG;
  }

  private void assertSame(Grid answer, Grid expected) {
    assertThat(drawn.overStart(answer).distance(drawn.overStart(expected))).isLessThan(1e-9);
  }

  void formula() {
    Grid answer = stepper.evolve(start, last);
    Grid expected = drawn.formula(start, last);
    assertSame(answer, expected);
    for (int z = 0;
        z < start.depth() && answer.depth() == start.depth() && answer.originZ() == 0;
        z++) {
      Grid beyond =
          answer
              .layer(z)
              .view(expected.originX(), expected.originY(), expected.width(), expected.height());
      assertThat(beyond.distance(expected.layer(z))).isLessThan(1e-9);
    }
  }

  void sample() {
    List<double[]> shares =
        Plain.chances(drawn.overStart(Sampler.of(stepper, 1).estimate(start, last, RUNS).mean()));
    List<double[]> truth = Plain.chances(brute.marginals(last));
    for (int cell = 0; cell < truth.size(); cell++) {
      for (int state = 0; state < truth.get(cell).length; state++) {
        assertPlausible(
            Math.round(shares.get(cell)[state] * RUNS), RUNS, truth.get(cell)[state], cell);
      }
    }
  }

  void exact() {
    assertSame(Inference.of(stepper, start).marginals(last), brute.marginals(last));
  }

  /** A test of the start, and a useless one of the end, leave the formula from a changed start. */
  void beliefs() {
    List<double[]> cells = Plain.chances(stepper.ruleset().start(start));
    double[] first = cells.get(0);
    Arrays.setAll(first, s -> first[s] * (Plain.isAlive(stepper.ruleset(), s) ? 1 - WRONG : WRONG));
    double sum = Arrays.stream(first).sum();
    Arrays.setAll(first, s -> first[s] / sum);
    Evidence seen = test(0).and(test(last).withErrors(0.5, 0.5));
    assertSame(
        Beliefs.of(stepper, start, seen).marginals(last),
        drawn.formula(Plain.grid(stepper.ruleset(), start, cells::get), last));
  }

  void weightedWorlds() {
    Estimate estimate = Sampler.of(stepper, 1).ensemble(start, last).given(test(last)).run(RUNS);
    assertThat(
            drawn
                .overStart(estimate.mean())
                .distance(brute.marginals(last, last, this::likelihood)))
        .isLessThan(3 / Math.sqrt(estimate.effectiveRuns()));
  }

  void exactEvidence() {
    assertSame(
        Inference.of(stepper, start).given(test(last)).marginals(0),
        brute.marginals(0, last, this::likelihood));
  }

  void mostLikely() {
    double chance = Inference.of(stepper, start).given(test(last)).mostLikely(last).chance();
    double best =
        brute.total(last, this::likelihood, Math::max)
            / brute.total(last, this::likelihood, Double::sum);
    // A history on the open plane has more cells, each of which can only make it less likely.
    assertThat(chance).isBetween(stepper.boundary().isOpen() ? 0 : best - 1e-9, best + 1e-9);
  }

  void sensitivity() {
    Grid weights = start.withoutStates().map(any -> drawn.draw().random().nextDouble());
    Sensitivity slope = Sensitivity.of(stepper, start, last, weights);
    List<String> states = Plain.states(stepper.ruleset());
    int towards = drawn.draw().between(0, states.size() - 1);
    double[] own = Plain.chances(stepper.ruleset().start(start)).get(0);
    DoubleUnaryOperator sum =
        step -> {
          List<double[]> cells = Plain.chances(stepper.ruleset().start(start));
          Arrays.setAll(cells.get(0), s -> (1 - step) * own[s] + (s == towards ? step : 0));
          Grid end =
              drawn.overStart(
                  drawn.formula(Plain.grid(stepper.ruleset(), start, cells::get), last));
          double[] total = {0};
          Draw.forEachCell(end, (x, y, z) -> total[0] += weights.get(x, y, z) * end.get(x, y, z));
          return total[0];
        };
    double along = slope.toStart(0, 0, states.get(towards));
    for (int state = 0; state < own.length; state++) {
      along -= own[state] * slope.toStart(0, 0, states.get(state));
    }
    double difference =
        (4 * sum.applyAsDouble(1e-5) - 3 * sum.applyAsDouble(0) - sum.applyAsDouble(2e-5)) / 2e-5;
    assertThat(slope.value()).isCloseTo(sum.applyAsDouble(0), within(1e-10));
    assertThat(along).isCloseTo(difference, within(1e-5 + 1e-4 * Math.abs(difference)));
  }

  /** Descent ends near the target, or else where no small move of a cell comes much nearer. */
  void softStart() {
    Design design = design();
    Grid found = design.softStart();
    double error = error(design, found);
    for (int z = 0; error > 0.05 && z < found.depth(); z++) {
      for (int i = 0; i < 2 * found.width() * found.height(); i++) {
        Grid moved = nudged(found, i / 2 % found.width(), i / 2 / found.width(), z, i % 2 == 0);
        assertThat(error(design, moved)).isGreaterThan(error - 5e-4);
      }
    }
  }

  private static Grid nudged(Grid grid, int x, int y, int z, boolean up) {
    double value = Math.max(0, Math.min(1, grid.get(x, y, z) + (up ? 0.01 : -0.01)));
    Grid.Builder cells = Grid.builder(grid.width(), grid.height(), grid.depth());
    Draw.forEachCell(grid, (i, j, k) -> cells.set(i, j, k, grid.get(i, j, k)));
    return cells.set(x, y, z, value).build();
  }

  double crispStart() {
    Design design = design();
    Grid found = design.crispStart();
    assertThat(found.isCrisp()).isTrue();
    return error(design, found);
  }

  /** Some crisp start reaches this exactly. */
  private Grid target() {
    return drawn
        .overStart(drawn.formula(start.withoutStates().threshold(0.5), last))
        .withoutStates();
  }

  private Design design() {
    // The library must be the one to refuse a model, so it is asked before the plain formula is.
    Design.of(stepper, start.withoutStates(), last);
    return Design.of(stepper, target(), last).withSteps(100);
  }

  private double error(Design design, Grid found) {
    Grid end = drawn.overStart(drawn.formula(found, last));
    Grid target = target();
    double[] squares = {0};
    Draw.forEachCell(
        end, (x, y, z) -> squares[0] += Math.pow(end.get(x, y, z) - target.get(x, y, z), 2));
    assertThat(design.error(found))
        .isCloseTo(Math.sqrt(squares[0] / Plain.chances(end).size()), within(1e-7));
    return design.error(found);
  }

  /** With a whole step seen, the fitted rule makes that step likelier than the guess does. */
  void fit() {
    Sampler sampler = Sampler.of(stepper, 1);
    Grid before = drawn.overStart(sampler.evolve(start, 0));
    Grid after = drawn.overStart(sampler.evolve(start, 1));
    Evidence seen = Evidence.of();
    for (Evidence part : Tests.cells(1, after)) {
      seen = seen.and(part);
    }
    Fit fit = Fit.of(stepper, before, seen);
    assertThat(chanceOfStep(stepper.withRuleset(fit.ruleset()), before, after))
        .isGreaterThan(0.999 * chanceOfStep(stepper, before, after));
  }

  private static double chanceOfStep(Stepper model, Grid before, Grid after) {
    List<double[]> chances = Plain.chances(Plain.formula(model, before, 1));
    List<double[]> states = Plain.chances(after);
    double chance = 1;
    for (int cell = 0; cell < states.size(); cell++) {
      for (int state = 0; state < states.get(cell).length; state++) {
        chance *= states.get(cell)[state] == 1 ? chances.get(cell)[state] : 1;
      }
    }
    return chance;
  }

  void saving() throws IOException {
    Sampler sampler = Sampler.of(stepper, 1);
    Snapshot world = saved(sampler.evolve(start, 1));
    Snapshot chances = saved(stepper.evolve(start, 1));

    assertThat(chances.stepper()).isEqualTo(stepper);
    assertThat(
            Sampler.of(world.stepper(), 1)
                .fromGeneration(world.generation())
                .evolve(world.grid(), 3))
        .isEqualTo(sampler.evolve(start, 4));
    assertSame(chances.stepper().evolve(chances.grid(), 2), stepper.evolve(start, 3));
  }

  private Snapshot saved(Grid first) throws IOException {
    var out = new ByteArrayOutputStream();
    GridFiles.write(Snapshot.of(first, stepper).withGeneration(1), Format.PLIFE, out);
    return GridFiles.read(new ByteArrayInputStream(out.toByteArray()), "saved");
  }

  void problog() throws IOException {
    var out = new ByteArrayOutputStream();
    ProbLogProgram.of(stepper, start, last).given(test(last)).write(out);
    assertThat(out.toString()).contains("evidence(", "query(alive(");
    if (!stepper.boundary().isOpen()) {
      ProbLog.answers(out.toByteArray(), start)
          .ifPresent(
              theirs ->
                  assertThat(
                          theirs.distance(
                              brute.marginals(last, last, this::likelihood).withoutStates()))
                      .isLessThan(1e-7));
    }
  }

  void spark(Cluster cluster) {
    Ensemble ensemble = Sampler.of(stepper, 1).ensemble(start, last).given(test(last));
    assertThat(cluster.run(ensemble, RUNS)).isEqualTo(ensemble.run(RUNS));
  }
}
