package org.problife.cli.query;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.cli.catalogue.Input;
import org.problife.design.Design;
import org.problife.io.Format;

/** Makes a target of an image, whose size and greys mean nothing to a rule. */
public final class Photograph {
  /** Dead edges would leave ripples. */
  public static final Boundary EDGES = Boundary.mirror();

  private static final double MOST_CELLS = 200 * 150;
  private static final double FEWEST_CELLS = 64 * 48;

  /** The cells times the generations that a search gets through in some seconds. */
  private static final double WORK = 8 * MOST_CELLS;

  /** Every tiling's tiles divide this side. */
  private static final int TRIAL_SIDE = 36;

  private static final int TRIAL_STEPS = 300;

  /** A wider range may be so many times as wrong as the best, and this share of itself more. */
  private static final double SLACK = 1.1;

  private static final double UNSEEN = 0.002;

  private record Trial(Range range, double error) {}

  private Photograph() {}

  /** Whether a grid is the greys of an image. A {@code .grey.png} holds chances. */
  public static boolean is(Input input, Grid grid) {
    String suffix = input.name().replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT);
    return !grid.isCrisp()
        && input.file().filter(file -> Format.find(file).isEmpty()).isPresent()
        && ImageIO.getImageReadersBySuffix(suffix).hasNext();
  }

  /** Shrinks a picture, if need be, to a size that is quick to design. */
  public static Grid shrunk(Grid picture, int generations) {
    double cells = Math.max(FEWEST_CELLS, Math.min(MOST_CELLS, WORK / Math.max(1, generations)));
    double scale = Math.sqrt(cells / picture.width() / picture.height());
    return scale >= 1
        ? picture
        : picture.resize(
            (int) Math.max(1, Math.round(scale * picture.width())),
            (int) Math.max(1, Math.round(scale * picture.height())));
  }

  /**
   * Stretches a picture's greys over a range. One flat grey keeps its place between black and
   * white.
   */
  public static Grid scaled(Grid picture, Range range) {
    Range own = Range.of(Stream.of(picture));
    return picture.map(
        grey -> Math.min(1, range.low() + range.width() * (grey - own.low()) / own.width()));
  }

  /**
   * Finds the range in which a model draws a picture best, by short searches for a thumbnail of it.
   * Zones take no part.
   */
  public static Range reach(Grid picture, Stepper stepper, int generations) {
    Stepper bare =
        Timetable.of(stepper)
            .map(each -> each.ruleset().stepper().withTemperature(each.temperature()))
            .withThreads(1);
    Grid small = picture.resize(TRIAL_SIDE, TRIAL_SIDE);
    double high =
        best(
                DoubleStream.of(0.1, 0.15, 0.2, 0.24, 0.27, 0.3, 0.4, 0.5, 0.6, 0.8, 1)
                    .mapToObj(top -> new Range(0, top)),
                small,
                bare,
                generations)
            .high();
    return best(
        DoubleStream.of(0, 10, 20, 40, 70)
            .mapToObj(percent -> new Range(Math.rint(percent * high) / 100, high)),
        small,
        bare,
        generations);
  }

  private static Range best(Stream<Range> ranges, Grid small, Stepper stepper, int generations) {
    List<Trial> trials =
        ranges
            .map(
                range -> {
                  Design design =
                      Design.of(stepper, scaled(small, range), generations).withSteps(TRIAL_STEPS);
                  return new Trial(range, design.error(design.softStart()) / range.width());
                })
            .toList();
    double least = trials.stream().mapToDouble(Trial::error).min().orElseThrow();
    return trials.stream()
        .filter(trial -> trial.error() <= SLACK * least + UNSEEN)
        .map(Trial::range)
        .max(Comparator.comparingDouble(Range::width))
        .orElseThrow();
  }
}
