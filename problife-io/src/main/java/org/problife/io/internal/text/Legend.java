package org.problife.io.internal.text;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.grid.States;
import org.problife.kernel.runtime.Checks;

/**
 * What the values of one table, raster or array mean, given the states that its reader has at hand.
 *
 * <p>Only the whole file tells whether its 0 and 1 are chances or states. So a cell is first read
 * as a <em>value</em>: a chance, or a whole number above 1 that stands for a state or a written 0.
 * A {@link Builder} takes those, and decides at the end.
 */
public final class Legend {
  /** A written 0 may be another state than a cell with no value, which is in the first dead one. */
  private static final int ZERO = 2;

  private static final int FIRST_STATE = 3;

  private enum Kind {
    NAME,
    NUMBER,
    BIT,
    FRACTION
  }

  private record Field(String text, long line, long column) {}

  public final States states;
  private final Warnings warnings;
  private final Map<String, Integer> names = new HashMap<>();
  private final Map<Kind, Field> firsts = new EnumMap<>(Kind.class);

  /** Whether numbers are the states' names, and so can't be their places too. */
  private boolean numbersAreNames;

  public Legend(States states, Warnings warnings) {
    this.states = states;
    this.warnings = warnings;
    if (!states.isPlain()) {
      // Case matters only where it tells two states apart.
      states
          .names()
          .forEach(
              name ->
                  names.merge(name.toLowerCase(Locale.ROOT), states.indexOf(name), (a, b) -> -1));
      states.names().forEach(name -> names.put(name, states.indexOf(name)));
      numbersAreNames = states.names().stream().anyMatch(name -> name.matches("\\d+"));
    }
  }

  /** Makes numbers the states' places whatever their names, for a format that has only numbers. */
  public void ignoreNames() {
    names.clear();
    numbersAreNames = false;
  }

  private int named(String cell) {
    Integer state = names.get(cell);
    return state != null ? state : names.getOrDefault(cell.toLowerCase(Locale.ROOT), -1);
  }

  private int numbered(double number) {
    if (states.isPlain() || number % 1 != 0 || number < 0) {
      return -1;
    }
    return numbersAreNames
        ? named(Long.toString((long) number))
        : number < states.size() ? (int) number : -1;
  }

