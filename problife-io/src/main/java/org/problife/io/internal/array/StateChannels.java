package org.problife.io.internal.array;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.problife.Grid;
import org.problife.io.internal.text.Kernel;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.Origin;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.grid.States;

/** An array whose first axis is the states, and the comment in its header that names them. */
final class StateChannels {
  private static final Pattern COMMENT = Pattern.compile("# (states \\S+; alive \\S+)");

  /** NumPy refuses a header of over 10,000 bytes. */
  private static final int LONGEST_COMMENT = 9_000;

  /** Enough for the rounding of many states in single precision. */
  private static final double ROUNDING = 1e-5;

  private StateChannels() {}

  /** The comment, in ASCII; or nothing if there are no states, or their names are too long. */
  static String comment(States states) {
    String text =
        Pattern.compile("[^\\p{ASCII}]+")
            .matcher(Kernel.formatStates(states))
            .replaceAll(found -> URLEncoder.encode(found.group(), StandardCharsets.UTF_8));
    return states.isPlain() || text.length() > LONGEST_COMMENT ? "" : " # " + text;
  }

  static Optional<States> named(String header) {
    Matcher comment = COMMENT.matcher(header);
    return comment.find()
        ? Optional.of(
            Kernel.parseStates(URLDecoder.decode(comment.group(1), StandardCharsets.UTF_8)))
        : Optional.empty();
  }

  /** Names the first cell whose chances don't sum to 1. */
  static Optional<String> unbalanced(List<Grid> channels) {
    List<Cells> all = channels.stream().map(grid -> Kernel.board(grid).cells()).toList();
    Shape shape = all.get(0).shape();
    double[] values = new double[shape.width()];
    for (int row = 0; row < shape.rows(); row++) {
      double[] sums = new double[shape.width()];
      for (Cells cells : all) {
        cells.read(row, values, 0);
        Arrays.setAll(sums, x -> sums[x] + values[x]);
      }
      for (int x = 0; x < sums.length; x++) {
        if (Math.abs(sums[x] - 1) > ROUNDING) {
          return Optional.of(
              "cell "
                  + shape.name(x, row % shape.height(), row / shape.height())
                  + " sums to "
                  + (float) sums[x]
                  + " and not 1");
        }
      }
    }
    return Optional.empty();
  }

  static Grid grid(States states, List<Grid> channels) {
    return Kernel.grid(
        Board.ofStates(states, state -> Kernel.board(channels.get(state)).cells(), Origin.ZERO));
  }
}
