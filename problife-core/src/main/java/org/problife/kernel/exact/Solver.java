package org.problife.kernel.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.problife.kernel.Cells;
import org.problife.kernel.Crew;
import org.problife.kernel.Model;

/** Answers one query, by splitting it into sums and choosing how to do each. */
public final class Solver {
  /** No possible world fits the evidence, or too few for the arithmetic to weigh. */
  public static final class Impossible extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final int CELLS_COSTED = 4;

  /** What it costs to make a schedule, for each variable, in the units of a schedule's cost. */
  private static final int SET_UP_COST = 300;

  private final Wiring wiring;
  private final Cells start;
  private final List<Sighting> evidence;
  private final double tolerance;
  private final int threads;
  private final Meter meter;

  // While marginals are being found.
  private final AtomicInteger solved = new AtomicInteger();
  private int uncertain;

  public Solver(
      Model model,
      Cells start,
      List<Sighting> evidence,
      double tolerance,
      int threads,
      Meter meter) {
    wiring = new Wiring(model, meter);
    this.start = start;
    this.evidence = evidence;
    this.tolerance = tolerance;
    this.threads = threads;
    this.meter = meter;
  }

  /** The chance that all of some sightings hold, given the evidence. */
  public Range chanceOf(List<Sighting> sightings) {
    var both = new ArrayList<>(evidence);
    both.addAll(sightings);
    Likelihood given = new Likelihood(evidence);
    Likelihood joint = new Likelihood(both);
    return Range.refine(
            tolerance,
            lightest -> {
              Range below = given.logarithm(lightest, share -> {});
              if (given.contradicted || given.faint) {
                throw new Impossible();
              } else if (below.lower() == Double.NEGATIVE_INFINITY) {
                return List.of(new Range(0, 2));
              }
              Range above = joint.logarithm(lightest, meter::report);
              return List.of(
                  Range.ofLogarithms(above.lower() - below.upper(), above.upper() - below.lower()));
            })
        .get(0);
  }

  /** The chance of some sightings, as a product over independent groups of them. */
  private final class Likelihood {
    private final boolean contradicted;
    private final List<Schedule> schedules = new ArrayList<>();
    private boolean faint;

    Likelihood(List<Sighting> sightings) {
      var network = new Network(wiring, start, sightings, -1, meter);
      contradicted = network.contradicted;
      for (List<Variable> group :
          Graph.independentGroups(contradicted ? List.of() : network.observed)) {
        schedules.add(Schedule.of(List.of(), group));
        meter.check();
      }
    }

    Range logarithm(double lightest, DoubleConsumer progress) {
      double lower = contradicted ? Double.NEGATIVE_INFINITY : 0;
      double upper = lower;
      for (int i = 0; i < schedules.size() && !faint; i++) {
        int before = i;
        Elimination.Sum sum =
            Elimination.run(
                schedules.get(i),
                lightest,
                threads,
                meter,
                share -> progress.accept((before + share) / schedules.size()));
        faint = (sum.faint() || sum.kept() == 0) && sum.lost() == 0;
        // What underflowed is less than the faintest weight that can be told from none.
        lower += faint ? Double.NEGATIVE_INFINITY : sum.logUnit() + Math.log(sum.kept());
        upper +=
            faint
                ? Math.log(2 * Elimination.FAINT)
                : Math.min(0, sum.logUnit() + Math.log(sum.kept() + sum.lost()));
      }
      return new Range(lower, upper);
    }
  }

  /** The chance of each cell at a generation, given the evidence. */
  public Range[] marginals(int generation) {
    var network = new Network(wiring, start, evidence, generation, meter);
    if (network.contradicted) {
      throw new Impossible();
    }
    var targets = new ArrayList<>(network.observed);
    Arrays.stream(network.asked).filter(cell -> !cell.isCertain()).forEach(targets::add);
    uncertain = targets.size() - network.observed.size();
    Range[] byId = new Range[network.size()];
    for (List<Variable> group : Graph.independentGroups(targets)) {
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
    Schedule together = Schedule.of(asked, observed);
    var cones = new Cones(observed);
    if (asked.size() <= 1 || together.cost <= costApart(asked, together, cones)) {
      try {
        int before = solved.get();
        List<Range> ranges =
            bounds(
                together,
                threads,
                share -> meter.report((before + share * asked.size()) / (uncertain + 1)));
        solved.addAndGet(asked.size());
        return ranges;
      } catch (Meter.Exhausted e) {
        // Light cones are worth trying only if they leave out a good part of the whole.
        if (!e.memory
            || asked.size() <= 1
            || 2 * cones.schedule(asked.get(asked.size() / 2)).graph.size()
                > together.graph.size()) {
          throw e;
        }
      }
    }
    for (List<Variable> group : cones.groups) {
      bounds(Schedule.of(List.of(), group), threads, share -> {});
    }
    Range[] ranges = new Range[asked.size()];
    long began = meter.elapsed();
    int before = solved.get();
    DoubleConsumer forecast =
        share -> {
          double begun = solved.get() - before + threads;
          meter.forecast(
              (double) (meter.elapsed() - began) * ranges.length / begun, 2 + 30 / begun);
        };
    try (var crew = new Crew(threads)) {
      crew.run(
          ranges.length,
          together.graph.size() > 1000,
          (worker, i) -> {
            // Strides through the cells, so that the first few are a fair sample for the forecast.
            int cell = (int) (i * (long) Integer.MAX_VALUE % ranges.length);
            ranges[cell] = bounds(cones.schedule(asked.get(cell)), 1, forecast).get(0);
            meter.report((double) solved.incrementAndGet() / (uncertain + 1));
          });
    }
    return List.of(ranges);
  }

  private double costApart(List<Variable> asked, Schedule together, Cones cones) {
    double cost = 0;
    for (int i = 0; i < CELLS_COSTED && cost * asked.size() < together.cost; i++) {
      Schedule one = cones.schedule(asked.get((2 * i + 1) * asked.size() / (2 * CELLS_COSTED)));
      cost += (one.cost + (double) SET_UP_COST * one.graph.size()) / CELLS_COSTED;
      meter.check();
    }
    return cost * asked.size();
  }

  private List<Range> bounds(Schedule schedule, int workers, DoubleConsumer progress) {
    return Range.refine(
        tolerance,
        lightest -> {
          Elimination.Sum sum = Elimination.run(schedule, lightest, workers, meter, progress);
          double all = sum.kept() + sum.lost();
          if (all == 0 || (sum.faint() && sum.lost() == 0)) {
            throw new Impossible();
          } else if (sum.kept() == 0 || Double.isInfinite(all)) {
            // Too wide for any tolerance, as it is not yet known that the evidence is possible.
            return List.of(new Range(0, 2));
          }
          return Arrays.stream(sum.alive())
              .mapToObj(
                  alive ->
                      new Range(Math.min(1, alive / all), Math.min(1, (alive + sum.lost()) / all)))
              .toList();
        });
  }
}
