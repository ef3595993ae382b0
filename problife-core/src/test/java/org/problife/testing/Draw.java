package org.problife.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbour;
import org.problife.Neighbourhood;
import org.problife.Outside;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Stepper;

/** Grids and models of every kind, drawn from a property's source of randomness. */
public record Draw(Random random) {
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
    return Grid.stack(layers);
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
    int size = neighbourhood.size();
    int lowest = Math.min(size, oneOf(0, 1, 2, 2, between(0, size)));
    int highest = Math.max(lowest, Math.min(size, oneOf(size, 3, 3, between(0, size))));
    Ruleset.Builder rules = ProbLife.rules().neighbourhood(neighbourhood);
    for (int n = lowest; n <= highest; n++) {
      rules.survive(n, crisp ? random.nextInt(2) : chance());
      rules.birth(n, crisp ? random.nextInt(2) : chance());
    }
    return rules.build();
  }

  /** A model for grids like this one. A crisp one tosses no coins. */
  public Stepper stepper(Grid like, boolean crisp) {
    Boundary boundary = BOUNDARIES.get(random.nextInt(BOUNDARIES.size()));
    while (crisp && (boundary == BOUNDARIES.get(1) || boundary == BOUNDARIES.get(8))) {
      boundary = BOUNDARIES.get(random.nextInt(BOUNDARIES.size()));
    }
    Stepper stepper = rules(neighbourhood(crisp), crisp).stepper().withBoundary(boundary);
    for (int zones = oneOf(0, 0, 0, 1, 2); zones > 0; zones--) {
      var layers = new ArrayList<Grid>();
      for (int z = 0; z < like.depth(); z++) {
        double density = oneOf(0.5, 0.02);
        layers.add(Grid.soup(like.width(), like.height(), density, random.nextLong()));
      }
      stepper = stepper.withZone(Grid.stack(layers), rules(neighbourhood(crisp), crisp));
    }
    return stepper;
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

  /** A grid of at most six cells. */
  public Grid tinyGrid() {
    Grid grid = grid(between(1, 3), between(1, 3), random.nextInt(3) == 0);
    return grid.width() * grid.height() * grid.depth() <= 6 ? grid : tinyGrid();
  }

  /** Any model that brute force can afford. */
  public Stepper tinyStepper(Grid like) {
    Stepper stepper = stepper(like, false);
    int coins = BruteForce.coins(stepper, like).size();
    return coins + like.width() * like.height() * like.depth() <= 13 ? stepper : tinyStepper(like);
  }
}
