package org.problife.cli.editor;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.problife.Grid;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.cli.query.Method;
import org.problife.cli.query.Question;
import org.problife.io.Format;
import org.problife.io.GridFiles;
import org.problife.io.Snapshot;

/**
 * The command or the Java that gives what a pane shows. Every text in them is one that the library
 * wrote, of numbers and fixed words, so nothing from a file or a request can become code.
 */
record Recipes(Question question, int generation) {
  private static final int MOST_CELLS_INLINE = 2500;

  /** Whether the start is too large or intricate to write out, and must be saved first. */
  boolean needsFile() {
    Grid grid = question.start().grid();
    Stepper stepper = question.start().stepper();
    return grid.width() * grid.height() > MOST_CELLS_INLINE
        || stepper instanceof Schedule
        || !stepper.zones().isEmpty()
        || stepper.temperature() > 0;
  }

  String command() throws IOException {
    String file = needsFile() ? "start.plife" : "-";
    String line = "evolve " + file;
    if (question.method() instanceof Method.World world) {
      line = "sample " + file + " --seed " + world.seed();
    } else if (question.method() instanceof Method.Ensemble mean) {
      line = "sample " + file + " --seed " + mean.seed() + " --runs " + mean.runs();
    } else if (question.method() instanceof Method.Exact exact) {
      line = "exact " + file + (exact.tolerance() == 0 ? "" : " --tolerance " + exact.tolerance());
    }
    var start = new ByteArrayOutputStream();
    GridFiles.write(question.start(), Format.PLIFE, start);
    return "problife "
        + line
        + " -n "
        + generation
        + (needsFile()
            ? "\n"
            : " <<'START'\n" + start.toString(StandardCharsets.UTF_8) + "START\n");
  }

  String java() {
    String result = "stepper.evolve(start, " + generation + ")";
    if (question.method() instanceof Method.World world) {
      result = sampler(world.seed()) + ".evolve(start, " + generation + ")";
    } else if (question.method() instanceof Method.Ensemble mean) {
      result =
          sampler(mean.seed()) + ".estimate(start, " + generation + ", " + mean.runs() + ").mean()";
    } else if (question.method() instanceof Method.Exact exact) {
      result =
          "Inference.of(stepper, start)."
              + (exact.tolerance() == 0
                  ? "marginals(" + generation + ")"
                  : "marginalBounds(" + generation + ", " + exact.tolerance() + ").midpoint()");
    }
    return (needsFile() ? fromFile() : inline(question.start()))
        + "Grid result = "
        + result
        + ";\n";
  }

  private String sampler(long seed) {
    long first = question.start().generation();
    return "Sampler.of(stepper, "
        + seed
        + "L)"
        + (first == 0 ? "" : ".fromGeneration(" + first + "L)");
  }

  private static String fromFile() {
    return """
        Snapshot saved = GridFiles.read(Path.of("start.plife"));
        Grid start = saved.grid();
        Stepper stepper = saved.stepper();
        """;
  }

  private static String inline(Snapshot start) {
    Grid grid = start.grid();
    boolean placed = start.stepper().boundary().isOpen();
    return "Grid start = Grid.parse(\"\"\"\n"
        + grid.toString().indent(4)
        + "    \"\"\")"
        + (placed ? ".withOrigin(" + grid.originX() + "L, " + grid.originY() + "L, 0)" : "")
        + ";\nStepper stepper = Ruleset.parse(\""
        + start.stepper().ruleset()
        + "\").stepper().withBoundary(Boundary.parse(\""
        + start.stepper().boundary()
        + "\"));\n";
  }
}
