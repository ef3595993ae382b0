package org.problife.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbour;
import org.problife.Neighbourhood;
import org.problife.Outside;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.StatesBuilder;
import org.problife.Stepper;

/** Grids and models of every kind, drawn from a property's source of randomness. */
public record Draw(Random random, List<String> states, List<String> alive) {
  /** Draws plain grids and rules. */
  public Draw(Random random) {
    this(random, List.of(), List.of());
  }

  /** Draws grids and rules with up to so many states, of which any may be alive. */
  public Draw withStates(int most) {
    var names =
        new ArrayList<>(IntStream.range(0, between(2, most)).mapToObj(i -> "s" + i).toList());
    List<String> live = List.copyOf(names.subList(0, oneOf(1, between(1, names.size() - 1))));
    Collections.shuffle(names, random);
    return new Draw(random, names, live);
  }

  /** One of each kind, the last two a user's own: a quarter turn, and a mix of coins and cells. */
  public static final List<Boundary> BOUNDARIES =
      List.of(
          Boundary.dead(),
          Boundary.constant(0.3),
          Boundary.constant(1),
          Boundary.torus(),
          Boundary.cylinder(),
          Boundary.mirror(),
          Boundary.klein(),
          (x, y, w, h) -> Outside.cell(Math.floorMod(y, w), Math.floorMod(x, h)),
          (x, y, w, h) ->
              x < 0 ? Outside.chance(0.5) : y < 0 ? Outside.cell(0, 0) : Outside.dead());

  @SafeVarargs
  public final <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  public int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  /** A width at or one off a vector's, a word's or a stretch's. */
  public int awkwardWidth() {
    return Math.max(1, oneOf(1, 2, 4, 8, 16, 64, 128, 192, 512) + between(-1, 1));
  }

  public double chance() {
    return oneOf(0.0, 1.0, random.nextDouble(), random.nextDouble());
  }

  public Grid soft(int width, int height) {
    return Grid.of(width, height, (x, y) -> chance());
  }

  public Grid crisp(int width, int height) {
    return Grid.soup(width, height, 0.4, random.nextLong());
  }

  /** A grid that is soft or crisp, full or nearly empty, and sometimes has layers. */
  public Grid grid(int width, int height, boolean crisp) {
    var layers = new ArrayList<Grid>();
    boolean sparse = random.nextInt(3) == 0;
    for (int z = oneOf(1, 1, 1, 1, 2, 3); z > 0; z--) {
      int w = sparse ? Math.min(width, 4) : width;
      int h = sparse ? Math.min(height, 3) : height;
      Grid part = crisp ? crisp(w, h) : soft(w, h);
      int x = oneOf(0, width - w, between(0, width - w));
      layers.add(Grid.empty(width, height).place(part, x, between(0, height - h)));
    }
    Grid grid = Grid.stack(layers);
    if (!states.isEmpty() && random.nextInt(4) > 0) {
      grid =
          ProbLife.states(states.toArray(new String[0]))
              .alive(alive.toArray(new String[0]))
              .build()
              .start(grid);
      for (int i = between(1, 3); i > 0; i--) {
        grid =
            grid.withState(
                layers(
                    grid,
                    () ->
                        crisp || sparse
                            ? Grid.soup(width, height, sparse ? 0.01 : 0.4, random.nextLong())
                            : soft(width, height)),
                states.get(random.nextInt(states.size())));
      }
    }
    return grid;
  }

  public Neighbourhood neighbourhood(boolean faithful) {
    return switch (random.nextInt(8)) {
      case 0, 1, 2 -> Neighbourhood.moore();
      case 3 -> oneOf(Neighbourhood.vonNeumann(), Neighbourhood.hexagonal());
      case 4 -> oneOf(Neighbourhood.moore(2), Neighbourhood.moore(3), Neighbourhood.disc(2));
      case 5 ->
          Neighbourhood.tiled(
              List.of(
                  List.of(listed(faithful), listed(faithful), Neighbourhood.moore()),
                  List.of(Neighbourhood.moore(), listed(faithful), listed(faithful))));
      default -> listed(faithful);
    };
  }

  /** Weights of either sign, sometimes with one at the centre. */
  private Neighbourhood weighted() {
    int[][] weights = new int[oneOf(1, 3, 3)][oneOf(3, 3, 5)];
    int least = oneOf(0, 0, -2);
    for (int[] row : weights) {
      Arrays.setAll(row, x -> between(least, 3));
    }
    weights[0][0] = between(1, 9);
    weights[weights.length / 2][weights[0].length / 2] *= random.nextInt(2);
    return Neighbourhood.weighted(weights);
  }

  /** A rule of any kind: by count, by weight or by arrangement. */
  public Ruleset rules(boolean crisp) {
    Neighbourhood around = random.nextInt(6) == 0 ? weighted() : neighbourhood(crisp);
    if (around.size() > 8 || !states.isEmpty() || random.nextInt(4) > 0) {
      return rules(around, crisp);
    }
    // The chances go by a few neighbours and the count, so that the table can be reduced, or by
    // them all.
    var chances = new HashMap<List<Object>, Double>();
    int heeded = oneOf(1, 2, 8);
    return Ruleset.of(
        around,
        (alive, live) ->
            chances.computeIfAbsent(
                List.of(
                    alive,
                    live.x(),
                    live.y(),
                    heeded == 2 ? live.count() : 0,
                    around.neighbours(live.x(), live.y()).stream()
                        .limit(heeded)
                        .map(n -> live.isAlive(n.dx(), n.dy(), n.dz()))
                        .toList()),
                key -> crisp ? random.nextInt(2) : chance()));
  }

