package org.problife.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.cli.catalogue.Input;
import org.problife.cli.option.FrameNames;
import org.problife.cli.option.HistoryOptions;
import org.problife.cli.option.ModelOptions;
import org.problife.cli.option.OutputOptions;
import org.problife.cli.query.Dynamics;
import org.problife.cli.query.Method;
import org.problife.cli.query.Photograph;
import org.problife.cli.query.Provenance;
import org.problife.cli.query.Question;
import org.problife.cli.query.Range;
import org.problife.cli.terminal.Numbers;
import org.problife.design.Design;
import org.problife.io.Snapshot;
import org.problife.kernel.runtime.Checks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "design",
    description = {
      "Searches for a start that the formula takes near a target.",
      "Gives that start, or in a GIF or a strip its generations."
    },
    footer = {
      "  problife design photo.jpg -n 8 -o reveal.gif -o start.plife",
      "  problife design word.cells -n 3 --crisp --pad 4 --max-seconds 20 -o start.rle"
    })
final class DesignCommand extends Subcommand {
  private static final Duration PAUSE = Duration.ofSeconds(3);

  /** About how many times a search goes through each generation. */
  private static final double STEPS = 1000;

  @Parameters(
      paramLabel = "TARGET",
      description =
          "A photograph, which is shrunk and scaled to suit the rule; or a pattern or any other grid, which is taken as it is.")
  private String file = "";

  @Option(
      names = {"-n", "--generations"},
      paramLabel = "N",
      required = true,
      description = "The number of generations from the start to the target.")
  private int generations;

  @Option(names = "--crisp", description = "Seeks a start of only 0s and 1s.")
  private boolean crisp;

