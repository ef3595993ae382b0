package org.problife.kernel.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.problife.kernel.exact.elimination.EliminationOrder;
import org.problife.kernel.exact.elimination.VariableElimination;
import org.problife.kernel.exact.network.AncestorGraph;
import org.problife.kernel.exact.network.BayesianNetwork;
import org.problife.kernel.exact.network.Variable;
import org.problife.kernel.grid.Board;
import org.problife.kernel.model.CellEvidence;
import org.problife.kernel.model.Model;
import org.problife.kernel.runtime.Budget;
import org.problife.kernel.runtime.WorkerTeam;

/** Answers one query, by splitting it into sums and choosing how to do each. */
public final class Solver {
  /** No possible world fits the evidence, or too few for the arithmetic to weigh. */
  public static final class Impossible extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Too wide for any tolerance, while it is not yet known that the evidence is possible. */
  private static final List<Range> UNDECIDED = List.of(new Range(0, 2));

  private static final int CELLS_COSTED = 4;

  /** What it costs to make an order, for each variable, in the units of an order's cost. */
  private static final int SET_UP_COST = 300;

  private final Model model;
  private final long first;
  private final Board start;
  private final List<CellEvidence> evidence;
  private final double tolerance;
  private final int threads;
  private final Budget budget;

  // While marginals are being found.
  private final AtomicInteger solved = new AtomicInteger();
  private int uncertain;

  public Solver(
      Model model,
      long first,
      Board start,
      List<CellEvidence> evidence,
      double tolerance,
      int threads,
      Budget budget) {
    this.model = model;
    this.first = first;
    this.start = start;
    this.evidence = evidence;
    this.tolerance = tolerance;
    this.threads = threads;
    this.budget = budget;
  }

  /** The chance that all of some observations hold, given the evidence. */
  public Range chanceOf(List<CellEvidence> observations) {

    Likelihood given = new Likelihood(evidence);
    Likelihood joint = withEvidence(observations);
    return Range.refine(
            tolerance,
            lightest -> {
              Range below = given.logarithm(lightest, share -> {});
              if (given.contradicted || given.faint) {
                throw new Impossible();
              } else if (below.lower() == Double.NEGATIVE_INFINITY) {
                return UNDECIDED;
              }
              Range above = joint.logarithm(lightest, budget::report);
              return List.of(
                  Range.ofLogarithms(above.lower() - below.upper(), above.upper() - below.lower()));
            })
        .get(0);
  }

  /** The logarithm of the chance of some observations, given the evidence. */
  public double logChanceOf(List<CellEvidence> observations) {

    double given = logChanceOfEvidence(share -> {});
    return Math.min(0, withEvidence(observations).logarithm(0, budget::report).lower() - given);
  }

  private Likelihood withEvidence(List<CellEvidence> observations) {
    var both = new ArrayList<>(evidence);
    both.addAll(observations);
    return new Likelihood(both);
  }

  private double logChanceOfEvidence(DoubleConsumer progress) {
    double log = new Likelihood(evidence).logarithm(0, progress).lower();
    if (log == Double.NEGATIVE_INFINITY) {
      throw new Impossible();
    }
    return log;
  }

  /**
   * The likeliest history up to a generation or the last that was seen, with its chance given the
   * evidence.
   */
  public MostLikely mostLikely(int generation) {
    MostLikely best =
        MostLikely.of(
            new BayesianNetwork(model, first, start, evidence, generation, true, budget),
            start,
            budget);
    return new MostLikely(
        best.generations(),
        Math.min(0, best.log() - logChanceOfEvidence(share -> budget.report((1 + share) / 2))));
  }

  /** The chance of some observations, as a product over independent groups of them. */
  private final class Likelihood {
    private final boolean contradicted;
    private final List<EliminationOrder> orders = new ArrayList<>();
    private boolean faint;

    Likelihood(List<CellEvidence> observations) {
      var network = new BayesianNetwork(model, first, start, observations, -1, false, budget);
      contradicted = network.contradicted;
      for (List<Variable> group :
          AncestorGraph.independentGroups(contradicted ? List.of() : network.observed)) {
        orders.add(EliminationOrder.of(List.of(), group));
        budget.check();
      }
    }

    Range logarithm(double lightest, DoubleConsumer progress) {
      double lower = contradicted ? Double.NEGATIVE_INFINITY : 0;
      double upper = lower;
      for (int i = 0; i < orders.size() && !faint; i++) {
        int before = i;
        VariableElimination.Sum sum =
            VariableElimination.run(
                orders.get(i),
                lightest,
                threads,
                budget,
                share -> progress.accept((before + share) / orders.size()));
        faint = (sum.faint() || sum.kept() == 0) && sum.lost() == 0;
        // What underflowed is less than the faintest weight that can be told from none.
        lower += faint ? Double.NEGATIVE_INFINITY : sum.logUnit() + Math.log(sum.kept());
        upper +=
            faint
                ? Math.log(2 * VariableElimination.FAINT)
                : Math.min(0, sum.logUnit() + Math.log(sum.kept() + sum.lost()));
      }
      return new Range(lower, upper);
    }
  }

