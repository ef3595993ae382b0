package org.problife.cli.command;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.cli.catalogue.Input;
import org.problife.cli.option.ModelOptions;
import org.problife.cli.query.Dynamics;
import org.problife.cli.terminal.Console;
import org.problife.io.Snapshot;

/** The observed generations that a fit reads in turn, with a warning wherever they seem amiss. */
final class ObservedFrames {
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  /** A box that was cut to its life nearly always has an edge with no more live cells than this. */
  private static final int THIN_EDGE = 3;

  private final List<String> files;
  private final ModelOptions model;
  private final Console console;
  private final Snapshot first;
  final Stepper stepper;
  private long generation;
  private boolean allUnplaced = true;
  private boolean allCut = true;

  ObservedFrames(List<String> given, ModelOptions model, Console console) throws IOException {
    this.model = model;
    this.console = console;
    files = inOrder(given);
    first = model.load(new Input(files.get(0)), console);
    stepper = Dynamics.of(first).stepper();
    if (!first.grid().states().isEmpty()) {
      throw new IllegalArgumentException(
          "fit finds chances of survival and birth, so it can't fit a model with states.");
    } else if (size() < 2) {
      throw new IllegalArgumentException(
          "Fitting needs two generations or more: a file for each, or one array of time x height x width.");
    }
  }

  /** A shell lists g10 before g2. */
  private List<String> inOrder(List<String> given) {
    if (given.stream().map(name -> NUMBER.matcher(name).replaceAll("0")).distinct().count() > 1) {
      return given;
    }
    Comparator<String> natural = Comparator.comparing(ObservedFrames::numbers, Arrays::compare);
    List<String> sorted = given.stream().sorted(natural).toList();
    if (given.equals(given.stream().sorted(natural.reversed()).toList())) {
      return given;
    } else if (!sorted.equals(given)) {
      console.say(
          "Took the files in the order of their numbers: "
              + String.join(", ", sorted.subList(0, Math.min(12, sorted.size())))
              + (sorted.size() > 12 ? " and so on." : "."));
    }
    IntStream.range(1, sorted.size())
        .filter(i -> skips(numbers(sorted.get(i - 1)), numbers(sorted.get(i))))
        .findFirst()
        .ifPresent(i -> warnOfGap(sorted.get(i) + " comes after " + sorted.get(i - 1)));
    return sorted;
  }

  private static BigInteger[] numbers(String name) {
    return NUMBER
        .matcher(name)
        .results()
        .map(MatchResult::group)
        .map(BigInteger::new)
        .toArray(BigInteger[]::new);
  }

  private static boolean skips(BigInteger[] before, BigInteger[] after) {
    int changed = Arrays.mismatch(before, after);
    return changed >= 0 && !after[changed].equals(before[changed].add(BigInteger.ONE));
  }

  private void warnOfGap(String sign) {
    console.say(sign + ". Unless they are really consecutive, the fit is wrong.");
  }

  int size() {
    return files.size() == 1 ? first.grid().depth() : files.size();
  }

  String name(int index) {
    return files.size() == 1 ? "layer " + index : files.get(index);
  }

  Snapshot read(int index) throws IOException {
    Snapshot frame =
        files.size() == 1
            ? first.withGrid(first.grid().layer(index).withOrigin(0, 0, 0))
            : index == 0 ? first : model.load(new Input(files.get(index)), console);
    // Most formats hold no generation, and read as generation 0.
    if (index > 0
        && files.size() > 1
        && generation + frame.generation() != 0
        && frame.generation() != generation + 1) {
      warnOfGap(
          "%s is generation %s and %s is %s"
              .formatted(name(index - 1), generation, name(index), frame.generation()));
    }
    generation = frame.generation();
    allUnplaced &= generation == 0 && frame.grid().originX() == 0 && frame.grid().originY() == 0;
    allCut &= isCutToItsLife(frame.grid());
    return frame;
  }

  private static boolean isCutToItsLife(Grid grid) {
    int width = grid.width();
    int height = grid.height();
    double thinnest =
        List.of(
                grid.crop(0, 0, width, 1),
                grid.crop(0, height - 1, width, 1),
                grid.crop(0, 0, 1, height),
                grid.crop(width - 1, 0, 1, height))
            .stream()
            .mapToDouble(Grid::population)
            .min()
            .orElse(0);
    return width * height == 1 || (thinnest > 0 && thinnest <= THIN_EDGE);
  }

  /** Warns if the frames read so far seem to have lost their place. */
  void warnIfUnplaced() {
    if (allUnplaced && (allCut || stepper.boundary().isOpen())) {
      console.say(
          "Warning: these frames may be from the open plane. If so the fit is wrong, as they don't hold their cells' place. Save them as .plife, .rle or .lif, which do.");
    }
  }
}