  @Option(names = "--seed", paramLabel = "S", description = "Picks another search: 0.")
  private long seed;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "The length of the search. More steps come nearer.")
  private @Nullable Long steps;

  @Option(
      names = "--max-seconds",
      paramLabel = "S",
      description = "The time for the search, whose result then depends on the machine.")
  private @Nullable Double seconds;

  @Option(
      names = "--fixed",
      paramLabel = "MAP",
      description = "Holds the start's cells where a map is 1: dead, or as in --fixed-to.")
  private @Nullable String fixed;

  @Option(
      names = "--fixed-to",
      paramLabel = "FILE",
      description = "The values of the cells that are held.")
  private @Nullable String fixedTo;

  @Option(
      names = "--ignore",
      paramLabel = "MAP",
      description = "Leaves cells out of the target where a map is 1.")
  private @Nullable String ignore;

  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final OutputOptions output = OutputOptions.ofAnswer();
  @Mixin private final HistoryOptions history = HistoryOptions.slow();

  @Override
  void run() throws IOException {
    var input = new Input(file);
    check(input);
    Snapshot read = model.read(input, console());
    if (!read.grid().states().isEmpty()) {
      throw new IllegalArgumentException(
          file
              + " has states, and a target has one chance for each cell. Write one out first, with convert --state NAME.");
    }
    boolean photograph = Photograph.is(input, read.grid());
    // The model's own maps are of the image's size.
    boolean shrinks = photograph && !model.resizes() && model.inputs(input).size() == 1;
    Snapshot sized = shrinks ? read.withGrid(Photograph.shrunk(read.grid(), generations)) : read;
    Snapshot ruled = model.apply(sized, text -> text, console());
    Snapshot loaded =
        photograph && keepsModel() && !model.hasBoundary()
            ? ruled.withStepper(ruled.stepper().withBoundary(Photograph.EDGES))
            : ruled;
    Stepper stepper = Dynamics.of(loaded).stepper();
    output.check(loaded, console());
    var showing = new Showing(loaded, generations, output, history, console());

    Grid plain = loaded.grid().withoutStates();
    var place = new Place(read.grid(), model.resized(sized).grid(), plain);
    Grid weights = map(ignore, place).map(out -> 1 - out);
    Grid mask = map(fixed, place);
    Grid held = shrinks || model.resizes() ? mask.threshold(0.5) : mask;
    Grid values = map(fixedTo, place);
    VectorModule.loadFor(STEPS * plain.width() * plain.height() * generations);
    Grid target = photograph ? scaled(plain, stepper) : plain;

    Design design = design(stepper, target, weights);
    Grid found =
        withProgress(
            progress -> {
              Design search =
                  design(stepper.withProgress(progress), target, weights).withFixed(held, values);
              return crisp ? search.crispStart() : search.softStart();
            });

    Snapshot start = Dynamics.of(loaded).prepare(Provenance.fresh(loaded).withGrid(found));
    var question = Question.of(start, new Method.Formula());
    showing.play(question, PAUSE);
    if (showing.wantsGrid()) {
      output.deliver(start, showing.stills(), console());
    }
    if (history.table != null) {
      showing.writePopulations(question, question.answer(generations, Question.SILENT));
    }
    say((crisp ? "crisp" : "soft") + " start, seed " + seed + ", " + stepper);
    report(design.error(found), target, weights, question);
  }

  /**
   * A start that is saved without its model must grow under the boundary that other commands
   * assume.
   */
  private boolean keepsModel() {
    return !output.files().isEmpty() && output.files().stream().allMatch(this::keepsModel);
  }

  private boolean keepsModel(Path file) {
    return file.toString().matches("(?i).*\\.(plife|gif|mp4)")
        || ((history.strip || FrameNames.isNumbered(file))
            && file.toString().matches("(?i).*\\.(png|svg)"));
  }

  private void check(Input input) throws IOException {
    Checks.atLeast(0, generations, "The number of generations");
    if (steps != null) {
      Checks.atLeast(1, steps, "--steps");
    }
    if (seconds != null && !(seconds >= 0.001)) {
      throw new IllegalArgumentException(
          "--max-seconds is " + seconds + ", but must be 0.001 or more.");
    } else if (fixedTo != null && fixed == null) {
      throw new IllegalArgumentException("--fixed-to needs --fixed, to say which cells are held.");
    } else if (output.hasThreshold()) {
      throw new IllegalArgumentException(
          "--threshold would spoil the start that is found. For 0s and 1s, give --crisp.");
    }
    List<Input> inputs = new ArrayList<>(model.inputs(input));
    Stream.of(fixed, fixedTo, ignore).filter(Objects::nonNull).map(Input::new).forEach(inputs::add);
    output.check(inputs);
    history.check(generations, inputs, output, console());
    if (!crisp) {
      output.requireChances("Give --crisp, or write .plife.");
    }
  }

  /** The target as it was read, once shrunk, and once padded. */
  private record Place(Grid read, Grid sized, Grid padded) {}

  /**
   * Reads a map of the target's size, and takes it along with the target. With no name it is all 0.
   */
  private Grid map(@Nullable String name, Place place) throws IOException {
    if (name == null) {
      return place.padded().map(chance -> 0);
    }
    Grid map = new Input(name).readMap(console()).grid();
    if (!Numbers.size(map).equals(Numbers.size(place.read()))
        && !(model.resizes() && Numbers.size(map).equals(Numbers.size(place.sized())))) {
      throw new IllegalArgumentException(
          "The map %s is %s, but the target is %s."
              .formatted(name, Numbers.size(map), Numbers.size(place.read())));
    }
    Grid sized = place.sized();
    return map.resize(sized.width(), sized.height())
        .withOrigin(sized.originX(), sized.originY(), sized.originZ())
        .covering(place.padded());
  }

  /** Puts a photograph's greys within the rule's reach, and has them drawn as they were. */
  private Grid scaled(Grid photograph, Stepper stepper) {
    output.style.preferPalette("grey");
    boolean darkIsAlive = output.style.darkens();
    Grid picture = darkIsAlive ? photograph.map(grey -> 1 - grey) : photograph;
    Range range =
        output.style.givenRange().orElseGet(() -> Photograph.reach(picture, stepper, generations));
    output.style.preferRange(range);
    say(
        "The target is %s, with its greys scaled to --range %s. %s is alive."
            .formatted(
                Numbers.size(picture), range, darkIsAlive != model.inverts() ? "Dark" : "Light"));
    return Photograph.scaled(picture, range);
  }

  private Design design(Stepper stepper, Grid target, Grid weights) {
    Design design = Design.of(stepper, target, generations).withSeed(seed).withWeights(weights);
    design = steps == null ? design : design.withSteps(steps);
    return seconds == null
        ? design
        : design.withTimeLimit(Duration.ofNanos(Math.round(1e9 * seconds)));
  }

  private void report(double error, Grid target, Grid weights, Question question) {
    String near;
    if (error == 0) {
      near = "matches the target";
    } else if (target.isCrisp()
        && weights.isCrisp()
        && question.answer(generations, Question.SILENT).grid().isCrisp()) {
      near =
          "has %s of %s cells wrong"
              .formatted(
                  Math.round(error * error * weights.population()),
                  Math.round(weights.population()));
    } else {
      double mean = target.density();
      double deviation =
          Math.sqrt(target.map(chance -> (chance - mean) * (chance - mean)).density());
      near =
          "has an RMS error of "
              + Numbers.brief(error, 3)
              + (deviation < 1e-9
                  ? ""
                  : ", which is "
                      + Numbers.brief(error / deviation, 2)
                      + " of the target's standard deviation");
    }
    say(
        "Generation "
            + generations
            + " "
            + near
            + "."
            + (error == 0
                ? ""
                : " A nearer start may exist: try more --steps, another --seed, or for a photograph a narrower --range."));
    if (question.start().stepper().boundary().isOpen()) {
      say(
          "Cells beyond the target's "
              + Numbers.size(target)
              + " are not counted. --pad takes in more.");
    }
  }
}
