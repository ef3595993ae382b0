package org.problife.io;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.Zone;
import org.problife.io.internal.pattern.GollyRule;
import org.problife.io.internal.table.AscFormat;
import org.problife.io.internal.text.Contents;

/**
 * What a file can hold: a grid, with the model that it follows and how far it has got. A {@code
 * .plife} file keeps all of it. It is immutable, and equal by value, the grid's origin included.
 */
public final class Snapshot {
  final Contents contents;

  Snapshot(Contents contents) {
    this.contents = contents;
  }

  /** Returns a grid at generation 0, under the paper's rule with dead edges. */
  public static Snapshot of(Grid grid) {
    return new Snapshot(Contents.of(grid));
  }

  /**
   * Returns a grid at generation 0, or at the one that a schedule {@linkplain
   * org.problife.Schedule#fromGeneration goes on from}.
   */
  public static Snapshot of(Grid grid, Stepper stepper) {
    return new Snapshot(Contents.of(grid, stepper));
  }

  /** Returns the cells. */
  public Grid grid() {
    return contents.grid();
  }

  /**
   * Returns the model: the file's own, or else what files of its kind mean. If the {@link #notes}
   * have a {@code model}, the cells are a continuous automaton's, and only the boundary applies. A
   * {@link org.problife.Schedule} goes on from the snapshot's {@link #generation}.
   */
  public Stepper stepper() {
    return contents.stepper();
  }

  /** Returns the number of the grid's generation. */
  public long generation() {
    return contents.generation();
  }

  /**
   * Returns remarks by name. The command keeps {@code method}, {@code seed} and {@code model} here,
   * and {@code raster} is where an {@link Format#ASC} file lies.
   */
  public Map<String, String> notes() {
    return contents.notes();
  }

  /**
   * Returns a sentence for each thing that the reader of a file passed over or had to assume, such
   * as a header row or missing cells. Show them to whoever brought the file. They are not saved,
   * and equality ignores them.
   */
  public List<String> warnings() {
    return contents.warnings();
  }

  /** Returns this with other cells. */
  public Snapshot withGrid(Grid grid) {
    return new Snapshot(contents.withGrid(grid, null));
  }

  /**
   * Returns this with each chance taken from 1, so that dark is alive. In a snapshot just read,
   * what was transparent or had no data stays dead.
   *
   * @throws IllegalArgumentException if the grid has states
   */
  public Snapshot inverted() {
    Grid grid = grid();
    Grid shown = contents.coverage();
    if (!grid.states().isEmpty()) {
      throw new IllegalArgumentException(
          "A grid with states can't be inverted, as a state has no opposite.");
    } else if (shown == null) {
      return withGrid(grid.map(chance -> 1 - chance));
    }
    Grid inverse =
        Grid.of(
            grid.width(), grid.height(), (x, y) -> Math.max(0, shown.get(x, y) - grid.get(x, y)));
    return new Snapshot(contents.withGrid(inverse, shown));
  }

  /**
   * Returns this {@linkplain Grid#resize resampled by area}, with the masks of its zones. A raster
   * covers the same ground, in cells of another size.
   *
   * @throws IllegalArgumentException if a side is less than 1
   */
  public Snapshot resize(int width, int height) {
    Snapshot resized =
        withGrid(grid().resize(width, height)).withStepper(resize(stepper(), width, height));
    String place = notes().get(AscFormat.NOTE);
    return place == null
        ? resized
        : resized.withNote(AscFormat.NOTE, AscFormat.resized(place, grid(), width, height));
  }

  private static Stepper resize(Stepper model, int width, int height) {
    if (model instanceof Schedule schedule) {
      List<Stepper> parts = schedule.steppers();
      Schedule resized =
          Schedule.of(resize(parts.get(0), width, height), schedule.lengths().get(0));
      for (int i = 1; i < parts.size(); i++) {
        resized = resized.then(resize(parts.get(i), width, height), schedule.lengths().get(i));
      }
      return schedule.isRepeated() ? resized.repeated() : resized;
    }
    Stepper resized =
        model
            .ruleset()
            .stepper()
            .withBoundary(model.boundary())
            .withTemperature(model.temperature())
            .withThreads(model.threads());
    for (Zone zone : model.zones()) {
      resized = resized.withZone(zone.mask().resize(width, height), zone.ruleset());
    }
    return resized;
  }

  /** Returns this with another model. */
  public Snapshot withStepper(Stepper stepper) {
    return new Snapshot(contents.withStepper(stepper));
  }

  /**
   * Returns this with another ruleset, from text that may end in one of Golly's bounded grids, as
   * {@code B3/S23:T30,20} does. That sets the boundary too, and centres the grid in the bounds.
   *
   * @throws IllegalArgumentException if the text is not a rule, the life doesn't fit the bounds, or
   *     the model is a schedule
   */
  public Snapshot withRule(String text) {
    GollyRule rule = GollyRule.parse(text);
    Stepper model = stepper().withRuleset(rule.ruleset());
    if (!GollyRule.hasSuffix(text)) {
      return withStepper(model);
    }
    Grid grid = grid();
    Grid centred = grid.withOrigin(-(grid.width() / 2), -(grid.height() / 2), 0);
    Grid placed = rule.place(centred);
    if (notes().containsKey(AscFormat.NOTE)) {
      // A raster's cells stay where they are on the map.
      long x = placed.originX() - centred.originX() + grid.originX();
      placed = placed.withOrigin(x, placed.originY() - centred.originY() + grid.originY(), 0);
    }
    return withGrid(placed).withStepper(model.withBoundary(rule.boundary()));
  }

  /**
   * Returns this as another generation.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public Snapshot withGeneration(long generation) {
    return new Snapshot(contents.withGeneration(generation));
  }

  /**
   * Returns this with a remark added or replaced; or removed, if the text is empty.
   *
   * @throws IllegalArgumentException if the name is not of small letters, digits and hyphens, or
   *     the text has control codes such as a line end
   */
  public Snapshot withNote(String name, String text) {
    return new Snapshot(contents.withNote(name, text));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Snapshot that && identity().equals(that.identity());
  }

  @Override
  public int hashCode() {
    return Objects.hash(grid(), stepper(), generation(), notes());
  }

  private List<Object> identity() {
    Grid grid = grid();
    return List.of(
        grid, grid.originX(), grid.originY(), grid.originZ(), stepper(), generation(), notes());
  }

  @Override
  public String toString() {
    String remarks = notes().isEmpty() ? "" : ", " + notes();
    String origin = "origin (" + grid().originX() + ", " + grid().originY() + ")";
    return stepper() + ", generation " + generation() + ", " + origin + remarks + "\n" + grid();
  }
}
