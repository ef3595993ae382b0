package org.problife.cli.catalogue;

import java.util.Collections;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.problife.Grid;
import org.problife.cli.terminal.Numbers;
import org.problife.models.SmoothLife;

/** Starts that are described by a size and a density. */
public final class Soups {
  private static final Pattern FORM =
      Pattern.compile(
          "(soup|uniform|blobs):(\\d{1,9})(?:x(\\d{1,9})(?:x(\\d{1,7}))?)?(?:,([^,]*)(?:,(-?\\d{1,18}))?)?");
  private static final double DENSITY = 0.375;

  private Soups() {}

  static boolean describes(String name) {
    return name.matches("(soup|uniform|blobs)(:.*)?");
  }

  static Grid make(String name) {
    Matcher form = FORM.matcher(name);
    if (!form.matches()
        || (!form.group(1).equals("soup") && form.group(6) != null)
        || (form.group(1).equals("blobs") && form.group(4) != null)) {
      throw new IllegalArgumentException(
          name
              + ": write soup:WxH,DENSITY,SEED, uniform:WxH,DENSITY or blobs:WxH,SEED, as in soup:64x48,0.4,7.");
    }
    int width = Integer.parseInt(form.group(2));
    int height = form.group(3) == null ? width : Integer.parseInt(form.group(3));
    int depth = form.group(4) == null ? 1 : Integer.parseInt(form.group(4));
    if (form.group(1).equals("blobs")) {
      return SmoothLife.blobs(
          width,
          height,
          form.group(5) == null ? 0 : Numbers.parse(form.group(5), name).longValue());
    }
    double density =
        form.group(5) == null ? DENSITY : Numbers.parse(form.group(5), name).doubleValue();
    if ("0".equals(form.group(5)) && form.group(6) != null && !name.endsWith(",0")) {
      throw new IllegalArgumentException(
          "%s: a comma parts the density from the seed. Write 0.%s for a density, or 0.0 for none."
              .formatted(name, form.group(6)));
    } else if (density < 0 || density > 1) {
      throw new IllegalArgumentException(name + ": the density must be between 0 and 1.");
    } else if (form.group(1).equals("soup")) {
      return soup(
          width, height, depth, density, form.group(6) == null ? 0 : Long.parseLong(form.group(6)));
    }
    return uniform(width, height, depth, density);
  }

  public static Grid uniform(int width, int height, int depth, double chance) {
    Grid layer = Grid.of(width, height, (x, y) -> chance);
    return depth == 1 ? layer : Grid.stack(Collections.nCopies(depth, layer));
  }

  static Grid soup(int width, int height, int depth, double density, long seed) {
    if (depth == 1) {
      return Grid.soup(width, height, density, seed);
    }
    // This refuses an impossible size before any layer is made.
    Grid.builder(width, height, depth);
    return Grid.stack(
        IntStream.range(0, depth)
            .mapToObj(z -> Grid.soup(width, height, density, seed + ((long) z << 32)))
            .toList());
  }
}
