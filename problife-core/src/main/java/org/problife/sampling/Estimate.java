package org.problife.sampling;

import static org.problife.sampling.Sampler.CORE;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.CellsWriter;
import org.problife.kernel.grid.Origin;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.grid.States;
import org.problife.kernel.sampling.ensemble.Tallies;
import org.problife.kernel.sampling.ensemble.Tally;

/**
 * What the runs of an {@link Ensemble} showed. It holds whole counts, so estimates merge exactly,
 * and are equal if they counted the same runs of the same ensemble. It is serializable as an {@link
 * Ensemble.Piece} is.
 *
 * <p>{@linkplain Ensemble#given Given evidence}, every share and mean is by the runs' weights.
 * Where those differ, a {@link Proportion} has the count and trials of as many even runs as would
 * be as precise, and a {@link Statistic} those of the effective runs. If too few runs fit, reading
 * any of them throws {@link IllegalArgumentException}.
 */
public final class Estimate implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * Intervals from fewer effective runs than this don't cover, unless the weights are nearly even.
   */
  static final int FEWEST_RUNS = 100;

  /** What estimates must share to be merged. */
  record Subject(
      Shape shape,
      Origin origin,
      States states,
      int generations,
      long fingerprint,
      List<Label> labels)
      implements Serializable {
    Subject plain(int part) {
      return new Subject(shape, origin, States.PLAIN, generations, fingerprint + part, List.of());
    }
  }

  /** The name of an event or a statistic. An event is counted as a statistic of 0 or 1. */
  record Label(String name, boolean event) implements Serializable {}

  private final Subject subject;
  private final RunSet counted;
  private final Tallies tallies;
  private final long runs;

  /** The sums of the runs' weights, and of their squares. */
  private final double weight;

  private final double squares;

  Estimate(Subject subject, RunSet counted, Tallies tallies) {
    this.subject = subject;
    this.counted = counted;
    this.tallies = tallies;
    runs = counted.size();
    weight = tallies.sum(1, tally -> tally.runs);
    squares = tallies.sum(2, tally -> tally.runs);
  }

  /** Returns the number of runs. */
  public long runs() {
    return runs;
  }

  /**
   * Returns the number of even runs that the weighted ones are worth: Kish's effective sample size.
   * With no evidence it is {@link #runs}.
   */
  public double effectiveRuns() {
    return weight == 0 ? 0 : weight * (weight / squares);
  }

  private static boolean isTooFew(double effective, long runs) {
    return effective < Math.min(FEWEST_RUNS, (double) runs / 2);
  }

  static void requireEnough(double effective, long runs) {
    if (isTooFew(effective, runs)) {
      throw new IllegalArgumentException(
          (effective == 0
                  ? "None of " + runs + " runs fits the evidence, which may be impossible"
                  : String.format(
                      Locale.ROOT,
                      "The evidence leaves %d runs worth only %.1f, and an estimate needs %d",
                      runs,
                      effective,
                      FEWEST_RUNS))
              + ". Use "
              + (effective < 5
                  ? ""
                  : "about "
                      + (long) Math.ceil(2 * FEWEST_RUNS / effective)
                      + " times as many runs, or ")
              + "the formula (Beliefs, or evolve), which takes any amount of evidence.");
    }
  }

  private double weight() {
    requireEnough(effectiveRuns(), runs);
    return weight;
  }

  /**
   * Returns the natural logarithm of the chance of the evidence, with its standard error. With no
   * evidence it is 0.
   */
  public Mean logChanceOfEvidence() {
    return new Mean(
        Math.log(weight() / (double) runs) + tallies.top() * Math.log(2),
        Math.sqrt(Math.max(0, 1 / effectiveRuns() - 1 / (double) runs)));
  }

  /** Returns the names of the model's states, in order; for a plain model, none. */
  public List<String> states() {
    return subject.states.declared();
  }

  private Proportion proportion(ToLongFunction<Tally> count) {
    double share = tallies.sum(1, count) / weight();
    if (tallies.areEven()) {
      return new Proportion((long) tallies.sum(1, count), (long) weight);
    }
    // The runs in which it happened may be the heavy ones, and then say less than their number.
    double inside = tallies.sum(2, count);
    double variance =
        (inside * (1 - share) * (1 - share) + (squares - inside) * share * share)
            / (weight * weight);
    double trials =
        Math.max(
            1,
            Math.floor(
                variance > 0
                    ? Math.min(effectiveRuns(), share * (1 - share) / variance)
                    : effectiveRuns()));
    return new Proportion(Math.round(share * trials), (long) trials);
  }

  /** Returns the number of the last generation, the start being 0. */
  public int generations() {
    return subject.generations;
  }

  /**
   * Returns, for each cell, the share of runs in which it was alive at the last generation, and in
   * each state.
   */
  public Grid mean() {
    return CORE.grid(Board.ofChannels(subject.states, this::mean, subject.origin));
  }

  private Cells mean(int channel) {
    Tallies own = channel == 0 ? tallies : tallies.in(subject.states.ofChannel(channel));
    double all = weight();
    return CellsWriter.of(
        subject.shape, cell -> Math.min(1, own.sum(1, tally -> tally.alive[cell]) / all));
  }

  /**
   * Returns the estimate of one state, in which being in it takes the place of being alive. So its
   * {@link #population} is the state's total. It has no events or statistics.
   *
   * @throws IllegalArgumentException if the model has no such state
   */
  public Estimate in(String state) {
    if (subject.states.isPlain()) {
      throw new IllegalArgumentException(
          "This estimate has no states, and so none called \""
              + Objects.requireNonNull(state, "state")
              + "\".");
    }
    int index = subject.states.indexOf(Objects.requireNonNull(state, "state"));
    return new Estimate(subject.plain(1 + index), counted, tallies.in(index));
  }

  /**
   * Returns the estimate of being alive, as if the model had no states. It has no events or
   * statistics.
   */
  public Estimate withoutStates() {
    return new Estimate(subject.plain(0), counted, tallies);
  }

  /** Returns the lower end of each cell's {@linkplain Proportion#interval() 95% interval}. */
  public Grid lower() {
    return grid(cell -> alive(cell).interval().lower());
  }

  /** Returns the upper end of each cell's {@linkplain Proportion#interval() 95% interval}. */
  public Grid upper() {
    return grid(cell -> alive(cell).interval().upper());
  }

  private Proportion alive(int cell) {
    return proportion(tally -> tally.alive[cell]);
  }

  private Grid grid(IntToDoubleFunction value) {
    return CORE.grid(new Board(CellsWriter.of(subject.shape, value), subject.origin));
  }

  /**
   * Returns how often a cell of layer 0 was alive at the last generation.
   *
   * @throws IndexOutOfBoundsException if the grid has no such cell
   */
  public Proportion cell(int x, int y) {
    return cell(x, y, 0);
  }

  /**
   * Returns how often a cell of layer {@code z} was alive at the last generation.
   *
   * @throws IndexOutOfBoundsException if the grid has no such cell
   */
  public Proportion cell(int x, int y, int z) {
    Shape shape = subject.shape;
    return alive(shape.row(x, y, z) * shape.width() + x);
  }

  /**
   * Returns the mean number of live cells at a generation.
   *
   * @throws IndexOutOfBoundsException if the generation is not 0 to {@link #generations()}
   */
  public Mean population(int generation) {
    check(generation);
    Function<Tally, BigInteger> counts = tally -> BigInteger.valueOf(tally.runs);
    Function<Tally, BigInteger> sums = tally -> BigInteger.valueOf(tally.population[generation]);
    BigInteger all = tallies.exactSum(1, counts);
    BigInteger sum = tallies.exactSum(1, sums);
    // In whole numbers, as the terms all but cancel when the population hardly varies.
    BigInteger spread =
        tallies
            .exactSum(2, tally -> tally.squares(generation))
            .multiply(all.pow(2))
            .subtract(tallies.exactSum(2, sums).multiply(sum).multiply(all).shiftLeft(1))
            .add(tallies.exactSum(2, counts).multiply(sum.pow(2)));
    double mean = tallies.sum(1, tally -> tally.population[generation]) / weight();
    double n = all.doubleValue();
    return new Mean(
        mean, Math.sqrt(spread.divide(all).doubleValue() / (n - n / effectiveRuns())) / n);
  }

  /**
   * Returns the 95% interval of {@link #population}, by Student's t. It is too narrow if a few rare
   * runs hold most of the average. With one run both ends are NaN.
   */
  public Interval populationInterval(int generation) {
    return population(generation).interval(effectiveRuns());
  }

  /**
   * Returns how often no cell was alive at a generation.
   *
   * @throws IndexOutOfBoundsException if the generation is not 0 to {@link #generations()}
   */
  public Proportion extinction(int generation) {
    check(generation);
    return proportion(tally -> tally.extinct[generation]);
  }

  private void check(int generation) {
    if (generation < 0 || generation > generations()) {
      throw new IndexOutOfBoundsException(
          "The runs cover generations 0 to " + generations() + ", not " + generation + ".");
    }
  }

  /**
   * Returns how often an {@linkplain Ensemble#withEvent event} held.
   *
   * @throws IllegalArgumentException if the ensemble had none of that name
   */
  public Proportion event(String name) {
    int index = measure(name, true);
    return proportion(tally -> tally.measures.get(index).getOrDefault(1.0, 0L));
  }

  /**
   * Returns the mean and quantiles of a {@linkplain Ensemble#withStatistic statistic}.
   *
   * @throws IllegalArgumentException if the ensemble had none of that name
   */
  public Statistic statistic(String name) {
    return new Statistic(tallies.weights(measure(name, false)), weight(), effectiveRuns());
  }

  private int measure(String name, boolean event) {
    int index = subject.labels.indexOf(new Label(Objects.requireNonNull(name, "name"), event));
    if (index < 0) {
      String kind = event ? "event" : "statistic";
      throw new IllegalArgumentException(
          "There is no "
              + kind
              + " called \""
              + name
              + "\". The "
              + kind
              + "s are "
              + names(event)
              + ".");
    }
    return index;
  }

  private List<String> names(boolean events) {
    return subject.labels.stream().filter(label -> label.event == events).map(Label::name).toList();
  }

  /**
   * Returns half the width of the widest 95% interval: a cell's, an event's or extinction's. Each
   * interval has that confidence on its own, not all of them together.
   */
  public double precision() {
    double widest =
        Stream.of(
                IntStream.range(0, cells()).mapToObj(this::alive),
                names(true).stream().map(this::event),
                Stream.of(extinction(generations())))
            .flatMap(Function.identity())
            .distinct()
            .map(Proportion::interval)
            .mapToDouble(interval -> interval.upper() - interval.lower())
            .max()
            .orElseThrow();
    return states().stream()
        .mapToDouble(state -> in(state).precision())
        .reduce(widest / 2, Math::max);
  }

  /**
   * Returns the estimate from the runs of both.
   *
   * @throws IllegalArgumentException if they are not pieces of one ensemble, or share a run
   */
  public Estimate merge(Estimate other) {
    if (!subject.equals(other.subject)) {
      throw new IllegalArgumentException(
          "These estimates differ in model, start, seed, generations, events or statistics, and can't merge.");
    }
    return new Estimate(subject, counted.plus(other.counted), tallies.plus(other.tallies));
  }

  int cells() {
    return subject.shape.cells();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Estimate that
        && subject.equals(that.subject)
        && counted.equals(that.counted)
        && tallies.equals(that.tallies);
  }

  @Override
  public int hashCode() {
    return Objects.hash(subject, counted);
  }

  @Override
  public String toString() {
    int last = generations();
    String size =
        runs
            + " runs"
            + (effectiveRuns() == (double) runs ? "" : " worth " + Math.round(effectiveRuns()));
    return isTooFew(effectiveRuns(), runs)
        ? size
        : size + ", population " + population(last) + ", extinct " + extinction(last);
  }
}
