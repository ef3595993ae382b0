package org.problife.cli.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.problife.Grid;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.io.GridFiles;
import org.problife.io.Snapshot;

/** The main journeys, in a real browser. */
class EditorBrowserTest extends Journeys {
  private static final Grid FIGURE = ProbLife.start("figure-2");

  @BeforeEach
  void open() throws IOException {
    server = EditorServer.start(0, Optional.empty(), Map.of("figure-2", Snapshot.of(FIGURE)), 2);
    page.driver.get(server.address());
    page.sees(ANSWER, "population 3.85");
  }

  private static Grid savedStart() throws IOException {
    return GridFiles.read(download("start", "start.plife")).grid();
  }

  @Test
  void slidersAndRuleTextKeepInStepAndTheAnswerFollows() {
    page.find("#birth-3").sendKeys(Keys.END);
    page.sees("#rule", "B3/S23@0.9");
    page.sees(
        ANSWER,
        "population "
            + String.valueOf(Ruleset.parse("B3/S23@0.9").evolve(FIGURE, 2).population())
                .substring(0, 4));

    page.type("#rule", "b36/s23@0.5");
    page.sees("#birth-6", "1");
    page.sees("#survival-2", "0.5");
    page.type("#rule", "B9");
    page.sees("#rule-problem", "can't have 9 live neighbours");
    page.choose("#neighbourhood", "von-neumann");
    page.sees("#rule", "B3/S23@0.5V");
    page.choose("#preset", "life");
    page.sees(ANSWER, "population " + (int) Ruleset.parse("life").evolve(FIGURE, 2).population());
  }

  @Test
  void aFastDragByMouseOrFingerIsUnbrokenAndCanBeUndone() throws IOException {
    page.find("#clear").click();
    page.type("#width", "40");
    page.type("#height", "40");
    page.type("#brush-value", "0.35");
    WebElement canvas = page.find("#start canvas");
    for (PointerInput.Kind kind : List.of(PointerInput.Kind.MOUSE, PointerInput.Kind.TOUCH)) {
      int y = kind == PointerInput.Kind.MOUSE ? -50 : 50;
      new Actions(page.driver, Duration.ZERO)
          .setActivePointer(kind, kind.name())
          .moveToElement(canvas, -150, y)
          .clickAndHold()
          .moveByOffset(300, 0)
          .release()
          .perform();
    }
    Grid lines = savedStart().trim();

    assertThat(lines.width()).isGreaterThan(20);
    assertThat(lines.row(0)).containsOnly(0.35);
    assertThat(lines.row(lines.height() - 1)).containsOnly(0.35);
    page.find("#undo").click();
    assertThat(savedStart().trim().height()).isOne();
    page.find("#redo").click();
    assertThat(savedStart().trim()).isEqualTo(lines);
  }

  @Test
  void theKeyboardPaintsAndReadsAndAReloadLosesNothing() throws IOException {
    page.find("#start canvas").sendKeys(Keys.ARROW_UP, Keys.SPACE);
    page.sees("#readout", "Cell (2, 2): start 1, formula");
    page.choose("#method", "world");
    page.choose("#boundary", "torus");
    page.find("#forward").click();
    page.sees(ANSWER, "One world, generation 3");
    String shown = page.find(ANSWER).getText();

    page.driver.navigate().refresh();

    page.sees(ANSWER, shown);
    page.sees("#boundary", "torus");
    assertThat(savedStart().get(2, 2)).isOne();
    page.find("#start canvas")
        .sendKeys(Keys.chord(Keys.CONTROL, "z"), Keys.chord(Keys.CONTROL, "z"));
    assertThat(savedStart()).isEqualTo(FIGURE);
  }

  @Test
  void twoAnswersShowTheirDifferenceAndPlayRunsToTheEnd() {
    page.choose("#other", "exact");
    page.type("#generation", "5");
    page.sees("#answer-1 figcaption", "population 1.171");
    page.sees("#difference figcaption", "largest 0.17");
    page.choose("#other", "ensemble");
    page.choose("#pace", "60");
    page.find("#play").click();
    page.sees("#answer-1 figcaption", "generation 20");
    page.sees("#answer-1 figcaption", "mean of 10000 samples");
  }

  @Test
  void slowWorkCanBeCancelledAndNeverReplacesANewerAnswer() throws IOException {
    page.type("#width", "300");
    page.type("#height", "300");
    page.choose("#preset", "B3@0.6/S0145678@0.4,23");
    page.find("#soup").click();
    page.choose("#method", "ensemble");
    page.type("#runs", "1000000");

    Browser.eventually(() -> assertThat(page.find("#answer-0 progress").isDisplayed()).isTrue());
    page.find("#answer-0 button").click();
    page.sees("#answer-0 .status", "Cancelled");

    page.type("#runs", "999999");
    page.choose("#method", "formula");
    page.sees(ANSWER, "Formula, generation 2");
    download("csv", "generation-2.csv");
    page.sees(ANSWER, "Formula, generation 2");
  }

  @Test
  void filesAreOpenedPastedAndDroppedAndTheirTextStaysText() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("<img src=x>.rle"), "x = 3, y = 1, rule = B36/S23:T8,6\n3o!");
    page.find("#file").sendKeys(file.toString());
    page.sees("#start figcaption", "<img src=x>.rle \u00b7 8 \u00d7 6");
    page.sees("#rule", "B36/S23");

    String transfer =
        "const data = new DataTransfer(); data.setData('text/plain', arguments[0]); document.body.dispatchEvent(new ";
    page.driver.executeScript(
        transfer + "ClipboardEvent('paste', {clipboardData: data, bubbles: true}))",
        "0,5\t1\n0\t0");
    page.sees("#selection", "click to stamp");
    page.find("#open-pasted").click();
    page.sees("#start figcaption", "2 \u00d7 2");
    page.driver.executeScript(
        transfer + "DragEvent('drop', {dataTransfer: data, bubbles: true}))", "0,0\n0,<b>x");
    page.sees("#message", "line 2, column 2: \"<b>x\" is not a chance");
    assertThat(savedStart()).isEqualTo(Grid.parse("0.5 1\n0 0"));
  }

  @Test
  void whatIsShownCanBeExportedAndCopiedAsCode() throws IOException {
    assertThat(GridFiles.read(download("csv", "generation-2.csv")).grid())
        .isEqualTo(Ruleset.parse("problife").evolve(FIGURE, 2));
    assertThat(Files.readAllBytes(download("gif", "problife.gif"))).startsWith('G', 'I', 'F');
    page.find("#show-code").click();
    page.sees("#command", "problife evolve - -n 2");
    page.sees("#java", "stepper.evolve(start, 2)");
  }

  @Test
  void everyControlHasAName() {
    page.choose("#method", "ensemble");
    assertThat(page.driver.findElements(By.cssSelector("input, select, button, canvas")))
        .filteredOn(WebElement::isDisplayed)
        .hasSizeGreaterThan(40)
        .allSatisfy(
            control ->
                assertThat(control.getAccessibleName())
                    .as(control.getDomAttribute("id"))
                    .isNotBlank());
  }
}
