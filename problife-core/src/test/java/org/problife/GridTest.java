package org.problife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.within;
import static org.problife.testing.Refusals.assertRefused;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.problife.testing.Draw;

class GridTest {
  @Test
  void arraysAreCopiedInAndOut() {
    double[][] rows = {{0, 1, 0}, {0, 0.8, 0.25}};
    Grid grid = Grid.of(rows);
    rows[1][1] = 0;
    grid.toArray()[1][2] = 0;
    assertThat(grid.toArray()).isDeepEqualTo(new double[][] {{0, 1, 0}, {0, 0.8, 0.25}});
    assertThat(grid.get(2, 1)).isEqualTo(0.25);
    assertThatIllegalStateException().isThrownBy(Grid.stack(List.of(grid, grid))::toArray);
  }

  @Test
  void distanceSeesARowThatIsDeadInOnlyOneGrid() {
    Grid full = Grid.parse("0.5 .\n. 0.25");
    Grid half = Grid.parse("0.5 .\n. .");
    assertThat(List.of(full.distance(half), half.distance(full))).containsOnly(0.25);
    Grid empty = Grid.empty(2, 2);
    assertThat(List.of(full.distance(empty), empty.distance(full))).containsOnly(0.5);
  }

  @Test
  void everyNamedStartIsADifferentGrid() {
    assertThat(ProbLife.startNames()).map(ProbLife::start).hasSize(4).doesNotHaveDuplicates();
  }

  @Test
  void summariesAreSumsAndExtremes() {
    Grid grid = Grid.parse("0.5 . \n 0.75 0.25");
    assertThat(List.of(grid.population(), grid.density(), grid.max()))
        .containsExactly(1.5, 0.375, 0.75);
    assertThat(grid.distance(Grid.parse("O.\nOO"))).isEqualTo(0.75);
    assertThat(grid.threshold(0.5)).isEqualTo(Grid.parse("O.\nO."));
    assertThat(grid.map(p -> 1 - p)).isEqualTo(Grid.parse("0.5 O\n0.25 0.75"));
  }

  @Test
  void equalValuesMakeEqualGridsHoweverTheyWereMade() {
    Grid widened = Grid.builder(2, 1).set(0, 0, 0.5).set(0, 0, -0.0).set(1, 0, 1).build();
    assertThat(widened).isEqualTo(Grid.parse(".O")).hasSameHashCodeAs(Grid.parse("01"));
    assertThat(widened.isCrisp()).isTrue();
    assertThat(Grid.parse(".O")).doesNotHaveSameHashCodeAs(Grid.parse("O."));
    Grid evolved = Ruleset.parse("B/S0@0.5").evolve(widened, 1);
    Grid given = Grid.of(new double[][] {{-0.0, 0.5}});
    assertThat(evolved)
        .isEqualTo(given)
        .hasSameHashCodeAs(given)
        .isNotEqualTo(given.pad(0, 0, 0, 1))
        .doesNotHaveSameHashCodeAs(Grid.parse("0.5 0"))
        .doesNotHaveSameHashCodeAs(Grid.parse("0 0.25"));
  }

  @Property(seed = "1")
  void picturesRoundTrip(@ForAll Random random) {
    var draw = new Draw(random);
    Grid grid = draw.grid(draw.between(1, 4), draw.between(1, 4), random.nextBoolean());
    grid = random.nextInt(4) == 0 ? grid.map(p -> p * 1e-9) : grid;
    assertThat(Grid.parse(grid.toString())).isEqualTo(grid);
  }

  @Test
  void smallGridsPrintAsPicturesAndLargeOnesAsSummaries() {
    assertThat(Grid.parse("0 0.25\n1 0")).hasToString(".    0.25\nO    .");
    assertThat(Grid.parse("*#").pad(50)).hasToString("Grid of 102 x 101, population 2.00000");
  }

  @Property(seed = "2")
  void paddingCroppingAndPlacingMoveEveryCell(@ForAll Random random) {
    var draw = new Draw(random);
    Grid part = draw.grid(draw.between(1, 140), draw.between(1, 4), random.nextBoolean());
    int left = draw.between(0, 130);
    int top = draw.between(0, 3);
    Grid padded = part.pad(left, top, draw.between(0, 70), 1);
    assertThat(padded.population()).isEqualTo(part.population());
    assertThat(padded.crop(left, top, part.width(), part.height())).isEqualTo(part);
    assertThat(padded.trim()).isEqualTo(part.trim());

    Grid flat = part.layer(part.depth() - 1);
    Grid base = draw.grid(padded.width(), padded.height(), random.nextBoolean()).layer(0);
    Grid expected =
        Grid.of(
            base.width(),
            base.height(),
            (x, y) ->
                x >= left && y >= top && x < left + flat.width() && y < top + flat.height()
                    ? part.get(x - left, y - top, part.depth() - 1)
                    : base.get(x, y));
    assertThat(base.place(flat, left, top)).isEqualTo(expected);
  }

