package org.problife.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the terms that the build gathered against the list of what the jar bundles. */
class NoticesTest {
  private static final Path META = Path.of("target/classes/META-INF");

  /** Each library's licences, and its artifact. */
  private static List<MatchResult> bundled() throws IOException {
    List<MatchResult> libraries =
        Pattern.compile("(?m)^ +(\\(.*?\\)) .*\\([\\w.-]+:([\\w.-]+):")
            .matcher(Files.readString(META.resolve("THIRD-PARTY.txt")))
            .results()
            .toList();
    assertThat(libraries).extracting(one -> one.group(2)).contains("picocli", "jfreechart");
    return libraries;
  }

  @Test
  void everyBundledLibraryHasItsLicence() throws IOException {
    assertThat(META.resolve("third-party/Apache-2.0.txt")).content().contains("Version 2.0");
    for (MatchResult library : bundled()) {
      if (!library.group(1).contains("Apache")) {
        assertThat(META.resolve("third-party").resolve(library.group(2)))
            .isDirectoryContaining("glob:**LICENSE*");
      }
    }
  }

  @Test
  void termsThatNameAnOwnerAreFilledIn() {
    for (String file :
        List.of(
            "JTransforms/LICENSE",
            "JLargeArrays/LICENSE",
            "xmpcore/LICENSE",
            "jfreechart/NOTICE")) {
      assertThat(META.resolve("third-party").resolve(file))
          .content(UTF_8)
          .containsIgnoringCase("copyright")
          .doesNotContain("${", "import ");
    }
  }

  @Test
  void theManualListsEveryBundledLibrary() throws IOException {
    String page = Files.readString(Path.of("../docs/dependencies.md"));
    for (MatchResult library : bundled()) {
      assertThat(page).contains("`" + library.group(2) + "`");
    }
  }
}
