package org.problife;

/** The boundaries that have no edge on some axis. */
enum OpenBoundary implements Boundary {
  OPEN("open"),
  OPEN_X("open:x"),
  OPEN_Y("open:y"),
  TUBE_X("tube:x"),
  TUBE_Y("tube:y");

  private final String text;

  OpenBoundary(String text) {
    this.text = text;
  }

  @Override
  public Outside at(int x, int y, int width, int height) {
    if (this == TUBE_X && x >= 0 && x < width) {
      return Outside.cell(x, Math.floorMod(y, height));
    }
    return this == TUBE_Y ? Boundary.cylinder().at(x, y, width, height) : Outside.dead();
  }

  @Override
  public boolean isOpenInX() {
    return this != OPEN_Y && this != TUBE_Y;
  }

  @Override
  public boolean isOpenInY() {
    return this != OPEN_X && this != TUBE_X;
  }

  @Override
  public String toString() {
    return text;
  }
}
