package org.problife.cli.option;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.problife.Stepper;
import org.problife.cli.catalogue.Input;
import org.problife.cli.query.Chances;
import org.problife.cli.query.Dynamics;
import org.problife.cli.query.Seen;
import org.problife.cli.terminal.Console;
import org.problife.cli.terminal.Numbers;
import org.problife.inference.Evidence;
import org.problife.inference.Observation;
import org.problife.io.EvidenceTable;
import org.problife.io.Snapshot;
import picocli.CommandLine.Option;

/** The cells that were seen. */
public final class EvidenceOption {
  @Option(
      names = "--given",
      paramLabel = "X,Y,T=STATE",
      description =
          "A cell seen alive, dead or in a named state at any generation, as in 2,3,5=alive. Repeat it. X and Y count"
              + " from the start's first cell, and T from the start.")
  private List<String> given = new ArrayList<>();

  @Option(
      names = "--seen",
      paramLabel = "TABLE",
      description =
          "A table with a row for each observation: x, y, t, and alive (0 or 1) or state. They count as in --given.")
  private @Nullable String table;

  @Option(
      names = "--false-positive",
      paramLabel = "P",
      description =
          "How often --seen has a dead cell as alive, or a cell in a state that it isn't in: 0.")
  private @Nullable Double falsePositive;

  @Option(
      names = "--false-negative",
      paramLabel = "P",
      description = "How often --seen has a live cell as dead, or misses its state: 0.")
  private @Nullable Double falseNegative;

  /** Whether none of these options was given. */
  public boolean isEmpty() {
    return given.isEmpty() && table == null && falsePositive == null && falseNegative == null;
  }

  /** Some inputs and the table, none of which a result may overwrite. */
  public List<Input> inputs(List<Input> others) {
    if (table == null) {
      return others;
    } else if (table.equals("-") && others.contains(new Input("-"))) {
      throw new IllegalArgumentException(
          "Standard input can be read only once. Give --seen a file.");
    }
    return Stream.concat(others.stream(), Stream.of(new Input(table))).toList();
  }

  /** Reads what was seen of a start's run, and says what the table's reader passed over. */
  public Seen read(Snapshot start, Console console) throws IOException {
    if (isEmpty()) {
      return Seen.NOTHING;
    } else if (!(Dynamics.of(start) instanceof Chances)) {
      throw new IllegalArgumentException(
          "A continuous model's states are not chances, so it takes no evidence. Leave out --given and --seen.");
    }
    Evidence certain =
        given.stream()
            .map(text -> parse(text, start.grid().states()))
            .reduce(Evidence.of(), Evidence::and);
    if (table == null) {
      if (falsePositive != null || falseNegative != null) {
        throw new IllegalArgumentException(
            "--false-positive and --false-negative are for a table in --seen. What --given says is certain.");
      }
      return new Seen(certain, certain.toString());
    }
    double positive = rate(falsePositive, "--false-positive");
    double negative = rate(falseNegative, "--false-negative");
    String called = table.equals("-") ? "standard input" : table;
    EvidenceTable read = read(table, called, start, console);
    Evidence tests = read.evidence();
    String count = tests.size() + (tests.size() == 1 ? " observation" : " observations");
    if (!read.warnings().isEmpty()) {
      console.say(called + ": read " + count + ". " + String.join(" ", read.warnings()));
    }
    String text = count + " in " + called.replaceAll("\\p{Cc}", "?");
    if (positive + negative > 0) {
      tests = tests.withErrors(positive, negative);
      text +=
          " (false positives "
              + Numbers.brief(positive, 12)
              + ", false negatives "
              + Numbers.brief(negative, 12)
              + ")";
    }
    return given.isEmpty()
        ? new Seen(tests, text)
        : new Seen(certain.and(tests), certain + " and " + text);
  }

  private static EvidenceTable read(String name, String called, Snapshot start, Console console)
      throws IOException {
    Stepper stepper = start.stepper();
    if (name.equals("-")) {
      return EvidenceTable.read(console.in(), called, stepper, start.grid());
    } else if (Files.isDirectory(Path.of(name))) {
      throw new IllegalArgumentException(name + " is a folder, not a file.");
    }
    return EvidenceTable.read(Path.of(name), stepper, start.grid());
  }

  private static double rate(@Nullable Double rate, String option) {
    if (rate != null && !(rate >= 0 && rate <= 1)) {
      throw new IllegalArgumentException(
          option + " is " + rate + ", but must be a chance between 0 and 1.");
    }
    return rate == null ? 0 : rate;
  }

  private static Evidence parse(String text, List<String> states) {
    int split = text.indexOf('=') + 1;
    String state = text.substring(split).strip();
    if (states.isEmpty() || (state.matches("(?i)alive|dead") && !states.contains(state))) {
      return Evidence.of(Observation.parse(text));
    } else if (!text.substring(0, split)
        .replaceAll("\\s", "")
        .matches("(-?\\d{1,9},){2,3}-?\\d{1,9}=")) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not an observation. Write X,Y,T=STATE.");
    }
    Observation at = Observation.parse(text.substring(0, split) + "alive");
    return Evidence.state(at.x(), at.y(), at.z(), at.generation(), state);
  }
}
