package org.problife.cli.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.problife.Grid;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.inference.Beliefs;
import org.problife.inference.Evidence;
import org.problife.inference.Inference;
import org.problife.inference.Observation;
import org.problife.io.Snapshot;

/** Evidence, design and comparison, in a real browser. */
class ReasoningBrowserTest extends Journeys {
  private static final Grid FIGURE = ProbLife.start("figure-2");
  private static final Stepper PAPER = Ruleset.parse("problife").stepper();

  @BeforeEach
  void open() throws IOException {
    serve(0);
    page.driver.get(server.address());
    page.sees(ANSWER, "population 3.85");
  }

  private void serve(int port) throws IOException {
    server = EditorServer.start(port, Optional.empty(), Map.of("figure-2", Snapshot.of(FIGURE)), 2);
  }

  /** The red of a pane at a fraction of its width, half way down. */
  private static double red(String pane, double across) {
    return number(
        "(c => c.getContext('2d').getImageData(c.width * %s, c.height / 2, 1, 1).data[0])(document.querySelector('%s canvas'))"
            .formatted(across, pane));
  }

  private static void sayOfTheMiddle(String state) {
    page.find("#answer-0 canvas").click();
    page.find("#seen-menu [name=" + state + "]").click();
  }

  private static void seesPopulation(Grid expected) {
    Browser.eventually(
        () -> {
          String caption = page.find(ANSWER).getText();
          assertThat(caption).contains("population");
          assertThat(Double.parseDouble(caption.replaceAll("(?s).*population ([\\d.]+).*", "$1")))
              .isCloseTo(expected.population(), within(1e-3));
        });
  }

  @Test
  void aCellThatWasSeenChangesThePastAndTheFutureOfEveryAnswer() {
    Evidence seen = Evidence.of(Observation.alive(2, 2, 2));
    sayOfTheMiddle("alive");
    page.sees("#verdict", Beliefs.of(PAPER, FIGURE, seen).toString());
    for (int generation : new int[] {4, 1}) {
      page.type("#generation", "" + generation);
      seesPopulation(Beliefs.of(PAPER, FIGURE, seen).marginals(generation));
    }
    page.choose("#method", "exact");
    seesPopulation(Inference.of(PAPER, FIGURE).given(seen).marginals(1));
    page.find(".chip button").click();
    for (String method : List.of("world", "ensemble", "formula")) {
      page.choose("#method", method);
      page.sees(
          ANSWER,
          method.equals("world")
              ? "one history"
              : method.equals("ensemble") ? "weighted samples" : "belief");
      page.find("#answer-0 canvas").click();
      Browser.eventually(() -> assertThat(page.find("#readout").getText()).endsWith(" 1"));
      page.find("#seen-menu [name=alive]").sendKeys(Keys.ESCAPE);
    }
    page.find("#answer-0 canvas").sendKeys(Keys.ARROW_UP, Keys.ENTER);
    page.find("#seen-menu [name=dead]").click();
    page.sees("#seen-list", "(2, 1) dead at 2");
    page.sees("#verdict", "belief");
    fitsEveryScreen("evidence");

    page.find(".chip [aria-label^='Take back (2, 1)']").click();
    sayOfTheMiddle("unseen");
    seesPopulation(PAPER.evolve(FIGURE, 2));
    new Actions(page.driver, Duration.ZERO)
        .dragAndDropBy(page.find("#answer-0 canvas"), 30, 0)
        .perform();
    assertThat(page.find("#seen-menu").isDisplayed()).isFalse();
  }

  @Test
  void observationsMoveWithTheirCellsOrAreSaidToHaveGone() {
    page.find("#answer-0 canvas").sendKeys(Keys.ARROW_LEFT, Keys.ARROW_LEFT, Keys.ENTER);
    page.find("#seen-menu [name=dead]").click();
    page.type("#width", "9");
    page.sees("#seen-list", "(2, 3) dead");
    page.type("#rule", "B3@0.5/S23");
    page.sees("#birth-3", "0.5");
    page.sees("#seen-list", "(2, 3) dead");
    page.type("#width", "3");
    page.sees("#message", "Removed 1 observation outside");
    page.find("#undo").click();
    page.sees("#seen-list", "(2, 3) dead");
    page.choose("#starts", "figure-2");
    page.sees("#message", "Removed 1 observation of the old start");
    seesPopulation(PAPER.evolve(FIGURE, 2));
  }

