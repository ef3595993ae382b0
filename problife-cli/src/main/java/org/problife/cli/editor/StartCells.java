package org.problife.cli.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.cli.query.Dynamics;
import org.problife.cli.query.NamedStates;
import org.problife.io.Palette;
import org.problife.io.Style;

/**
 * A start as the page paints it: flat, with a chance of life and the number of a state for each
 * cell. A live state is the one that the cell has if it is alive, and a dead state the one that it
 * has if it is not. The other is the first of its kind.
 */
final class StartCells {
  final Grid life;
  private final byte[] states;

  private StartCells(Grid life, byte[] states) {
    this.life = life;
    this.states = states;
  }

  /** The nearest that the page can come to a grid. */
  static StartCells of(Grid grid, Dynamics model, Ruleset rules) {
    Grid flat = model.values(grid).project();
    List<String> names = numbered(rules);
    byte[] states = new byte[names.isEmpty() ? 0 : flat.width() * flat.height()];
    for (int number = 1; number < names.size(); number++) {
      Grid chances = flat.in(names.get(number));
      for (int i = 0; i < states.length; i++) {
        if (chances.get(i % flat.width(), i / flat.width()) > 0.5) {
          states[i] = (byte) number;
        }
      }
    }
    return new StartCells(flat.withoutStates(), states);
  }

  static StartCells read(Grid life, String text, Ruleset rules) {
    int count = rules.states().size();
    int cells = count == 0 ? 0 : life.width() * life.height();
    byte[] states = text.isEmpty() ? new byte[cells] : Base64.getDecoder().decode(text);
    boolean known = states.length == cells;
    for (byte state : states) {
      known &= Byte.toUnsignedInt(state) < count;
    }
    if (!known) {
      throw new IllegalArgumentException("The request's states don't fit its cells and its rule.");
    }
    return new StartCells(life, states);
  }

  String statesText() {
    return Base64.getEncoder().encodeToString(states);
  }

  /** Whether a grid has layers or mixtures of states, which this form would lose. */
  static boolean loses(Grid grid) {
    return grid.depth() > 1 || (!grid.states().isEmpty() && !grid.isCrisp());
  }

  /** The states in the page's order, in which 0 is the empty cell's. */
  private static List<String> numbered(Ruleset rules) {
    var names = new ArrayList<>(rules.states());
    if (!names.isEmpty()) {
      names.remove(NamedStates.background(rules));
      names.add(0, NamedStates.background(rules));
    }
    return names;
  }

  /** Each state's name, whether it is alive, and its colour in each palette. */
  static List<Map<String, Object>> key(Ruleset rules) {
    List<String> names = numbered(rules);
    Grid row = rules.start(Grid.empty(Math.max(1, names.size()), 1));
    for (int i = 0; i < names.size(); i++) {
      row = row.withState(Grid.builder(names.size(), 1).set(i, 0, 1).build(), names.get(i));
    }
    Grid each = row;
    List<int[]> colours =
        Arrays.stream(Palette.values())
            .map(palette -> Style.plain().withPalette(palette).rgb(each))
            .toList();
    return names.stream()
        .map(
            name ->
                Map.<String, Object>of(
                    "name",
                    name,
                    "alive",
                    rules.liveStates().contains(name),
                    "colours",
                    colours.stream().map(rgb -> rgb[names.indexOf(name)]).toList()))
        .toList();
  }

  /** These cells in the rules' states. */
  Grid grid(Ruleset rules) {
    return states.length == 0 ? life : paint(rules.start(mask(i -> 0)), i -> true, rules);
  }

  /**
   * A start that this form can't hold, with the cells that differ from it painted over. In a grid
   * with layers they go in the middle one.
   *
   * @param painted these cells as a state of the model
   */
  Grid over(Grid whole, Grid painted, Dynamics model, Ruleset rules) {
    StartCells before = of(whole, model, rules);
    if (before.life.equals(life) && Arrays.equals(before.states, states)) {
      return whole;
    }
    IntPredicate changed =
        i -> before.chance(i) != chance(i) || (states.length > 0 && before.states[i] != states[i]);
    if (whole.depth() == 1 && states.length > 0) {
      return paint(
          whole.withState(mask(i -> changed.test(i) ? 1 : 0), NamedStates.background(rules)),
          changed,
          rules);
    } else if (states.length > 0) {
      throw new IllegalArgumentException(
          "A start with both layers and states can't be painted. Undo, or clear it.");
    }
    Grid.Builder merged = Grid.builder(whole.width(), whole.height(), whole.depth());
    for (int i = 0; i < life.width() * life.height(); i++) {
      int x = i % life.width();
      int y = i / life.width();
      for (int z = 0; z < whole.depth(); z++) {
        double fresh =
            painted.depth() == whole.depth()
                ? painted.get(x, y, z)
                : z == whole.depth() / 2 ? chance(i) : 0;
        merged.set(x, y, z, changed.test(i) ? fresh : whole.get(x, y, z));
      }
    }
    return merged.build().withOrigin(whole.originX(), whole.originY(), whole.originZ());
  }

  /** Gives some empty cells their dead states, and then their chances of their live ones. */
  private Grid paint(Grid empty, IntPredicate where, Ruleset rules) {
    List<String> names = numbered(rules);
    boolean[] used = new boolean[names.size()];
    boolean[] alive = new boolean[names.size()];
    for (byte state : states) {
      used[Byte.toUnsignedInt(state)] = true;
    }
    rules.liveStates().forEach(name -> alive[names.indexOf(name)] = true);
    int first = names.indexOf(rules.liveStates().get(0));
    Grid grid = empty;
    for (int number = 1; number < names.size(); number++) {
      int dead = number;
      if (used[dead] && !alive[dead]) {
        grid =
            grid.withState(mask(i -> where.test(i) && state(i) == dead ? 1 : 0), names.get(dead));
      }
    }
    for (int number = 1; number < names.size(); number++) {
      int live = number;
      if (live == first || (used[live] && alive[live])) {
        grid =
            grid.withState(
                mask(
                    i ->
                        where.test(i) && (alive[state(i)] ? state(i) : first) == live
                            ? chance(i)
                            : 0),
                names.get(live));
      }
    }
    return grid;
  }

  private int state(int cell) {
    return Byte.toUnsignedInt(states[cell]);
  }

  private double chance(int cell) {
    return life.get(cell % life.width(), cell / life.width());
  }

  private Grid mask(IntToDoubleFunction chance) {
    return Grid.of(
        life.width(), life.height(), (x, y) -> chance.applyAsDouble(y * life.width() + x));
  }
}
