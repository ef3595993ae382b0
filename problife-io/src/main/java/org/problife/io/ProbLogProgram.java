package org.problife.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.inference.Evidence;
import org.problife.inference.Inference;
import org.problife.inference.Observation;
import org.problife.io.internal.problog.ProbLogWriter;
import org.problife.io.internal.text.Kernel;
import org.problife.io.internal.text.Text;
import org.problife.kernel.grid.Board;
import org.problife.kernel.model.Description;
import org.problife.kernel.model.Sightings;
import org.problife.kernel.runtime.Checks;

/**
 * A model, a start and a question as a ProbLog program, whose answers are {@link Inference}'s.
 *
 * <p>It has the paper's vocabulary: {@code alive(X,Y,T)}, {@code neigh(X,Y,T,N)}, {@code
 * initAlive(X,Y)}, {@code col(X)} and {@code row(Y)}. A model with a third axis has a {@code Z}
 * after each {@code Y}. {@link GridFiles#read} reads the start back from a flat one without states.
 * With states, annotated disjunctions give {@code initState(X,Y,S)} and {@code state(X,Y,T,S)}.
 */
public final class ProbLogProgram {
  private static final int MOST_CELLS = 1 << 20;

  private final Stepper stepper;
  private final Grid start;
  private final int generation;
  private final Sightings evidence;

  private ProbLogProgram(Stepper stepper, Grid start, int generation, Sightings evidence) {
    Checks.atLeast(0, generation, "The generation");
    checkSize(start);
    ProbLogWriter.requireSuits(
        Kernel.description(Objects.requireNonNull(stepper, "stepper"))
            .compile(Kernel.board(start).shape()));
    this.stepper = stepper;
    this.start = start;
    this.generation = generation;
    this.evidence = evidence;
    // A cell or a state that isn't there is refused now, rather than when the program is written.
    evidence.on(window(0), Kernel.board(start));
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
   * @throws IllegalArgumentException if the generation is negative, the grid has over 2^20 cells,
   *     or the rules have over 50,000 chances above 0
   */
  public static ProbLogProgram of(Stepper stepper, Grid start, int generation) {
    Objects.requireNonNull(start, "start");
    return new ProbLogProgram(stepper, start, generation, new Sightings(List.of()));
  }

  /**
   * Returns this program with more evidence.
   *
   * @throws IllegalArgumentException if a cell is outside the grid
   */
  public ProbLogProgram given(List<Observation> observations) {
    Objects.requireNonNull(observations, "observations");
    return given(Evidence.of(observations));
  }

  /**
   * Returns this program with more evidence, which may name states and have rates of error.
   *
   * @throws IllegalArgumentException if a cell is outside the grid, or a state is unknown
   */
  public ProbLogProgram given(Evidence evidence) {
    return new ProbLogProgram(
        stepper, start, generation, this.evidence.plus(Sightings.of(evidence)));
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

  /** The start; if the boundary is open, with room for all that life and the evidence can reach. */
  private Board window(int last) {
    return evidence.window(Kernel.description(stepper), Kernel.board(start), last);
  }

  private ProbLogWriter write(Writer text) throws IOException {
    Board window = window(generation);
    checkSize(Kernel.grid(window));
    if (stepper.boundary().isOpen()) {
      text.write(
          "% The plane is open, so the start is padded: its first cell is at "
              + (start.originX() - window.origin().x())
              + ","
              + (start.originY() - window.origin().y())
              + ".\n");
    }
    Description description = Kernel.description(stepper);
    text.write("% ProbLife, " + description.toString().replaceAll("\\s+", " ") + "\n");
    var writer = new ProbLogWriter(description.compile(window.shape()), text);
    writer.write(window, description.first(), generation, evidence.on(window, Kernel.board(start)));
    text.flush();
    return writer;
  }
}