  @Test
  void aPictureIsGrownAndShowsInItsOwnGreys() throws IOException {
    var image = new BufferedImage(48, 48, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 48 * 48; i++) {
      image.setRGB(i % 48, i / 48, Math.hypot(i % 48 - 24, i / 48 - 24) < 12 ? 0xdddddd : 0x222222);
    }
    Path picture = folder.resolve("moon.png");
    ImageIO.write(image, "png", picture.toFile());
    page.find("#show-design").click();
    page.driver.executeScript(
        "const data = new DataTransfer(); data.items.add(new File(['O.O'], 'a.cells'));"
            + "document.querySelector('.target').dispatchEvent(new DragEvent('drop', {dataTransfer: data, bubbles: true, cancelable: true}))");
    page.sees("#design-status", "a.cells is not a picture");
    page.find("#design-file").sendKeys(picture.toString());
    page.sees("#design-status", "moon.png");
    page.type("#design-generations", "32");
    page.find("#design-go").click();
    page.sees("#design-status", "Searching");
    page.find("#design-cancel").click();
    page.sees("#start figcaption", "figure-2");

    page.find("#show-design").click();
    page.type("#design-generations", "2");
    fitsEveryScreen("dialog");
    page.find("#design-go").click();
    page.sees("#start figcaption", "moon.png");
    page.sees("#range", "Colours cover");
    Browser.eventually(
        () -> assertThat(red("#answer-0", 0.51) - red("#answer-0", 0.1)).isGreaterThan(150));
    fitsEveryScreen("design");
    var saved = ImageIO.read(download("png", "generation-2.png").toFile());
    assertThat(saved.getRGB(saved.getWidth() / 2 + 2, saved.getHeight() / 2 + 2) & 255)
        .isGreaterThan(200);
    page.choose("#starts", "figure-2");
    Browser.eventually(() -> assertThat(page.find("#range").isDisplayed()).isFalse());
  }

  @Test
  void aProjectorShowsNumbersAFixedScaleAndTheWayPastASlowExactAnswer() {
    screen(1024, 640, "light");
    page.choose("#other", "exact");
    page.type("#generation", "5");
    page.sees("#difference figcaption", "largest 0.17");
    page.sees("#difference-key", "0.25");
    assertThat(page.find("#difference canvas").getSize().height).isGreaterThan(200);
    assertThat(page.find("#difference canvas").getSize().width).isGreaterThan(200);
    fitsEveryScreen("comparison");

    page.type("#generation", "9");
    page.sees("#answer-1 .status", "Use tolerance 0.01");
    fitsEveryScreen("slow");
    page.find("#answer-1 .offer button").click();
    page.sees("#answer-1 figcaption", "midpoint of bounds");

    screen(1024, 640, "light");
    page.type("#generation", "2");
    page.choose("#method", "ensemble");
    page.sees("#difference figcaption", "many worlds");
    for (double across : new double[] {0.26, 0.45, 0.65}) {
      Browser.eventually(() -> assertThat(red("#difference", across)).isGreaterThan(230));
    }
  }

  @Test
  void answersThatLieApartAreSubtractedWhereTheyLie() {
    assertThat(
            page.driver.executeAsyncScript(
                "import('./comparison.js').then(({subtract}) => subtract({width: 2, height: 1, cells: [1, 3]},"
                    + "{width: 2, height: 2, dx: -1, dy: -1, cells: [5, 6, 7, 8]})).then(d => arguments[0](`${d.dx},${d.dy} ${d.width} ${d.cells}`))"))
        .isEqualTo("-1,-1 3 -5,-6,0,-7,-7,3");
  }

  @Test
  void theBannerClearsAndTheAnswerComesOnceTheServerIsBack() throws IOException {
    int port = URI.create(server.address()).getPort();
    server.close();
    page.find("#forward").click();
    page.find("#soup").click();
    page.sees("#message", "isn't answering");
    serve(port);
    seesPopulation(PAPER.evolve(FIGURE, 3));
    assertThat(page.find("#message").isDisplayed()).isFalse();
  }

  @Test
  void thePageFollowsTheSystemIntoTheDark() {
    String ground = "parseInt(getComputedStyle(document.body).backgroundColor.slice(4))";
    assertThat(number(ground)).isGreaterThan(200);
    screen(1366, 860, "dark");
    assertThat(number(ground)).isLessThan(50);
  }
}
