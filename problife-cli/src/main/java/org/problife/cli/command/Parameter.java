package org.problife.cli.command;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.problife.cli.terminal.Numbers;

/** A {@code --vary} argument: {@code NAME=} and a list of values or {@code FROM:TO:STEP} ranges. */
record Parameter(String name, List<Double> values) {
  private static final int MOST_VALUES = 1_000_000;

  static Parameter parse(String text) {
    String[] sides = text.split("=", 2);
    if (sides.length < 2) {
      throw new IllegalArgumentException(
          "--vary " + text + ": write a name and values, as in p=0.1,0.2 or p=0:1:0.05.");
    }
    var values = new ArrayList<Double>();
    for (String item : sides[1].split(",", -1)) {
      var parts = new ArrayList<BigDecimal>();
      for (String part : item.split(":", -1)) {
        parts.add(Numbers.parse(part, "--vary " + text));
      }
      if (parts.size() == 1) {
        values.add(parts.get(0).doubleValue());
      } else if (parts.size() == 3 && parts.get(2).signum() != 0) {
        addRange(parts.get(0), parts.get(1), parts.get(2), values, text);
      } else {
        throw new IllegalArgumentException(
            "--vary " + text + ": a range is FROM:TO:STEP, with a step other than 0.");
      }
    }
    return new Parameter(sides[0].strip(), values);
  }

  /** Counts in decimal, so that 0.1:0.3:0.1 ends at 0.3 exactly. */
  private static void addRange(
      BigDecimal from, BigDecimal to, BigDecimal step, List<Double> values, String text) {
    double steps = to.subtract(from).divide(step, 0, RoundingMode.FLOOR).doubleValue();
    if (steps < 0 || steps + values.size() >= MOST_VALUES) {
      throw new IllegalArgumentException(
          "--vary " + text + ": a range must give 1 to " + MOST_VALUES + " values.");
    }
    for (int i = 0; i <= steps; i++) {
      values.add(from.add(step.multiply(BigDecimal.valueOf(i))).doubleValue());
    }
  }

  String placeholder() {
    return "{" + name + "}";
  }
}
