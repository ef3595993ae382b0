package org.problife.cli.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.Tiling;
import org.problife.cli.Commands;
import org.problife.cli.query.Chances;
import org.problife.cli.query.Method;
import org.problife.cli.query.Question;
import org.problife.cli.query.Seen;
import org.problife.inference.Evidence;
import org.problife.inference.Observation;
import org.problife.io.GridFiles;
import org.problife.io.Snapshot;
import org.problife.models.NeuralAutomaton;
import org.problife.models.Variants;

class RecipesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      formula  | problife               | open  | 0  | ''                     | false
      world    | B2@0.7/S34H            | torus | 12 | ''                     | true
      formula  | problife               | open  | 4  | 2,2,1=alive 3,3,2=dead | false
      world    | problife               | dead  | 9  | 2,2,1=alive            | false
      ensemble | problife               | open  | 9  | 2,2,4=alive            | false
      exact    | problife               | open  | 9  | 2,2,1=alive            | false
      world    | B2@0.9/S/C3            | dead  | 9  | ''                     | false
      """)
  void theCommandAndTheJavaDrawTheExportedPicture(
      String name, String rule, String boundary, int scale, String seen, boolean zoned)
      throws Exception {
    Ruleset rules = Ruleset.parse(rule);
    Grid grid =
        rules.states().isEmpty()
            ? ProbLife.start("figure-2")
            : rules.start(ProbLife.start("figure-2"));
    Stepper stepper = rules.stepper().withBoundary(Boundary.parse(boundary));
    stepper =
        zoned
            ? stepper.withZone(
                Grid.soup(grid.width(), grid.height(), 0.3, 1), Ruleset.parse("B1/SH"))
            : stepper;
    Method method =
        switch (name) {
          case "formula" -> new Method.Formula();
          case "world" -> new Method.World(7);
          case "ensemble" -> new Method.Ensemble(7, 2000, null);
          default -> new Method.Exact(0, null, null, OptionalInt.empty());
        };
    var evidence =
        Evidence.of(
            Stream.of(seen.split(" "))
                .filter(text -> !text.isEmpty())
                .map(Observation::parse)
                .toList());
    var question =
        new Question(
            Snapshot.of(grid, stepper), new Chances(stepper), method, new Seen(evidence, seen));
    byte[] picture = export(question, "png", scale, seen).bytes();
    Message code = Recipes.of(question, 3, request("", scale, seen)).toPage();
    Files.write(folder.resolve("start.plife"), export(question, "start", scale, seen).bytes());

    String[] command =
        code.text("command").replace(" <<'START'", "").replace("\nSTART\n", "\n").split("\n", 2);
    Commands.run(
        Stream.of(command[0].split(" "))
            .skip(1)
            .map(word -> word.matches(".*\\.(png|plife)") ? folder.resolve(word).toString() : word)
            .toList(),
        command[1]);
    Path drawn = folder.resolve("generation-3.png");
    assertThat(drawn).as(command[0]).hasBinaryContent(picture);
    Files.delete(drawn);
    runJava(code.text("java"));
    assertThat(drawn).as(code.text("java")).hasBinaryContent(picture);
  }

  @Test
  void theJavaKeepsThePlaceOfTilesThatComeLaterInASchedule() throws Exception {
    Stepper stepper =
        Schedule.of(Ruleset.parse("life").stepper(), 1)
            .then(Variants.life(Tiling.TRIANGLES).stepper(), 1)
            .withBoundary(Boundary.open());
    var question =
        Question.of(
            Snapshot.of(Grid.soup(8, 8, 0.5, 1), stepper), new Method.Ensemble(7, 10, null));
    Files.write(folder.resolve("start.plife"), export(question, "start", 2, "").bytes());
    runJava(Recipes.of(question, 3, request("", 2, "")).toPage().text("java"));
    assertThat(folder.resolve("generation-3.png"))
        .hasBinaryContent(export(question, "png", 2, "").bytes());
  }

  @Test
  void aTableOfTheNeuralAutomatonHoldsItsAlphaAsTheCommandsDoes() throws Exception {
    Snapshot start = GridFiles.read(Path.of("src/test/resources/released/3fb6155/neural.plife"));
    var question = Question.of(start, new Method.Formula());
    Path table = Files.write(folder.resolve("alpha.csv"), export(question, "csv", 0, "").bytes());
    assertThat(GridFiles.read(table).grid())
        .isEqualTo(NeuralAutomaton.alpha(question.answer(3, Question.SILENT).grid()));
  }

  @Test
  void aTableSaysThatItHasLostTheLayers() throws Exception {
    Grid flat = Grid.parse("OOO");
    for (Grid start : List.of(flat, Grid.stack(List.of(flat, flat)))) {
      var question = Question.of(Snapshot.of(start), new Method.Formula());
      assertThat(export(question, "csv", 0, "").text("warning").contains("end on"))
          .isEqualTo(start.depth() > 1);
    }
  }

  private static Message request(String kind, int scale, String seen) {
    return Message.of(
        Map.of(
            "kind",
            kind,
            "generation",
            3,
            "palette",
            1,
            "scale",
            scale,
            "seen",
            seen,
            "range",
            scale == 4 ? "0.1:0.6" : ""));
  }

  private static Message export(Question question, String kind, int scale, String seen)
      throws Exception {
    return Exports.export(request(kind, scale, seen), question, new Answers(), Question.SILENT);
  }

  private void runJava(String statements) throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Recipe.java"),
            """
        import java.nio.file.Path;
        import org.problife.*;
        import org.problife.inference.*;
        import org.problife.io.*;
        import org.problife.sampling.*;
        public class Recipe {
          public static void run(Path folder) throws Exception { %s }
        }
        """
                .formatted(statements.replace("Path.of(", "folder.resolve(")));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .as(statements)
        .isZero();
    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.loadClass("Recipe").getMethod("run", Path.class).invoke(null, folder);
    }
  }
}
