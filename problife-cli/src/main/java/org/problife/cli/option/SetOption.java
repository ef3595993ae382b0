package org.problife.cli.option;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.problife.Grid;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.cli.catalogue.Input;
import org.problife.cli.catalogue.Soups;
import org.problife.cli.query.Chances;
import org.problife.cli.query.Dynamics;
import org.problife.cli.query.NamedStates;
import org.problife.cli.terminal.Console;
import org.problife.cli.terminal.Numbers;
import org.problife.io.Snapshot;
import picocli.CommandLine.Option;

/** The option that puts cells of the start in a state. */
final class SetOption {
  private static final String CELL = "-?\\d{1,9}(\\s*,\\s*-?\\d{1,9}){1,2}";
  private static final String SHARE = "all|[-+]?[\\d.]+([eE][-+]?\\d+)?%?";

  private final Maps maps = new Maps();

  @Option(
      names = "--set",
      paramLabel = "WHERE=STATE",
      description =
          "Puts cells of the start in a state, or makes them alive or dead. WHERE is a cell X,Y; all; a chance for every cell, such as 60%%; or a map of chances. Repeat it: later ones lie on top.")
  private List<String> settings = new ArrayList<>();

  boolean isEmpty() {
    return settings.isEmpty();
  }

  /** Whether any covers the whole grid, which must then have edges. */
  boolean coversGrid(UnaryOperator<String> fill) {
    return settings.stream().anyMatch(setting -> !where(setting, fill).matches(CELL));
  }

  /** Changes a start that has been padded, and is in its model's states. */
  Snapshot apply(
      Snapshot start,
      SizeOptions.Sizing sizing,
      UnaryOperator<String> fill,
      Console console,
      Consumer<String> remarks)
      throws IOException {
    if (!isEmpty() && !(Dynamics.of(start) instanceof Chances)) {
      throw new IllegalArgumentException(
          "A continuous model has no states to set, so leave out --set.");
    }
    for (String setting : settings) {
      String where = where(setting, fill);
      String state = fill.apply(setting.substring(setting.lastIndexOf('=') + 1)).strip();
      try {
        Maps.Overlay overlay =
            where.matches(CELL)
                ? new Maps.Overlay(start, cell(where, start.grid()))
                : where.matches(SHARE)
                    ? new Maps.Overlay(start, share(where, start.grid()))
                    : maps.over(start, new Input(where), sizing, console);
        Grid grid = put(overlay.start().grid(), start.stepper().ruleset(), state, overlay.mask());
        if (!start.grid().states().isEmpty()
            && start.grid().isCrisp()
            && grid.population() > 0
            && grid.population() < start.grid().population()
            && !where.matches(CELL)) {
          remarks.accept(
              "--set "
                  + setting
                  + " takes the start's live cells too. To spare them, set them after it.");
        }
        start = overlay.start().withGrid(grid);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("--set " + setting + ": " + e.getMessage(), e);
      }
    }
    return start;
  }

  private static Grid put(Grid grid, Ruleset rules, String state, Grid mask) {
    boolean life =
        (state.equals("alive") || state.equals("dead")) && !rules.states().contains(state);
    if (!rules.states().isEmpty()) {
      String first =
          state.equals("alive") ? rules.liveStates().get(0) : NamedStates.background(rules);
      return grid.withState(mask, life ? first : state);
    } else if (!life) {
      throw new IllegalArgumentException("The model has no states, so a cell is alive or dead.");
    }
    Ruleset named = ProbLife.states("off", "on").alive("on").build();
    return put(named.start(grid), named, state, mask).withoutStates();
  }

  private static Grid cell(String where, Grid grid) {
    int[] at =
        Arrays.copyOf(
            Arrays.stream(where.split("\\s*,\\s*")).mapToInt(Integer::parseInt).toArray(), 3);
    if (Arrays.stream(at).anyMatch(place -> place < 0)
        || at[0] >= grid.width()
        || at[1] >= grid.height()
        || at[2] >= grid.depth()) {
      throw new IllegalArgumentException(
          "That is outside a start of " + Numbers.size(grid) + ", whose top left cell is 0,0.");
    }
    return Grid.builder(grid.width(), grid.height(), grid.depth())
        .set(at[0], at[1], at[2], 1)
        .build();
  }

  private static Grid share(String where, Grid grid) {
    double chance =
        where.equals("all")
            ? 1
            : Numbers.parse(where.replace("%", ""), "The chance")
                .movePointLeft(where.endsWith("%") ? 2 : 0)
                .doubleValue();
    if (chance < 0 || chance > 1) {
      throw new IllegalArgumentException(
          where + " is not a chance. Write one such as 0.6 or 60%, or a cell as X,Y.");
    }
    return Soups.uniform(grid.width(), grid.height(), grid.depth(), chance);
  }

  private static String where(String setting, UnaryOperator<String> fill) {
    if (setting.lastIndexOf('=') < 1) {
      throw new IllegalArgumentException(
          "--set "
              + setting
              + ": write a place and a state, as in 20,30=fire, 60%=R or fuel.asc=tree.");
    }
    return fill.apply(setting.substring(0, setting.lastIndexOf('='))).strip();
  }

  List<Input> maps(UnaryOperator<String> fill) {
    return settings.stream()
        .map(setting -> where(setting, fill))
        .filter(where -> !where.matches(CELL + "|" + SHARE))
        .map(Input::new)
        .toList();
  }

  /** The options as they were written, each after a comma. */
  String describe() {
    return settings.stream().map(setting -> ", set " + setting).collect(Collectors.joining());
  }
}
