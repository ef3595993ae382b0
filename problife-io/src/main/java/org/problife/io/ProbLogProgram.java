package org.problife.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.inference.Inference;
import org.problife.inference.Observation;
import org.problife.io.internal.problog.ProbLogWriter;
import org.problife.io.internal.text.Text;
import org.problife.kernel.runtime.Checks;

/**
 * A model, a start and a question as a ProbLog program, whose answers are {@link Inference}'s.
 *
 * <p>It has the paper's vocabulary: {@code alive(X,Y,T)}, {@code neigh(X,Y,T,N)}, {@code
 * initAlive(X,Y)}, {@code col(X)} and {@code row(Y)}. A model with a third axis has a {@code Z}
 * after each {@code Y}. {@link GridFiles#read} reads the start back from a flat one.
 */
public final class ProbLogProgram {
  private static final int MOST_CELLS = 1 << 20;

  private final Stepper stepper;
  private final Grid start;
  private final int generation;
  private final List<Observation> evidence;

  private ProbLogProgram(Stepper stepper, Grid start, int generation, List<Observation> evidence) {
    Checks.atLeast(0, generation, "The generation");
    checkSize(start);
    // It refuses zones that don't fit and observations that are outside the grid.
    Inference.of(stepper, start).given(evidence);
    this.stepper = stepper;
    this.start = start;
    this.generation = generation;
    this.evidence = List.copyOf(evidence);
  }

  private static void checkSize(Grid grid) {
    if ((long) grid.width() * grid.height() * grid.depth() > MOST_CELLS) {
      throw new IllegalArgumentException(
          "A ProbLog program holds at most " + MOST_CELLS + " cells, and this grid has more.");
    }
  }

  /**
   * Returns the program that asks for every cell's chance at a generation.
   *
   * @throws IllegalArgumentException if the generation is negative, or the grid has over 2^20 cells
   */
  public static ProbLogProgram of(Stepper stepper, Grid start, int generation) {
    Objects.requireNonNull(start, "start");
    return new ProbLogProgram(stepper, start, generation, List.of());
  }

  /**
   * Returns this program with more evidence.
   *
   * @throws IllegalArgumentException if a cell is outside the grid
   */
  public ProbLogProgram given(List<Observation> observations) {
    Objects.requireNonNull(observations, "observations");
    var more = new ArrayList<>(evidence);
    more.addAll(observations);
    return new ProbLogProgram(stepper, start, generation, more);
  }

  /** Writes a file, whole or not at all. */
  public void write(Path file) throws IOException {
    WholeFile.write(file, this::write);
  }

  /** Writes to a stream, and leaves it open. */
  public void write(OutputStream out) throws IOException {
    Objects.requireNonNull(out, "out");
    write(Text.writer(out));
  }

  /** Returns a warning if ProbLog needs an option to give this program's answers. */
  public Optional<String> warning() {
    try {
      return write(Writer.nullWriter()).extreme
          ? Optional.of(ProbLogWriter.WARNING)
          : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Observation moved(Observation seen, int dx, int dy, int dz) {
    return new Observation(
        seen.x() + dx, seen.y() + dy, seen.z() + dz, seen.generation(), seen.isAlive());
  }

  private ProbLogWriter write(Writer text) throws IOException {
    Grid grid = start;
    List<Observation> moved = evidence;
    if (stepper.boundary().isOpen()) {
      // The window that inference would use holds all that life can reach.
      int last = evidence.stream().mapToInt(Observation::generation).reduce(generation, Math::max);
      grid =
          start.covering(
              Inference.of(stepper, start.map(p -> 0))
                  .given(
                      evidence.stream()
                          .map(seen -> new Observation(seen.x(), seen.y(), seen.z(), last, false))
                          .toList())
                  .marginals(last));
      checkSize(grid);
      int dx = (int) (start.originX() - grid.originX());
      int dy = (int) (start.originY() - grid.originY());
      int dz = (int) (start.originZ() - grid.originZ());
      moved = evidence.stream().map(seen -> moved(seen, dx, dy, dz)).toList();
      text.write(
          "%% The plane is open, so the start is padded: its first cell is at %s,%s.\n"
              .formatted(dx, dy));
    }
    var writer = new ProbLogWriter(stepper, grid, text);
    writer.write(generation, moved);
    text.flush();
    return writer;
  }
}
