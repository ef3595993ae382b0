package org.problife.cli.catalogue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbour;
import org.problife.Neighbourhood;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.Tiling;
import org.problife.cli.terminal.Console;
import org.problife.cli.terminal.Numbers;
import org.problife.io.Snapshot;
import org.problife.models.Adachi;
import org.problife.models.Automaton;
import org.problife.models.Infection;
import org.problife.models.NeuralAutomaton;
import org.problife.models.SmoothLife;
import org.problife.models.Spread;
import org.problife.models.Variants;

/** What {@code --model} can name. */
public enum Catalogue {
  ASYNC(
      "s=0.5",
      "Each cell follows --rule, or else Life, with chance s, and otherwise stays as it is."),
  SGL(
      "ps=0.1,pb=0.5",
      "The Stochastic Game of Life: survive on 2 or 3 by ps; born on 3, and on 2 by pb."),
  TEMPERATURE("t=0.1", "--rule, or else Life, mixed with the grid's density at temperature t."),
  PCAEGOL(
      "error=0.01,n=,ne=,e=,se=,s=,sw=,w=,nw=",
      "--rule, or else Life, with each neighbour misread by error, or by its direction's own."),
  LTL(
      "r=5,shape=square,birth=34..45,survival=34..58,ps=1,pb=1",
      "Larger than Life on a square, diamond or disc. Counts include the cell itself."),
  LIFE3D(
      "rule=4555,ps=1,pb=1",
      "Life on 26 neighbours. The rule is survival from and to, then birth: 5766 or 5-7-6-6."),
  HEXAGONS("ps=1,pb=1", "B2/S35 on hexagons, or the counts of --rule."),
  TRIANGLES("ps=1,pb=1", "B46/S456 on triangles, or the counts of --rule."),
  PENTAGONS("ps=1,pb=1", "B346/S23 on Cairo pentagons, or the counts of --rule."),
  INFECTION(
      "p=0.8,vaccinated=0.05,recovery=0,per-contact=no,coverage=,seed=0,mask=",
      "Alive is sick. Vaccinate a share of cells drawn from seed, or by a crisp or soft mask file."),
  SIR(
      "beta=0.3,gamma=0.1,waning=0",
      "An epidemic: S becomes I by beta for each neighbour in I, I becomes R by gamma, and R becomes S by waning."),
  SEIR(
      "beta=0.3,sigma=0.2,gamma=0.1,waning=0",
      "The same, but S becomes E, which is not yet infectious and becomes I by sigma."),
  FIRE(
      "spread=0.5,growth=0,lightning=0,wind=,strength=1",
      "States tree, fire, burnt and bare. The wind is from n, ne, e and so on, or a bearing in degrees."),
  ADACHI("t=0.5", "Life at finite temperature t."),
  SMOOTHLIFE("preset=glider", "SmoothLife: the preset is glider or smooth-time."),
  NEURAL(
      "weights=,seed=0,damage=",
      "The growing neural automaton. Live cells are seeds; damage=X:Y:W:H wipes a box first.");

  /** The note in which a snapshot names a continuous model, as a stepper can't hold one. */
  public static final String NOTE = "model";

  public final String defaults;
  public final String description;

  Catalogue(String defaults, String description) {
    this.defaults = defaults;
    this.description = description;
  }

