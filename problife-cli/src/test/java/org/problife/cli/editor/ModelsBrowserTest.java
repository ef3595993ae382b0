package org.problife.cli.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Ruleset;
import org.problife.Schedule;
import org.problife.Stepper;
import org.problife.Tiling;
import org.problife.cli.catalogue.Catalogue;
import org.problife.cli.catalogue.Starts;
import org.problife.io.GridFiles;
import org.problife.io.Palette;
import org.problife.io.Snapshot;
import org.problife.io.Style;
import org.problife.models.Spread;

/** The open plane, tilings, states, zones and the other models, in a real browser. */
class ModelsBrowserTest extends Journeys {
  private static final String GUN =
      "x = 36, y = 9\n24bo$22bobo$12b2o6b2o12b2o$11bo3bo4b2o12b2o$2o8bo5bo3b2o$2o8bo3bob2o4bobo$10bo5bo7bo$11bo3bo$12b2o!";

  @BeforeEach
  void serve() throws IOException {
    var starts = new LinkedHashMap<String, Snapshot>();
    Starts.names().forEach(name -> starts.put(name, Starts.named(name)));
    server = EditorServer.start(0, Optional.empty(), starts, 2);
    page.driver.get(server.address());
    page.sees(ANSWER, "population 3.85");
  }

  private static void open(Snapshot start, String name) throws IOException {
    GridFiles.write(start, folder.resolve(name));
    page.find("#file").sendKeys(folder.resolve(name).toString());
    page.sees("#start figcaption", name);
  }

  private static Snapshot saved() throws IOException {
    Path file = folder.resolve("start.plife");
    Files.deleteIfExists(file);
    page.find("#save-menu summary").click();
    page.find("[data-export=start]").click();
    Browser.eventually(() -> assertThat(file).exists().isNotEmptyFile());
    return GridFiles.read(file);
  }

  private static void seesPopulation(int generation, Grid expected) {
    page.type("#generation", "" + generation);
    Browser.eventually(
        () ->
            assertThat(page.find(ANSWER).getText())
                .containsPattern("population [\\d,.]+")
                .satisfies(
                    text ->
                        assertThat(
                                Double.parseDouble(
                                    text.replaceAll("(?s).*population ([\\d,.]+).*", "$1")
                                        .replace(",", "")))
                            .isBetween(
                                0.999 * expected.population(), 1.001 * expected.population())));
  }

  /** The colour in the middle of a pane. */
  private static int middleColour(String pane) {
    return ((Number)
            page.driver.executeScript(
                "const c = arguments[0]; const [r, g, b] = c.getContext('2d').getImageData(c.width / 2, c.height / 2, 1, 1).data; return r << 16 | g << 8 | b;",
                page.find(pane + " canvas")))
        .intValue();
  }

  /** Points at the answer's canvas, so many pixels from its middle. */
  private static void point(String pane, int x, int y) {
    new Actions(page.driver, Duration.ZERO)
        .moveToElement(page.find(pane + " canvas"), x, y)
        .perform();
  }

  /** The column under the answer's right edge. */
  private static int lastColumn() {
    point("#answer-0", 0, 0);
    point("#answer-0", page.find("#answer-0 canvas").getSize().width / 2 - 2, 0);
    return Integer.parseInt(
        page.find("#readout").getText().replaceAll("Cell \\((-?\\d+),.*", "$1"));
  }

  @Test
  void aGunsGlidersStayInViewAndThePlaneCanBePannedBeyondThem() throws IOException {
    Path file = Files.writeString(folder.resolve("gun.rle"), GUN);
    Snapshot gun = GridFiles.read(file);
    page.find("#file").sendKeys(file.toString());
    page.sees(ANSWER, "generation 0");
    Grid later = gun.stepper().evolve(gun.grid(), 400);
    seesPopulation(400, later);
    fitsEveryScreen("gun");
    int fitted = lastColumn();
    assertThat(fitted).isBetween(12 + later.width() - 1, 2 * later.width());
    new Actions(page.driver, Duration.ZERO)
        .clickAndHold()
        .moveByOffset(-400, 0)
        .release()
        .perform();
    assertThat(lastColumn()).isGreaterThan(fitted + 50);
    page.find("#fit").click();
    assertThat(lastColumn()).isEqualTo(fitted);
  }

