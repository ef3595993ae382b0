package org.problife.io.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.problife.Grid;
import org.problife.io.internal.text.Kernel;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.States;

/** A colour for each state, their key, and their mixture in each cell. */
public final class StateColours {

  private static final int[] WARM = {0xDD3018, 0xF7A81B, 0xD6409F, 0x9C4A12, 0xF2E047, 0xFFA391};
  private static final int[] COOL = {
    0x55B098, 0x3A6CB4, 0xA99BD8, 0x9AD4F0, 0x2C6560, 0x60468F, 0xB5DDB0, 0x7A8C3C, 0x22A0C8,
    0x26355E
  };
  private static final int BLUE = COOL[1];

  /** Names that have a colour of their own, lest a forest be white and its ashes green. */
  private static final Map<String, Integer> NAMED =
      Map.of("tree", 0x4C9A5B, "burnt", 0x3B3735, "bare", 0xE8DCC0);

  /** More states of a kind than this share one entry of the key. A chain does so sooner. */
  private static final int MOST_LISTED = 12;

  private static final int MOST_LISTED_AGES = 4;

  /** An entry of the key: one state, or a run of them. */
  record Entry(String label, List<Integer> states) {}

  final States states;
  private final int[] colours;
  private final List<Entry> key = new ArrayList<>();

  /**
   * Gives each state its colour.
   *
   * @throws IllegalArgumentException if the style colours a state that is not among them
   */
  StateColours(States states, StyleSettings style) {
    this.states = states;
    colours = new int[states.size()];
    int background = style.colours.rgb(0);
    int[] live = IntStream.range(0, colours.length).filter(states::isAlive).toArray();
    int[] dead =
        IntStream.range(0, colours.length)
            .filter(s -> !states.isAlive(s) && states.code(s) > 0)
            .toArray();
    // Golly's Generations: 0 is empty, 1 is alive, and the rest are ages.
    boolean chain =
        live.length == 1
            && live[0] == 1
            && IntStream.range(0, colours.length)
                .allMatch(s -> states.names().get(s).equals("" + s));
    colours[states.ofCode(0)] = background;
    for (int i = 0; i < live.length; i++) {
      colours[live[i]] = pick(WARM, i, live.length);
    }
    for (int i = 0; i < dead.length; i++) {
      colours[dead[i]] =
          chain || dead.length == 1
              ? ColourMap.blend(new int[] {BLUE, background}, 0.9 * i / dead.length)
              : pick(COOL, i, dead.length);
    }
    if (style.colours == ColourMap.GREY) {
      for (int i = 0; i < colours.length - 1; i++) {
        colours[i < live.length ? live[i] : dead[i - live.length]] =
            ColourMap.GREY.rgb(1 - 0.9 * i / (colours.length - 1));
      }
    } else {
      Arrays.setAll(colours, s -> NAMED.getOrDefault(states.names().get(s), colours[s]));
    }
    int[] own = style.colours.own().stream().mapToInt(rgb -> rgb).toArray();
    if (own.length > colours.length) {
      throw new IllegalArgumentException(
          "There are %s colours, but only the %s states %s."
              .formatted(own.length, colours.length, String.join(", ", states.names())));
    } else if (own.length > 0) {
      Arrays.setAll(colours, state -> pick(own, state, colours.length));
    }
    var listed = new TreeSet<Integer>(List.of(states.ofCode(0)));
    style.stateColours.forEach(
        (name, rgb) -> {
          colours[states.indexOf(name)] = rgb;
          listed.add(states.indexOf(name));
        });
    list(List.copyOf(listed), colours.length);
    list(Arrays.stream(live).boxed().filter(s -> !listed.contains(s)).toList(), MOST_LISTED);
    list(
        Arrays.stream(dead).boxed().filter(s -> !listed.contains(s)).toList(),
        chain ? MOST_LISTED_AGES : MOST_LISTED);
    key.sort(Comparator.comparing(entry -> entry.states().get(0)));
  }

  private static int pick(int[] stops, int index, int count) {
    return count <= stops.length ? stops[index] : ColourMap.blend(stops, index / (count - 1.0));
  }

  private void list(List<Integer> run, int most) {
    List<String> names = run.stream().map(states.names()::get).toList();
    if (run.size() > most) {
      key.add(new Entry(names.get(0) + " to " + names.get(names.size() - 1), run));
    } else {
      run.forEach(state -> key.add(new Entry(states.names().get(state), List.of(state))));
    }
  }

  /** A plain grid as a start in these states. */
  Grid start(Grid grid) {
    return grid.states().isEmpty() ? Kernel.grid(Kernel.board(grid).as(states)) : grid;
  }

  int rgb(int state) {
    return colours[state];
  }

  List<Entry> key() {
    return List.copyOf(key);
  }

  /** Whether the key names a state: it has its own entry, or is at an end of a run. */
  boolean isListed(int state) {
    return key.stream()
        .map(Entry::states)
        .anyMatch(run -> run.get(0) == state || run.get(run.size() - 1) == state);
  }

  /** The colour of a state's line on white paper, where a very pale one would be lost. */
  int line(int state) {
    int rgb = colours[state];
    return ColourMap.lightness(rgb) > 225
        ? ColourMap.blend(new int[] {rgb, 0}, state == states.ofCode(0) ? 0.6 : 0.15)
        : rgb;
  }

  /**
   * The mean colour of each square of a flat grid, in reading order. Mixing is linear, so colours
   * are averaged in place of the chances, which may be hundreds to a cell.
   */
  int[] mix(Grid grid, int side) {
    Board board = Kernel.board(grid);
    int width = (grid.width() - 1) / side + 1;
    int[] mixed = new int[width * ((grid.height() - 1) / side + 1)];
    double[] sums = new double[3 * width];
    for (int y = 0; y < grid.height(); y++) {
      addRow(board, y, side, sums);
      if ((y + 1) % side == 0 || y + 1 == grid.height()) {
        for (int i = 0; i < sums.length; i++) {
          double cells = (y % side + 1.0) * Math.min(side, grid.width() - i / 3 * side);
          int at = y / side * width + i / 3;
          mixed[at] =
              mixed[at] << 8 | (int) Math.max(0, Math.min(255, Math.round(sums[i] / cells)));
        }
        Arrays.fill(sums, 0);
      }
    }
    return mixed;
  }

  private void addRow(Board board, int y, int side, double[] sums) {
    int width = board.shape().width();
    if (board.isCrisp()) {
      for (int x = 0; x < width; x++) {
        add(sums, x / side, colours[board.stateAt(x, y)], 1);
      }
      return;
    }
    for (int x = 0; x < width; x++) {
      add(sums, x / side, colours[states.ofCode(0)], 1);
    }
    double[] chances = new double[width];
    for (int channel = 0; channel < states.channels(); channel++) {
      // Being alive is taken from the background, and any other state from the first of its kind.
      int state = states.ofChannel(channel);
      int from = states.ofCode(channel > 0 && states.isAlive(state) ? 1 : 0);
      Cells cells = board.channel(channel);
      if (!cells.isDead(y)) {
        cells.read(y, chances, 0);
        for (int x = 0; x < width; x++) {
          add(sums, x / side, colours[state], chances[x]);
          add(sums, x / side, colours[from], -chances[x]);
        }
      }
    }
  }

  private static void add(double[] sums, int at, int rgb, double weight) {
    sums[3 * at] += weight * (rgb >> 16);
    sums[3 * at + 1] += weight * (rgb >> 8 & 255);
    sums[3 * at + 2] += weight * (rgb & 255);
  }
}
