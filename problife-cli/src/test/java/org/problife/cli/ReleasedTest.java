package org.problife.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.problife.Grid;
import org.problife.io.GridFiles;

/** Each folder in {@code released} holds what that commit's command wrote. */
class ReleasedTest {
  @TempDir Path folder;

  private static List<Path> released(String ending) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/released"))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  static List<Path> saved() throws IOException {
    return released(".plife");
  }

  static List<Path> sampled() throws IOException {
    return released(".sampled.npy");
  }

  static List<Path> options() throws IOException {
    return released("options.txt");
  }

  private Path run(String line, String name) {
    Path result = folder.resolve(name);
    Run run = Run.of(line + " -o " + result);
    assertThat(run.status()).as(run.err()).isZero();
    return result;
  }

  private static Grid grid(Object file) throws IOException {
    return GridFiles.read(Path.of(file.toString())).grid();
  }

  @ParameterizedTest
  @MethodSource("saved")
  void aSavedFileOpensWhole(Path file) {
    assertThat(run("convert " + file, "again.plife")).hasSameTextualContentAs(file);
  }

  @ParameterizedTest
  @MethodSource("saved")
  void aSavedFileEvolvesAsItDid(Path file) throws IOException {
    Grid then = grid(file.toString().replace(".plife", ".evolved.npy"));
    assertThat(grid(run("evolve " + file + " -n 2", "now.npy")).distance(then)).isLessThan(1e-12);
  }

  @ParameterizedTest
  @MethodSource("sampled")
  void aSavedFileDrawsTheWorldThatItDid(Path then) throws IOException {
    String file = then.toString().replace(".sampled.npy", ".plife");
    assertThat(grid(run("sample " + file + " -n 2 --seed 11", "now.npy"))).isEqualTo(grid(then));
  }

  /** A line is a command and its options, with {@code =} after each that takes a value. */
  @ParameterizedTest
  @MethodSource("options")
  void everyOptionIsStillTaken(Path list) throws IOException {
    for (String line : Files.readAllLines(list)) {
      String[] words = line.split(" ");
      String help = Run.of(words[0] + " --help").out();
      assertThat(help).contains("Usage: problife " + words[0]);
      for (int i = 1; i < words.length; i++) {
        String rest = !words[i].endsWith("=") ? "[\\s,]" : words[i].startsWith("--") ? "=" : "[=,]";
        assertThat(help).containsPattern("(?m)^ +(-\\w, )?" + words[i].replace("=", "") + rest);
      }
    }
  }
}