  /** Whether a tidy field is a state's name, and not a whole number. */
  public boolean isName(String cell) {
    return named(cell) >= 0 && !cell.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  /** Whether a tidy field is a state's name or number. */
  public boolean isState(String cell) {
    return named(cell) >= 0 || numbered(TableCell.number(cell)) >= 0;
  }

  /** The state that a tidy field names or numbers, or -1. True and false are no state's numbers. */
  public int state(String cell) {
    if (states.isPlain() || cell.isEmpty()) {
      return -1;
    }
    int named = named(cell);
    return named >= 0 || !Character.isDigit(cell.charAt(cell.length() - 1))
        ? named
        : numbered(TableCell.number(cell));
  }

  /** Says which number was taken as which state. */
  public void warnOfNumbers() {
    warnings.add(
        "Took its numbers as states: "
            + IntStream.range(0, Math.min(4, states.size()))
                .mapToObj(i -> i + " is " + states.names().get(i))
                .collect(Collectors.joining(", "))
            + (states.size() > 4 ? " and so on." : "."));
  }

  /** The value of a tidy field at a place in a text. */
  public double value(String cell, long line, long column) {
    if (!states.isPlain() && isName(cell)) {
      see(Kind.NAME, cell, line, column);
      return FIRST_STATE + named(cell);
    }
    double value = value(TableCell.number(cell), cell, line, column);
    if (value < 0) {
      throw new FormatException(line, column, problem(cell));
    }
    return value;
  }

  /** The value of a cell of an array. */
  public double value(double number, int x, int y, int z) {
    double value = value(number, "", 0, 0);
    if (value < 0) {
      throw new IllegalArgumentException(
          "Cell (%s, %s%s): %s"
              .formatted(x, y, z == 0 ? "" : ", " + z, problem(Checks.text(number))));
    }
    return value;
  }

  private double value(double number, String cell, long line, long column) {
    double chance = warnings.unrounded(number);
    if (states.isPlain()) {
      return Checks.isChance(chance) ? chance : -1;
    } else if (chance == 0 || chance == 1) {
      if (!numbersAreNames || numbered(chance) < 0) {
        see(Kind.BIT, cell, line, column);
      }
      return chance == 0 ? ZERO : 1;
    } else if (Checks.isChance(chance)) {
      see(Kind.FRACTION, cell, line, column);
      return chance;
    } else if (numbered(number) < 0 || cell.endsWith("%")) {
      return -1;
    }
    see(Kind.NUMBER, cell, line, column);
    return FIRST_STATE + numbered(number);
  }

  /**
   * Whether a value is a chance of 0 or a state, either of which shows that no cell is left blank.
   */
  public static boolean isSpeltOut(double value) {
    return value == 0 || value > 1;
  }

  private String problem(String cell) {
    if (states.isPlain()) {
      double number = TableCell.number(cell);
      boolean likely =
          (number > 1 && number < 10 && number % 1 == 0)
              || (TableCell.isLabel(cell) && cell.matches("\\p{L}+"));
      return TableCell.problem(cell)
          + (likely ? " If it is a state, give the rule or model that has it." : "");
    }
    return firsts.containsKey(Kind.FRACTION)
        ? TableCell.problem(cell)
        : FormatException.quote(cell)
            + " is neither a chance nor one of the states "
            + states
            + (numbersAreNames ? "." : ", whose numbers are 0 to " + (states.size() - 1) + ".");
  }

  /** Refuses a mixture, in which one or the other must be a mistake. */
  private void see(Kind kind, String cell, long line, long column) {
    if (firsts.containsKey(kind)) {
      return;
    }
    firsts.put(kind, new Field(cell, line, column));
    refuse(Kind.NAME, Kind.FRACTION);
    refuse(Kind.NUMBER, Kind.FRACTION);
    refuse(Kind.NAME, Kind.BIT);
    refuse(numbersAreNames ? Kind.NUMBER : Kind.NAME, numbersAreNames ? Kind.BIT : Kind.NUMBER);
  }

  private void refuse(Kind one, Kind other) {
    Field state = firsts.get(one);
    Field number = firsts.get(other);
    String advice =
        " Give every cell a chance, or every cell a state's name, or every cell a state's number.";
    if (state != null && number != null) {
      throw state.line == 0
          ? new IllegalArgumentException("It has both chances and numbers above 1." + advice)
          : new FormatException(
              state.line,
              state.column,
              "%s would be a state, but line %s, column %s has %s."
                      .formatted(
                          FormatException.quote(state.text),
                          number.line,
                          number.column,
                          FormatException.quote(number.text))
                  + advice);
    }
  }

  /** Whether the values are states. Says which, where the file doesn't. */
  private boolean isOfStates() {
    boolean asPlain = numbered(0) == states.ofCode(0) && numbered(1) == states.ofCode(1);
    if (firsts.containsKey(Kind.NUMBER) && !numbersAreNames) {
      warnOfNumbers();
    }
    if (firsts.containsKey(Kind.NAME) || firsts.containsKey(Kind.NUMBER)) {
      return true;
    } else if (asPlain || firsts.containsKey(Kind.FRACTION)) {
      return false;
    } else if (firsts.containsKey(Kind.BIT)) {
      warnings.add(
          "It has only 0 and 1, so took them as dead and alive: %s and %s."
              .formatted(
                  states.names().get(states.ofCode(0)), states.names().get(states.ofCode(1))));
    }
    return !firsts.containsKey(Kind.BIT);
  }

  public Builder builder(int width, int height, int depth) {
    return new Builder(new Shape(width, height, depth));
  }

  /** A grid of values in the making. Each cell is set once at most. */
  public final class Builder {
    private final Grid.Builder chances;
    private final @Nullable StateCells cells;
    private final int height;
    private final int[] bits = {numbered(0), numbered(1)};

    private Builder(Shape shape) {
      height = shape.height();
      chances = Grid.builder(shape.width(), height, shape.depth());
      cells = states.isPlain() ? null : new StateCells(states, shape);
    }

    public void set(int x, int y, int z, double value) {
      if (value <= 1) {
        chances.set(x, y, z, value);
      }
      int state =
          value < 1
              ? -1
              : value < FIRST_STATE ? bits[value == 1 ? 1 : 0] : (int) value - FIRST_STATE;
      if (cells != null && state >= 0) {
        cells.set(x, z * height + y, state);
      }
    }

    public Grid build() {
      return cells != null && isOfStates() ? cells.build() : chances.build();
    }
  }
}
