package org.problife.cli.query;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.problife.Grid;
import org.problife.cli.terminal.Numbers;

/** The chances from one to a greater. */
public record Range(double low, double high) {
  public static Range parse(String text) {
    String[] ends = text.split(":", -1);
    if (ends.length != 2) {
      throw new IllegalArgumentException(
          "--range is \"" + text + "\", but must be LOW:HIGH, as in 0:0.3, or auto.");
    }
    return new Range(
        Numbers.parse(ends[0], "--range").doubleValue(),
        Numbers.parse(ends[1], "--range").doubleValue());
  }

  /** From the least chance in some grids to the greatest; if those are the same, from 0 to 1. */
  public static Range of(Stream<Grid> grids) {
    var all = new DoubleSummaryStatistics();
    grids.forEach(
        grid -> {
          for (int z = 0; z < grid.depth(); z++) {
            Grid layer = grid.layer(z);
            for (int y = 0; y < grid.height(); y++) {
              Arrays.stream(layer.row(y)).forEach(all);
            }
          }
        });
    return all.getMin() < all.getMax() ? new Range(all.getMin(), all.getMax()) : new Range(0, 1);
  }

  double width() {
    return high - low;
  }

  @Override
  public String toString() {
    return Numbers.brief(low, 3) + ":" + Numbers.brief(high, 3);
  }
}
