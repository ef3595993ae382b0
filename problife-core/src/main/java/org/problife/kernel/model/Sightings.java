package org.problife.kernel.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.grid.States;

/** Evidence in the terms that kernels know, before the grid and its states are. */
public record Sightings(List<Sighting> all) {
  /**
   * What a test said: a state's name, or else life or death; and how often such a test is wrong.
   */
  public record Report(
      @Nullable String state, boolean alive, double falsePositive, double falseNegative) {
    public static final Report ALIVE = new Report(null, true, 0, 0);
    public static final Report DEAD = new Report(null, false, 0, 0);

    /** A certain report of a state. */
    public static Report of(String state) {
      return new Report(state, true, 0, 0);
    }

    double[] likelihood(States states) {
      int named = state == null ? -1 : states.indexOf(state);
      double[] likelihood = new double[states.size()];
      Arrays.setAll(
          likelihood,
          own ->
              (state == null ? states.isAlive(own) : own == named)
                  ? alive ? 1 - falseNegative : falseNegative
                  : alive ? falsePositive : 1 - falsePositive);
      return likelihood;
    }
  }

  /** A report on a cell, counted from the start's first cell and generation. */
  public record Sighting(int x, int y, int z, int generation, Report report) {
    @Override
    public String toString() {
      return x
          + ","
          + y
          + ","
          + (z == 0 ? "" : z + ",")
          + generation
          + "="
          + Objects.requireNonNullElse(report.state, report.alive ? "alive" : "dead");
    }
  }

  private static volatile Function<Object, Sightings> access = evidence -> new Sightings(List.of());

  /**
   * Is called once, as the public class of evidence is initialised. It is to it what the bridge is
   * to grids.
   */
  public static void install(Function<Object, Sightings> unwrap) {
    access = unwrap;
  }

  public static Sightings of(Object evidence) {
    return access.apply(Objects.requireNonNull(evidence, "evidence"));
  }

  public Sightings plus(Sightings other) {
    return new Sightings(Prefix.join(all, other.all));
  }

  /** The last generation that was seen, or 0. */
  public int last() {
    return all.stream().mapToInt(Sighting::generation).max().orElse(0);
  }

  /**
   * A start in the model's states; if it is open, with room for these cells and all that life can
   * reach.
   */
  public Board window(Description description, Board start, int generation) {
    Board window = start;
    for (int i = 0; i < all.size() && description.isOpen(); i++) {
      window =
          description.including(
              window, start.origin().x() + all.get(i).x, start.origin().y() + all.get(i).y);
    }
    return description.cover(window, Math.max(generation, last()));
  }

  /**
   * The evidence on a window's cells.
   *
   * @throws IllegalArgumentException if a cell is outside it, or it has no such state
   */
  public List<CellEvidence> on(Board window, Board start) {
    Shape shape = window.shape();
    var likelihoods = new HashMap<Report, double[]>();
    var cells = new ArrayList<CellEvidence>(all.size());
    for (Sighting seen : all) {
      int x = (int) (seen.x + start.origin().x() - window.origin().x());
      int y = (int) (seen.y + start.origin().y() - window.origin().y());
      int z = (int) (seen.z + start.origin().z() - window.origin().z());
      if (!shape.contains(x, y, z)) {
        throw new IllegalArgumentException(
            "The observation " + seen + " is of a cell outside a grid of " + shape + ".");
      }
      double[] likelihood =
          likelihoods.computeIfAbsent(seen.report, report -> report.likelihood(window.states()));
      cells.add(
          new CellEvidence(shape.row(x, y, z) * shape.width() + x, seen.generation, likelihood));
    }
    return cells;
  }

  @Override
  public String toString() {
    return String.join(" and ", all.stream().limit(10).map(Sighting::toString).toList())
        + (all.size() > 10 ? " and " + (all.size() - 10) + " more" : "");
  }
}
