package org.problife.kernel.exact.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.problife.kernel.model.Frame;
import org.problife.kernel.model.Halo;
import org.problife.kernel.model.Model;
import org.problife.kernel.model.Rule;
import org.problife.kernel.runtime.Budget;

/**
 * What each slot of each cell reads. Sources are numbered: the cells in reading order, then a dead
 * place, then each place outside that has a chance of its own.
 */
public final class Wiring {
  final int cells;
  final List<Double> coins = new ArrayList<>();
  private final Model model;
  private final List<Rule> rules;
  private final Frame frame;
  private final int[][] sources;

  public Wiring(Model model, Budget budget) {
    this.model = model;
    rules = model.rules();
    frame = model.frame();
    cells = model.shape().cells();
    budget.take((4L * frame.width() + 16) * frame.lines());
    sources = new int[frame.lines()][frame.width()];
    for (int[] line : sources) {
      Arrays.fill(line, cells);
    }
    int width = model.shape().width();
    for (int cell = 0; cell < cells; cell++) {
      sources[frame.line(cell / width)][frame.marginX() + cell % width] = cell;
    }
    for (Halo.Copy run : model.halo().copies()) {
      int[] from = sources[run.sourceLine()];
      System.arraycopy(from, run.sourceColumn(), sources[run.line()], run.column(), run.length());
    }
    for (Halo.Coins run : model.halo().coins()) {
      for (int i = 0; i < run.length(); i++) {
        coins.add(run.chance());
        sources[run.line()][run.column() + i] = cells + coins.size();
      }
    }
  }

  Rule rule(int cell) {
    int width = model.shape().width();
    return rules.get(model.ruleIndex(cell % width, cell / width));
  }

  int source(int cell, Rule.Slot slot) {
    int width = model.shape().width();
    int line = frame.line(cell / width) + frame.lineOffset(slot.dy(), slot.dz());
    return sources[line][frame.marginX() + cell % width + slot.dx()];
  }

  /** The cells of the generation before that these depend on. */
  BitSet parentsOf(BitSet children, Budget budget) {
    var parents = (BitSet) children.clone();
    if (children.cardinality() < cells) {
      for (int cell = children.nextSetBit(0); cell >= 0; cell = children.nextSetBit(cell + 1)) {
        budget.check();
        for (Rule.Slot slot : rule(cell).slots()) {
          parents.set(source(cell, slot));
        }
      }
      parents.clear(cells, cells + 1 + coins.size());
    }
    return parents;
  }

  /** Orders cells so that a sweep goes along the longer side, with the shorter as its front. */
  long place(int cell) {
    int width = model.shape().width();
    int height = model.shape().height();
    long x = cell % width;
    long y = cell / width % height;
    long z = cell / width / height;
    return (width > height ? x * height + y : y * width + x) * model.shape().depth() + z;
  }
}
