package org.problife.examples;

import java.io.IOException;
import java.nio.file.Path;
import org.problife.Grid;
import org.problife.io.Palette;
import org.problife.io.Picture;
import org.problife.io.Style;

/** Draws a boat under the moon, as a photograph for {@code problife design}. */
public final class Moonrise {
  private Moonrise() {}

  /** Takes the file to draw in. */
  public static void main(String[] args) throws IOException {
    Grid scene = Grid.of(800, 500, (x, y) -> grey(x / 500.0, y / 500.0)).resize(192, 120);
    Path file = Path.of(args.length > 0 ? args[0] : "moonrise.png");
    Picture.of(scene).withStyle(Style.plain().withPalette(Palette.GREY).withScale(1)).write(file);
    System.out.println("Drew " + file);
  }

  private static double grey(double x, double y) {
    boolean hull = y > 0.8 && y < 0.87 && Math.abs(x - 0.48) < 0.24 - (y - 0.8);
    boolean sails =
        y < 0.78
            && ((x > 0.5 && x < 0.5 + 0.45 * (y - 0.36))
                || (x < 0.47 && x > 0.47 - 0.4 * (y - 0.26)));
    double moon = Math.hypot(x - 1.15, y - 0.27);
    if (hull || sails) {
      return hull ? 0.05 : 0.95;
    } else if (y > 0.68) {
      double ripple = Math.sin(28 / (y - 0.2) + 2 * Math.sin(14 * x));
      return 0.35 + 0.06 * ripple + (0.4 + 0.15 * ripple) * Math.exp(-45 * (x - 1.15) * (x - 1.15));
    } else if (y > 0.57 + 0.05 * Math.sin(5 * x) + 0.02 * Math.sin(13 * x)) {
      return 0.1;
    }
    return moon < 0.15 ? 1 : 0.2 + 0.45 * y + 0.35 * Math.exp(-9 * (moon - 0.15));
  }
}
