package org.problife.io.internal.array;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.problife.Grid;
import org.problife.io.internal.text.Kernel;
import org.problife.io.internal.text.Legend;
import org.problife.io.internal.text.Limits;
import org.problife.io.internal.text.Text;
import org.problife.io.internal.text.Warnings;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.States;

/**
 * NumPy's arrays, indexed {@code [y, x]} or {@code [z, y, x]}, after the state if there are any.
 */
public final class NpyFormat {
  public static final String MAGIC = "\u0093NUMPY";

  /** A Python comment that marks our own arrays one cell wide, whose last axis is no channel. */
  private static final String LAYERED = " # z, y, x";

  private static final int LONGEST_HEADER = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)(b1|[iu][1248]|f[248])['\"]");
  private static final Pattern ORDER =
      Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\dL,\\s]*)\\)");

  private NpyFormat() {}

  public static Grid read(InputStream in, Legend legend, Warnings warnings) throws IOException {
    int version = take(in, 8).get(6);
    if (version < 1 || version > 3) {
      throw new IllegalArgumentException(
          "It is in version " + version + " of NumPy's format, and ProbLife reads 1 to 3.");
    }
    int length = version == 1 ? Short.toUnsignedInt(take(in, 2).getShort()) : take(in, 4).getInt();
    if (length < 0 || length > LONGEST_HEADER) {
      throw new IllegalArgumentException("Its header is longer than " + LONGEST_HEADER + " bytes.");
    }
    String header = new String(take(in, length).array(), StandardCharsets.ISO_8859_1);
    Matcher type =
        find(
            TYPE,
            header,
            "It must hold floats, integers or booleans, not text, objects, records or complex numbers.");
    boolean fortran =
        find(ORDER, header, "Its header doesn't give the order of the axes.")
            .group(1)
            .equals("True");
    String shape = find(SHAPE, header, "Its header doesn't give a shape.").group(1);
    ByteOrder order = type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    var data = new Data(in, fortran, type.group(2), order);
    Optional<States> named = StateChannels.named(header);
    States states = named.orElse(legend.states);
    String[] axes = Text.words(shape.replaceAll("[L,]", " "));
    if (!states.isPlain()
        && axes.length > 2
        && axes[0].equals("" + states.size())
        && !header.contains(LAYERED)) {
      int[] sides = sides(shape.substring(shape.indexOf(',') + 1).strip());
      List<Grid> channels = data.read(states.size(), sides, new Legend(States.PLAIN, warnings));
      Optional<String> unbalanced = StateChannels.unbalanced(channels);
      if (unbalanced.isEmpty()) {
        if (named.isEmpty()) {
          warnings.add("Took its first axis as the states " + states + ".");
        }
        return StateChannels.grid(states, channels);
      } else if (named.isPresent() || axes.length > 3) {
        throw new IllegalArgumentException(
            "Its first axis is the states " + states + ", but " + unbalanced.get() + ".");
      }
      warnings.add("Took its first axis as layers and not states, as " + unbalanced.get() + ".");
      return Grid.stack(channels);
    } else if (named.isPresent()) {
      throw new IllegalArgumentException(
          "Its header names " + states.size() + " states, but its shape is (" + shape + ").");
    }
    legend.ignoreNames();
    Grid grid = data.read(1, sides(shape), legend).get(0);
    if (!states.isPlain() && grid.depth() > 1 && grid.states().isEmpty()) {
      warnings.add(
          "Took it as layers. The chances of the states "
              + states
              + " would be a first axis of length "
              + states.size()
              + ".");
    }
    return header.contains(LAYERED) ? grid : withoutChannels(grid, warnings);
  }

  /**
   * Takes an array of height, width and one channel as flat, and warns of one that may be colours.
   */
  static Grid withoutChannels(Grid grid, Warnings warnings) {
    if (grid.depth() > 1 && grid.width() == 1) {
      warnings.add("Took its axes as rows, columns and one channel.");
      // Either way the cells are in the same order.
      Board board = Kernel.board(grid);
      return Kernel.grid(
          board.rearranged(
              plane ->
                  Kernel.board(
                          Grid.of(
                              grid.height(),
                              grid.depth(),
                              (x, y) -> plane.get(0, y * grid.height() + x)))
                      .cells(),
              board.origin()));
    } else if (grid.width() <= 4 && Math.min(grid.depth(), grid.height()) > 4) {
      warnings.add(
          "Took its axes as layers, rows and columns; if the last is colours, keep one of them.");
    }
    return grid;
  }

  /** The depth, height and width. */
  private static int[] sides(String shape) {
    String[] words = Text.words(shape.replaceAll("[L,]", " "));
    // A batch of one, or one channel, adds an axis that holds nothing.
    while (words.length > 3 && (words[0].equals("1") || words[words.length - 1].equals("1"))) {
      int from = words[0].equals("1") ? 1 : 0;
      words = Arrays.copyOfRange(words, from, from + words.length - 1);
    }
    if (words.length < 1
        || words.length > 3
        || !Arrays.stream(words).allMatch(word -> word.matches("[1-9]\\d{0,17}"))) {
      throw new IllegalArgumentException(
          "Its shape is (" + shape + "), and a grid has one to three axes, none of them empty.");
    }
    long[] sides = {1, 1, 1};
    for (int i = 0; i < words.length; i++) {
      sides[3 - words.length + i] = Long.parseLong(words[i]);
    }
    Limits.check(sides[2], sides[1], sides[0]);
    return Arrays.stream(sides).mapToInt(side -> (int) side).toArray();
  }

  /** The numbers that follow a header. */
  private record Data(InputStream in, boolean fortran, String type, ByteOrder order) {
    /** Reads them all, as a grid for each place along a first axis. */
    List<Grid> read(int channels, int[] sides, Legend legend) throws IOException {
      int depth = sides[0];
      int height = sides[1];
      int width = sides[2];
      int size = type.charAt(1) - '0';
      int cells = width * height * depth;
      long total = (long) channels * cells;
      if (channels > 1) {
        Limits.checkHeld(channels * (cells / 8 + 16L * height * depth));
      }
      List<Legend.Builder> grids =
          Stream.generate(() -> legend.builder(width, height, depth)).limit(channels).toList();
      ByteBuffer bytes = ByteBuffer.allocate(0);
      long soft = 0;
      for (long n = 0; n < total; n++) {
        if (!bytes.hasRemaining()) {
          bytes = take(in, (int) Math.min(total - n, 1 << 13) * size).order(order);
          if (channels > 1) {
            Limits.checkHeld(4 * soft);
          }
        }
        int i = (int) (fortran ? n / channels : n % cells);
        int x = fortran ? i / depth / height : i % width;
        int y = fortran ? i / depth % height : i / width % height;
        int z = fortran ? i % depth : i / width / height;
        double value = legend.value(value(bytes, type), x, y, z);
        soft += value == (int) value ? 0 : 1;
        grids.get((int) (fortran ? n % channels : n / cells)).set(x, y, z, value);
      }
      if (in.read() >= 0) {
        throw new IllegalArgumentException("It goes on after the array that its header describes.");
      }
      return grids.stream().map(Legend.Builder::build).toList();
    }
  }

  private static double value(ByteBuffer bytes, String type) {
    return switch (type) {
      case "f8" -> bytes.getDouble();
      case "f4" -> bytes.getFloat();
      case "f2" -> half(bytes.getShort());
      case "i8", "u8" -> (double) bytes.getLong();
      case "i4" -> bytes.getInt();
      case "u4" -> (double) Integer.toUnsignedLong(bytes.getInt());
      case "i2" -> bytes.getShort();
      case "u2" -> Short.toUnsignedInt(bytes.getShort());
      case "i1" -> bytes.get();
      default -> Byte.toUnsignedInt(bytes.get());
    };
  }

  private static double half(short bits) {
    int exponent = (bits >> 10) & 31;
    double size =
        Math.scalb(
            (double) ((bits & 1023) + (exponent == 0 ? 0 : 1024)), Math.max(1, exponent) - 25);
    return exponent == 31 ? Double.NaN : bits < 0 ? -size : size;
  }

  private static Matcher find(Pattern pattern, String header, String problem) {
    Matcher matcher = pattern.matcher(header);
    if (!matcher.find()) {
      throw new IllegalArgumentException(problem);
    }
    return matcher;
  }

  private static ByteBuffer take(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new IllegalArgumentException(
          "It stops before the end of its array, so it has been cut short.");
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  public static void write(Grid grid, OutputStream out) throws IOException {
    States states = Kernel.board(grid).states();
    String shape =
        (states.isPlain() ? "" : states.size() + ", ")
            + (grid.depth() == 1 ? "" : grid.depth() + ", ")
            + grid.height()
            + ", "
            + grid.width();
    String header =
        "{'descr': '<f8', 'fortran_order': False, 'shape': ("
            + shape
            + "), }"
            + (states.isPlain() && grid.depth() > 1 && grid.width() == 1
                ? LAYERED
                : StateChannels.comment(states));
    // Spaces and a line end bring the cells to a multiple of 64 bytes from the start.
    header += " ".repeat(Math.floorMod(-11 - header.length(), 64)) + "\n";
    out.write(
        (MAGIC + "\1\0" + (char) (header.length() % 256) + (char) (header.length() / 256) + header)
            .getBytes(StandardCharsets.ISO_8859_1));
    if (states.isPlain()) {
      writeCells(grid, out);
    }
    for (String state : grid.states()) {
      writeCells(grid.in(state), out);
    }
  }

  private static void writeCells(Grid grid, OutputStream out) throws IOException {
    ByteBuffer row = ByteBuffer.allocate(8 * grid.width()).order(ByteOrder.LITTLE_ENDIAN);
    for (int z = 0; z < grid.depth(); z++) {
      Grid layer = grid.layer(z);
      for (int y = 0; y < grid.height(); y++) {
        row.asDoubleBuffer().put(layer.row(y));
        out.write(row.array());
      }
    }
  }
}
