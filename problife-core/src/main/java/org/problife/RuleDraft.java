package org.problife;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.problife.kernel.runtime.Checks;

/** What rule text says, held until its end has told the neighbourhood. */
final class RuleDraft {
  /** The counts {@code from} to {@code to}, inclusive, of survival or else of birth. */
  record Clause(boolean survival, int from, int to, double chance, String letters) {
    Clause(boolean survival, int from, int to, double chance) {
      this(survival, from, to, chance, "");
    }
  }

  final List<Clause> clauses = new ArrayList<>();

  /** Whether a live cell counts itself, as in Larger than Life's {@code M1}. */
  boolean countsItself;

  /** The chance that a live cell survives on a count that no clause names. */
  double immunity;

  /** The number of states, as Generations rules have. */
  int states = 2;

  /** What errors call birth. */
  String birthName = "Birth";

  /** Multiplies the chances so far. */
  void scale(double survival, double birth) {
    clauses.replaceAll(
        c -> new Clause(c.survival, c.from, c.to, c.chance * (c.survival ? survival : birth)));
  }

  Ruleset finish(Neighbourhood neighbourhood) {
    return Generations.of(plain(neighbourhood), states);
  }

  private Ruleset plain(Neighbourhood neighbourhood) {
    if (clauses.stream().anyMatch(clause -> !clause.letters.isEmpty())) {
      return lettered(neighbourhood);
    }
    int least = neighbourhood.minCount();
    int most = neighbourhood.maxCount();
    Ruleset.Builder rules = ProbLife.rules().neighbourhood(neighbourhood);
    rules.surviveBetween(least, most, immunity);
    var named = new BitSet();
    double[] chances = new double[2 * neighbourhood.counts()];
    for (Clause clause : clauses) {
      if (clause.from > clause.to) {
        throw new IllegalArgumentException(
            "The counts " + clause.from + " to " + clause.to + " run backwards.");
      }
      if (clause.from < least) {
        throw Ruleset.impossibleCount(clause.from, neighbourhood);
      }
      if (clause.to > most + (countsItself ? 1 : 0)) {
        throw Ruleset.impossibleCount(clause.to, neighbourhood);
      }
      int own = countsItself && clause.survival ? 1 : 0;
      for (int n = Math.max(least, clause.from - own); n <= Math.min(most, clause.to - own); n++) {
        int key = 2 * (n - least) + (clause.survival ? 1 : 0);
        if (named.get(key) && chances[key] != clause.chance) {
          throw twice(clause, Integer.toString(n + own), chances[key]);
        }
        named.set(key);
        chances[key] = clause.chance;
        rules = clause.survival ? rules.survive(n, clause.chance) : rules.birth(n, clause.chance);
      }
    }
    return rules.build();
  }

  private Ruleset lettered(Neighbourhood neighbourhood) {
    if (!neighbourhood.hasOffsetsOf(Neighbourhood.moore()) || neighbourhood.isWeighted()) {
      throw new IllegalArgumentException(
          "Hensel letters are read only for Moore's eight neighbours, without weights.");
    }
    double[][] chances = new double[2][256];
    var named = new BitSet();
    for (Clause clause : clauses) {
      if (clause.to > 8) {
        throw Ruleset.impossibleCount(clause.to, neighbourhood);
      }
      int state = clause.survival ? 1 : 0;
      for (int bits : HenselText.arrangements(clause.to, clause.letters).stream().toArray()) {
        if (named.get(2 * bits + state) && chances[state][bits] != clause.chance) {
          throw twice(clause, clause.to + clause.letters, chances[state][bits]);
        }
        named.set(2 * bits + state);
        chances[state][bits] = clause.chance;
      }
    }
    return new Ruleset(
        RuleTable.byArrangement(neighbourhood, (place, state, bits) -> chances[state][bits]));
  }

  private IllegalArgumentException twice(Clause clause, String count, double first) {
    return new IllegalArgumentException(
        (clause.survival ? "Survival" : birthName)
            + " on "
            + count
            + " is given two chances, "
            + Checks.text(first)
            + " and "
            + Checks.text(clause.chance)
            + ".");
  }
}