  @Test
  void everyModelThatNeedsNoFilePlays() throws IOException {
    open(Snapshot.of(Grid.soup(24, 20, 0.4, 1)), "soup.plife");
    page.find("#models summary").click();
    int generation = 0;
    for (Catalogue model : Catalogue.values()) {
      String before = page.find("#rule").getDomProperty("value");
      page.choose("#model", model.label());
      if (model == Catalogue.NEURAL) {
        page.sees("#model-problem", "only the command line can name");
      } else {
        Browser.eventually(
            () ->
                assertThat(page.find("#rule").getDomProperty("value"))
                    .as(model.label())
                    .isNotEqualTo(before));
        page.type("#generation", "" + ++generation);
        page.sees(ANSWER, "generation " + generation);
        if (model.isTiling() || model == Catalogue.FIRE) {
          fitsEveryScreen(model.label());
        }
      }
    }
    page.choose("#model", "infection");
    page.sees("#rule", "@0.8");
    page.type("#model-settings", "mask=" + folder.resolve("soup.plife"));
    page.sees("#model-problem", "can't name a file");
  }

  @Test
  void aClickPaintsTheCellWhoseShapeIsUnderIt() throws IOException {
    for (Tiling tiling : List.of(Tiling.HEXAGONS, Tiling.TRIANGLES, Tiling.PENTAGONS)) {
      open(
          Snapshot.of(
              Grid.empty(8, 6),
              Ruleset.parse("life").withNeighbourhood(tiling.neighbourhood()).stepper()),
          tiling + ".plife");
      var plane = new java.awt.geom.Path2D.Double();
      for (int i = 0; i < 48; i++) {
        double[] corners = tiling.corners(i % 8, i / 8);
        for (int c = 0; c < corners.length; c += 2) {
          plane.moveTo(corners[c], corners[c + 1]);
          plane.lineTo(corners[c], corners[c + 1]);
        }
      }
      var box = plane.getBounds2D();
      var size = page.find("#start canvas").getSize();
      double scale =
          Math.min((size.width - 2) / box.getWidth(), (size.height - 2) / box.getHeight());
      // Most of the way from the middle to a corner, where a square grid would give another cell.
      double[] corners = tiling.corners(5, 1);
      double[] at = {0.7 * corners[0] - box.getCenterX(), 0.7 * corners[1] - box.getCenterY()};
      for (int c = 0; c < corners.length; c++) {
        at[c % 2] += 0.6 * corners[c] / corners.length;
      }
      point("#start", (int) (at[0] * scale), (int) (at[1] * scale));
      new Actions(page.driver).click().perform();
      assertThat(saved().grid()).isEqualTo(Grid.builder(8, 6).set(5, 1, 1).build());
    }
  }

  @Test
  void statesAndZonesArePaintedShownInTheirColoursAndKept() throws IOException {
    open(Snapshot.of(Grid.empty(9, 9)), "empty.plife");
    Ruleset rules = Ruleset.parse("states S,I,R; alive I; S->I 0.3 each; I->R 0.1");
    page.type("#rule", rules.toString());
    page.sees("#state-key", "R");
    page.find("#start canvas").sendKeys(Keys.SPACE);
    page.choose("#ink", "state R");
    page.find("#start canvas").sendKeys(Keys.ARROW_LEFT, Keys.SPACE);
    page.sees("#readout", "start R");
    page.find("#models summary").click();
    Ruleset safe = Ruleset.parse("states S,I,R; alive I; I->R 0.5");
    page.type("#zone-rule", safe.toString());
    page.find("#add-zone").click();
    page.sees("#ink", "zone 0");
    page.type("#brush-value", "0.5");
    page.find("#start canvas").sendKeys(Keys.ARROW_UP, Keys.SPACE);
    Grid start =
        rules
            .start(Grid.builder(9, 9).set(4, 4, 1).build())
            .withState(Grid.builder(9, 9).set(3, 4, 1).build(), "R");
    Stepper stepper = rules.stepper().withZone(Grid.builder(9, 9).set(3, 3, 0.5).build(), safe);
    page.driver.navigate().refresh();
    seesPopulation(3, stepper.evolve(start, 3));
    assertThat(saved()).isEqualTo(Snapshot.of(start, stepper));
    fitsEveryScreen("states");
    page.type("#width", "41");
    page.type("#height", "41");
    Snapshot wider = saved();
    assertThat(wider.grid()).isEqualTo(start.pad(16));
    assertThat(wider.stepper().zones().get(0).mask())
        .isEqualTo(stepper.zones().get(0).mask().pad(16));
    Style style = Style.plain().withPalette(Palette.values()[1]);
    Browser.eventually(
        () ->
            assertThat(List.of(middleColour("#start"), middleColour("#answer-0")))
                .containsExactly(
                    style.rgb(start)[40],
                    style.rgb(wider.stepper().evolve(wider.grid(), 3))[20 * 41 + 20]));
  }

