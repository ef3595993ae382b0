package org.problife.sampling;

import static org.problife.sampling.Sampler.CORE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.inference.Evidence;
import org.problife.kernel.formula.backward.Propagation;
import org.problife.kernel.grid.Board;
import org.problife.kernel.model.CellEvidence;
import org.problife.kernel.model.Description;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.Phase;
import org.problife.kernel.model.Sightings;
import org.problife.sampling.FreeChances.Score;

/**
 * Expectation-maximisation (Dempster, Laird and Rubin, 1977), with belief propagation for its
 * expectations.
 *
 * <p>A round is a few sweeps from the messages so far, and one step of Fisher's scoring on the
 * expected counts. That step is the maximum itself where each count has its own chance. Where much
 * is hidden the steps are short and all point one way, so they gather momentum, which is dropped
 * when it leads downhill (O'Donoghue and Candès, 2015).
 *
 * <p>Expected counts are large however little was seen, so they don't show whether a chance is
 * settled. That takes the curvature of the evidence's own likelihood, which comes of moving each
 * chance and propagating again.
 */
final class ExpectationMaximisation {
  private static final int ROUNDS = 100;
  private static final int SWEEPS = 4;
  private static final int PROBING_SWEEPS = 12;

  /**
   * The other starts move the guess's odds by this factor: down and up in turn, and all towards
   * evens.
   */
  private static final double ODDS = 3;

  private static final int STARTS = 3;

  /**
   * A climb ends when no chance's mean over some rounds drifts by this many times the deviation of
   * one trial.
   */
  private static final double STILL = 2e-3;

  private static final int STILL_ROUNDS = 5;

  /** Fewer expected trials than this are only the traces that beliefs keep. */
  private static final double NO_TRIALS = 1e-6;

  /** The standard error, and the gap between starts, beyond which a chance is in doubt. */
  private static final double DOUBT = 0.05;

  private static final double PROBE = 0.03;

  /** One over the variance of a chance of which nothing is known. */
  private static final double IGNORANCE = 12;

  /** What was found. Trials are by state, and by count from the least. */
  record Result(
      Ruleset ruleset,
      List<Fit.Chance> chances,
      double[][] trials,
      boolean converged,
      boolean startsAgree,
      int contradictions) {}

  private record Summit(double[] point, Score score, boolean converged) {}

  private record Finding(Summit summit, double[] errors, int contradictions) {}

  private final Stepper guess;
  private final FreeChances free;
  private final int size;
  private final Board window;
  private final Model model;
  private final List<CellEvidence> evidence;
  private int done;

  ExpectationMaximisation(Stepper guess, Grid start, Evidence seen) {
    if (guess instanceof Schedule) {
      throw new IllegalArgumentException(
          "A fit finds one rule for all generations, so the guess can't be a schedule.");
    } else if (seen.lastGeneration() == 0) {
      throw new IllegalArgumentException(
          "Nothing was seen after generation 0, so the evidence says nothing of the rule.");
    }
    this.guess = guess;
    free = new FreeChances(guess.ruleset());
    size = free.guess().length;
    Description description = CORE.description(guess);
    Board board = CORE.board(start);
    description.requireFits(board.shape());
    window = Sightings.of(seen).window(description, board, 0);
    evidence = Sightings.of(seen).on(window, board);
    model = description.compile(window.shape());
  }

  Result run() {
    var summits = new ArrayList<double[]>();
    Finding kept = null;
    for (int start = 0; start < STARTS; start++) {
      double[] point = start(start);
      Summit summit;
      double[] errors;
      try (Propagation beliefs = propagation(point)) {
        summit = climb(beliefs, point);
        summits.add(summit.point);
        if (kept != null && kept.contradictions == 0) {
          continue;
        }
        errors = errors(beliefs, summit);
      }
      // This propagates afresh, so it waits until the messages above can be collected.
      int contradictions = contradictions(summit.point);
      // Under a poor guess life may fade before it was seen, which leaves no slope to climb.
      if (kept == null || contradictions < kept.contradictions) {
        kept = new Finding(summit, errors, contradictions);
      }
    }
    return result(Objects.requireNonNull(kept), summits);
  }

