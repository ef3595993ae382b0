package org.problife;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.model.Description;
import org.problife.kernel.runtime.Checks;

/**
 * A model that changes with time: steppers in turn, each for so many generations. The last holds
 * for ever, unless they are {@linkplain #repeated repeated}.
 *
 * <pre>{@code
 * Schedule seasons = Schedule.of(summer, 30).then(winter, 10).repeated();
 * }</pre>
 *
 * <p>It goes wherever a stepper does. Its parts may differ in rules, neighbourhood, zones,
 * temperature and boundary, but must be open on the same axes. Each {@code with} method changes
 * every part. {@link #ruleset}, {@link #boundary}, {@link #zones}, {@link #temperature}, threads
 * and progress are the first part's.
 *
 * <p>A grid doesn't know its generation, so every call begins the schedule afresh, unless told
 * otherwise by {@link #fromGeneration}. Schedules are equal if their parts, lengths and repetition
 * are.
 */
public final class Schedule extends Stepper {
  private final List<Stepper> steppers;
  private final List<Integer> lengths;
  private final boolean repeated;
  private final long first;

  private Schedule(
      List<Stepper> steppers,
      List<Integer> lengths,
      boolean repeated,
      long first,
      @Nullable Description description) {
    super(steppers.get(0), description);
    this.steppers = List.copyOf(steppers);
    this.lengths = List.copyOf(lengths);
    this.repeated = repeated;
    this.first = first;
  }

  /**
   * Returns a schedule that begins with so many generations of a stepper.
   *
   * @throws IllegalArgumentException if {@code generations} is below 1, or the stepper is itself a
   *     schedule
   */
  public static Schedule of(Stepper stepper, int generations) {
    checkPart(stepper, generations);
    return new Schedule(List.of(stepper), List.of(generations), false, 0, null);
  }

  /**
   * Returns this schedule with one more part at its end.
   *
   * @throws IllegalArgumentException if {@code generations} is below 1; if the stepper is itself a
   *     schedule, is open on other axes than the first, or has zones of another size; or if this
   *     schedule is repeated, and so has no end
   */
  public Schedule then(Stepper stepper, int generations) {
    checkPart(stepper, generations);
    String part = "Part " + (steppers.size() + 1) + " of the schedule";
    if (repeated) {
      throw new IllegalArgumentException(
          part + " would never be reached. Add every part before calling repeated().");
    }
    Boundary edge = stepper.boundary();
    if (edge.isOpenInX() != boundary().isOpenInX() || edge.isOpenInY() != boundary().isOpenInY()) {
      throw new IllegalArgumentException(
          part
              + " has the boundary "
              + edge
              + ", and part 1 has "
              + boundary()
              + ". All must be open on the same axes, or on none.");
    }
    if (!stepper.zones().isEmpty()) {
      steppers.forEach(earlier -> earlier.requireFitsZones(stepper.zones().get(0).mask()));
    }
    return new Schedule(plus(steppers, stepper), plus(lengths, generations), false, first, null);
  }

  private static void checkPart(Stepper stepper, int generations) {
    if (Objects.requireNonNull(stepper, "stepper") instanceof Schedule) {
      throw new IllegalArgumentException(
          "A schedule can't be a part of another. Add its steppers() one at a time.");
    }
    Checks.atLeast(1, generations, "The number of generations in a part of a schedule");
  }

  private static <T> List<T> plus(List<T> list, T last) {
    var more = new ArrayList<>(list);
    more.add(last);
    return more;
  }

  /** Returns this schedule going back to its first part whenever its last one ends. */
  public Schedule repeated() {
    return new Schedule(steppers, lengths, true, first, null);
  }

  /**
   * Returns this schedule taking its starts as generation {@code generation}, to go on with a run
   * that was put aside. Three generations, and then four from 3, are the same as seven. The
   * generations of results and of evidence still count from the start. This doesn't count in {@link
   * #equals}.
   *
   * @throws IllegalArgumentException if {@code generation} is negative
   */
  public Schedule fromGeneration(long generation) {
    Checks.atLeast(0, generation, "The generation");
    return new Schedule(steppers, lengths, repeated, generation, description().from(generation));
  }

  /** Returns the parts, in turn. */
  public List<Stepper> steppers() {
    return steppers;
  }

  /** Returns the generations of each part. The last one's matter only if the parts are repeated. */
  public List<Integer> lengths() {
    return lengths;
  }

  /** Returns whether the first part follows the last. */
  public boolean isRepeated() {
    return repeated;
  }

  /**
   * Refuses, as one ruleset in every part would flatten the schedule.
   *
   * @throws IllegalArgumentException always
   */
  @Override
  public Schedule withRuleset(Ruleset ruleset) {
    Objects.requireNonNull(ruleset, "ruleset");
    throw new IllegalArgumentException(
        "One ruleset would replace those of all the schedule's parts. Change one of its steppers(), and schedule them again.");
  }

  @Override
  public Schedule withBoundary(Boundary boundary) {
    return withEach(part -> part.withBoundary(boundary));
  }

  @Override
  public Schedule withZone(Grid mask, Ruleset rules) {
    return withEach(part -> part.withZone(mask, rules));
  }

  @Override
  public Schedule withTemperature(double temperature) {
    return withEach(part -> part.withTemperature(temperature));
  }

  @Override
  public Schedule withThreads(int threads) {
    return withEach(part -> part.withThreads(threads));
  }

  @Override
  public Schedule withProgress(ProgressListener listener) {
    return withEach(part -> part.withProgress(listener));
  }

  private Schedule withEach(UnaryOperator<Stepper> change) {
    return new Schedule(steppers.stream().map(change).toList(), lengths, repeated, first, null);
  }

  @Override
  Schedule asSchedule() {
    return this;
  }

  /** The generation that a start is taken to be. */
  long first() {
    return first;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schedule that
        && steppers.equals(that.steppers)
        && lengths.equals(that.lengths)
        && repeated == that.repeated;
  }

  @Override
  public int hashCode() {
    return Objects.hash(steppers, lengths, repeated);
  }

  @Override
  public String toString() {
    var text = new StringJoiner("; then ", "", repeated ? "; repeated" : "");
    for (int i = 0; i < steppers.size(); i++) {
      text.add(
          steppers.get(i)
              + (repeated || i + 1 < steppers.size() ? ", for " + lengths.get(i) : ", for ever"));
    }
    return text.toString();
  }
}
