package org.problife.cli.terminal;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.problife.Grid;
import org.problife.cli.terminal.Screen.Colours;
import org.problife.io.Snapshot;
import org.problife.io.Style;

/** Draws a grid in as much detail as a terminal has room for. */
public record TerminalPicture(Screen screen, Style style) {
  private static final int NUMBER_WIDTH = 6;
  private static final String GAP = "   ";
  private static final String SHRUNK = "Each square is the mean of ";
  private static final String RESET = "\u001b[0m";
  private static final String SHADES = " .:-=+*#%@";

  /** Lines that are left for the prompt and the report. */
  private static final int SPARE_ROWS = 4;

  /** A key lists so many states, and then only the last. */
  private static final int MOST_LISTED = 10;

  public String draw(Grid grid) {
    if (grid.depth() > 1
        && grid.depth() * (2L * grid.width() + 2L * GAP.length()) <= screen.columns()) {
      List<Integer> layers = IntStream.range(0, grid.depth()).boxed().toList();
      return sideBySide(
          layers.stream().map(z -> "z=" + (grid.originZ() + z)).toList(),
          layers.stream().map(grid::layer).toList());
    }
    return String.join("\n", keyed(grid))
        + (grid.depth() > 1 ? "\nThe layers are seen end on.\n" : "\n");
  }

  /** Draws grids of one size in a row, each under its title. */
  public String sideBySide(List<String> titles, List<Grid> grids) {
    List<String> key = grids.stream().flatMap(grid -> key(grid).stream()).distinct().toList();
    int room = Math.max(2, (screen.columns() + GAP.length()) / grids.size() - GAP.length());
    var picture =
        new TerminalPicture(
            new Screen(room, screen.rows() - 4 - key.size(), screen.colours()), style);
    var lines = new ArrayList<String>();
    String note = "";
    for (int i = 0; i < grids.size(); i++) {
      List<String> panel = picture.lines(grids.get(i));
      if (panel.get(panel.size() - 1).startsWith(SHRUNK)) {
        note = panel.remove(panel.size() - 1) + "\n";
      }
      int width = Math.max(titles.get(i).length(), visibleLength(panel.get(0)));
      panel.add(0, titles.get(i));
      for (int y = 0; y < panel.size(); y++) {
        String padded = panel.get(y) + " ".repeat(width - visibleLength(panel.get(y)));
        if (i == 0) {
          lines.add(padded);
        } else {
          lines.set(y, lines.get(y) + GAP + padded);
        }
      }
    }
    lines.addAll(key);
    return String.join("\n", lines) + "\n" + note;
  }

  private List<String> keyed(Grid grid) {
    List<String> key = key(grid);
    var room = new Screen(screen.columns(), screen.rows() - key.size(), screen.colours());
    List<String> lines = new TerminalPicture(room, style).lines(grid);
    lines.addAll(key);
    return lines;
  }

  /** Each state's symbol on its colour, and its name. A plain grid has no key. */
  private List<String> key(Grid grid) {
    var lines = new ArrayList<String>();
    List<String> states = grid.states();
    if (states.isEmpty()) {
      return lines;
    }
    Grid cell = grid.crop(0, 0, 1, 1).layer(0);
    var symbols = new StateSymbols(cell);
    for (int state = 0; state < states.size(); state++) {
      boolean skips = state > MOST_LISTED && state == states.size() - 1;
      if (state >= MOST_LISTED && state < states.size() - 1) {
        continue;
      }
      int rgb = style.rgb(cell.withState(Grid.parse("O"), states.get(state)))[0];
      String swatch =
          screen.colours() == Colours.NONE
              ? symbols.of(state) + " ="
              : paint(rgb, false) + symbols.of(state) + " " + RESET;
      String entry = (skips ? "...  " : "") + swatch + " " + states.get(state);
      int last = lines.size() - 1;
      if (last >= 0 && visibleLength(lines.get(last) + GAP + entry) <= screen.columns()) {
        lines.set(last, lines.get(last) + GAP + entry);
      } else {
        lines.add(entry);
      }
    }
    return lines;
  }

  private static int visibleLength(String line) {
    return line.replaceAll("\\e\\[[\\d;]*m", "").length();
  }

  private List<String> lines(Grid whole) {
    Grid grid = whole.project();
    int rows = Math.max(4, screen.rows() - SPARE_ROWS);
    if (grid.height() <= rows && grid.width() * NUMBER_WIDTH <= screen.columns()) {
      return cells(grid, NUMBER_WIDTH);
    }
    if (grid.height() <= rows && grid.width() * 2 <= screen.columns()) {
      return cells(grid, 2);
    }
    // A character is two squares tall, and with colour each half can show its own.
    boolean halves = screen.colours() != Colours.NONE;
    int across = Math.max(1, halves ? screen.columns() : screen.columns() / 2);
    int down = halves ? 2 * rows : rows;
    int scale = Math.max(ceiling(grid.width(), across), ceiling(grid.height(), down));
    Grid small = grid.coarsen(scale);
    List<String> lines = halves ? halves(small) : cells(small, 2);
    if (scale > 1) {
      lines.add(SHRUNK + scale + " x " + scale + " cells.");
    }
    return lines;
  }

