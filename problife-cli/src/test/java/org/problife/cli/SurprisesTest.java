package org.problife.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.problife.Grid;
import org.problife.cli.terminal.ProgressBar;
import org.problife.io.Format;
import org.problife.io.GridFiles;
import org.problife.io.Picture;
import org.problife.io.Snapshot;
import org.problife.io.Style;

/** Ways in which a command could mislead, or lose something. */
class SurprisesTest {
  @TempDir Path folder;

  /** Draws text and saves a file on the way out, as a program of a user's might. */
  public static void main(String[] arguments) throws IOException {
    Grid grid = Grid.parse("O.");
    Picture.of(grid)
        .withStyle(Style.plain().withCaption("Hi"))
        .write(Path.of(arguments[0] + ".png"));
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  try {
                    GridFiles.write(Snapshot.of(grid), Path.of(arguments[0] + ".csv"));
                  } catch (IOException e) {
                    throw new AssertionError(e);
                  }
                }));
  }

  private static ProcessBuilder java(Class<?> main, String arguments) {
    var command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    command.addAll(List.of(arguments.split(" ")));
    return new ProcessBuilder(command);
  }

  @Test
  void aPictureNeedsNoDisplayAndAFileCanBeSavedOnTheWayOut() throws Exception {
    ProcessBuilder program = java(SurprisesTest.class, folder + "/a").inheritIO();
    program.environment().put("DISPLAY", ":4711");
    assertThat(program.start().waitFor()).isZero();
    assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getWidth()).isGreaterThan(100);
    assertThat(folder.resolve("a.csv")).hasContent("1,0");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void standardOutputIsAddedToEvenByName() throws Exception {
    File log = Files.writeString(folder.resolve("log.txt"), "kept\n").toFile();
    java(Main.class, "convert cell --format csv -o /dev/stdout")
        .redirectOutput(ProcessBuilder.Redirect.appendTo(log))
        .start()
        .waitFor();
    assertThat(log).hasContent("kept\n1\n");
  }

  /** Where the locale isn't installed, the system's words stay English. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aClosedPipeIsNoErrorInAnyLanguage() throws Exception {
    ProcessBuilder command = java(Main.class, "convert soup:1000x1000");
    command.environment().putAll(Map.of("LC_ALL", "es_ES.UTF-8", "LANGUAGE", "es"));
    Process process = command.start();
    process.getInputStream().close();
    assertThat(process.getErrorStream().readAllBytes()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void compareGoesOnFromASavedWorldWithTheCoinsOfSample() {
    Path saved = folder.resolve("saved.plife");
    Run.of("sample figure-2 -n 1 --seed 4 -o " + saved);
    Grid sampled = Run.of("sample " + saved + " -n 2 --seed 5 --runs 100").grid();
    List<String> rows =
        Run.of("compare " + saved + " -n 2 --seed 5 --runs 100").out().lines().skip(1).toList();
    assertThat(sampled.population()).isPositive();
    assertThat(Grid.of(5, 6, (x, y) -> Double.parseDouble(rows.get(5 * y + x).split(",")[3])))
        .isEqualTo(sampled);
  }

  private String frames(String start, String extension, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            t -> {
              Path file = folder.resolve("g" + t + extension);
              Run.of("evolve " + start + " -n " + t + " --rule life -o " + file);
              return file.toString();
            })
        .sorted()
        .collect(Collectors.joining(" "));
  }

  @Test
  void fitTakesFramesInTheOrderOfTheirNumbers() {
    assertThat(Run.of("fit " + frames("soup:40x40", ".csv", 12)).err())
        .contains("order of their numbers", "rule B3/S23\n");
  }

  @Test
  void fitWarnsOfFramesThatLostTheirPlace() {
    assertThat(Run.of("fit " + frames("glider", ".csv", 5)).err()).contains("open plane");
    assertThat(Run.of("fit " + frames("glider", ".rle", 5)).err()).doesNotContain("open plane");
  }

  @Test
  void fitTakesAHistoryAsOneArray() throws IOException {
    var history = new ArrayList<Grid>();
    for (int t = 0; t < 4; t++) {
      history.add(Run.of("evolve soup:40x40 --rule life -n " + t).grid());
    }
    Path file = folder.resolve("history" + Format.NPY.extension());
    GridFiles.write(Snapshot.of(Grid.stack(history)), file);
    assertThat(Run.of("fit " + file).err()).contains("4 generations", "rule B3/S23\n");
  }

  @Test
  void aModelIsRefusedOnAnySeamThatCutsItsTiles() {
    Run.of("evolve soup:5x5 -n 1 --model triangles --boundary cylinder").assertRefused("cuts");
  }

  @Test
  void theAnimationOfADeadPatternIsOneCell() throws IOException {
    Path file = folder.resolve("a.gif");
    Run.of("sample cell -n 100 --seed 1 -o " + file);
    var image = ImageIO.read(file.toFile());
    assertThat(image.getWidth()).isEqualTo(image.getHeight());
  }

  @Test
  void aProgramThatProbLogWouldRoundNamesItsOption() {
    String output = " -o " + folder.resolve("a.pl");
    assertThat(Run.of("convert cell --rule B3@1e-10/S23" + output).err()).contains("--nologspace");
    assertThat(Run.of("convert figure-2" + output).err()).doesNotContain("--nologspace");
  }

  @Test
  void anOutputThatCannotBeWrittenIsRefusedBeforeTheRun() throws IOException {
    Path file = Files.writeString(folder.resolve("kept.csv"), "kept");
    assertThat(file.toFile().setWritable(false, false)).isTrue();
    Run.of("exact soup:64x64 -n 50 -o " + file).assertRefused("read-only");
    assertThat(file).hasContent("kept");
  }

  @Test
  void theFirstExampleOfSampleShowsLife() {
    String example =
        Run.of("sample --help")
            .out()
            .lines()
            .filter(line -> line.contains("figure-2"))
            .toList()
            .get(0);
    assertThat(Run.of(example.replace("problife", "").strip()).grid().population()).isPositive();
  }

  @Test
  void theTimeLeftIsInUnitsThatPeopleUse() {
    assertThat(List.of(5L, 125L, 6505L, 864_000L).stream().map(ProgressBar::time))
        .containsExactly("5 s", "2 min 5 s", "1 h 48 min", "10 days");
  }
}
