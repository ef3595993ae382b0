package org.problife.design;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.kernel.Bridge;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Origin;
import org.problife.kernel.model.Description;
import org.problife.kernel.model.Rule;
import org.problife.kernel.runtime.Checks;

/**
 * How a weighted sum of the formula's last generation changes with each thing that it depends on. A
 * slope is the change in the sum for a small change in one chance, over that change.
 *
 * <pre>{@code
 * Sensitivity slope = Sensitivity.of(stepper, start, 10, weights);
 * slope.toStart(x, y);
 * slope.toSurvival(2);
 * slope.zone(0).toMask(x, y);
 * }</pre>
 *
 * <p>One pass backwards finds them, in memory that grows as the square root of the generations. The
 * first question about a count outside those for which a rule has chances, or about one of many
 * like zones, takes one more. Threads, progress and interruption are the {@link Stepper}'s, and
 * threads change no bit.
 */
public final class Sensitivity {
  static final Bridge<Grid, Stepper> CORE = Bridge.to(Grid.class, Stepper.class);

  private final Slopes slopes;
  private final Board start;
  private final List<Stepper> steppers;

  /** The parts of a schedule that are asked about, and 1 more than the zone. */
  private final List<Integer> parts;

  private final int region;

  private Sensitivity(
      Slopes slopes, Board start, List<Stepper> steppers, List<Integer> parts, int region) {
    this.slopes = slopes;
    this.start = start;
    this.steppers = steppers;
    this.parts = parts;
    this.region = region;
  }

  /**
   * Returns the slopes of the sum, over all cells, of a weight times the chance of being alive
   * after some generations. On the open plane the weights lie where their origin says, and are 0
   * elsewhere.
   *
   * @throws IllegalArgumentException if {@code generations} is negative, the weights of a bounded
   *     grid are another size, or the work wouldn't fit in the heap
   */
  public static Sensitivity of(Stepper stepper, Grid start, int generations, Grid weights) {
    return find(stepper, start, generations, weights, null);
  }

  /**
   * Likewise for the chance of being in a state.
   *
   * @throws IllegalArgumentException if the model has no such state
   */
  public static Sensitivity of(
      Stepper stepper, Grid start, int generations, Grid weights, String state) {
    return find(stepper, start, generations, weights, Objects.requireNonNull(state, "state"));
  }

  private static Sensitivity find(
      Stepper stepper, Grid start, int generations, Grid weights, @Nullable String state) {
    Description description = CORE.description(Objects.requireNonNull(stepper, "stepper"));
    Board board = CORE.board(Objects.requireNonNull(start, "start"));
    Board given = CORE.board(Objects.requireNonNull(weights, "weights"));
    given.plain("A grid of weights");
    Board window =
        description.cover(board, Checks.atLeast(0, generations, "The number of generations"));
    if (!description.isOpen() && !given.shape().equals(board.shape())) {
      throw new IllegalArgumentException(
          "Weights of " + given.shape() + " don't fit a grid of " + board.shape() + ".");
    }
    Board placed = description.isOpen() ? given.over(window) : given;
    List<Stepper> steppers =
        stepper instanceof Schedule schedule ? schedule.steppers() : List.of(stepper);
    var slopes =
        new Slopes(
            description,
            window,
            generations,
            placed.cells(),
            state == null ? -1 : window.states().indexOf(state),
            CORE.execution(stepper));
    return new Sensitivity(
        slopes, board, steppers, IntStream.range(0, steppers.size()).boxed().toList(), 0);
  }

  /** Returns the weighted sum itself. */
  public double value() {
    return slopes.value;
  }

  /**
   * Returns the slope by the chance that a cell of the start's layer 0 is alive. With states, that
   * is to move chance from the first dead state to the first live one.
   *
   * @throws IndexOutOfBoundsException if the start has no such cell
   */
  public double toStart(int x, int y) {
    return toStart(x, y, 0);
  }

  /** Likewise for a cell of layer {@code z}. */
  public double toStart(int x, int y, int z) {
    return toStart(x, y, z, slopes.window.states().ofCode(1));
  }

  /**
   * Returns the slope by moving a start cell's chance from the first dead state to another, as a
   * vaccine does.
   *
   * @throws IllegalArgumentException if the model has no such state
   */
  public double toStart(int x, int y, String state) {
    return toStart(x, y, 0, slopes.window.states().indexOf(Objects.requireNonNull(state, "state")));
  }

  private double toStart(int x, int y, int z, int state) {
    start.shape().row(x, y, z);
    Origin from = slopes.window.origin();
    return slopes.toStart(
        x + (int) (start.origin().x() - from.x()),
        slopes
            .window
            .shape()
            .row(
                0,
                y + (int) (start.origin().y() - from.y()),
                z + (int) (start.origin().z() - from.z())),
        state);
  }

