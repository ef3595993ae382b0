package org.problife.sampling;

import static org.problife.sampling.Sampler.CORE;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.CellsWriter;
import org.problife.kernel.grid.Origin;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.grid.States;
import org.problife.kernel.sampling.ensemble.Tally;

/**
 * What the runs of an {@link Ensemble} showed. It holds whole counts, so estimates merge exactly,
 * and are equal if they counted the same runs of the same ensemble. It is serializable as an {@link
 * Ensemble.Piece} is.
 */
public final class Estimate implements Serializable {
  private static final long serialVersionUID = 1;

  /** What estimates must share to be merged. */
  record Subject(Shape shape, Origin origin, States states, long fingerprint, List<Label> labels)
      implements Serializable {}

  /** The name of an event or a statistic. An event is counted as a statistic of 0 or 1. */
  record Label(String name, boolean event) implements Serializable {}

  private final Subject subject;
  private final RunSet counted;
  private final Tally tally;
  private final long runs;

  Estimate(Subject subject, RunSet counted, Tally tally) {
    this.subject = subject;
    this.counted = counted;
    this.tally = tally;
    runs = counted.size();
  }

  /** Returns the number of runs. */
  public long runs() {
    return runs;
  }

  /** Returns the number of the last generation, the start being 0. */
  public int generations() {
    return tally.extinct.length - 1;
  }

  /**
   * Returns, for each cell, the share of runs in which it was alive at the last generation, and in
   * each state.
   */
  public Grid mean() {
    States states = subject.states;
    return CORE.grid(
        Board.ofChannels(
            states,
            IntStream.range(0, states.channels())
                .mapToObj(
                    channel ->
                        cells(
                            channel == 0 ? tally : tally.states.get(states.ofChannel(channel)),
                            count -> (double) count / (double) runs))
                .toList(),
            subject.origin));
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
    return new Estimate(
        new Subject(
            subject.shape,
            subject.origin,
            States.PLAIN,
            subject.fingerprint + 1 + index,
            List.of()),
        counted,
        tally.states.get(index));
  }

  /**
   * Returns the estimate of being alive, as if the model had no states. It has no events or
   * statistics.
   */
  public Estimate withoutStates() {
    return new Estimate(
        new Subject(subject.shape, subject.origin, States.PLAIN, subject.fingerprint, List.of()),
        counted,
        tally);
  }

  /** Returns the lower end of each cell's {@linkplain Proportion#interval() 95% interval}. */
  public Grid lower() {
    return grid(alive -> new Proportion(alive, runs).interval().lower());
  }

  /** Returns the upper end of each cell's {@linkplain Proportion#interval() 95% interval}. */
  public Grid upper() {
    return grid(alive -> new Proportion(alive, runs).interval().upper());
  }

  private Grid grid(LongToDoubleFunction value) {
    return CORE.grid(new Board(cells(tally, value), subject.origin));
  }

  private Cells cells(Tally counts, LongToDoubleFunction value) {
    Shape shape = subject.shape;
    var cells = new CellsWriter(shape);
    double[] values = new double[shape.width()];
    for (int row = 0; row < shape.rows(); row++) {
      for (int x = 0; x < values.length; x++) {
        values[x] = value.applyAsDouble(counts.alive[row * values.length + x]);
      }
      cells.setRow(row, values);
    }
    return cells.finish();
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
    return new Proportion(tally.alive[shape.row(x, y, z) * shape.width() + x], runs);
  }

  /**
   * Returns the mean number of live cells at a generation.
   *
   * @throws IndexOutOfBoundsException if the generation is not 0 to {@link #generations()}
   */
  public Mean population(int generation) {
    long sum = tally.population[check(generation)];
    // In whole numbers, as the two terms all but cancel when the population hardly varies.
    BigInteger spread =
        tally
            .squares(generation)
            .multiply(BigInteger.valueOf(runs))
            .subtract(BigInteger.valueOf(sum).pow(2));
    double n = (double) runs;
    return new Mean((double) sum / n, Math.sqrt(spread.doubleValue() / (n - 1)) / n);
  }

  /**
   * Returns how often no cell was alive at a generation.
   *
   * @throws IndexOutOfBoundsException if the generation is not 0 to {@link #generations()}
   */
  public Proportion extinction(int generation) {
    return new Proportion(tally.extinct[check(generation)], runs);
  }

  private int check(int generation) {
    if (generation < 0 || generation > generations()) {
      throw new IndexOutOfBoundsException(
          "The runs cover generations 0 to " + generations() + ", not " + generation + ".");
    }
    return generation;
  }

  /**
   * Returns how often an {@linkplain Ensemble#withEvent event} held.
   *
   * @throws IllegalArgumentException if the ensemble had none of that name
   */
  public Proportion event(String name) {
    return new Proportion(counts(name, true).getOrDefault(1.0, 0L), runs);
  }

  /**
   * Returns the mean and quantiles of a {@linkplain Ensemble#withStatistic statistic}.
   *
   * @throws IllegalArgumentException if the ensemble had none of that name
   */
  public Statistic statistic(String name) {
    return new Statistic(counts(name, false), runs);
  }

  private NavigableMap<Double, Long> counts(String name, boolean event) {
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
    return tally.measures.get(index);
  }

  private List<String> names(boolean events) {
    return subject.labels.stream().filter(label -> label.event == events).map(Label::name).toList();
  }

  /**
   * Returns half the width of the widest 95% interval: a cell's, an event's or extinction's. Each
   * interval has that confidence on its own, not all of them together.
   */
  public double precision() {
    long[] events =
        names(true).stream().mapToLong(name -> counts(name, true).getOrDefault(1.0, 0L)).toArray();
    long evenest = 0;
    for (long[] counts : List.of(tally.alive, events, new long[] {lastExtinct()})) {
      for (long count : counts) {
        evenest = Math.max(evenest, Math.min(count, runs - count));
      }
    }
    double widest = 0;
    // Width grows with evenness, but for a step where the fewest counts have a bound of their own.
    for (long count : new long[] {evenest, Math.min(evenest, Proportion.FEW)}) {
      Interval interval = new Proportion(count, runs).interval();
      widest = Math.max(widest, interval.upper() - interval.lower());
    }
    return IntStream.range(0, subject.states.isPlain() ? 0 : subject.states.size())
        .mapToDouble(state -> in(subject.states.names().get(state)).precision())
        .reduce(widest / 2, Math::max);
  }

  private long lastExtinct() {
    return tally.extinct[generations()];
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
    return new Estimate(subject, counted.plus(other.counted), tally.plus(other.tally));
  }

  int cells() {
    return subject.shape.cells();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Estimate that
        && subject.equals(that.subject)
        && counted.equals(that.counted)
        && tally.equals(that.tally);
  }

  @Override
  public int hashCode() {
    return Objects.hash(subject, counted);
  }

  @Override
  public String toString() {
    int last = generations();
    return runs + " runs, population " + population(last) + ", extinct " + extinction(last);
  }
}
