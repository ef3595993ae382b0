package org.problife.cli.option;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.cli.catalogue.Catalogue;
import org.problife.cli.catalogue.Input;
import org.problife.cli.catalogue.Settings;
import org.problife.cli.query.Dynamics;
import org.problife.cli.query.Edges;
import org.problife.cli.query.Timetable;
import org.problife.cli.terminal.Console;
import org.problife.io.Snapshot;
import org.problife.kernel.runtime.Checks;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that change a start, and the model that came with it. */
public final class ModelOptions {
  @Option(
      names = "--rule",
      paramLabel = "TEXT",
      description =
          "Such as B3@0.8/S23@0.9, B36/S23, life, R2,C2,S6-9@0.9,B7-8 or 'states S,I,R; alive I; S->I 0.3 each; I->R 0.1'. The default is the file's"
              + " own, or else Life for a pattern and the paper's for a table.")
  private @Nullable String rule;

  @Option(
      names = "--neighbourhood",
      paramLabel = "NAME",
      description =
          "Replaces the rule's: moore, von-neumann, hexagonal or disc, with :RADIUS if not 1; a"
              + " plugin's; or a list such as '(1,2)(-2,1)'.")
  private @Nullable String neighbourhood;

  @Option(
      names = "--boundary",
      paramLabel = "NAME",
      description =
          "dead, constant:P, torus, cylinder, mirror, klein, open or another of Golly's. The default"
              + " is the file's own, or else open for a pattern and dead for a table.")
  private @Nullable String boundary;

  @Option(
      names = "--model",
      paramLabel = "NAME:KEY=VALUE,...",
      description = "A related automaton, such as async:s=0.5. See problife models.")
  private @Nullable String model;

  @Mixin private final ZoneOptions zones = new ZoneOptions();
  @Mixin private final ScheduleOptions schedule = new ScheduleOptions();

  @Mixin private final SetOption cells = new SetOption();

  @Mixin private final SizeOptions size = new SizeOptions();

