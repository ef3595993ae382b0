package org.problife;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.problife.kernel.grid.States;
import org.problife.kernel.model.PerNeighbour;
import org.problife.kernel.model.Rule;
import org.problife.kernel.runtime.Checks;

/** The text of a rule with states: {@code states S,I,R; alive I; S->I 0.3 each; I->R 0.1}. */
final class StatesText {
  private static final Pattern LIST = Pattern.compile("(?is)(states|alive)\\s++([^>]+)");
  private static final Pattern CHANGE =
      Pattern.compile(
          "(?s)("
              + StatesBuilder.NAME
              + ")\\s*(?:-?>|\u2192)\\s*("
              + StatesBuilder.NAME
              + ")[\\s:=]++(.+)");
  private static final Pattern EACH = Pattern.compile("(?i)(\\S+)\\s+each(?:\\s+and\\s+(\\S+))?");
  private static final Pattern ON = Pattern.compile("(?is)on\\s+(.+)");
  private static final Pattern RANGE =
      Pattern.compile("(-?\\d{1,9})(?:(?:\\.\\.|-)(-?\\d{1,9}))?(?:@(.+))?");

  private StatesText() {}

  static boolean suits(String text) {
    return text.strip().regionMatches(true, 0, "states", 0, 6) || text.contains(">");
  }

  static Ruleset parse(String text, Neighbourhood neighbourhood) {
    List<String> clauses =
        Pattern.compile("[;\\n]")
            .splitAsStream(text)
            .map(String::strip)
            .filter(clause -> !clause.isEmpty())
            .toList();
    Matcher first = LIST.matcher(clauses.get(0));
    if (!first.matches() || !first.group(1).equalsIgnoreCase("states")) {
      throw new IllegalArgumentException(
          "It must list its states first, as in \"states S,I,R; alive I; S->I 0.3 each; I->R 0.1\".");
    }
    var rules = new StatesBuilder(names(first.group(2))).neighbourhood(neighbourhood);
    var alive = new ArrayList<String>();
    for (String clause : clauses.subList(1, clauses.size())) {
      Matcher list = LIST.matcher(clause);
      Matcher change = CHANGE.matcher(clause);
      if (list.matches() && list.group(1).equalsIgnoreCase("alive")) {
        alive.addAll(names(list.group(2)));
      } else if (!change.matches()) {
        throw new RuleScanner(clause).expected("\"alive I\" or a change such as \"I->R 0.1\"");
      } else if (rules.has(change.group(1), change.group(2))) {
        throw new IllegalArgumentException(
            "The change from " + change.group(1) + " to " + change.group(2) + " is given twice.");
      } else {
        String subject = StatesBuilder.subject(change.group(1), change.group(2));
        String chances = change.group(3);
        rules.set(change.group(1), change.group(2), around -> chances(chances, around, subject));
      }
    }
    return rules.alive(alive.toArray(new String[0])).build();
  }

  private static List<String> names(String list) {
    return List.of(list.strip().split("\\s*,\\s*|\\s+", -1));
  }

  private static double[] chances(String text, Neighbourhood around, String subject) {
    Matcher each = EACH.matcher(text);
    Matcher on = ON.matcher(text);
    if (each.matches() && around.minCount() < 0) {
      throw new IllegalArgumentException(
          subject + " can't be for each neighbour, as a weight is negative.");
    } else if (each.matches()) {
      return new PerNeighbour(
              Checks.parseChance(each.group(1), subject),
              each.group(2) == null ? 0 : Checks.parseChance(each.group(2), subject))
          .chances(around.counts());
    } else if (!on.matches()) {
      return new double[] {Checks.parseChance(text, subject)};
    }
    var draft = new RuleDraft();
    for (String part : on.group(1).split(",", -1)) {
      Matcher range = RANGE.matcher(part.strip());
      if (!range.matches()) {
        throw new RuleScanner(part.strip()).expected("counts such as 3 or 2-4@0.5");
      }
      int from = Integer.parseInt(range.group(1));
      draft.clauses.add(
          new RuleDraft.Clause(
              false,
              from,
              range.group(2) == null ? from : Integer.parseInt(range.group(2)),
              range.group(3) == null ? 1 : Checks.parseChance(range.group(3), subject)));
    }
    draft.birthName = subject;
    return draft.finish(around).table.rows(0)[Rule.DEAD];
  }

  static String format(RuleTable table) {
    States states = table.states;
    Neighbourhood around = table.neighbourhood;
    var text =
        new StringJoiner("; ", "", around.equals(Neighbourhood.moore()) ? "" : "; N=" + around);
    text.add("states " + String.join(",", states.names()))
        .add("alive " + String.join(",", states.liveNames()));
    for (Rule.Change change : table.changes(0)) {
      text.add(
          states.names().get(change.from())
              + "->"
              + states.names().get(change.to())
              + " "
              + format(change.chances(), around));
    }
    return text.toString();
  }

  private static String format(double[] chances, Neighbourhood around) {
    if (chances.length == 1) {
      return Checks.text(chances[0]);
    }
    return PerNeighbour.fitting(chances, around.minCount())
        .map(
            own ->
                Checks.text(own.each())
                    + " each"
                    + (own.alone() == 0 ? "" : " and " + Checks.text(own.alone())))
        .orElseGet(() -> "on " + RuleFormatter.ranges(chances, around.minCount()));
  }
}
