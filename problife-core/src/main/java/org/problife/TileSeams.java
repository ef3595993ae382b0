package org.problife;

import java.util.HashSet;
import java.util.Set;

/** Finds whether a boundary joins a grid's edges in the middle of a tile. */
record TileSeams(Neighbourhood tile, Boundary boundary, int width, int height) {
  /** Whether every place outside has the neighbours of the cell that it shows. */
  boolean areWhole() {
    // A mirror shows cells that are near anyway, and joins nothing.
    if (tile.places().size() == 1 || boundary.equals(Boundary.mirror())) {
      return true;
    }
    int reach = tile.radius();
    for (int y = -reach; y < height + reach; y++) {
      for (int x = -reach; x < width + reach; x++) {
        if (isInside(x, y)) {
          x = width - 1;
        } else if (boundary.at(x, y, width, height) instanceof Outside.Cell shown
            && !seenFrom(shown.x(), shown.y()).containsAll(seenFrom(x, y))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isInside(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height;
  }

  /** The cells that a place counts, as far out as the boundary may be asked. */
  private Set<Outside> seenFrom(int x, int y) {
    var cells = new HashSet<Outside>();
    int reach = tile.radius();
    for (Neighbour neighbour : tile.neighbours(x, y)) {
      int atX = x + neighbour.dx();
      int atY = y + neighbour.dy();
      if (Math.min(atX, atY) >= -reach && atX < width + reach && atY < height + reach) {
        Outside there =
            isInside(atX, atY) ? Outside.cell(atX, atY) : boundary.at(atX, atY, width, height);
        if (there instanceof Outside.Cell) {
          cells.add(there);
        }
      }
    }
    return cells;
  }
}
