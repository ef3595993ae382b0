package org.problife.kernel.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.CrispCells;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.runtime.Memory;

/**
 * What an engine that works on whole rows evaluates once: one rule of a phase, or many crisp
 * patches that differ only in their chances, with a map of which each cell follows.
 *
 * @param index the place of its first rule among the phase's
 * @param mask where it holds, or null for everywhere
 * @param choices each cell's place in {@code rules}, in reading order; empty if there is one rule
 */
public record Layer(int index, List<Rule> rules, @Nullable Cells mask, char[] choices) {
  /** Fewer rules are quicker evaluated one by one. */
  private static final int FEWEST_MERGED = 6;

  /** The layers of a phase, from the bottom. Only rules that pass a test are merged. */
  public static List<Layer> of(Phase phase, Shape shape, Predicate<Rule> merges) {
    List<Rule> rules = phase.rules();
    var layers = new ArrayList<Layer>();
    for (int first = 0, end; first < rules.size(); first = end) {
      end = first;
      while (end < Math.min(rules.size(), first + Character.MAX_VALUE)
          && (end == 0 || phase.patches().get(end - 1).mask() instanceof CrispCells)
          && rules.get(end).isShapedAs(rules.get(first))
          && merges.test(rules.get(end))) {
        end++;
      }
      if (end - first >= FEWEST_MERGED) {
        layers.add(merged(phase, shape, first, rules.subList(first, end)));
      } else {
        end = first + 1;
        layers.add(
            new Layer(
                first,
                List.of(rules.get(first)),
                first == 0 ? null : phase.patches().get(first - 1).mask(),
                new char[0]));
      }
    }
    return layers;
  }

  private static Layer merged(Phase phase, Shape shape, int first, List<Rule> rules) {
    Memory.require(5L * shape.cells(), () -> "The zones of a grid of " + shape);
    char[] choices = new char[shape.cells()];
    long[] any = CrispCells.allocate(shape);
    for (int choice = first == 0 ? 1 : 0; choice < rules.size(); choice++) {
      long[] words = ((CrispCells) phase.patches().get(first + choice - 1).mask()).words();
      for (int word = 0; word < words.length; word++) {
        any[word] |= words[word];
        for (long bits = words[word]; bits != 0; bits &= bits - 1) {
          choices[
                  word / shape.words() * shape.width()
                      + word % shape.words() * 64
                      + Long.numberOfTrailingZeros(bits)] =
              (char) choice;
        }
      }
    }
    return new Layer(first, rules, first == 0 ? null : new CrispCells(shape, any), choices);
  }

  /** The first rule, whose slots all share. */
  public Rule rule() {
    return rules.get(0);
  }
}