  private List<String> cells(Grid grid, int width) {
    boolean plain = screen.colours() == Colours.NONE;
    int[] colours = style.rgb(grid);
    var symbols = grid.states().isEmpty() ? null : new StateSymbols(grid);
    var lines = new ArrayList<String>();
    for (int y = 0; y < grid.height(); y++) {
      var line = new StringBuilder();
      for (int x = 0; x < grid.width(); x++) {
        double chance = grid.get(x, y);
        String text = width == NUMBER_WIDTH ? number(chance) : plain ? shade(chance) : "  ";
        if (symbols != null && (plain || width == NUMBER_WIDTH)) {
          int state = symbols.likeliest(x, y);
          text = symbol(symbols.of(state), symbols.chance(state, x, y), width);
        }
        line.append(plain ? "" : paint(colours[y * grid.width() + x], text.strip().equals(".")))
            .append(text);
      }
      lines.add(plain ? line.toString() : line + RESET);
    }
    return lines;
  }

  /** A state's symbol, and if there is room and it is in doubt, its chance. */
  private static String symbol(char symbol, double chance, int width) {
    if (width < NUMBER_WIDTH) {
      return symbol + " ";
    }
    long percent = Math.max(1, Math.min(99, Math.round(100 * chance)));
    return chance == 1
        ? "  " + symbol + "   "
        : String.format(Locale.ROOT, "%s %2d%% ", symbol, percent);
  }

  /** How light a colour looks, from 0 to 255. */
  public static double lightness(int rgb) {
    return 0.3 * (rgb >> 16) + 0.59 * (rgb >> 8 & 255) + 0.11 * (rgb & 255);
  }

  /** Sets a background, and an ink that reads on it. */
  private String paint(int rgb, boolean faint) {
    boolean dark = lightness(rgb) < 110;
    return colour(48, rgb) + colour(38, faint ? 0x999999 : dark ? 0xFFFFFF : 0);
  }

  private List<String> halves(Grid grid) {
    int[] colours = style.rgb(grid);
    var lines = new ArrayList<String>();
    for (int y = 0; y < grid.height(); y += 2) {
      var line = new StringBuilder();
      for (int x = 0; x < grid.width(); x++) {
        line.append(colour(38, colours[y * grid.width() + x]));
        if (y + 1 < grid.height()) {
          line.append(colour(48, colours[(y + 1) * grid.width() + x]));
        }
        line.append('\u2580');
      }
      lines.add(line + RESET);
    }
    return lines;
  }

  /** Two decimals, without passing off a small chance as none or a large one as certain. */
  private static String number(double chance) {
    if (chance == 0 || chance == 1) {
      return chance == 0 ? "   .  " : "   1  ";
    }
    if (chance < 0.005 || chance >= 0.995) {
      return chance < 0.005 ? " <.01 " : " >.99 ";
    }
    return String.format(Locale.ROOT, " %.2f ", chance);
  }

  private static String shade(double chance) {
    return String.valueOf(SHADES.charAt((int) Math.ceil(chance * (SHADES.length() - 1)))).repeat(2);
  }

  private String colour(int plane, int rgb) {
    int red = rgb >> 16;
    int green = rgb >> 8 & 255;
    int blue = rgb & 255;
    return screen.colours() == Colours.TRUE
        ? "\u001b[" + plane + ";2;" + red + ";" + green + ";" + blue + "m"
        : "\u001b[" + plane + ";5;" + (16 + 36 * step(red) + 6 * step(green) + step(blue)) + "m";
  }

  /** The nearest of xterm's levels 0, 95, 135, 175, 215 and 255. */
  private static int step(int level) {
    return level < 48 ? 0 : level < 115 ? 1 : (level - 35) / 40;
  }

  private static int ceiling(int length, int scale) {
    return (length + scale - 1) / scale;
  }

  /** Draws generations one over another. */
  public void play(Iterator<Snapshot> frames, Duration frameTime, Console console)
      throws IOException {
    Grid box = null;
    int drawn = 0;
    long due = System.nanoTime();
    while (frames.hasNext()) {
      Snapshot frame = frames.next();
      // On the open plane the view only ever widens, so that the pattern doesn't jump about.
      box = box == null ? frame.grid() : frame.grid().covering(box);
      List<String> lines = keyed(box);
      lines.add("generation " + frame.generation());
      LockSupport.parkNanos(due - System.nanoTime());
      due = System.nanoTime() + frameTime.toNanos();
      String up = drawn == 0 ? "" : "\u001b[" + drawn + "A";
      console.print(up + String.join("\u001b[K\n", lines) + "\u001b[K\n\u001b[J");
      drawn = lines.size();
    }
  }
}