  @Property(seed = "3", tries = 60)
  void coarseningTakesMeansAndProjectingTakesTheLargest(@ForAll Random random) {
    var draw = new Draw(random);
    Grid grid = draw.grid(draw.between(1, 9), draw.between(1, 9), random.nextBoolean());
    int side = draw.between(1, 4);
    Grid coarse = grid.coarsen(side);
    assertThat(coarse.width()).isEqualTo((int) Math.ceil((double) grid.width() / side));
    assertThat(coarse.height()).isEqualTo((int) Math.ceil((double) grid.height() / side));
    Draw.forEachCell(
        coarse,
        (x, y, z) -> {
          int width = Math.min(side, grid.width() - x * side);
          int height = Math.min(side, grid.height() - y * side);
          Grid square = grid.layer(z).crop(x * side, y * side, width, height);
          assertThat(coarse.get(x, y, z)).isCloseTo(square.density(), within(1e-15));
        });
    assertThat(grid.project())
        .isEqualTo(
            Grid.of(
                grid.width(),
                grid.height(),
                (x, y) ->
                    IntStream.range(0, grid.depth())
                        .mapToDouble(z -> grid.get(x, y, z))
                        .max()
                        .orElseThrow()));
  }

  @Test
  void aRowReplacesWhatWasSetBeforeIt() {
    Grid.Builder builder = Grid.builder(2, 3).set(0, 0, 1).set(0, 1, 0.5).set(0, 2, 1);
    builder.setRow(0, new double[] {0, 1}).setRow(1, new double[] {0, 1});
    assertThat(builder.setRow(2, new double[] {-0.0, 0.5}).build())
        .isEqualTo(Grid.parse(". O\n. O\n. 0.5"));
  }

  @Test
  void anOriginMayBeUpToTwoToThe62FromTheCentre() {
    Grid far = Grid.parse("O").withOrigin(1L << 62, -(1L << 62), 3);
    assertThat(List.of(far.originX(), far.originY(), far.originZ()))
        .containsExactly(1L << 62, -(1L << 62), 3L);
    assertRefused(() -> far.withOrigin(0, 0, (1L << 62) + 1), "2^62");
    assertRefused(() -> far.withOrigin(0, Long.MIN_VALUE, 0), "2^62");
  }

  @Test
  void trimmingLeavesJustTheLiveBox() {
    assertThat(Grid.parse(". 0.1\nO .").pad(70, 1, 3, 2).trim())
        .isEqualTo(Grid.parse(". 0.1\nO ."));
    assertThat(Grid.parse(".O\nO.").pad(63).trim()).isEqualTo(Grid.parse(".O\nO."));
    assertThat(Grid.empty(9, 9).trim()).isEqualTo(Grid.empty(1, 1));
  }

  @Test
  void aSoupHasItsDensityAndDependsOnlyOnItsSeed() {
    Grid soup = Grid.soup(300, 300, 0.3, 7);
    assertThat(soup.density()).isCloseTo(0.3, within(0.006));
    assertThat(soup)
        .isEqualTo(Grid.soup(300, 300, 0.3, 7))
        .isNotEqualTo(Grid.soup(300, 300, 0.3, 8));
  }

  @Test
  void badValuesFailAtTheCallThatGaveThem() {
    assertRefused(() -> Grid.of(new double[][] {{0, 80}}), "Cell (1, 0) is 80", "write 0.8");
    assertRefused(() -> Grid.of(2, 2, (x, y) -> y == 1 ? Double.NaN : 0), "Cell (0, 1) is NaN");
    assertRefused(() -> Grid.of(new double[][] {{0, 0}, {0}}), "Row 1 has 1 cells", "2 wide");
    assertRefused(() -> Grid.of(new double[0][]), "0 x 0");
    assertRefused(() -> Grid.empty(-3, 4), "-3 x 4");
    assertRefused(() -> Grid.empty(100_000, 100_000), "100000 x 100000", "limit");
    assertRefused(() -> Grid.empty(1, 1).pad(Integer.MAX_VALUE), "4294967295", "limit");
    assertRefused(() -> Grid.empty(1, 1).pad(-1), "margin is -1");
    assertRefused(() -> Grid.soup(2, 2, -0.1, 0), "density is -0.1");
    assertRefused(() -> Grid.parse("..\n.?"), "Cell 2 of line 2 is \"?\"");
    assertRefused(() -> Grid.parse(" \n"), "no cells");
    assertRefused(() -> Grid.empty(4, 4).crop(3, 0, 2, 2), "2 x 2 cells at (3, 0)");
    assertRefused(() -> Grid.empty(4, 4).place(Grid.empty(1, 1), 0, -1), "(0, -1)");
    assertRefused(() -> Grid.stack(List.of(Grid.empty(1, 1), Grid.empty(2, 1))), "2 x 1");
    assertRefused(() -> Grid.empty(30_000, 30_000).toArray(), "-Xmx");
    assertRefused(() -> Grid.empty(1, 1).distance(Grid.empty(2, 1)), "1 x 1", "2 x 1");
    assertRefused(() -> Grid.empty(1, 1).coarsen(0), "side is 0");
    assertRefused(
        () -> ProbLife.start("figure-9"),
        "figure-9",
        String.join(", ", ProbLife.startNames()),
        "fata-morgana");
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> Grid.empty(3, 2).get(3, 0))
        .withMessage("Cell (3, 0) is outside a grid of 3 x 2.");
  }

  @Test
  void aBuilderCannotChangeTheGridThatItBuilt() {
    Grid.Builder builder = Grid.builder(1, 1);
    builder.build();
    assertThatIllegalStateException().isThrownBy(() -> builder.set(0, 0, 1));
  }

  @Test
  void uncertainStatesArePrintedOneByOne() {
    Grid grid = Ruleset.parse("states S,I,R; alive I; I->R 1").start(Grid.parse("0.25 1"));
    assertThat(grid.toString())
        .isEqualTo("S:\n" + Grid.parse("0.75 0") + "\n\nI:\n" + Grid.parse("0.25 1"));
  }
}
