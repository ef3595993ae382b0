package org.problife.sampling;

import static org.problife.sampling.Sampler.CORE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.problife.Neighbourhood;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.StatesBuilder;
import org.problife.kernel.formula.backward.Exposure;
import org.problife.kernel.grid.States;
import org.problife.kernel.model.PerNeighbour;
import org.problife.kernel.model.Rule;

/**
 * A counting ruleset as a function of the chances that a guess leaves free. A point has a value for
 * each.
 */
final class FreeChances {
  private static final int MOST = 256;

  /** No chance reaches 0 or 1 on the way, as it could never leave. */
  private static final double EDGE = 1e-9;

  private enum Form {
    COUNT,
    CONSTANT,
    EACH,
    ALONE
  }

  /** One chance of a change. Its index is a count less the least, if it has one. */
  private record Free(int change, Form form, int index, double guess) {}

  /**
   * What beliefs say of a point.
   *
   * @param slope the derivative of the logarithm of the evidence's chance, by each free chance
   * @param information Fisher's, as it would be if every cell had been seen
   * @param trials the cells that are expected to have had each state and count
   */
  record Score(double[] slope, double[][] information, double[][] trials) {}

  private final Neighbourhood around;
  private final States states;
  private final int counts;

  /** The guess, with a chance for every count. With plain states, both changes lead to life. */
  private final List<Rule.Change> changes = new ArrayList<>();

  private final List<Free> free = new ArrayList<>();

  FreeChances(Ruleset guess) {
    if (!guess.isCounting()) {
      throw new IllegalArgumentException(
          "A fit finds chances by count, and the guess goes by arrangement. Give a rule that only counts.");
    }
    around = guess.neighbourhood();
    states = CORE.description(guess.stepper()).states();
    counts = around.maxCount() - around.minCount() + 1;
    for (int from = 0; from < states.size(); from++) {
      for (int to = 0; to < states.size(); to++) {
        String old = states.names().get(from);
        String next = states.names().get(to);
        double[] row = new double[counts];
        Arrays.setAll(row, i -> guess.changeChance(old, next, around.minCount() + i));
        if (to != rest(from) && (states.isPlain() || Arrays.stream(row).anyMatch(p -> p > 0))) {
          add(new Rule.Change(from, to, row));
        }
      }
    }
    if (free.isEmpty()) {
      throw new IllegalArgumentException(
          "Every chance of the guess is 0 or 1, so there is nothing to fit. Put those to be found in between, as in B3@0.5/S23@0.5.");
    } else if (free.size() > MOST) {
      throw new IllegalArgumentException(
          "The guess leaves "
              + free.size()
              + " chances free, past the limit of "
              + MOST
              + ". Fix some at 0 or 1.");
    }
  }

  /** The state that has the chance which the changes leave. */
  private int rest(int from) {
    return states.isPlain() ? Rule.DEAD : from;
  }

  private void add(Rule.Change change) {
    double[] row = change.chances();
    Optional<PerNeighbour> tries =
        states.isPlain() ? Optional.empty() : PerNeighbour.fitting(row, around.minCount());
    if (tries.isPresent()) {
      release(Form.EACH, 0, tries.get().each());
      release(Form.ALONE, 0, tries.get().alone());
    } else if (!states.isPlain() && Arrays.stream(row).allMatch(p -> p == row[0])) {
      release(Form.CONSTANT, 0, row[0]);
    } else {
      IntStream.range(0, counts).forEach(i -> release(Form.COUNT, i, row[i]));
    }
    changes.add(change);
  }

  private void release(Form form, int index, double guess) {
    if (guess > 0 && guess < 1) {
      free.add(new Free(changes.size(), form, index, guess));
    }
  }

  double[] guess() {
    return free.stream().mapToDouble(Free::guess).toArray();
  }