  @Test
  void whatHasNoSlidersOpensAtItsOwnGenerationPlaysAndSavesWhole() throws IOException {
    Grid soup = Grid.soup(12, 10, 0.4, 3);
    Stepper life = Ruleset.parse("life").stepper();
    Ruleset sir = Spread.sir(0.3, 0.2, 0.1);
    Stepper layered = Starts.named("glider-3d").stepper().withBoundary(Boundary.torus());
    Map<String, Snapshot> files =
        Map.of(
            "hensel", Snapshot.of(soup, Ruleset.parse("B2-a/S12").stepper()),
            "negative",
                Snapshot.of(
                    soup,
                    org.problife.ProbLife.rules()
                        .neighbourhood(
                            org.problife.Neighbourhood.weighted(
                                new int[][] {{1, 1, 1}, {-1, 0, 1}, {1, -2, 1}}))
                        .birth(-1, 0.5)
                        .survive(2, 1)
                        .build()
                        .stepper()),
            "seasons",
                Snapshot.of(
                    soup,
                    Schedule.of(life.withZone(Grid.soup(12, 10, 0.5, 4), Ruleset.parse("B/S")), 3)
                        .then(Ruleset.parse("B2@0.5/S").stepper().withBoundary(Boundary.torus()), 2)
                        .repeated()),
            "mixed", Snapshot.of(sir.evolve(sir.start(soup), 2), sir.stepper()),
            "layers",
                Snapshot.of(
                    Grid.stack(List.of(soup, Grid.soup(12, 10, 0.2, 5), Grid.empty(12, 10))),
                    layered));
    for (var file : files.entrySet()) {
      Snapshot start = file.getValue().withGeneration(7);
      open(start, file.getKey() + ".plife");
      page.sees(ANSWER, "generation 7");
      seesPopulation(3, start.stepper().evolve(start.grid(), 3));
      assertThat(saved()).isEqualTo(start);
      if (file.getKey().equals("seasons")) {
        fitsEveryScreen("seasons");
      }
    }
  }

  @Test
  void paintLeavesTheRestOfAMixedOrLayeredStartAsItWas() throws IOException {
    Ruleset sir = Spread.sir(0.3, 0.2, 0.1);
    Grid mixed = sir.evolve(sir.start(Grid.soup(5, 5, 0.4, 3)), 2);
    Grid middle = Grid.builder(5, 5).set(2, 2, 1).build();
    open(Snapshot.of(mixed, sir.stepper()), "mixed.plife");
    page.find("#start canvas").sendKeys(Keys.SPACE);
    assertThat(saved().grid().distance(mixed.withState(middle, "I"))).isLessThan(1e-12);
    Grid corner = Grid.builder(5, 5).set(0, 0, 1).build();
    open(
        Snapshot.of(
            Grid.stack(List.of(corner, Grid.empty(5, 5), corner)),
            Starts.named("glider-3d").stepper().withBoundary(Boundary.dead())),
        "layers.plife");
    page.find("#start canvas").sendKeys(Keys.SPACE);
    page.type("#width", "9");
    assertThat(saved().grid())
        .isEqualTo(Grid.stack(List.of(corner, middle, corner)).pad(2, 0, 2, 0));
  }

