package org.problife.design;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.problife.kernel.formula.backward.Exposure;
import org.problife.kernel.formula.backward.Gradient;
import org.problife.kernel.formula.backward.Gradient.Scope;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.States;
import org.problife.kernel.model.Description;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.Rule;
import org.problife.kernel.runtime.Execution;

/**
 * What the backward passes of one {@link Sensitivity} have found. Places are a window's, which on
 * the open plane is larger than the start.
 */
final class Slopes {
  final Description description;
  final Board window;
  final Model model;
  double value;

  private final int generations;
  private final Cells weights;
  private final int weighed;
  private final Execution execution;
  private final IdentityHashMap<Rule, Exposure> exposures = new IdentityHashMap<>();
  private final IdentityHashMap<Rule, double[][]> masks = new IdentityHashMap<>();

  /** For each channel and row, what its state is worth at the start beyond the first dead one. */
  private final double[][][] start;

  private int left;

  /** Takes the state whose chance is weighed, or -1 for that of life. */
  Slopes(
      Description description,
      Board window,
      int generations,
      Cells weights,
      int weighed,
      Execution execution) {
    this.description = description;
    this.window = window;
    this.generations = generations;
    this.weights = weights;
    this.weighed = weighed;
    this.execution = execution;
    model = description.compile(window.shape());
    start = new double[window.states().channels()][window.shape().rows()][];
    find(Scope.USUAL, List.of());
  }

  @SuppressWarnings("ReferenceEquality")
  private void find(Scope scope, List<Rule> chosen) {
    try (var gradient =
        new Gradient(
            model,
            description.first(),
            generations,
            scope,
            rule -> chosen.stream().anyMatch(own -> own == rule),
            execution.threads())) {
      left = gradient.left();
      var done = new AtomicLong();
      gradient.begin(window);
      gradient.forwards(
          () -> execution.progress().report(done.incrementAndGet(), 5L * generations));
      value = weigh(gradient);
      gradient.backwards(() -> execution.progress().report(done.addAndGet(4), 5L * generations));
      if (scope == Scope.USUAL) {
        keepStart(gradient);
      }
      for (Rule rule : model.rules()) {
        Exposure exposure = gradient.exposure(rule);
        if (exposure != null) {
          exposures.put(rule, exposure);
        }
        masks.computeIfAbsent(rule, gradient::byMask);
      }
    }
  }

  private void keepStart(Gradient gradient) {
    States states = window.states();
    for (int channel = 0; channel < start.length; channel++) {
      boolean alive = states.isAlive(states.ofChannel(channel));
      for (int row = 0; row < window.shape().rows(); row++) {
        start[channel][row] = gradient.ofState(channel, row);
        double[] around = gradient.ofLife(row);
        for (int x = left; alive && x < left + window.shape().width(); x++) {
          start[channel][row][x] += around[x];
        }
      }
    }
  }

  /** Sets what each last state is worth, and returns the weighted sum. */
  private double weigh(Gradient gradient) {
    States states = window.states();
    double[] worth = new double[states.size()];
    for (int state = 0; state < worth.length; state++) {
      worth[state] = (weighed < 0 ? states.isAlive(state) : state == weighed) ? 1 : 0;
    }
    double[] own = new double[window.shape().width()];
    double sum = 0;
    for (int row = 0; row < window.shape().rows(); row++) {
      weights.read(row, own, 0);
      double base = worth[states.ofCode(0)];
      for (int channel = 0; channel < states.channels(); channel++) {
        int state = states.ofChannel(channel);
        double gain =
            worth[state] - worth[states.ofCode(channel == 0 ? 0 : states.code(state) & 1)];
        double[] last = gradient.last(channel, row);
        double[] seeds = gradient.ofState(channel, row);
        for (int x = 0; x < own.length; x++) {
          seeds[left + x] = own[x] * (worth[state] - base);
          sum += own[x] * (gain * last[left + x] + (channel == 0 ? base : 0));
        }
      }
    }
    return sum;
  }

  double toStart(int x, int row, int state) {
    for (int channel = 0; channel < start.length; channel++) {
      if (window.states().ofChannel(channel) == state) {
        return start[channel][row][left + x];
      }
    }
    return 0;
  }

  /**
   * The slope by the chance of a change at an index, or if that is -1 at all of them. It may take
   * another pass, which also serves the rule's {@code kin}.
   */
  synchronized double toChange(Rule rule, List<Rule> kin, int state, int outcome, int index) {
    Exposure known = exposures.get(rule);
    if (known == null || Double.isNaN(known.at(state, outcome, index))) {
      find(Scope.CHOSEN, kin);
    }
    Exposure exposure = Objects.requireNonNull(exposures.get(rule));
    return exposure.at(state, outcome, index)
        - exposure.at(state, rule.outcomes(state).size() - 1, index);
  }

  synchronized double toMask(Rule rule, List<Rule> kin, int x, int row) {
    if (!masks.containsKey(rule)) {
      find(Scope.CHOSEN, kin);
    }
    return Objects.requireNonNull(masks.get(rule))[model.frame().line(row)][left + x];
  }
}
