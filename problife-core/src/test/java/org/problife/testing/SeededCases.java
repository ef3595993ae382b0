package org.problife.testing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbour;
import org.problife.Neighbourhood;
import org.problife.Outside;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.Tiling;
import org.problife.sampling.Estimate;
import org.problife.sampling.Sampler;
import org.problife.sampling.Sweep;

/**
 * Worlds and ensembles of every kind of model, each summed up in a line. It uses the public API
 * alone, so {@link #main} runs against the jar of a release to record what that release draws.
 */
public final class SeededCases {
  private static final Ruleset LIVELY = Ruleset.parse("B3@0.9,6@0.3/S23@0.97,4@0.125");
  private static final Ruleset SPREADING = Ruleset.parse("B1@0.3,2@0.6,3/S012@0.7");

  private final Map<String, Supplier<String>> cases = new LinkedHashMap<>();

  private SeededCases() {}

  /** Prints a line for each case. */
  public static void main(String[] arguments) {
    all().forEach((name, summary) -> System.out.println(name + " = " + summary.get()));
  }

  /** Returns the cases by name. */
  public static Map<String, Supplier<String>> all() {
    var all = new SeededCases();
    // Small grids hold 64 runs to a word and wide ones 64 cells, with different coins.
    for (int side : new int[] {12, 72}) {
      Grid soup = Grid.soup(side, side, 0.4, side);
      all.addBoundaries(soup);
      all.addNeighbourhoods(soup);
      all.addZones(soup);
      all.add("temperature", LIVELY.stepper().withTemperature(0.2), soup);
      Grid soft = Grid.of(side, side, (x, y) -> (x * 7 + y * 3) % 11 / 10.0);
      all.add("soft start", LIVELY.stepper(), soft);
      all.add("soft start, open", LIVELY.stepper().withBoundary(Boundary.open()), soft);
      all.add("soft start, crisp rule", Ruleset.parse("life").stepper(), soft);
      all.addLayers(Grid.stack(List.of(soup, soft, Grid.soup(side, side, 0.2, 1))));
    }
    for (int[] size : new int[][] {{64, 64}, {65, 64}, {31, 200}, {32, 200}, {33_000, 3}}) {
      all.add("torus", torus(LIVELY), Grid.soup(size[0], size[1], 0.4, 3));
    }
    all.addOpenPlane();
    all.cases.put("sweep", SeededCases::sweep);
    return all.cases;
  }

  private void addBoundaries(Grid soup) {
    String names =
        "dead constant:0.3 constant:1 torus cylinder mirror klein klein:y klein:x+1 klein:y-1"
            + " torus:x+4 torus:y-2 cross-surface sphere open open:x open:y tube:x tube:y";
    for (String name : names.split(" ")) {
      add(name, LIVELY.stepper().withBoundary(Boundary.parse(name)), soup);
    }
    Boundary wind = (x, y, width, height) -> Outside.chance(x < 0 ? 0.5 : y < 0 ? 0.1 : 0);
    add("own boundary", LIVELY.stepper().withBoundary(wind), soup);
  }

  private void addNeighbourhoods(Grid soup) {
    for (String name :
        List.of("von-neumann", "hexagonal", "von-neumann:2", "(1,2)(1,2)(-2,1)(0,-3)")) {
      add(name, torus(on(Neighbourhood.parse(name))), soup);
    }
    add("misread", torus(on(misread())), soup);
    for (Tiling tiling : List.of(Tiling.TRIANGLES, Tiling.PENTAGONS)) {
      String name = tiling.name().toLowerCase(Locale.ROOT);
      add(name, torus(on(tiling.neighbourhood())), soup);
      add(
          name + ", open",
          on(tiling.neighbourhood()).stepper().withBoundary(Boundary.open()),
          soup);
    }
    for (int radius : new int[] {2, 6, 7, 8}) {
      add("square of radius " + radius, torus(square(radius)), soup);
    }
  }