  public static Catalogue named(String name) {
    List<String> labels = Arrays.stream(values()).map(Catalogue::label).toList();
    return find(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "There is no model called \"%s\". See problife models for %s."
                        .formatted(name, String.join(", ", labels))));
  }

  /** The model that text such as {@code async:s=0.5} starts by naming, if it does. */
  public static Optional<Catalogue> find(String text) {
    String name = text.split(":", 2)[0].strip().toLowerCase(Locale.ROOT);
    String known =
        switch (name) {
          case "hex", "hexagonal" -> "hexagons";
          case "triangular" -> "triangles";
          case "cairo", "pentagonal" -> "pentagons";
          default -> name;
        };
    return Arrays.stream(values()).filter(entry -> entry.label().equals(known)).findFirst();
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isContinuous() {
    return this == ADACHI || this == SMOOTHLIFE || this == NEURAL;
  }

  public boolean hasOwnRules() {
    return isContinuous() || this == SGL || this == LTL || this == LIFE3D;
  }

  public boolean isTiling() {
    return this == HEXAGONS || this == TRIANGLES || this == PENTAGONS;
  }

  public boolean hasStates() {
    return withStates().isPresent();
  }

  /** Some rules with this model's states, if it has any. */
  public Optional<Ruleset> withStates() {
    return switch (this) {
      case SIR -> Optional.of(Spread.sir(0, 0, 0));
      case SEIR -> Optional.of(Spread.seir(0, 0, 0, 0));
      case FIRE -> Optional.of(Spread.fire(0, 0, 0));
      default -> Optional.empty();
    };
  }

  /**
   * The rules that this builds on when none are given. Infection and the models with states take
   * only their neighbours.
   */
  public Ruleset base() {
    return Ruleset.parse(this == INFECTION || hasStates() ? "B/S" : "life");
  }

  public String answers() {
    return isContinuous()
        ? "evolve"
        : this == TEMPERATURE ? "evolve, sample" : "evolve, sample, exact";
  }

  /** Puts this model in place of a start's own. It builds on {@code given} rules, if it can. */
  public Snapshot apply(Settings written, Snapshot start, Optional<Ruleset> given, Console console)
      throws IOException {
    Settings settings = new Settings(label(), written.values()).over(defaults);
    if (given.isPresent() && hasOwnRules()) {
      throw new IllegalArgumentException(
          "The model %s has rules of its own, so leave out --rule and --neighbourhood."
              .formatted(label()));
    }
    if (written.find("strength").isPresent() && !written.values().containsKey("wind")) {
      throw new IllegalArgumentException(
          "The strength is the wind's, so say where that is from, as in wind=w.");
    }
    Stepper stepper = stepper(settings, start.grid(), given, console);
    Boundary boundary = start.stepper().boundary();
    if (boundary.isOpen()
        && (isContinuous() || this == TEMPERATURE || !stepper.zones().isEmpty())) {
      boundary = this == NEURAL || this == INFECTION ? Boundary.dead() : Boundary.torus();
    }
    return start
        .withStepper(stepper.withBoundary(boundary))
        .withNote(NOTE, isContinuous() ? settings.toString() : "");
  }

  private Stepper stepper(Settings settings, Grid start, Optional<Ruleset> given, Console console)
      throws IOException {
    Ruleset base = given.orElseGet(this::base);
    return switch (this) {
      case ASYNC -> Variants.asynchronous(base, settings.number("s")).stepper();
      case SGL -> Variants.stochasticLife(settings.number("ps"), settings.number("pb")).stepper();
      case TEMPERATURE -> Variants.temperature(base, settings.number("t"));
      case PCAEGOL -> Variants.misread(base, neighbour -> error(settings, neighbour)).stepper();
      case LTL -> withChances(largerThanLife(settings), settings);
      case LIFE3D -> {
        int[] counts =
            settings.wholes(
                "rule", settings.text("rule").contains("-") ? "-" : "", 4, "4555 or 4-5-5-5");
        yield withChances(Variants.life3d(counts[0], counts[1], counts[2], counts[3]), settings);
      }
      case HEXAGONS, TRIANGLES, PENTAGONS -> {
        Tiling tiling = Tiling.valueOf(name());
        yield withChances(
            given
                .map(rules -> rules.withNeighbourhood(tiling.neighbourhood()))
                .orElseGet(() -> Variants.life(tiling)),
            settings);
      }
      case INFECTION -> infection(settings, start, base.neighbourhood(), console);
      case SIR ->
          among(
                  base,
                  Spread.sir(
                      settings.number("beta"), settings.number("gamma"), settings.number("waning")))
              .stepper();
      case SEIR ->
          among(
                  base,
                  Spread.seir(
                      settings.number("beta"),
                      settings.number("sigma"),
                      settings.number("gamma"),
                      settings.number("waning")))
              .stepper();
      case FIRE -> {
        Ruleset fire =
            among(
                base,
                Spread.fire(
                    settings.number("spread"),
                    settings.number("growth"),
                    settings.number("lightning")));
        yield (settings.find("wind").isEmpty()
                ? fire
                : Spread.inWind(fire, bearing(settings), settings.number("strength")))
            .stepper();
      }
      case ADACHI, SMOOTHLIFE, NEURAL -> base.stepper();
    };
  }

  private Ruleset among(Ruleset base, Ruleset rules) {
    if (base.neighbourhood().minCount() < 0) {
      throw new IllegalArgumentException(
          "The model "
              + label()
              + " has a chance for each neighbour, so no weight can be negative.");
    }
    return rules.withNeighbourhood(base.neighbourhood());
  }

  private static double bearing(Settings settings) {
    return settings.text("wind").matches("\\p{L}.*")
        ? 45.0 * settings.choice("wind", "n", "ne", "e", "se", "s", "sw", "w", "nw")
        : settings.number("wind");
  }

  /** Makes the continuous model that a snapshot's note names. */
  public Automaton automaton(Settings noted, Boundary boundary) {
    Settings settings = noted.over(defaults);
    return switch (this) {
      case ADACHI -> Adachi.of(settings.number("t"), boundary);
      case SMOOTHLIFE ->
          settings.choice("preset", "glider", "smooth-time") == 0
              ? SmoothLife.glider(boundary)
              : SmoothLife.smoothTime(boundary);
      case NEURAL -> {
        if (!boundary.equals(Boundary.dead())) {
          throw new IllegalArgumentException(
              "The neural automaton has dead edges, not " + boundary + ".");
        }
        try {
          yield NeuralAutomaton.read(Path.of(settings.text("weights")), settings.whole("seed"));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      default ->
          throw new IllegalArgumentException(
              "The file names " + noted + ", which is not a continuous model.");
    };
  }

  private static Stepper withChances(Ruleset rules, Settings settings) {
    return Variants.withChances(rules, settings.number("ps"), settings.number("pb")).stepper();
  }

  private static double error(Settings settings, Neighbour neighbour) {
    String direction =
        List.of("n", "", "s").get(Integer.signum(neighbour.dy()) + 1)
            + List.of("w", "", "e").get(Integer.signum(neighbour.dx()) + 1);
    return settings.number(settings.find(direction).isPresent() ? direction : "error");
  }

  private static Ruleset largerThanLife(Settings settings) {
    int radius = settings.whole("r");
    Neighbourhood shape =
        switch (settings.choice("shape", "square", "diamond", "disc")) {
          case 0 -> Neighbourhood.moore(radius);
          case 1 -> Neighbourhood.vonNeumann(radius);
          default -> Neighbourhood.disc(radius);
        };
    int[] birth = settings.wholes("birth", "\\.\\.|-", 2, "34..45");
    int[] survival = settings.wholes("survival", "\\.\\.|-", 2, "34..58");
    return Variants.largerThanLife(shape, survival[0], survival[1], birth[0], birth[1]);
  }

  private static Stepper infection(
      Settings settings, Grid start, Neighbourhood contacts, Console console) throws IOException {
    Infection infection =
        Infection.standard()
            .withChances(settings.number("p"), settings.number("vaccinated"))
            .withRecovery(settings.number("recovery"))
            .withChancePerContact(
                settings.choice("per-contact", "no", "yes", "false", "true") % 2 == 1)
            .withContacts(contacts);
    if (settings.find("mask").isPresent() && settings.find("coverage").isPresent()) {
      throw new IllegalArgumentException("Give infection a coverage or a mask, not both.");
    } else if (settings.find("mask").isPresent()) {
      Grid mask = new Input(settings.text("mask")).readMap(console).grid();
      if (!Numbers.size(mask).equals(Numbers.size(start))) {
        throw new IllegalArgumentException(
            "The mask %s is %s, but the start is %s."
                .formatted(settings.text("mask"), Numbers.size(mask), Numbers.size(start)));
      }
      return infection.stepper(mask);
    } else if (settings.find("coverage").isEmpty()) {
      return infection.stepper();
    }
    double coverage = settings.number("coverage");
    if (coverage < 0 || coverage > 1) {
      throw new IllegalArgumentException(
          "The coverage is " + settings.text("coverage") + ", but must be between 0 and 1.");
    }
    return infection.stepper(
        Soups.soup(start.width(), start.height(), start.depth(), coverage, settings.whole("seed")));
  }
}
