package org.problife;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.problife.kernel.grid.Shape;
import org.problife.testing.Kernels;

class TilingTest {
  /** Whether a corner of one lies on an edge of the other. */
  private static boolean touches(double[] a, double[] b) {
    boolean found = false;
    for (int i = 0; i < a.length; i += 2) {
      for (int j = 0; j < b.length; j += 2) {
        int k = (j + 2) % b.length;
        found |= Line2D.ptSegDist(b[j], b[j + 1], b[k], b[k + 1], a[i], a[i + 1]) < 1e-6;
      }
    }
    return found;
  }

  @ParameterizedTest
  @CsvSource({"SQUARES, 8", "HEXAGONS, 6", "TRIANGLES, 12", "PENTAGONS, 7"})
  void neighboursAreThePolygonsThatTouchAndAreMutual(Tiling tiling, int count) {
    Neighbourhood neighbourhood = tiling.neighbourhood();
    assertThat(Tiling.find(neighbourhood)).contains(tiling);
    for (int cell = 0; cell < 81; cell++) {
      int x = cell % 9 - 4;
      int y = cell / 9 - 4;
      List<Neighbour> touching = new ArrayList<>();
      for (Neighbour n : Neighbourhood.moore(6).neighbours(0, 0)) {
        if (touches(tiling.corners(x, y), tiling.corners(x + n.dx(), y + n.dy()))) {
          touching.add(n);
          assertThat(neighbourhood.neighbours(x + n.dx(), y + n.dy()))
              .contains(Neighbour.at(-n.dx(), -n.dy()));
        }
      }
      assertThat(neighbourhood.neighbours(x, y)).isEqualTo(touching).hasSize(count);
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyPointIsInExactlyOnePolygon(Tiling tiling) {
    var polygons = new ArrayList<Path2D>();
    for (int cell = 0; cell < 400; cell++) {
      double[] corners = tiling.corners(cell % 20 - 10, cell / 20 - 10);
      var path = new Path2D.Double();
      path.moveTo(corners[0], corners[1]);
      for (int i = 2; i < corners.length; i += 2) {
        path.lineTo(corners[i], corners[i + 1]);
      }
      polygons.add(path);
    }
    var random = new Random(1);
    for (int point = 0; point < 500; point++) {
      double x = random.nextDouble(-3, 3);
      double y = random.nextDouble(-3, 3);
      assertThat(polygons).filteredOn(path -> path.contains(x, y)).hasSize(1);
    }
  }

  @Test
  void aTorusOfHalfATileCutsIt() {
    Ruleset triangles =
        ProbLife.rules().neighbourhood(Tiling.TRIANGLES.neighbourhood()).birth(4, 1).build();
    var torus = Kernels.CORE.description(triangles.stepper().withBoundary(Boundary.torus()));
    assertThat(torus.cutsATile(new Shape(9, 8, 1))).isTrue();
    assertThat(torus.cutsATile(new Shape(8, 8, 1))).isFalse();
  }
}