  private void addZones(Grid soup) {
    Grid left = Grid.of(soup.width(), soup.height(), (x, y) -> x < y ? 1 : 0);
    Grid speckle = Grid.soup(soup.width(), soup.height(), 0.3, 9);
    add("zones", torus(LIVELY).withZone(left, SPREADING).withZone(speckle, square(2)), soup);
    add("misread zone", torus(LIVELY).withZone(speckle, on(misread())), soup);
    add("tiled zone", torus(LIVELY).withZone(left, on(Tiling.TRIANGLES.neighbourhood())), soup);
    add("zone of radius 7", torus(LIVELY).withZone(left, square(7)), soup);
    add("zone within radius 7", torus(square(7)).withZone(left, LIVELY), soup);
    add("warm zone", torus(LIVELY).withZone(left, SPREADING).withTemperature(1), soup);
  }

  private void addLayers(Grid stack) {
    Ruleset rules = on(Neighbourhood.parse("(1,0)(-1,0)(0,1)(0,-1)(0,0,1)(1,1,-1)"));
    for (String name : List.of("dead", "torus", "mirror", "constant:0.2", "open")) {
      add("layers, " + name, rules.stepper().withBoundary(Boundary.parse(name)), stack);
    }
  }

  /** Long enough for the window to be moved several times. */
  private void addOpenPlane() {
    Sampler sampler = Sampler.of(SPREADING.stepper().withBoundary(Boundary.open()), 5);
    Grid far = Grid.soup(9, 7, 0.5, 2).withOrigin(-1_000_003, 77, 0);
    cases.put("open, far and long", () -> summary(sampler.evolve(far, 150)));
  }

  private void add(String model, Stepper stepper, Grid start) {
    String name = model + ", " + start.width() + " x " + start.height();
    Sampler sampler = Sampler.of(stepper, 42);
    cases.put(name + ", world", () -> summary(sampler.evolve(start, 5)));
    cases.put(name + ", resumed", () -> summary(sampler.fromGeneration(1L << 33).evolve(start, 2)));
    cases.put(name + ", ensemble", () -> summary(sampler.estimate(start, 3, 70)));
  }

  private static String sweep() {
    return Sweep.of(
            at -> torus(LIVELY.toBuilder().birth(3, at.get("pb")).survive(2, at.get("a")).build()),
            Grid.of(10, 10, (x, y) -> 0.4))
        .vary("pb", 0.5, 1)
        .vary("a", 0.9)
        .run(6, 100, 7)
        .stream()
        .map(row -> Math.round(row.density().value() * 10_000))
        .toList()
        .toString();
  }

  private static Stepper torus(Ruleset rules) {
    return rules.stepper().withBoundary(Boundary.torus());
  }

  private static Ruleset on(Neighbourhood neighbourhood) {
    return SPREADING.toBuilder().neighbourhood(neighbourhood).build();
  }

  private static Neighbourhood misread() {
    return Neighbourhood.of(
        Neighbourhood.moore().neighbours(0, 0).stream()
            .map(n -> n.dx() == 1 ? n : new Neighbour(n.dx(), n.dy(), 0, 0.8 + n.dy() / 8.0, 0.05))
            .toList());
  }

  private static Ruleset square(int radius) {
    int size = Neighbourhood.moore(radius).size();
    return ProbLife.rules()
        .neighbourhood(Neighbourhood.moore(radius))
        .birthBetween(size / 5, size / 2, 0.3)
        .surviveBetween(size / 8, size * 2 / 5, 0.8)
        .surviveBetween(size * 2 / 5, size, 0.45)
        .build();
  }

  private static String summary(Estimate estimate) {
    long first = Math.round(estimate.population(1).value() * estimate.runs());
    return summary(estimate.mean()) + ", " + first + " alive at generation 1";
  }

  private static String summary(Grid grid) {
    long hash = 0;
    for (int z = 0; z < grid.depth(); z++) {
      for (int y = 0; y < grid.height(); y++) {
        for (int x = 0; x < grid.width(); x++) {
          hash = Long.rotateLeft(hash, 7) * 1_000_003 + Double.hashCode(grid.get(x, y, z)) + 1;
        }
      }
    }
    return String.format(
        Locale.ROOT,
        "%dx%dx%d at %d,%d,%d, population %.2f, hash %016x",
        grid.width(),
        grid.height(),
        grid.depth(),
        grid.originX(),
        grid.originY(),
        grid.originZ(),
        grid.population(),
        hash);
  }
}