  /** The guess, with room to stay in a state whose changes sum to 1. */
  double[] opening() {
    double[] point = guess();
    double[][] left = left(rows(point));
    Arrays.setAll(
        point,
        i ->
            isRival(i) && Arrays.stream(left[from(i)]).anyMatch(p -> p < EDGE)
                ? 0.95 * point[i]
                : point[i]);
    return point;
  }

  private int from(int i) {
    return changes.get(free.get(i).change).from();
  }

  /** Whether a chance's change has to share its state with another. */
  private boolean isRival(int i) {
    return changes.stream().filter(change -> change.from() == from(i)).count() > 1;
  }

  Fit.Chance describe(int i, double value, boolean settled) {
    Free own = free.get(i);
    String from = states.names().get(from(i));
    String to = states.names().get(changes.get(own.change).to());
    int count = around.minCount() + own.index;
    String name =
        states.isPlain()
            ? (from(i) == Rule.ALIVE ? "ps(" : "pb(") + count + ")"
            : from
                + "->"
                + to
                + switch (own.form) {
                  case COUNT -> " on " + count;
                  case CONSTANT -> "";
                  case EACH -> " each";
                  case ALONE -> " alone";
                };
    return new Fit.Chance(name, from, to, value, settled);
  }

  /** Each change's chances by count. */
  private double[][] rows(double[] point) {
    double[][] rows =
        changes.stream().map(change -> change.chances().clone()).toArray(double[][]::new);
    for (int i = 0; i < point.length; i++) {
      Free own = free.get(i);
      switch (own.form) {
        case COUNT -> rows[own.change][own.index] = point[i];
        case CONSTANT -> Arrays.fill(rows[own.change], point[i]);
        default -> rows[own.change] = tries(own.change, point).chances(counts);
      }
    }
    return rows;
  }

  private PerNeighbour tries(int change, double[] point) {
    // A part that isn't free can only be certain for each neighbour, or impossible with none.
    double[] parts = {1, 0};
    for (int i = 0; i < point.length; i++) {
      if (free.get(i).change == change) {
        parts[free.get(i).form == Form.EACH ? 0 : 1] = point[i];
      }
    }
    return new PerNeighbour(parts[0], parts[1]);
  }

  /** What the changes leave, by state and count. */
  private double[][] left(double[][] rows) {
    double[][] left = new double[states.size()][counts];
    Arrays.stream(left).forEach(row -> Arrays.fill(row, 1));
    for (int change = 0; change < rows.length; change++) {
      for (int n = 0; n < counts; n++) {
        left[changes.get(change).from()][n] -= rows[change][n];
      }
    }
    return left;
  }

  boolean isRuleset(double[] point) {
    return Arrays.stream(left(rows(point)))
        .flatMapToDouble(Arrays::stream)
        .allMatch(p -> p > -Rule.ROUNDING / 2);
  }

