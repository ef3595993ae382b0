package org.problife.cli.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput.Kind;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.io.GridFiles;
import org.problife.io.Snapshot;

/** What a user of Golly expects: stamping, selecting, keys and RLE. */
class HabitsBrowserTest extends Journeys {
  private static final int SIDE = 9;
  private static final String HOOK = "1 0.5 1\n1 0 0";
  private static final Grid START = placed(HOOK, 1, 1);

  @BeforeEach
  void open() throws IOException {
    Snapshot start = Snapshot.of(START, Ruleset.parse("problife").stepper());
    server = EditorServer.start(0, Optional.of(start), Map.of(), 2);
    page.driver.get(server.address());
    page.sees("#answer-0 figcaption", "population");
  }

  private static Grid placed(String rows, int left, int top) {
    return Grid.parse(rows).view(-left, -top, SIDE, SIDE).withOrigin(0, 0, 0);
  }

  private static Grid saved() throws IOException {
    return GridFiles.read(download("start", "start.plife")).grid();
  }

  /** Presses at the first cell, given as x and y, and lets go at the last. */
  private static void drag(Kind kind, int... cells) {
    WebElement canvas = page.find("#start canvas");
    int side = Math.min(canvas.getSize().width, canvas.getSize().height) / SIDE;
    Actions actions = new Actions(page.driver, Duration.ZERO).setActivePointer(kind, kind.name());
    for (int i = 0; i < cells.length; i += 2) {
      actions.moveToElement(canvas, (cells[i] - SIDE / 2) * side, (cells[i + 1] - SIDE / 2) * side);
      if (i == 0) {
        actions.clickAndHold();
      }
    }
    actions.release().perform();
  }

  private static void press(CharSequence... keys) {
    page.driver.switchTo().activeElement().sendKeys(keys);
  }

  private static void paste(String text) {
    page.driver.executeScript(
        "const data = new DataTransfer(); data.setData('text/plain', arguments[0]); document.dispatchEvent(new ClipboardEvent('paste', {clipboardData: data}))",
        text);
  }

  private static void chooseSelect() {
    page.find("#tool label:has([value=select])").click();
  }

  @Test
  void aPastedPatternIsStampedWhereTheUserClicksOrElseOpened() throws IOException {
    for (Kind kind : List.of(Kind.MOUSE, Kind.TOUCH)) {
      paste("x = 3, y = 1, rule = B36/S23\n3o!");
      page.sees("#selection", "3 \u00d7 1: click to stamp");
      page.find("#rotate").click();
      drag(kind, 6, 5);
      Grid line = placed("1\n1\n1", 6, 4);
      assertThat(saved())
          .isEqualTo(Grid.of(SIDE, SIDE, (x, y) -> START.get(x, y) + line.get(x, y)));
      page.find("#undo").click();
    }
    assertThat(saved()).isEqualTo(START);
    paste("x = 12, y = 1, rule = B36/S23\n12o!");
    page.sees("#selection", "won't fit");
    fitsEveryScreen("stamp");
    drag(Kind.MOUSE, 6, 5);
    assertThat(saved()).isEqualTo(START);
    page.find("#open-pasted").click();
    page.sees("#rule", "B36/S23");
  }

  @Test
  void aSelectionIsMovedTurnedAndDeletedInOneUndoEach() throws IOException {
    chooseSelect();
    drag(Kind.TOUCH, 1, 1, 3, 2);
    drag(Kind.MOUSE, 1, 1, 3, 3, 8, 5);
    assertThat(saved()).as("stopped by the edge").isEqualTo(placed(HOOK, 6, 5));
    page.find("#rotate").click();
    assertThat(saved()).isEqualTo(placed("1 1\n0 0.5\n0 1", 6, 5));
    page.find("#flip-down").click();
    assertThat(saved()).isEqualTo(placed("0 1\n0 0.5\n1 1", 6, 5));
    page.find("#delete").click();
    assertThat(saved().population()).isZero();
    for (int i = 0; i < 4; i++) {
      page.find("#undo").click();
    }
    assertThat(saved()).isEqualTo(START);
    assertThat(page.find("#undo").isEnabled()).isFalse();
  }

  @Test
  void aSelectionPassesOverOtherLifeAndLeavesIt() throws IOException {
    chooseSelect();
    drag(Kind.MOUSE, 1, 2);
    press(Keys.ARROW_RIGHT, Keys.ARROW_UP, Keys.ARROW_UP);
    assertThat(saved()).isEqualTo(placed("0 1 0\n1 0.5 1", 1, 0));
  }

  @Test
  void theKeyboardAloneSelectsCutsPastesAndFlips() throws IOException {
    page.find("#tool [value=paint]").sendKeys(Keys.ARROW_LEFT);
    page.find("#start canvas")
        .sendKeys(
            Keys.ARROW_UP,
            Keys.ARROW_UP,
            Keys.ARROW_UP,
            Keys.ARROW_LEFT,
            Keys.ARROW_LEFT,
            Keys.ARROW_LEFT,
            Keys.SPACE);
    press(Keys.chord(Keys.SHIFT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_DOWN));
    page.sees("#selection", "3 \u00d7 2");
    press(Keys.chord(Keys.CONTROL, "x"), Keys.chord(Keys.CONTROL, "v"));
    page.sees("#selection", "click to stamp");
    press("x", Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ARROW_RIGHT, Keys.ENTER);
    assertThat(saved()).isEqualTo(placed("1 0.5 1\n0 0 1", 1, 2));
  }

  @Test
  void enterPlaysAndSpaceStepsUnlessAControlWantsThem() {
    press(Keys.SPACE, Keys.SPACE, Keys.SPACE);
    page.sees("#generation", "3");
    drag(Kind.MOUSE, 6, 6);
    press(Keys.SPACE, Keys.SPACE, Keys.chord(Keys.SHIFT, Keys.SPACE));
    page.sees("#generation", "4");
    page.find("#rule").sendKeys(Keys.SPACE, Keys.ENTER);
    page.find("#fit").sendKeys(Keys.SPACE, Keys.ENTER);
    assertThat(page.find("#generation").getDomProperty("value")).isEqualTo("4");
    assertThat(page.find("#play").getText()).isEqualTo("Play");
    drag(Kind.MOUSE, 6, 7);
    press(Keys.ENTER);
    page.sees("#answer-0 figcaption", "generation 5");
  }

  @Test
  void rleSaysWhatItLosesAndAPictureHasTheChosenSize() throws IOException {
    assertThat(GridFiles.read(download("start-rle", "start.rle")).grid().trim().population())
        .isEqualTo(4);
    page.sees("#message", "RLE holds no chances");
    page.sees("#message", "RLE can't hold this model");
    page.find("#save-menu summary").click();
    page.choose("#export-size", "4");
    fitsEveryScreen("save");
    page.find("#save-menu summary").click();
    assertThat(ImageIO.read(download("png", "generation-0.png").toFile()).getWidth())
        .isEqualTo(4 * SIDE);
    page.find("#show-code").click();
    page.sees("#command", "--palette colour-blind --scale 4 -o generation-0.png");
    fitsEveryScreen("code");
  }

  @Test
  void aDropThatSomethingElseTookIsNotOpened() throws IOException {
    page.driver.executeScript(
        "const data = new DataTransfer(); data.setData('text/plain', '0,1'); const drop = new DragEvent('drop', {dataTransfer: data, cancelable: true}); drop.preventDefault(); document.dispatchEvent(drop)");
    saved();
    assertThat(saved()).isEqualTo(START);
  }
}
