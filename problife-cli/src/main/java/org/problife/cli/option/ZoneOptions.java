package org.problife.cli.option;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.problife.Stepper;
import org.problife.cli.catalogue.Input;
import org.problife.cli.query.Timetable;
import org.problife.cli.terminal.Console;
import org.problife.io.Snapshot;
import picocli.CommandLine.Option;

/** The option that changes the rules from place to place. */
final class ZoneOptions {
  private final Maps maps = new Maps();

  @Option(
      names = "--zone",
      paramLabel = "MAP=RULE",
      description =
          "Other rules where MAP, a file or start of the same size, is alive. A value between 0 and 1 is the chance of following them in each generation. Repeat it: later zones lie on top.")
  private List<String> zones = new ArrayList<>();

  boolean isEmpty() {
    return zones.isEmpty();
  }

  /** Lays the zones over a start, which has been padded, in every generation. */
  Snapshot apply(
      Snapshot start,
      SizeOptions.Sizing sizing,
      UnaryOperator<String> fill,
      BiFunction<Stepper, String, Stepper> ruled,
      Console console)
      throws IOException {
    for (String zone : zones) {
      Maps.Overlay overlay = maps.over(start, map(zone, fill), sizing, console);
      Stepper rules = rules(zone, start.stepper().ruleset().stepper(), fill, ruled);
      start =
          overlay
              .start()
              .withStepper(
                  Timetable.of(start.stepper())
                      .map(stepper -> stepper.withZone(overlay.mask(), rules.ruleset())));
    }
    return start;
  }

  private static Stepper rules(
      String zone,
      Stepper plain,
      UnaryOperator<String> fill,
      BiFunction<Stepper, String, Stepper> ruled) {
    try {
      Stepper rules = ruled.apply(plain, fill.apply(zone.substring(split(zone) + 1)));
      if (!rules.zones().isEmpty() || rules.temperature() > 0) {
        throw new IllegalArgumentException("A zone can't have zones or a temperature of its own.");
      }
      return rules;
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("--zone " + zone + ": " + e.getMessage(), e);
    }
  }

  List<Input> maps(UnaryOperator<String> fill) {
    return zones.stream().map(zone -> map(zone, fill)).toList();
  }

  private static Input map(String zone, UnaryOperator<String> fill) {
    return new Input(fill.apply(zone.substring(0, split(zone))));
  }

  /** Where the map's name ends: at the first =, unless that is part of a file's name. */
  private static int split(String zone) {
    int first = zone.indexOf('=');
    if (first < 1) {
      throw new IllegalArgumentException(
          "--zone " + zone + ": write a map and a rule, as in fuel.csv=B12@0.6/S.");
    }
    for (int at = first; at > 0; at = zone.indexOf('=', at + 1)) {
      if (new Input(zone.substring(0, at)).file().isPresent()) {
        return at;
      }
    }
    return first;
  }

  /** The options as they were written, each after a comma. */
  String describe() {
    return zones.stream().map(zone -> ", zone " + zone).collect(Collectors.joining());
  }
}
