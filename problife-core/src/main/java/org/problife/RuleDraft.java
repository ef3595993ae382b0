package org.problife;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.problife.kernel.runtime.Checks;

/** What rule text says, held until its end has told the neighbourhood. */
final class RuleDraft {
  /** The counts {@code from} to {@code to}, inclusive, of survival or else of birth. */
  record Clause(boolean survival, int from, int to, double chance) {}

  final List<Clause> clauses = new ArrayList<>();

  /** Whether a live cell counts itself, as in Larger than Life's {@code M1}. */
  boolean countsItself;

  /** The chance that a live cell survives on a count that no clause names. */
  double immunity;

  /** Multiplies the chances so far. */
  void scale(double survival, double birth) {
    clauses.replaceAll(
        c -> new Clause(c.survival, c.from, c.to, c.chance * (c.survival ? survival : birth)));
  }

  Ruleset finish(Neighbourhood neighbourhood) {
    int size = neighbourhood.size();
    Ruleset.Builder rules = ProbLife.rules().neighbourhood(neighbourhood);
    rules.surviveBetween(0, size, immunity);
    var named = new BitSet();
    double[] chances = new double[2 * (size + 1)];
    for (Clause clause : clauses) {
      if (clause.from > clause.to) {
        throw new IllegalArgumentException(
            "The counts " + clause.from + " to " + clause.to + " run backwards.");
      }
      if (clause.to > size + (countsItself ? 1 : 0)) {
        throw Ruleset.impossibleCount(clause.to, neighbourhood);
      }
      int own = countsItself && clause.survival ? 1 : 0;
      for (int n = Math.max(0, clause.from - own); n <= Math.min(size, clause.to - own); n++) {
        int key = 2 * n + (clause.survival ? 1 : 0);
        if (named.get(key) && chances[key] != clause.chance) {
          throw new IllegalArgumentException(
              (clause.survival ? "Survival" : "Birth")
                  + " on "
                  + (n + own)
                  + " is given two chances, "
                  + Checks.text(chances[key])
                  + " and "
                  + Checks.text(clause.chance)
                  + ".");
        }
        named.set(key);
        chances[key] = clause.chance;
        rules = clause.survival ? rules.survive(n, clause.chance) : rules.birth(n, clause.chance);
      }
    }
    return rules.build();
  }
}
