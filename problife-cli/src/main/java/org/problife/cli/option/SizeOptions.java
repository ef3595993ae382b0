package org.problife.cli.option;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.problife.cli.query.Dynamics;
import org.problife.cli.terminal.Numbers;
import org.problife.io.Snapshot;
import picocli.CommandLine.Option;

/** The options that change a start's size, and so that of its maps. */
final class SizeOptions {
  private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,8})?[xX]([1-9]\\d{0,8})?");

  @Option(
      names = "--resize",
      paramLabel = "WxH",
      description =
          "Resamples the start by area, and its maps with it. 200x or x150 keeps its shape.")
  private @Nullable String size;

  @Option(names = "--pad", paramLabel = "N", description = "Adds N dead cells around the start.")
  private int pad;

  boolean resizes() {
    return size != null;
  }

  /** A start at the size that was asked for, with its own zones. */
  Snapshot resized(Snapshot start) {
    if (size == null) {
      return start;
    }
    Matcher sides = SIZE.matcher(size);
    if (!sides.matches() || size.length() == 1) {
      throw new IllegalArgumentException(
          "--resize is \""
              + size
              + "\", but must be a width and a height of 1 or more, as in 200x150, or 200x to keep the shape.");
    }
    double aspect = (double) start.grid().width() / start.grid().height();
    int width = side(sides.group(1), sides.group(2), aspect);
    int height = side(sides.group(2), sides.group(1), 1 / aspect);
    return start.resize(width, height);
  }

  private static int side(@Nullable String own, String other, double ratio) {
    return own != null
        ? Integer.parseInt(own)
        : (int) Math.max(1, Math.rint(Integer.parseInt(other) * ratio));
  }

  /** A start, resized and then padded. */
  Snapshot apply(Snapshot start) {
    return padded(resized(start), start);
  }

  private Snapshot padded(Snapshot cells, Snapshot start) {
    return pad == 0 ? cells : cells.withGrid(Dynamics.of(start).padded(cells.grid(), pad));
  }

  /** What the options do to the maps of one start, as it was read. */
  record Sizing(SizeOptions options, Snapshot read) {
    /** Takes a map along with the start. One that has the new size already is only padded. */
    Snapshot along(Snapshot map) {
      return options.padded(
          Numbers.size(map.grid()).equals(Numbers.size(read.grid())) ? options.resized(map) : map,
          read);
    }

    /** What to add to a message about sizes. */
    String after() {
      return (options.resizes() ? ", from " + Numbers.size(read.grid()) + " by --resize" : "")
          + (options.pad == 0 ? "" : ", after --pad");
    }
  }
}