  /**
   * Returns the slope by the chance of survival with so many live neighbours, under the rules
   * outside the zones. Under a schedule, that is to change it in every part.
   *
   * @throws IllegalArgumentException if the neighbourhood can't give that count
   * @throws IllegalStateException if the rules have states or go by arrangement. For the slope
   *     towards any other rules, add them as a zone whose mask is all 0.
   */
  public double toSurvival(int neighbours) {
    parts.forEach(part -> rules(part).survivalChance(neighbours));
    return toChange(Rule.ALIVE, Rule.ALIVE, neighbours);
  }

  /** Likewise for the chance of birth. */
  public double toBirth(int neighbours) {
    parts.forEach(part -> rules(part).birthChance(neighbours));
    return toChange(Rule.DEAD, Rule.ALIVE, neighbours);
  }

  /**
   * Likewise for the chance of a change of state with so many live neighbours, which comes out of
   * the chance to stay.
   *
   * @throws IllegalArgumentException if the rules have no such change
   */
  public double toChange(String from, String to, int neighbours) {
    parts.forEach(part -> rules(part).changeChance(from, to, neighbours));
    return toChange(
        slopes.window.states().indexOf(from), slopes.window.states().indexOf(to), neighbours);
  }

  /** Likewise for raising that chance at every count. */
  public double toChange(String from, String to) {
    return toChange(
        slopes.window.states().indexOf(Objects.requireNonNull(from, "from")),
        slopes.window.states().indexOf(Objects.requireNonNull(to, "to")),
        null);
  }

  private double toChange(int from, int to, @Nullable Integer count) {
    double sum = 0;
    for (int part : parts) {
      Neighbourhood around = rules(part).neighbourhood();
      List<Rule> tile = slopes.description.tile(part, region);
      for (int place = 0; place < tile.size(); place++) {
        Rule rule = tile.get(place);
        int outcome = rule.outcomes(from).stream().map(Rule.Change::to).toList().indexOf(to);
        if (outcome < 0 || outcome == rule.outcomes(from).size() - 1) {
          List<String> names = rule.states().names();
          throw new IllegalArgumentException(
              "The rules have no change from "
                  + names.get(from)
                  + " to "
                  + names.get(to)
                  + ". Give it a chance, however small, to find its slope.");
        }
        int least =
            around.weights(place % around.tileWidth(), place / around.tileWidth()).stream()
                    .mapToInt(weight -> Math.min(0, weight))
                    .sum()
                + (rule.states().isAlive(from) ? around.centreWeight() : 0);
        if (count == null || (count >= least && count - least < rule.indices())) {
          sum += slopes.toChange(rule, kin(), from, outcome, count == null ? -1 : count - least);
        }
      }
    }
    return sum;
  }

  private Ruleset rules(int part) {
    return region == 0
        ? steppers.get(part).ruleset()
        : steppers.get(part).zones().get(region - 1).ruleset();
  }

  private List<Rule> kin() {
    return parts.stream().flatMap(part -> slopes.description.tile(part, region).stream()).toList();
  }

  /**
   * Returns the same slopes, but with those by rules and masks being a zone's. Zones count from 0
   * in the order that they were added.
   *
   * @throws IndexOutOfBoundsException if the model has no such zone
   */
  public Sensitivity zone(int index) {
    List<Integer> zoned =
        parts.stream()
            .filter(part -> index >= 0 && index < steppers.get(part).zones().size())
            .toList();
    if (zoned.isEmpty()) {
      throw new IndexOutOfBoundsException("The model has no zone " + index + ".");
    }
    return new Sensitivity(slopes, start, steppers, zoned, index + 1);
  }

  /**
   * Returns the same slopes, but with those by rules and masks being of one part of a schedule,
   * from 0.
   *
   * @throws IndexOutOfBoundsException if the model has no such part
   */
  public Sensitivity part(int index) {
    if (!parts.contains(index)) {
      throw new IndexOutOfBoundsException("The parts here are " + parts + ", not " + index + ".");
    }
    return new Sensitivity(slopes, start, steppers, List.of(index), region);
  }

  /**
   * Returns the slope by a cell of a {@linkplain #zone zone}'s mask, in layer 0. Where it is most
   * negative, a vaccine or a firebreak does most good. With no zone chosen, it is the first's.
   *
   * @throws IndexOutOfBoundsException if the grid has no such cell, or the model no zone
   */
  public double toMask(int x, int y) {
    return toMask(x, y, 0);
  }

  /** Likewise for a cell of layer {@code z}. */
  public double toMask(int x, int y, int z) {
    if (region == 0) {
      return zone(0).toMask(x, y, z);
    }
    int row = start.shape().row(x, y, z);
    double sum = 0;
    for (int part : parts) {
      Neighbourhood around = rules(part).neighbourhood();
      sum +=
          slopes.toMask(
              slopes
                  .description
                  .tile(part, region)
                  .get(y % around.tileHeight() * around.tileWidth() + x % around.tileWidth()),
              kin(),
              x,
              row);
    }
    return sum;
  }

  @Override
  public String toString() {
    return "the slopes of a weighted sum of "
        + Checks.text(value())
        + ", from a grid of "
        + start.shape();
  }
}