  private double[] start(int which) {
    double[] opening = free.opening();
    double[] step = new double[size];
    for (int i = 0; i < size; i++) {
      boolean rises = which == 1 ? i % 2 == 1 : opening[i] <= 0.5;
      double odds = opening[i] / (1 - opening[i]) * (rises ? ODDS : 1 / ODDS);
      step[i] = odds / (1 + odds) - opening[i];
    }
    return which == 0 ? opening : free.moved(opening, step, 0.1);
  }

  private Result result(Finding found, List<double[]> summits) {
    Summit best = found.summit;
    double[] errors = found.errors;
    IntPredicate agreed =
        i -> summits.stream().allMatch(other -> Math.abs(other[i] - best.point[i]) <= DOUBT);
    // Starts that part where the likelihood is steep have found different summits, which puts every
    // chance in doubt.
    boolean alone = IntStream.range(0, size).filter(i -> errors[i] <= DOUBT).allMatch(agreed);
    double[] values = values(best);
    List<Fit.Chance> chances =
        IntStream.range(0, size)
            .mapToObj(i -> free.describe(i, values[i], alone && errors[i] <= DOUBT))
            .toList();
    double[][] trials = best.score.trials();
    Arrays.stream(trials).forEach(row -> Arrays.setAll(row, n -> row[n] < NO_TRIALS ? 0 : row[n]));
    return new Result(
        free.ruleset(values), chances, trials, best.converged, alone, found.contradictions);
  }

  /** A summit to four figures of the nearer of 0 and 1, with the guess for what was never tried. */
  private double[] values(Summit summit) {
    double[] values = free.guess();
    for (int i = 0; i < size; i++) {
      if (free.trials(i, summit.point, summit.score) >= NO_TRIALS) {
        double p = summit.point[i];
        double near = Math.min(p, 1 - p);
        // Less than a thousandth of a cell is expected to have done otherwise.
        BigDecimal brief =
            near * Math.max(1e3, free.trials(i, summit.point, summit.score)) < 1e-3
                ? BigDecimal.ZERO
                : new BigDecimal(near, new MathContext(4));
        values[i] = (p < 0.5 ? brief : BigDecimal.ONE.subtract(brief)).doubleValue();
      }
    }
    return free.isRuleset(values) ? values : summit.point;
  }

  private Propagation propagation(double[] point) {
    return new Propagation(model(point), 0, window, evidence, guess.threads());
  }

  /** The model with other rules at the tile's places, and the same zones and edges. */
  private Model model(double[] point) {
    Phase old = model.phase(0);
    Phase own = CORE.description(free.ruleset(point).stepper()).compile(model.shape()).phase(0);
    var patches = new ArrayList<>(own.patches());
    patches.addAll(old.patches().subList(patches.size(), old.patches().size()));
    return new Model(
        model.frame(),
        List.of(new Phase(own.base(), patches, old.halo(), old.temperature(), old.length())),
        false);
  }

  private Score expect(Propagation beliefs, double[] point, int sweeps) {
    Model now = model(point);
    beliefs.follow(now);
    int swept = 1;
    while (beliefs.sweep().most() > 1e-6 && swept < sweeps) {
      swept++;
    }
    return free.score(point, now.phase(0).rules(), beliefs.exposures().get(0));
  }

  private void advance(int rounds) {
    int total = STARTS * ROUNDS + 2 * size;
    done = Math.min(total, done + rounds);
    CORE.execution(guess).progress().report(done, total);
  }

