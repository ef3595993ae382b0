package org.problife.io.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a reader passed over or had to assume, for {@link Contents#warnings}. */
public final class Warnings {
  /** Single precision's sums overshoot by up to this. */
  private static final double ROUNDING = 1e-6;

  private final Set<String> sentences = new LinkedHashSet<>();
  private long rounded;

  public void add(String sentence) {
    sentences.add(sentence);
  }

  /** The chance that rounding took just outside [0, 1], which is noted; or else the same value. */
  public double unrounded(double value) {
    if ((value < 0 && value > -ROUNDING) || (value > 1 && value < 1 + ROUNDING)) {
      rounded++;
      return value < 0 ? 0 : 1;
    }
    return value;
  }

  /** Notes cells that the file has no value for. */
  public void missing(long cells, String how) {
    if (cells > 0) {
      add("Took " + count(cells, "cell") + " " + how + " as dead.");
    }
  }

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public List<String> sentences() {
    return List.copyOf(sentences);
  }

  public Contents addTo(Contents contents) {
    if (rounded > 0) {
      add("Took " + count(rounded, "value") + " a rounding error outside 0 to 1 as 0 or 1.");
    }
    return contents.withWarnings(sentences());
  }

  /** Some lines of a file, of which the first few are named. */
  public static final class Lines {
    private static final int NAMED = 4;

    private final List<String> named = new ArrayList<>();
    private long count;

    public void add(long line) {
      if (count++ < NAMED) {
        named.add("line " + line);
      }
    }

    /** Adds the sentence that ends with these lines, if there are any. */
    public void report(String beginning, Warnings warnings) {
      if (count > 0) {
        warnings.add(
            beginning
                + " "
                + String.join(", ", named)
                + (count > NAMED ? " and " + (count - NAMED) + " more." : "."));
      }
    }
  }
}
