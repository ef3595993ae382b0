package org.problife.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.problife.Grid;

/** Starts that are described by a size and a density. */
final class Soups {
  private static final Pattern FORM =
      Pattern.compile("(soup|uniform):(\\d{1,9})(?:x(\\d{1,9}))?(?:,([^,]*)(?:,(-?\\d{1,18}))?)?");
  private static final double DENSITY = 0.375;

  private Soups() {}

  static boolean describes(String name) {
    return name.matches("(soup|uniform)(:.*)?");
  }

  static Grid make(String name) {
    Matcher form = FORM.matcher(name);
    if (!form.matches() || (form.group(1).equals("uniform") && form.group(5) != null)) {
      throw new IllegalArgumentException(
          name + ": write soup:WxH,DENSITY,SEED or uniform:WxH,DENSITY, as in soup:64x48,0.4,7.");
    }
    int width = Integer.parseInt(form.group(2));
    int height = form.group(3) == null ? width : Integer.parseInt(form.group(3));
    double density =
        form.group(4) == null ? DENSITY : Numbers.parse(form.group(4), name).doubleValue();
    if (density < 0 || density > 1) {
      throw new IllegalArgumentException(name + ": the density must be between 0 and 1.");
    }
    return form.group(1).equals("uniform")
        ? Grid.of(width, height, (x, y) -> density)
        : Grid.soup(
            width, height, density, form.group(5) == null ? 0 : Long.parseLong(form.group(5)));
  }
}