  @Option(names = "--invert", description = "Takes each chance from 1, so that dark is alive.")
  private boolean invert;

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "A jar or folder of classes with a NeighbourhoodProvider.")
  private List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use. The default is one for each processor.")
  private int threads = Checks.defaultThreads();

  private final Set<String> said = new HashSet<>();

  public boolean hasBoundary() {
    return boundary != null;
  }

  public boolean inverts() {
    return invert;
  }

  public boolean resizes() {
    return size.resizes();
  }

  /** A start at the size that {@code --resize} gives it, before any padding. */
  public Snapshot resized(Snapshot start) {
    return size.resized(start);
  }

  public int threads() {
    return threads;
  }

  public Snapshot load(Input input, Console console) throws IOException {
    return apply(read(input, console), text -> text, console);
  }

  public Snapshot read(Input input, Console console) throws IOException {
    return read(input, text -> text, console);
  }

  /** Reads a start, which may be in the states that the options give. */
  public Snapshot read(Input input, UnaryOperator<String> fill, Console console)
      throws IOException {
    Optional<Ruleset> states =
        model != null
            ? Catalogue.named(Settings.parse(fill.apply(model)).name()).withStates()
            : Optional.ofNullable(rule).map(fill).flatMap(ModelOptions::withStates);
    boolean replaced = rule != null || model != null;
    return input.read(replaced ? states.orElseGet(() -> Ruleset.parse("life")) : null, console);
  }

  /** Some rules with the states of a rule's text, if it has any. */
  private static Optional<Ruleset> withStates(String text) {
    // The rest of the text may name a plugin's neighbourhood, which isn't loaded yet.
    List<String> lists =
        Arrays.stream(text.split("[;\\n]", 0))
            .filter(clause -> clause.matches("(?i)\\s*(states|alive)\\s[^>]+"))
            .toList();
    String needed =
        lists.isEmpty()
            ? text.replaceFirst("(?i)[/,]N=.*|:\\s*[A-Z][-+*,\\d\\s]*$", "")
            : String.join(";", lists);
    try {
      return Optional.of(Ruleset.parse(needed)).filter(rules -> !rules.states().isEmpty());
    } catch (IllegalArgumentException later) {
      // The whole text is judged when it is applied.
      return Optional.empty();
    }
  }

  /** Applies the options, once {@code fill} has put values in place of parameters in each text. */
  public Snapshot apply(Snapshot start, UnaryOperator<String> fill, Console console)
      throws IOException {
    var urls = new ArrayList<URL>();
    for (Path plugin : plugins) {
      urls.add(plugin.toRealPath().toUri().toURL());
    }
    Thread thread = Thread.currentThread();
    ClassLoader own = thread.getContextClassLoader();
    try (var loader = new URLClassLoader(urls.toArray(new URL[0]), own)) {
      thread.setContextClassLoader(loader);
      var sizing = new SizeOptions.Sizing(size, start);
      Snapshot ruled =
          withVariations(withModel(cleared(start, console), fill, console), sizing, fill, console);
      Snapshot prepared =
          Dynamics.of(ruled).prepare(ruled.withStepper(ruled.stepper().withThreads(threads)));
      return cells.apply(prepared, sizing, fill, console, remark -> sayOnce(remark, console));
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new IllegalArgumentException("A plugin can't be loaded: " + e.getMessage(), e);
    } finally {
      thread.setContextClassLoader(own);
    }
  }

  /** Takes from a start the schedule and the zones that the options replace. */
  private Snapshot cleared(Snapshot start, Console console) {
    Stepper stepper = start.stepper();
    if (stepper instanceof Schedule && (rule != null || model != null)) {
      sayOnce(
          (model == null ? "--rule" : "--model")
              + " replaces the start's whole schedule. To add to it, give only --from.",
          console);
      stepper = Timetable.of(stepper).at(0);
    }
    Timetable own = Timetable.of(stepper);
    if (!zones.isEmpty()
        && own.steppers().values().stream().anyMatch(each -> !each.zones().isEmpty())) {
      sayOnce("--zone replaces the start's own zones.", console);
      stepper =
          own.map(
              each ->
                  each.ruleset()
                      .stepper()
                      .withBoundary(each.boundary())
                      .withTemperature(each.temperature()));
    }
    return start.withStepper(stepper);
  }

  private void sayOnce(String remark, Console console) {
    if (said.add(remark)) {
      console.say(remark);
    }
  }

  private Snapshot withModel(Snapshot start, UnaryOperator<String> fill, Console console)
      throws IOException {
    if (invert && !start.grid().states().isEmpty()) {
      throw new IllegalArgumentException(
          "--invert takes one chance from 1, and the start has states. Write one out first, with convert --state NAME.");
    }
    Snapshot ruled = size.apply(invert ? start.inverted() : start);
    boolean given = rule != null || neighbourhood != null;
    if (model != null) {
      Settings settings = Settings.parse(fill.apply(model));
      Catalogue entry = Catalogue.named(settings.name());
      if (neighbourhood != null && entry.isTiling()) {
        throw new IllegalArgumentException(
            "The model %s has neighbours of its own, so leave out --neighbourhood."
                .formatted(entry.label()));
      } else if (rule != null && entry.hasStates()) {
        throw new IllegalArgumentException(
            "The model " + entry.label() + " has rules of its own, so leave out --rule.");
      }
      ruled = withRule(ruled.withStepper(ruled.stepper().withRuleset(entry.base())), fill);
      ruled =
          entry.apply(
              settings,
              ruled,
              Optional.of(ruled.stepper().ruleset()).filter(rules -> given),
              console);
    } else {
      ruled = withRule(given ? ruled.withNote(Catalogue.NOTE, "") : ruled, fill);
    }
    Stepper stepper = ruled.stepper();
    if (boundary != null) {
      stepper = stepper.withBoundary(Boundary.parse(fill.apply(boundary)));
    } else if ((!zones.isEmpty() || cells.coversGrid(fill)) && stepper.boundary().isOpen()) {
      // A map has edges.
      stepper = stepper.withBoundary(Boundary.dead());
    }
    if (model != null) {
      requireWholeTiles(stepper, ruled.grid());
    }
    return ruled.withStepper(stepper);
  }

  /** Whether the options change the rules in time or from place to place. */
  public boolean isVaried() {
    return !variations().isEmpty();
  }

  /** Whether the options put cells of the start in a state. */
  public boolean setsCells() {
    return !cells.isEmpty();
  }

  private String variations() {
    return zones.describe() + schedule.describe();
  }

  private Snapshot withVariations(
      Snapshot start, SizeOptions.Sizing sizing, UnaryOperator<String> fill, Console console)
      throws IOException {
    if (isVaried() && start.notes().containsKey(Catalogue.NOTE)) {
      throw new IllegalArgumentException(
          "A continuous model has no zones or schedule, so leave out --zone, --from and --repeat.");
    }
    BiFunction<Stepper, String, Stepper> ruled =
        (stepper, text) -> ruled(start.withStepper(stepper), text, fill, console);
    return zones.apply(
        start.withStepper(schedule.apply(start.stepper(), fill, ruled)),
        sizing,
        fill,
        ruled,
        console);
  }

  /** A start's stepper under the RULE of a zone or a schedule, which is rule text or a model. */
  private Stepper ruled(Snapshot start, String text, UnaryOperator<String> fill, Console console) {
    Stepper stepper = start.stepper();
    // Only a model has settings, so a misspelt one is refused as a model.
    Catalogue entry =
        text.matches("[\\w-]+:[\\w-]+=.*")
            ? Catalogue.named(Settings.parse(text).name())
            : Catalogue.find(text).orElse(null);
    if (entry == null) {
      return stepper.withRuleset(withNeighbours(Ruleset.parse(text), fill));
    } else if (entry.isContinuous()) {
      throw new IllegalArgumentException(
          "The states of "
              + entry.label()
              + " are not chances, so it can only be the whole model.");
    }
    Optional<Ruleset> base =
        entry.hasOwnRules() || (rule == null && (neighbourhood == null || entry.isTiling()))
            ? Optional.empty()
            : Optional.of(
                withRule(start.withStepper(entry.base().stepper()), fill).stepper().ruleset());
    try {
      return entry
          .apply(Settings.parse(text), start, base, console)
          .stepper()
          .withBoundary(stepper.boundary());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Otherwise cells across the seam would not be each other's neighbours. */
  private static void requireWholeTiles(Stepper stepper, Grid grid) {
    Neighbourhood tile = stepper.ruleset().neighbourhood();
    if (Edges.cutsATile(stepper, grid)) {
      throw new IllegalArgumentException(
          "The boundary %s cuts these cells' tiles on %s x %s. To wrap as a torus, they need a width that %s divides and a height that %s does."
              .formatted(
                  stepper.boundary(),
                  grid.width(),
                  grid.height(),
                  tile.tileWidth(),
                  tile.tileHeight()));
    }
  }

  private Snapshot withRule(Snapshot start, UnaryOperator<String> fill) {
    Snapshot ruled = rule == null ? start : start.withRule(fill.apply(rule));
    return neighbourhood == null
        ? ruled
        : ruled.withStepper(
            Timetable.of(ruled.stepper())
                .map(each -> each.withRuleset(withNeighbours(each.ruleset(), fill))));
  }

  private Ruleset withNeighbours(Ruleset rules, UnaryOperator<String> fill) {
    return neighbourhood == null
        ? rules
        : rules.withNeighbourhood(Neighbourhood.parse(fill.apply(neighbourhood)));
  }

  /** The options as they were written, with what a start's own model has in place of the rest. */
  public String describe(Stepper own) {
    if (own instanceof Schedule && !isVaried()) {
      return own + cells.describe();
    }
    return (model == null
            ? "rule " + (rule == null ? own.ruleset() : rule)
            : "model " + model + (rule == null ? "" : ", rule " + rule))
        + (neighbourhood == null ? "" : ", neighbourhood " + neighbourhood)
        + ", boundary "
        + (boundary == null ? own.boundary() : boundary)
        + variations()
        + cells.describe();
  }

  public boolean mentions(String text) {
    return (rule
            + " "
            + neighbourhood
            + " "
            + boundary
            + " "
            + model
            + variations()
            + cells.describe())
        .contains(text);
  }

  /** A start and the files that the model is read from, which no result may overwrite. */
  public List<Input> inputs(Input start) {
    return inputs(start, text -> text);
  }

  /** The same, once {@code fill} has put values in place of parameters. */
  public List<Input> inputs(Input start, UnaryOperator<String> fill) {
    var all = new ArrayList<>(List.of(start));
    all.addAll(model == null ? List.of() : Settings.parse(fill.apply(model)).files());
    all.addAll(zones.maps(fill));
    all.addAll(cells.maps(fill));
    for (String text : schedule.rules()) {
      all.addAll(
          Catalogue.find(text).isEmpty() ? List.of() : Settings.parse(fill.apply(text)).files());
    }
    return all;
  }
}