  /** The chance of each channel of each cell in turn at a generation, given the evidence. */
  public Range[] marginals(int generation) {
    var network = new BayesianNetwork(model, first, start, evidence, generation, false, budget);
    if (network.contradicted) {
      throw new Impossible();
    }
    var targets = new ArrayList<>(network.observed);
    Arrays.stream(network.asked).filter(cell -> !cell.isCertain()).forEach(targets::add);
    uncertain = targets.size() - network.observed.size();
    Range[] byId = new Range[network.size()];
    for (List<Variable> group : AncestorGraph.independentGroups(targets)) {
      List<Variable> asked = group.stream().filter(v -> v.seen == Variable.Seen.NOTHING).toList();
      List<Variable> observed =
          group.stream().filter(v -> v.seen != Variable.Seen.NOTHING).toList();
      List<Range> ranges = solve(asked, observed);
      for (int i = 0; i < asked.size(); i++) {
        byId[asked.get(i).id] = ranges.get(i);
      }
    }
    Range[] certain = {new Range(0, 0), new Range(1, 1)};
    return Arrays.stream(network.asked)
        .map(cell -> cell.isCertain() ? certain[(int) cell.guess] : byId[cell.id])
        .toArray(Range[]::new);
  }

  /** Solves linked cells all together, or else each in its own light cone. */
  private List<Range> solve(List<Variable> asked, List<Variable> observed) {
    EliminationOrder together = EliminationOrder.of(asked, observed);
    var cones = new LightCones(observed);
    if (asked.size() <= 1 || together.cost <= costApart(asked, together, cones)) {
      try {
        int before = solved.get();
        List<Range> ranges =
            bounds(
                together,
                threads,
                share -> budget.report((before + share * asked.size()) / (uncertain + 1)));
        solved.addAndGet(asked.size());
        return ranges;
      } catch (Budget.Exhausted e) {
        // Light cones are worth trying only if they leave out a good part of the whole.
        if (!e.memory
            || asked.size() <= 1
            || 2 * cones.order(asked.get(asked.size() / 2)).graph.size() > together.graph.size()) {
          throw e;
        }
      }
    }
    for (List<Variable> group : cones.groups) {
      bounds(EliminationOrder.of(List.of(), group), threads, share -> {});
    }
    Range[] ranges = new Range[asked.size()];
    long began = budget.elapsed();
    int before = solved.get();
    DoubleConsumer forecast =
        share -> {
          double begun = solved.get() - before + threads;
          budget.forecast(
              (double) (budget.elapsed() - began) * ranges.length / begun, 2 + 30 / begun);
        };
    try (var team = new WorkerTeam(threads)) {
      team.run(
          ranges.length,
          together.graph.size() > 1000,
          (worker, i) -> {
            // Strides through the cells, so that the first few are a fair sample for the forecast.
            int cell = (int) (i * (long) Integer.MAX_VALUE % ranges.length);
            ranges[cell] = bounds(cones.order(asked.get(cell)), 1, forecast).get(0);
            budget.report((double) solved.incrementAndGet() / (uncertain + 1));
          });
    }
    return List.of(ranges);
  }

  private double costApart(List<Variable> asked, EliminationOrder together, LightCones cones) {
    double cost = 0;
    for (int i = 0; i < CELLS_COSTED && cost * asked.size() < together.cost; i++) {
      EliminationOrder one =
          cones.order(asked.get((2 * i + 1) * asked.size() / (2 * CELLS_COSTED)));
      cost += (one.cost + (double) SET_UP_COST * one.graph.size()) / CELLS_COSTED;
      budget.check();
    }
    return cost * asked.size();
  }

  private List<Range> bounds(EliminationOrder order, int workers, DoubleConsumer progress) {
    return Range.refine(
        tolerance,
        lightest -> {
          VariableElimination.Sum sum =
              VariableElimination.run(order, lightest, workers, budget, progress);
          double all = sum.kept() + sum.lost();
          if (all == 0 || (sum.faint() && sum.lost() == 0)) {
            throw new Impossible();
          } else if (sum.kept() == 0 || Double.isInfinite(all)) {

            return UNDECIDED;
          }
          return Arrays.stream(sum.alive())
              .mapToObj(
                  alive ->
                      new Range(Math.min(1, alive / all), Math.min(1, (alive + sum.lost()) / all)))
              .toList();
        });
  }
}
