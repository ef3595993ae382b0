package org.problife.cli.option;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.problife.Stepper;
import org.problife.cli.query.Timetable;
import picocli.CommandLine.Option;

/** The options that change the rules in time. */
final class ScheduleOptions {
  @Option(
      names = "--from",
      paramLabel = "T=RULE",
      description =
          "Other rules from generation T on, as in 30=B3/S2. RULE is as for --rule or --model. Repeat it.")
  private List<String> changes = new ArrayList<>();

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "Starts the schedule of --from again every N generations.")
  private @Nullable String repeat;

  /**
   * Adds the changes to a model's own, once {@code ruled} has put each one's text in place of a
   * stepper's rules.
   */
  Stepper apply(
      Stepper model, UnaryOperator<String> fill, BiFunction<Stepper, String, Stepper> ruled) {
    if (changes.isEmpty() && repeat == null) {
      return model;
    }
    Timetable own = Timetable.of(model);
    var steppers = new TreeMap<>(own.steppers());
    var seen = new HashSet<Long>();
    for (String change : changes) {
      String[] sides = fill.apply(change).split("=", 2);
      if (sides.length < 2 || !sides[0].strip().matches("\\d{1,9}")) {
        throw new IllegalArgumentException(
            "--from " + change + ": write a generation and a rule, as in 30=B3/S2.");
      }
      long from = Long.parseLong(sides[0].strip());
      if (!seen.add(from)) {
        throw new IllegalArgumentException("--from gives generation " + from + " two rules.");
      }
      try {
        steppers.put(from, ruled.apply(own.at(from), sides[1]));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("--from " + change + ": " + e.getMessage(), e);
      }
    }
    long cycle = repeat == null ? own.cycle() : cycle(fill.apply(repeat), steppers.size());
    if (cycle > 0 && cycle <= steppers.lastKey()) {
      throw new IllegalArgumentException(
          "The schedule starts again every %s generations, so it never reaches the rules from %s. Give a larger --repeat."
              .formatted(cycle, steppers.lastKey()));
    }
    return new Timetable(steppers, cycle).stepper();
  }

  private static long cycle(String text, int steppers) {
    if (!text.matches("[1-9]\\d{0,8}")) {
      throw new IllegalArgumentException(
          "--repeat is " + text + ", but must be a whole number of generations, 1 or more.");
    } else if (steppers == 1) {
      throw new IllegalArgumentException(
          "--repeat needs rules that change, as in --from 30=B3/S2 --repeat 40.");
    }
    return Long.parseLong(text);
  }

  /** The text of each change's rules. */
  List<String> rules() {
    return changes.stream().map(change -> change.substring(change.indexOf('=') + 1)).toList();
  }

  /** The options as they were written, each after a comma. */
  String describe() {
    return changes.stream().map(change -> ", from " + change).collect(Collectors.joining())
        + (repeat == null ? "" : ", repeat " + repeat);
  }
}
