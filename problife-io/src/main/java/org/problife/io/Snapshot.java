package org.problife.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.Stepper;

/**
 * What a file can hold: a grid, with the model that it follows and how far it has got. A {@code
 * .plife} file keeps all of it. It is immutable, and equal by value, the grid's origin included.
 */
public final class Snapshot {
  private final Grid grid;
  private final Stepper stepper;
  private final long generation;
  private final Map<String, String> notes;
  private final List<String> warnings;

  /** How much of each cell the file showed, if some may be transparent or missing. */
  private final @Nullable Grid coverage;

  private Snapshot(
      Grid grid,
      Stepper stepper,
      long generation,
      Map<String, String> notes,
      List<String> warnings,
      @Nullable Grid coverage) {
    this.grid = Objects.requireNonNull(grid, "grid");
    this.stepper = Objects.requireNonNull(stepper, "stepper");
    this.generation = generation;
    this.notes = notes;
    this.warnings = List.copyOf(warnings);
    this.coverage = coverage;
  }

  /** Returns a grid at generation 0, under the paper's rule with dead edges. */
  public static Snapshot of(Grid grid) {
    return of(grid, Ruleset.parse("problife").stepper());
  }

  /** Returns a grid at generation 0. */
  public static Snapshot of(Grid grid, Stepper stepper) {
    return new Snapshot(grid, stepper, 0, Map.of(), List.of(), null);
  }

  /** Returns the cells. */
  public Grid grid() {
    return grid;
  }

  /**
   * Returns the model: the file's own, or else what files of its kind mean. If the {@link #notes}
   * have a {@code model}, the cells are a continuous automaton's, and only the boundary applies.
   */
  public Stepper stepper() {
    return stepper;
  }

  /** Returns the number of the grid's generation. */
  public long generation() {
    return generation;
  }

  /**
   * Returns remarks by name. The command keeps {@code method}, {@code seed} and {@code model} here,
   * and {@code raster} is where an {@link Format#ASC} file lies.
   */
  public Map<String, String> notes() {
    return notes;
  }

  /**
   * Returns a sentence for each thing that the reader of a file passed over or had to assume, such
   * as a header row or missing cells. Show them to whoever brought the file. They are not saved,
   * and equality ignores them.
   */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns this with other cells. */
  public Snapshot withGrid(Grid grid) {
    return new Snapshot(grid, stepper, generation, notes, warnings, null);
  }

  /**
   * Returns this with each chance taken from 1, so that dark is alive. In a snapshot just read,
   * what was transparent or had no data stays dead.
   */
  public Snapshot inverted() {
    Grid shown = coverage;
    Grid inverse =
        shown == null
            ? grid.map(chance -> 1 - chance)
            : Grid.of(
                grid.width(),
                grid.height(),
                (x, y) -> Math.max(0, shown.get(x, y) - grid.get(x, y)));
    return new Snapshot(inverse, stepper, generation, notes, warnings, coverage);
  }

  Snapshot withCoverage(Grid coverage) {
    return new Snapshot(grid, stepper, generation, notes, warnings, coverage);
  }

  /** Returns this with another model. */
  public Snapshot withStepper(Stepper stepper) {
    return new Snapshot(grid, stepper, generation, notes, warnings, coverage);
  }

  /**
   * Returns this with another ruleset, from text that may end in one of Golly's bounded grids, as
   * {@code B3/S23:T30,20} does. That sets the boundary too, and centres the grid in the bounds.
   *
   * @throws IllegalArgumentException if the text is not a rule, or the life doesn't fit the bounds
   */
  public Snapshot withRule(String text) {
    GollyRule rule = GollyRule.parse(text);
    Stepper model = stepper.withRuleset(rule.ruleset());
    if (!GollyRule.hasSuffix(text)) {
      return withStepper(model);
    }
    Grid centred = grid.withOrigin(-(grid.width() / 2), -(grid.height() / 2), 0);
    Grid placed = rule.place(centred);
    if (notes.containsKey(AscFormat.NOTE)) {
      // A raster's cells stay where they are on the map.
      placed =
          placed.withOrigin(
              placed.originX() - centred.originX() + grid.originX(),
              placed.originY() - centred.originY() + grid.originY(),
              0);
    }
    return withGrid(placed).withStepper(model.withBoundary(rule.boundary()));
  }

  /**
   * Returns this as another generation.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public Snapshot withGeneration(long generation) {
    if (generation < 0) {
      throw new IllegalArgumentException(
          "The generation is " + generation + ", but must be 0 to 2^63 - 1.");
    }
    return new Snapshot(grid, stepper, generation, notes, warnings, coverage);
  }

  /**
   * Returns this with a remark added or replaced; or removed, if the text is empty.
   *
   * @throws IllegalArgumentException if the name is not of small letters, digits and hyphens, or
   *     the text has control codes such as a line end
   */
  public Snapshot withNote(String name, String text) {
    if (!name.matches("[a-z][-a-z0-9]*")) {
      throw new IllegalArgumentException(
          "A note needs a name such as \"seed\", unlike " + FileFormatException.quote(name) + ".");
    } else if (text.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException(
          "The note \"" + name + "\" must be one line of text, with no tab or other control code.");
    }
    var more = new TreeMap<>(notes);
    more.compute(name, (key, old) -> text.isBlank() ? null : text.strip());
    return new Snapshot(
        grid, stepper, generation, Collections.unmodifiableMap(more), warnings, coverage);
  }

  /** Returns this with one more of {@link #warnings}. */
  Snapshot withWarning(String sentence) {
    var more = new ArrayList<>(warnings);
    more.add(sentence);
    return new Snapshot(grid, stepper, generation, notes, more, coverage);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Snapshot that
        && grid.equals(that.grid)
        && grid.originX() == that.grid.originX()
        && grid.originY() == that.grid.originY()
        && grid.originZ() == that.grid.originZ()
        && stepper.equals(that.stepper)
        && generation == that.generation
        && notes.equals(that.notes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(grid, stepper, generation, notes);
  }

  @Override
  public String toString() {
    return stepper
        + ", generation "
        + generation
        + ", origin ("
        + grid.originX()
        + ", "
        + grid.originY()
        + ")"
        + (notes.isEmpty() ? "" : ", " + notes)
        + "\n"
        + grid;
  }
}