  private Summit climb(Propagation beliefs, double[] start) {
    double[] point = start;
    var path = new ArrayList<>(List.of(start));
    int run = 0;
    for (int round = 1; ; round++) {
      Score score = expect(beliefs, point, round == 1 ? PROBING_SWEEPS : SWEEPS);
      double[][] variance = inverse(score.information(), NO_TRIALS);
      double[] step = new double[size];
      Arrays.setAll(step, i -> dot(variance[i], score.slope()));
      double[] next = free.moved(point, step, 0.01);
      double[] velocity = new double[size];
      Arrays.setAll(velocity, i -> next[i] - path.get(path.size() - 1)[i]);
      path.add(next);
      // Beliefs never quite rest, so a chance needn't be still to more figures than its trials
      // could give.
      boolean still =
          round >= 2 * STILL_ROUNDS
              && IntStream.range(0, size)
                  .allMatch(
                      i ->
                          drift(path, i)
                              <= Math.max(
                                  STILL * Math.sqrt(next[i] * (1 - next[i])),
                                  0.3 * Math.sqrt(variance[i][i])));
      if (still || round == ROUNDS) {
        advance(ROUNDS - round + 1);
        return new Summit(next, score, still);
      }
      advance(1);
      run = dot(velocity, score.slope()) > 0 ? run + 1 : 0;
      double momentum = Math.max(0, (run - 1.0) / (run + 2));
      Arrays.setAll(velocity, i -> momentum * velocity[i]);

      point = free.moved(next, velocity, 0.5);
    }
  }

  private static double drift(List<double[]> path, int i) {
    double sum = 0;
    for (int back = 1; back <= STILL_ROUNDS; back++) {
      sum += path.get(path.size() - back)[i] - path.get(path.size() - back - STILL_ROUNDS)[i];
    }
    return Math.abs(sum) / STILL_ROUNDS;
  }

  /**
   * Sweeps round loops can make what is only unlikely seem impossible, so this only goes forwards.
   */
  private int contradictions(double[] point) {
    try (Propagation beliefs = propagation(point)) {
      return beliefs.contradictions();
    }
  }

  /** Rough standard errors, from how the slope changes on either side of a summit. */
  private double[] errors(Propagation beliefs, Summit summit) {
    double[] point = summit.point;
    double[][] bend = new double[size][size];
    for (int i = 0; i < size; i++) {
      if (free.trials(i, point, summit.score) >= 1) {
        double[] step = new double[size];
        step[i] = -PROBE;
        double[] below = free.moved(point, step, 0.5);
        step[i] = PROBE;
        double[] above = free.moved(point, step, 0.5);
        double[] rise = expect(beliefs, below, PROBING_SWEEPS).slope();
        double[] fall = expect(beliefs, above, PROBING_SWEEPS).slope();
        for (int j = 0; j < size && above[i] > below[i]; j++) {
          bend[i][j] = (rise[j] - fall[j]) / (above[i] - below[i]);
        }
        // A chance that is pressed against 0 or 1 is held there by its slope, and trades with no
        // other.
        if (Math.min(point[i], 1 - point[i]) < PROBE / 10) {
          double own =
              Math.max(0, bend[i][i]) + Math.max(0, point[i] < 0.5 ? -fall[i] : rise[i]) / DOUBT;
          Arrays.fill(bend[i], 0);
          bend[i][i] = own;
        }
      }
      advance(2);
    }
    double[][] information = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        information[i][j] = bend[i][j] == 0 || bend[j][i] == 0 ? 0 : (bend[i][j] + bend[j][i]) / 2;
      }
    }
    double[][] variance = inverse(information, IGNORANCE);
    return IntStream.range(0, size).mapToDouble(i -> Math.sqrt(variance[i][i])).toArray();
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  /**
   * Inverts a symmetric matrix by Gauss and Jordan's elimination, raising any pivot that is below
   * the least.
   */
  private static double[][] inverse(double[][] matrix, double least) {
    double[][] rows = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    for (int k = 0; k < rows.length; k++) {
      double[] own = rows[k];
      double pivot = Math.max(least, own[k]);
      own[k] = 1;
      Arrays.setAll(own, j -> own[j] / pivot);
      for (int i = 0; i < rows.length; i++) {
        double[] row = rows[i];
        double factor = row[k];
        if (i != k && factor != 0) {
          row[k] = 0;
          Arrays.setAll(row, j -> row[j] - factor * own[j]);
        }
      }
    }
    return rows;
  }
}
