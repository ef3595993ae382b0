package org.problife.cli.editor;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.problife.Grid;
import org.problife.Stepper;
import org.problife.cli.query.Chances;
import org.problife.cli.query.Edges;
import org.problife.cli.query.Method;
import org.problife.cli.query.Question;
import org.problife.inference.Observation;
import org.problife.io.Format;
import org.problife.io.GridFiles;
import org.problife.io.Snapshot;

/**
 * The command or the Java that gives what a pane shows. Every text in them is one that the library
 * wrote, of numbers and fixed words, so nothing from a file or a request can become code.
 */
record Recipes(Question question, int generation, Look look, List<Observation> seen) {
  private static final int MOST_CELLS_INLINE = 2500;

  static Recipes of(Question question, int generation, Message request) {
    return new Recipes(
        question, generation, Look.of(request, question.start()), Questions.observations(request));
  }

  Message toPage() throws IOException {
    return Message.of(Map.of("command", command(), "java", java(), "needsFile", needsFile()));
  }

  private String picture() {
    return "generation-" + generation + ".png";
  }

  /** Whether the start is too large or intricate to write out, and must be saved first. */
  private boolean needsFile() {
    Grid grid = question.start().grid();
    Stepper stepper = question.start().stepper();
    return grid.width() * grid.height() > MOST_CELLS_INLINE
        || grid.depth() > 1
        || !stepper.ruleset().states().isEmpty()
        || !(question.model() instanceof Chances)
        || Documents.hasExtras(stepper);
  }

  private String command() throws IOException {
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
        + seen.stream().map(cell -> " --given " + cell).collect(Collectors.joining())
        + look.options()
        + " -o "
        + picture()
        + (needsFile()
            ? "\n"
            : " <<'START'\n" + start.toString(StandardCharsets.UTF_8) + "START\n");
  }

  private String java() {
    if (!(question.model() instanceof Chances)) {
      return "// The command runs this model. For Java, see the automata in problife-models.\n";
    }
    String evidence =
        seen.stream()
            .map(cell -> "\n    Observation.parse(\"" + cell + "\")")
            .collect(Collectors.joining(",", "Evidence seen = Evidence.of(", ");\n"));
    return (needsFile() ? fromFile() : inline(question.start()))
        + (seen.isEmpty() ? "" : evidence)
        + result()
        + (trims() ? ".trim()" : "")
        + ";\n"
        + "Style style = "
        + look.java()
        + ";\n"
        + "Picture.of(result).withStyle(style).write(Path.of(\""
        + picture()
        + "\"));\n";
  }

  /** Statements that end with the result's, but for its semicolon. */
  private String result() {
    String given = seen.isEmpty() ? "" : ".given(seen)";
    if (question.method() instanceof Method.Ensemble mean) {
      return "Grid result = %s.ensemble(start, %s)%s.run(%s).mean()"
          .formatted(sampler(mean.seed(), 0), generation, given, mean.runs());
    } else if (question.method() instanceof Method.Exact exact) {
      return "Grid result = Inference.of(stepper, start)"
          + given
          + (exact.tolerance() == 0
              ? ".marginals(" + generation + ")"
              : ".marginalBounds(" + generation + ", " + exact.tolerance() + ").midpoint()");
    }
    // Evidence settles the generations up to its last, and the plain method goes on from there.
    int last = question.seen().evidence().lastGeneration();
    int known = seen.isEmpty() ? 0 : Math.min(last, generation);
    String setup = "";
    String from =
        seen.isEmpty() ? "start" : "Beliefs.of(stepper, start, seen).marginals(" + known + ")";
    String engine = "stepper";
    if (question.method() instanceof Method.World world) {
      engine = sampler(world.seed(), known);
      if (!seen.isEmpty()) {
        setup =
            "Ensemble worlds = %s.ensemble(start, %s).given(seen);\n"
                .formatted(sampler(world.seed(), 0), last);
        from =
            "worlds.histories(1, (int) worlds.runToPrecision(1).runs()).get(0).get(" + known + ")";
      }
    }
    return setup
        + "Grid result = "
        + (!seen.isEmpty() && known == generation
            ? from
            : engine + ".evolve(" + from + ", " + (generation - known) + ")");
  }

  /**
   * Whether the result holds all of the open plane that life could reach, which the command cuts
   * down.
   */
  private boolean trims() {

    return (!question.method().resumes() || !seen.isEmpty())
        && Edges.trims(question.start().stepper());
  }

  private String sampler(long seed, int since) {
    long first = question.start().generation() + since;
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
