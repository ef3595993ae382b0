package org.problife.spark.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbour;
import org.problife.Neighbourhood;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.Zone;
import org.problife.testing.BruteForce;
import org.problife.testing.Draw;
import org.problife.testing.Plain;

/** A random model and start, small enough for brute force. */
record Case(Draw draw, Stepper stepper, Grid start, int generations) {
  static final List<String> BOUNDARIES =
      List.of(
          "dead constant:0.3 torus cylinder mirror klein torus:x+1 klein:y klein:x+1 cross-surface sphere open tube:x open:y"
              .split(" "));

  static final List<String> KINDS =
      Stream.concat(
              Stream.of(
                  "counts,weights,arrangements,misreads,tiles,layers,zones,soft zones,schedules,states,temperature,your own boundary"
                      .split(",")),
              BOUNDARIES.stream())
          .toList();

  /** Room on an open axis for all that one generation reaches, in whole tiles. */
  private static final int ROOM = 6;

  static Case draw(Random random) {
    Draw draw = random.nextInt(3) > 0 ? new Draw(random) : new Draw(random).withStates(4);
    String boundary = BOUNDARIES.get(random.nextInt(BOUNDARIES.size()));
    boolean replaced = random.nextInt(4) > 0;
    double temperature = random.nextInt(8) == 0 ? 0.4 : 0;
    while (true) {
      Grid start = draw.tinyGrid();
      Stepper stepper = draw.tinyStepper(start).withTemperature(temperature);
      stepper = replaced ? stepper.withBoundary(Boundary.parse(boundary)) : stepper;
      boolean open = stepper.boundary().isOpen();
      var drawn = new Case(draw, stepper, start, open ? 1 : draw.between(1, 3));
      if ((!boundary.equals("sphere") || start.width() == start.height())
          && BruteForce.coins(stepper, start).size() <= 6
          && (!open || drawn.suitsTheOpenPlane() || random.nextInt(20) == 0)) {
        return drawn;
      }
    }
  }

  /** Most random models would fill the plane. Some are kept, to be refused. */
  private boolean suitsTheOpenPlane() {
    return !kinds().contains("spontaneous life")
        && parts().stream().allMatch(part -> part.zones().isEmpty());
  }

  List<Stepper> parts() {
    return stepper instanceof Schedule schedule ? schedule.steppers() : List.of(stepper);
  }

  private Stream<Zone> zones() {
    return parts().stream().flatMap(part -> part.zones().stream());
  }

  private boolean anyRule(Predicate<Ruleset> test) {
    return Stream.concat(parts().stream().map(Stepper::ruleset), zones().map(Zone::ruleset))
        .anyMatch(test);
  }

  private boolean anyNeighbour(Predicate<Neighbour> test) {
    return anyRule(
        rules ->
            IntStream.range(0, 6)
                .mapToObj(place -> rules.neighbourhood().neighbours(place % 3, place / 3))
                .flatMap(List::stream)
                .anyMatch(test));
  }

  /** What the model has, in the manual's words. */
  Set<String> kinds() {
    var kinds = new TreeSet<String>();
    add(kinds, "counts", anyRule(Ruleset::isCounting));
    add(kinds, "weights", anyRule(rules -> isWeighted(rules.neighbourhood())));
    add(kinds, "arrangements", anyRule(rules -> !rules.isCounting()));
    add(kinds, "misreads", anyNeighbour(n -> !n.equals(n.misread(1, 0))));
    add(kinds, "tiles", anyRule(rules -> rules.neighbourhood().tileWidth() > 1));
    add(kinds, "layers", start.depth() > 1);
    add(kinds, "zones", zones().findAny().isPresent());
    add(kinds, "soft zones", zones().anyMatch(zone -> !zone.mask().isCrisp()));
    add(kinds, "schedules", stepper instanceof Schedule);
    add(kinds, "states", !draw.states().isEmpty());
    add(kinds, "temperature", stepper.temperature() > 0);
    add(kinds, "an uncertain boundary", !BruteForce.coins(stepper, start).isEmpty());
    add(kinds, "an open boundary", stepper.boundary().isOpen());
    add(
        kinds,
        "no chance between 0 and 1",
        stepper.ruleset().isCounting() && isCrisp(stepper.ruleset()));
    for (Stepper part : parts()) {
      boolean own = Draw.BOUNDARIES.indexOf(part.boundary()) >= 7;
      kinds.add(own ? "your own boundary" : part.boundary().toString());
      Stepper bare = part.ruleset().stepper().withBoundary(Boundary.dead());
      add(
          kinds,
          "spontaneous life",
          Plain.chances(Plain.formula(bare, Grid.empty(3, 2), 1)).stream()
              .anyMatch(cell -> cell[firstDead()] < 1 - 1e-12));
    }
    return kinds;
  }

  private static void add(Set<String> kinds, String kind, boolean present) {
    if (present) {
      kinds.add(kind);
    }
  }

  private static boolean isCrisp(Ruleset rules) {
    List<String> states = Plain.states(rules);
    return IntStream.rangeClosed(rules.neighbourhood().minCount(), rules.neighbourhood().maxCount())
        .allMatch(
            n ->
                states.stream()
                    .allMatch(
                        from ->
                            states.stream()
                                .allMatch(to -> rules.changeChance(from, to, n) % 1 == 0)));
  }

  private static boolean isWeighted(Neighbourhood around) {
    return around.centreWeight() != 0 || around.weights(0, 0).stream().anyMatch(w -> w != 1);
  }

  int firstDead() {
    return IntStream.iterate(0, state -> state + 1)
        .filter(state -> !Plain.isAlive(stepper.ruleset(), state))
        .findFirst()
        .orElseThrow();
  }

  /** The plain formula. Where the grid is open it is given room, and its origin says how much. */
  Grid formula(Grid from, int steps) {
    Boundary boundary = stepper.boundary();
    if (!boundary.isOpen()) {
      return Plain.formula(stepper, from, steps);
    }
    int x = boundary.isOpenInX() ? ROOM : 0;
    int y = boundary.isOpenInY() ? ROOM : 0;
    Grid roomy = stepper.ruleset().start(from).pad(x, y, x, y);
    // Layers beyond the start's own can't reach back in one generation.
    return Plain.formula(stepper, roomy, steps).withOrigin(-x, -y, 0);
  }

  /** The cells of an answer that lie where the start's do. */
  Grid overStart(Grid answer) {
    var layers = new ArrayList<Grid>();
    Grid own = stepper.ruleset().start(answer);
    for (long z = -own.originZ(); z < start.depth() - own.originZ(); z++) {
      layers.add(
          z < 0 || z >= own.depth()
              ? stepper.ruleset().start(Grid.empty(start.width(), start.height()))
              : own.layer((int) z).view(0, 0, start.width(), start.height()).withOrigin(0, 0, 0));
    }
    return Grid.stack(layers);
  }
}