  @Test
  void theRuleBoxTakesABoundedGrid() throws IOException {
    page.choose("#starts", "acorn");
    page.sees("#boundary", "open");
    page.type("#rule", "B3/S23:T30,20");
    page.sees("#start figcaption", "30 \u00d7 20");
    Snapshot start = saved();
    assertThat(start.stepper().boundary()).isEqualTo(Boundary.torus());
    assertThat(start.grid().trim()).isEqualTo(Starts.named("acorn").grid());
  }

  @Test
  void onlyTheCommandLineCanNameWeights() throws IOException {
    Path file = Path.of("src/test/resources/released/3fb6155/neural.plife").toAbsolutePath();
    page.find("#file").sendKeys(file.toString());
    page.sees("#message", "only the command line can name");
    try (var own = EditorServer.start(0, Optional.of(GridFiles.read(file)), Map.of(), 1)) {
      page.driver.get(own.address());
      page.sees(ANSWER, "generation 2");
      page.find("#forward").click();
      page.sees(ANSWER, "generation 3");
      assertThat(saved().grid()).isEqualTo(GridFiles.read(file).grid());
      fitsEveryScreen("neural");
    }
  }

  @Test
  void workThatTheFirstReleaseKeptOpensWhole() throws IOException {
    page.driver.get(server.address() + "icon.svg");
    page.driver.executeAsyncScript(
        """
        const [extras, done] = arguments;
        localStorage.setItem("problife-1", JSON.stringify({
          method: "world", other: "", generation: 3, horizon: 20, pace: 3, seed: "9", runs: 10000,
          tolerance: 0, palette: 1, tool: "paint", brush: 1, brushSize: 1, density: 0.375, zoom: 2,
          centreX: 0.25, centreY: 0.5, launch: ""}));
        const doc = {
          name: "kept", width: 3, height: 2, cells: new Float64Array([1, 0.5, 0, 0, 1, 1]),
          rule: "B3@0.8/S23", neighbourhood: "moore", birth: [0, 0, 0, 0.8, 0, 0, 0, 0, 0],
          survival: [0, 0, 1, 1, 0, 0, 0, 0, 0], boundary: "torus", extras, left: "-4", top: "7", first: "5"};
        const past = [{...doc, cells: new Float64Array(6), extras: ""}];
        const opening = indexedDB.open("problife-1");
        opening.onsuccess = () => {
          const transaction = opening.result.transaction("problife-1", "readwrite");
          transaction.objectStore("problife-1").put({doc, committed: doc, past, future: []}, "work");
          transaction.oncomplete = () => done();
        };
        """,
        """
        #ProbLife 1
        size 3 2 1
        origin 0 0 0
        generation 0
        rule B3/S23
        boundary dead
        temperature 0.25
        zone B2@0.5/S
        2o$2bo!
        cells crisp
        !
        end
        """);
    page.driver.get(server.address());
    page.sees(ANSWER, "One world, generation 8");
    page.sees(ANSWER, "seed 9");
    page.sees("#state-key", "zone 1");
    Stepper plain = Ruleset.parse("B3@0.8/S23").stepper().withBoundary(Boundary.torus());
    Grid cells = Grid.parse("1 0.5 0\n0 1 1").withOrigin(-4, 7, 0);
    Stepper warm = plain.withTemperature(0.25);
    assertThat(saved())
        .isEqualTo(
            Snapshot.of(cells, warm.withZone(Grid.parse("OO.\n..O"), Ruleset.parse("B2@0.5/S")))
                .withGeneration(5));
    page.choose("#ink", "zone 0");
    page.find("#start canvas").sendKeys(Keys.SPACE);
    assertThat(saved().stepper())
        .isEqualTo(warm.withZone(Grid.parse("OO.\n.OO"), Ruleset.parse("B2@0.5/S")));
    page.find("#undo").click();
    page.find("#undo").click();
    assertThat(saved())
        .isEqualTo(Snapshot.of(Grid.empty(3, 2).withOrigin(-4, 7, 0), plain).withGeneration(5));
  }
}
