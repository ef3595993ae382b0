package org.problife.kernel.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.problife.kernel.runtime.Memory;

/**
 * A halo as numbers, for whatever works a cell at a time: what each place of a frame shows. Sources
 * are the cells in reading order, then a dead place, then each place with a chance of its own.
 */
public final class Wiring {
  /** The number of cells, which is also the source that is always dead. */
  public final int cells;

  /** The chance of each source after that. */
  public final List<Double> coins = new ArrayList<>();

  private final Frame frame;
  private final int[][] sources;

  public Wiring(Frame frame, Halo halo) {
    this.frame = frame;
    cells = frame.shape().cells();
    Memory.require(bytes(frame), () -> "Linking the cells of a grid of " + frame.shape());
    sources = new int[frame.lines()][frame.width()];
    Arrays.stream(sources).forEach(line -> Arrays.fill(line, cells));
    int width = frame.shape().width();
    for (int cell = 0; cell < cells; cell++) {
      sources[frame.line(cell / width)][frame.marginX() + cell % width] = cell;
    }
    halo.copyWithin(sources);
    for (Halo.Coins run : halo.coins()) {
      for (int i = 0; i < run.length(); i++) {
        coins.add(run.chance());
        sources[run.line()][run.column() + i] = cells + coins.size();
      }
    }
  }

  public static long bytes(Frame frame) {
    return (4L * frame.width() + 16) * frame.lines();
  }

  /** What a cell reads in one of its slots. */
  public int source(int cell, Rule.Slot slot) {
    int width = frame.shape().width();
    int line = frame.line(cell / width) + frame.lineOffset(slot.dy(), slot.dz());
    return sources[line][frame.marginX() + cell % width + slot.dx()];
  }

  /** What a place shows, in the grid or its margin. */
  public int source(int x, int y, int z) {
    return sources[frame.line(y, z)][frame.marginX() + x];
  }
}
