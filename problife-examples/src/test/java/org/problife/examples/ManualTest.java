package org.problife.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs each Java snippet of the README and the manual, and follows their links. */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern SNIPPET = Pattern.compile("(?s)```java\n(.*?)```");
  private static final String IMPORTS =
      """
      import java.nio.file.Path;
      import java.util.List;
      import org.problife.*;
      import org.problife.design.*;
      import org.problife.inference.*;
      import org.problife.io.*;
      import org.problife.models.*;
      import org.problife.sampling.*;
      """;

  /** What the manual's snippets take as given. The README's stand alone. */
  private static final String GIVEN =
      """
      static Stepper stepper = Ruleset.parse("problife").stepper();
      static Grid start = ProbLife.start("figure-2"), grid = start;
      static Sampler sampler = Sampler.of(stepper, 1);
      static Estimate estimate = sampler.estimate(start, 3, 9);
      static Inference inference = Inference.of(stepper, start);
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/library.md",
        "docs/states.md",
        "docs/spread.md",
        "docs/sampling.md",
        "docs/inference.md",
        "docs/evidence.md",
        "docs/design.md",
        "docs/files.md",
        "docs/pictures.md"
      })
  void everySnippetRuns(String page) throws Exception {
    Files.writeString(folder.resolve("gun.rle"), "3o!");
    Files.writeString(folder.resolve("tests.csv"), "x,y,t,alive\n2,2,1,1\n");
    Files.copy(ROOT.resolve("docs/images/moonrise.png"), folder.resolve("photo.jpg"));
    List<String> snippets =
        SNIPPET
            .matcher(Files.readString(ROOT.resolve(page)))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(snippets).isNotEmpty();
    for (String snippet : snippets) {
      run(page.equals("README.md") ? "" : GIVEN, snippet);
    }
  }

  private void run(String fields, String snippet) throws Exception {
    String body = snippet.replace("Path.of(", "Path.of(folder, ");
    String source =
        IMPORTS
            + "public class Snippet {"
            + fields
            + "public static void run(String folder) throws Exception {\n"
            + body
            + "}}";
    Path file = Files.writeString(folder.resolve("Snippet.java"), source);
    var errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, "-proc:none", "-encoding", "UTF-8", file.toString());
    assertThat(status).as("%s%n%s", snippet, errors).isZero();
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader.loadClass("Snippet").getMethod("run", String.class).invoke(null, folder.toString());
    }
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.filter(Files::isRegularFile))
              .toList()) {
        Pattern.compile("]\\(([\\w./-]+)[#)]")
            .matcher(Files.readString(page))
            .results()
            .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
      }
    }
  }
}