  public Neighbourhood listed(boolean faithful) {
    var neighbours = new ArrayList<Neighbour>();
    int size = between(1, 11);
    int layers = oneOf(0, 0, 1);
    boolean misreads = !faithful && random.nextInt(3) == 0;
    while (neighbours.size() < size) {
      int dx = between(-2, 2);
      int dy = between(-2, 2);
      int dz = between(-layers, layers);
      if (dx != 0 || dy != 0 || dz != 0) {
        Neighbour n = Neighbour.at(dx, dy, dz);
        neighbours.add(misreads && random.nextBoolean() ? n.misread(chance(), chance()) : n);
      }
    }
    return Neighbourhood.of(neighbours);
  }

  /** Chances for all counts, the paper's, or some other range of them. */
  public Ruleset rules(Neighbourhood neighbourhood, boolean crisp) {
    if (!states.isEmpty()) {
      return changes(neighbourhood, crisp);
    }
    int size = neighbourhood.maxCount();
    int lowest = Math.min(size, oneOf(neighbourhood.minCount(), 1, 2, 2, between(0, size)));
    int highest = Math.max(lowest, Math.min(size, oneOf(size, 3, 3, between(0, size))));
    Ruleset.Builder rules = ProbLife.rules().neighbourhood(neighbourhood);
    for (int n = lowest; n <= highest; n++) {
      rules.survive(n, crisp ? random.nextInt(2) : chance());
      rules.birth(n, crisp ? random.nextInt(2) : chance());
    }
    return rules.build();
  }

  /** Up to three changes out of each state, each with one chance or one for each count. */
  private Ruleset changes(Neighbourhood around, boolean crisp) {
    StatesBuilder rules =
        ProbLife.states(states.toArray(new String[0]))
            .alive(alive.toArray(new String[0]))
            .neighbourhood(around);
    for (String from : states) {
      double[] left = new double[around.maxCount() - around.minCount() + 1];
      Arrays.fill(left, 1);
      for (String to :
          random
              .ints(between(0, 3), 0, states.size())
              .distinct()
              .mapToObj(states::get)
              .filter(other -> !other.equals(from))
              .toList()) {
        double constant = random.nextBoolean() ? -1 : crisp ? 1 : chance();
        int lowest = constant < 0 ? oneOf(0, 1, 1) - around.minCount() : 0;
        double[] chances = new double[left.length];
        for (int i = lowest; i < left.length; i++) {
          chances[i] = left[i] * (constant >= 0 ? constant : crisp ? random.nextInt(2) : chance());
          left[i] -= chances[i];
        }
        rules.change(from, to, n -> chances[n - around.minCount()]);
      }
    }
    return rules.build();
  }

  /** A model for grids like this one. A crisp one tosses no coins. */
  public Stepper stepper(Grid like, boolean crisp) {
    if (random.nextInt(5) > 0) {
      return part(like, crisp);
    }
    Schedule schedule =
        Schedule.of(part(like, crisp), between(1, 2)).then(part(like, crisp), between(1, 2));
    return random.nextBoolean() ? schedule.repeated() : schedule;
  }

  /** The same, but never a schedule. */
  public Stepper part(Grid like, boolean crisp) {
    Boundary boundary = BOUNDARIES.get(random.nextInt(BOUNDARIES.size()));
    while (crisp && (boundary == BOUNDARIES.get(1) || boundary == BOUNDARIES.get(8))) {
      boundary = BOUNDARIES.get(random.nextInt(BOUNDARIES.size()));
    }
    Stepper stepper = rules(crisp).stepper().withBoundary(boundary);
    // Many zones that differ only in their chances are run as one.
    int zones = oneOf(0, 0, 0, 0, 0, 1, 1, 2, 2, 7);
    Neighbourhood shared = oneOf(stepper.ruleset().neighbourhood(), Neighbourhood.moore());
    for (int i = 0; i < zones; i++) {
      boolean soft = !crisp && zones < 7 && random.nextBoolean();
      stepper =
          stepper.withZone(
              layers(
                  like,
                  () ->
                      soft
                          ? soft(like.width(), like.height())
                          : Grid.soup(
                              like.width(), like.height(), oneOf(0.5, 0.02), random.nextLong())),
              zones == 7 ? rules(shared, crisp) : rules(crisp));
    }
    return stepper;
  }

  private static Grid layers(Grid like, Supplier<Grid> layer) {
    return Grid.stack(Stream.generate(layer).limit(like.depth()).toList());
  }

  /** Something to do at a cell. */
  public interface Visit {
    void at(int x, int y, int z);
  }

  public static void forEachCell(Grid grid, Visit visit) {
    for (int z = 0; z < grid.depth(); z++) {
      for (int y = 0; y < grid.height(); y++) {
        for (int x = 0; x < grid.width(); x++) {
          visit.at(x, y, z);
        }
      }
    }
  }

  /** A grid of at most 81 worlds. */
  public Grid tinyGrid() {
    Grid grid = grid(between(1, 3), between(1, 3), random.nextInt(3) == 0);
    return Math.pow(Math.max(2, states.size()), grid.width() * grid.height() * grid.depth()) <= 81
        ? grid
        : tinyGrid();
  }

  /** Any model that brute force can afford. */
  public Stepper tinyStepper(Grid like) {
    Stepper stepper = stepper(like, false);
    int coins = BruteForce.coins(stepper, like).size();
    return Math.pow(2, coins)
                * Math.pow(Math.max(2, states.size()), like.width() * like.height() * like.depth())
            <= 1 << 13
        ? stepper
        : tinyStepper(like);
  }
}
