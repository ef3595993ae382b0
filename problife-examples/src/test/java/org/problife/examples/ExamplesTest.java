package org.problife.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
  private static String printedBy(ThrowingConsumer<String[]> main, String... args)
      throws Throwable {
    PrintStream own = System.out;
    var printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      main.accept(args);
    } finally {
      System.setOut(own);
    }
    return printed.toString(UTF_8).replaceAll(" +", " ");
  }

  @Test
  void theThreeAnswersPartAtGeneration5(@TempDir Path folder) throws Throwable {
    Path plot = folder.resolve("plot.svg");
    assertThat(printedBy(ThreeAnswers::main, plot.toString()))
        .contains("formula 0.61", "exact 1.17");
    assertThat(plot).content().contains("500 samples");
  }

  @Test
  void vaccinationThinsTheOutbreak() throws Throwable {
    var densities =
        printedBy(Vaccination::main)
            .lines()
            .skip(1)
            .map(row -> -Double.parseDouble(row.strip().split(" ", -1)[2]))
            .toList();
    assertThat(densities).hasSize(6).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void anUnsureCellGivesTwoWorlds() throws Throwable {
    assertThat(printedBy(OneUnsureCell::main).split("Formula", -1)[0].replaceAll("0\\.[28]\\b", ""))
        .contains("O")
        .doesNotContain("0.");
  }

  @Test
  void aSightingChangesTheStartByBayessRule() throws Throwable {
    // (0.5 * 0.2) / (0.5 * 0.2 + 0.5)
    assertThat(printedBy(ReasoningBackwards::main)).contains("0.500 before", "0.167 after");
  }

  @Test
  void artIsDrawn(@TempDir Path folder) throws Throwable {
    assertThat(printedBy(Art::main, folder.resolve("web.png").toString())).contains("157 x 157");
    assertThat(folder.resolve("web.png")).isNotEmptyFile();
  }

  @Test
  void thePapersFiguresAreAllShown() throws Throwable {
    assertThat(printedBy(PaperFigures::main)).containsSubsequence("figure-2", "0.", "fata-morgana");
  }

  @Test
  void bothEscapesFromExtinctionWork() throws Throwable {
    assertThat(printedBy(EscapingExtinction::main))
        .containsSubsequence(": extinct at", ": steady at generation 1", ": period 2 at");
  }

  @Test
  void aKnightReachesItsEightSquares() throws Throwable {
    assertThat(printedBy(KnightsMoves::main))
        .containsSubsequence(". . 0.5 . 0.5 . .", ". 0.5 . . . 0.5 .", "0.25 . .");
  }
}