  Ruleset ruleset(double[] point) {
    double[][] rows = rows(point);
    int least = around.minCount();
    if (states.isPlain()) {
      Ruleset.Builder rules = ProbLife.rules().neighbourhood(around);
      for (int n = 0; n < counts; n++) {
        rules.birth(least + n, rows[Rule.DEAD][n]).survive(least + n, rows[Rule.ALIVE][n]);
      }
      return rules.build();
    }
    List<String> names = states.names();
    StatesBuilder rules =
        ProbLife.states(names.toArray(new String[0]))
            .alive(states.liveNames().toArray(new String[0]))
            .neighbourhood(around);
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      rules.change(
          names.get(changes.get(i).from()), names.get(changes.get(i).to()), n -> row[n - least]);
    }
    return rules.build();
  }

  /** Takes a step, or as much of it as leaves every outcome a share of the chance that it had. */
  double[] moved(double[] point, double[] step, double share) {
    double[] next = new double[point.length];
    Arrays.setAll(
        next,
        i ->
            Math.max(
                Math.max(EDGE, share * point[i]),
                Math.min(1 - Math.max(EDGE, share * (1 - point[i])), point[i] + step[i])));
    double[][] before = left(rows(point));
    for (int halvings = 0; halvings <= 20; halvings++) {
      double[][] after = left(rows(next));
      for (int i = 0; i < next.length; i++) {
        int from = from(i);
        if (isRival(i)
            && IntStream.range(0, counts)
                .anyMatch(n -> after[from][n] < share * before[from][n] - Rule.ROUNDING / 1000)) {
          next[i] = halvings == 20 ? point[i] : (point[i] + next[i]) / 2;
        }
      }
    }
    return next;
  }

  /** Takes a phase's rules, which begin with those of the tile's places, and their exposures. */
  Score score(double[] point, List<Rule> rules, List<Exposure> exposures) {
    double[][] trials = new double[states.size()][counts];
    double[][] gains = new double[changes.size()][counts];
    for (int place = 0; place < around.tileWidth() * around.tileHeight(); place++) {
      Rule rule = rules.get(place);
      Exposure exposure = exposures.get(place);
      int lowest =
          around.weights(place % around.tileWidth(), place / around.tileWidth()).stream()
              .mapToInt(weight -> Math.min(0, weight))
              .sum();
      // The rule's changes are in the order of these.
      int change = 0;
      for (int state = 0; state < states.size(); state++) {
        List<Rule.Change> outcomes = rule.outcomes(state);
        int last = outcomes.size() - 1;
        int first =
            lowest + (states.isAlive(state) ? around.centreWeight() : 0) - around.minCount();
        for (int index = 0; index < rule.indices(); index++) {
          for (int i = 0; i <= last; i++) {
            trials[state][first + index] +=
                exposure.at(state, i, index) * outcomes.get(i).at(index);
            if (i < last) {
              gains[change + i][first + index] +=
                  exposure.at(state, i, index) - exposure.at(state, last, index);
            }
          }
        }
        change += last;
      }
    }
    return score(point, gains, trials);
  }

  /** Takes the slope by each change's chance at each count. */
  private Score score(double[] point, double[][] gains, double[][] trials) {
    double[][] rows = rows(point);
    double[][] left = left(rows);
    double[][] effects =
        IntStream.range(0, point.length).mapToObj(i -> effect(i, point)).toArray(double[][]::new);
    double[] slope = new double[point.length];
    double[][] information = new double[point.length][point.length];
    for (int i = 0; i < point.length; i++) {
      int change = free.get(i).change;
      for (int n = 0; n < counts; n++) {
        slope[i] += effects[i][n] * gains[change][n];
        for (int j = 0; j < point.length && effects[i][n] != 0; j++) {
          if (from(j) == from(i)) {
            information[i][j] +=
                trials[from(i)][n]
                    * effects[i][n]
                    * effects[j][n]
                    * (1 / Math.max(Rule.ROUNDING, left[from(i)][n])
                        + (free.get(j).change == change
                            ? 1 / Math.max(Rule.ROUNDING, rows[change][n])
                            : 0));
          }
        }
      }
    }
    return new Score(slope, information, trials);
  }

  /** The derivative, by a free chance, of its change's chance at each count. */
  private double[] effect(int i, double[] point) {
    Free own = free.get(i);
    PerNeighbour tries = tries(own.change, point);
    double[] effect = new double[counts];
    Arrays.setAll(
        effect,
        n ->
            switch (own.form) {
              case COUNT -> n == own.index ? 1 : 0;
              case CONSTANT -> 1;
              case EACH ->
                  n == 0 ? 0 : n * (1 - tries.alone()) * StrictMath.pow(1 - tries.each(), n - 1);
              case ALONE -> StrictMath.pow(1 - tries.each(), n);
            });
    return effect;
  }

  /** The expected trials on which a free chance bears. */
  double trials(int i, double[] point, Score score) {
    double[] effect = effect(i, point);
    return IntStream.range(0, counts)
        .filter(n -> effect[n] > 0)
        .mapToDouble(n -> score.trials[from(i)][n])
        .sum();
  }
}
