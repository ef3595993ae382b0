package org.problife;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.problife.testing.SeededCases;

/** Each file in {@code released} is what {@link SeededCases} printed on that commit's jar. */
class ReleasedSeedsTest {
  static List<Path> releases() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/released"))) {
      return files.toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aSeedGivesTheWorldsThatAReleaseDrew(Path release) throws IOException {
    var cases = SeededCases.all();
    List<String> recorded = Files.readAllLines(release);
    assertThat(recorded.stream().map(line -> line.split(" = ", 2)[0]))
        .isNotEmpty()
        .map(name -> name + " = " + cases.get(name).get())
        .containsExactlyElementsOf(recorded);
  }
}
