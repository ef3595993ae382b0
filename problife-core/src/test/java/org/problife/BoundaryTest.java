package org.problife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.problife.testing.Refusals.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoundaryTest {
  @ParameterizedTest
  @CsvSource({
    "torus, -1, 4, 4, 1",
    "cylinder, 6, 2, 1, 2",
    "mirror, -1, -2, 0, 1",
    "mirror, 11, 3, 1, 2",
    "klein, 1, -1, 3, 2",
    "klein, -1, 3, 0, 0",
    "klein, 1, 6, 1, 0",
    "klein, 5, 1, 0, 1",
    "klein:y, -1, 0, 4, 2",
    "klein:y, 1, 3, 1, 0",
    "klein:x+1, 1, -1, 4, 2",
    "klein:x+1, 1, 6, 1, 0",
    "torus:x+2, 1, 3, 3, 0",
    "torus:x+2, 1, -4, 2, 2",
    "torus:y-1, 5, 0, 0, 2",
    "cross-surface, 1, -1, 3, 2",
    "cross-surface, 5, 0, 0, 2",
    "cross-surface, -1, -1, 0, 0",
    "tube:x, 0, -1, 0, 2",
    "tube:x, 4, 3, 4, 0",
    "tube:y, -1, 1, 4, 1"
  })
  void placesOutsideFiveByThreeShowTheRightCell(String name, int x, int y, int seenX, int seenY) {
    assertThat(Boundary.parse(name).at(x, y, 5, 3)).isEqualTo(Outside.cell(seenX, seenY));
  }

  @ParameterizedTest
  @CsvSource({"open, 1, -1", "open:x, -1, 1", "tube:x, -1, -1", "tube:x, 5, 1", "tube:y, 1, 3"})
  void placesPastAnOpenEdgeAreDead(String name, int x, int y) {
    assertThat(Boundary.parse(name).at(x, y, 5, 3)).isEqualTo(Outside.dead());
  }

  @Test
  void onlyTorusMirrorAndConstantGoOnPastTheLastLayer() {
    assertThat(Boundary.torus().at(0, 0, 4, 2, 2, 4)).isEqualTo(Outside.cell(0, 0, 0));
    assertThat(Boundary.mirror().at(0, 0, 4, 2, 2, 4)).isEqualTo(Outside.cell(0, 0, 3));
    assertThat(Boundary.constant(0.5).at(0, 0, 4, 2, 2, 4)).isEqualTo(Outside.chance(0.5));
    assertThat(Boundary.klein().at(0, 0, 4, 2, 2, 4)).isEqualTo(Outside.dead());
  }

  @Test
  void aSphereJoinsTopToLeftAndBottomToRight() {
    Boundary sphere = Boundary.parse("sphere");
    assertThat(sphere.at(2, -1, 4, 4)).isEqualTo(Outside.cell(0, 2));
    assertThat(sphere.at(4, 1, 4, 4)).isEqualTo(Outside.cell(1, 3));
    assertThat(sphere.at(4, -1, 4, 4)).isEqualTo(Outside.cell(3, 0));
    assertRefused(() -> sphere.at(-1, 0, 4, 3), "square", "4 x 3");
  }

  @Test
  void aShiftOfZeroIsThePlainSurface() {
    assertThat(Boundary.parse("torus:y+0")).isEqualTo(Boundary.torus());
    assertThat(Boundary.parse("klein:x")).isEqualTo(Boundary.klein());
    assertThat(Boundary.constant(0.5).at(-1, 0, 2, 2)).isEqualTo(Outside.chance(0.5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dead",
        "constant:0.25",
        "torus",
        "cylinder",
        "mirror",
        "klein",
        "klein:y",
        "klein:x+1",
        "torus:y-3",
        "cross-surface",
        "sphere",
        "open",
        "tube:x"
      })
  void namesRoundTrip(String name) {
    assertThat(Boundary.parse(name)).hasToString(name).isEqualTo(Boundary.parse(" " + name));
  }

  @ParameterizedTest
  @CsvSource({"donut, donut", "constant:2, is 2", "constant:NaN, NaN", "constant, constant:P"})
  void badNamesAreRefused(String name, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Boundary.parse(name))
        .withMessageContaining(cause);
  }
}
