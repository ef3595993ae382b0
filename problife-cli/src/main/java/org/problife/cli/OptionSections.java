package org.problife.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lists a command's options by topic: its own first, and last those that a plain run never needs.
 */
final class OptionSections {
  private static final List<String> SECTIONS =
      List.of(
          "The rule and the start: rule neighbourhood boundary model plugin resize pad invert",
          "Output: output format threshold history",
          "Pictures: palette range scale margin grid-lines numbers legend caption projection",
          "Every generation: strip watch every fps",
          "Zones and schedules: zone from repeat",
          "States: set state",
          "Evidence: given seen false-positive false-negative",
          "Other: threads help version");

  private OptionSections() {}

  static String render(Help help) {
    var own = new ArrayList<>(help.commandSpec().options());
    own.removeIf(OptionSpec::hidden);
    var topics = new StringBuilder();
    for (String section : SECTIONS) {
      String[] halves = section.split(": ", 2);
      List<String> names = List.of(halves[1].split(" "));
      List<OptionSpec> options =
          own.stream().filter(one -> names.contains(one.longestName().substring(2))).toList();
      own.removeAll(options);
      if (!options.isEmpty()) {
        topics.append(help.createHeading("%n" + halves[0] + ":%n")).append(list(help, options));
      }
    }
    return list(help, own) + topics;
  }

  private static String list(Help help, List<OptionSpec> options) {
    return help.optionListExcludingGroups(
        options, help.createDefaultLayout(), null, help.parameterLabelRenderer());
  }
}
