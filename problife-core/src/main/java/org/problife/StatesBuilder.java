package org.problife;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.problife.kernel.grid.States;
import org.problife.kernel.model.PerNeighbour;
import org.problife.kernel.model.Rule;
import org.problife.kernel.runtime.Checks;
import org.problife.kernel.runtime.Memory;

/**
 * A ruleset with states in the making; see {@link ProbLife#states}. The changes out of one state
 * exclude each other, and what they leave is the chance to stay. Naming a change again replaces it.
 */
public final class StatesBuilder {
  static final String NAME = "[\\p{L}\\p{M}\\p{N}_]++(?:-[\\p{L}\\p{M}\\p{N}_]++)*+";
  private static final int LONGEST_NAME = 40;

  private final List<String> names;
  private List<String> alive = List.of();
  private Neighbourhood neighbourhood = Neighbourhood.moore();

  /** Each change's chances on a neighbourhood, by its old state and then its new. */
  private final Map<Integer, Function<Neighbourhood, double[]>> changes = new TreeMap<>();

  StatesBuilder(List<String> names) {
    requireCount(names.size());
    var seen = new HashSet<String>();
    for (String name : names) {
      if (Objects.requireNonNull(name, "names").length() > LONGEST_NAME || !name.matches(NAME)) {
        throw new IllegalArgumentException(
            "\""
                + name
                + "\" can't name a state. Use up to "
                + LONGEST_NAME
                + " letters, digits and underscores, with hyphens between words.");
      } else if (!seen.add(name)) {
        throw new IllegalArgumentException("The state " + name + " is named twice.");
      }
    }
    this.names = List.copyOf(names);
  }

  static int requireCount(int states) {
    if (states < 2 || states > States.MOST) {
      throw new IllegalArgumentException(
          "A rule has 2 to " + States.MOST + " states, not " + states + ".");
    }
    return states;
  }

  /** One that starts from a counting table, and may be given another neighbourhood. */
  static StatesBuilder of(RuleTable table) {
    var builder = new StatesBuilder(table.states.names());
    builder.alive = table.states.liveNames();
    for (Rule.Change change : table.changes(0)) {
      builder.changes.put(
          States.MOST * change.from() + change.to(),
          around -> moved(change.chances(), table.neighbourhood.minCount(), around));
    }
    return builder;
  }

  private static double[] moved(double[] chances, int least, Neighbourhood around) {
    Optional<PerNeighbour> form = PerNeighbour.fitting(chances, least);
    if (chances.length == 1) {
      return chances;
    } else if (form.isPresent() && around.minCount() == 0) {
      return form.get().chances(around.counts());
    }
    double[] moved = new double[around.counts()];
    for (int i = 0; i < chances.length; i++) {
      if (chances[i] > 0) {
        moved[Ruleset.index(least + i, around)] = chances[i];
      }
    }
    return moved;
  }

  /**
   * Sets the states that neighbours count as alive.
   *
   * @throws IllegalArgumentException if one is unknown
   */
  public StatesBuilder alive(String... states) {
    Arrays.stream(Objects.requireNonNull(states, "states"))
        .forEach(state -> States.indexOf(Objects.requireNonNull(state, "states"), names));
    alive = List.of(states);
    return this;
  }

  /** Sets the cells that are counted, which are otherwise Moore's eight. */
  public StatesBuilder neighbourhood(Neighbourhood neighbourhood) {
    this.neighbourhood = Objects.requireNonNull(neighbourhood, "neighbourhood");
    return this;
  }

  /**
   * Sets a change that has one chance, whatever the neighbours.
   *
   * @throws IllegalArgumentException if a state is unknown, both are the same, or {@code chance} is
   *     not in [0, 1]
   */
  public StatesBuilder change(String from, String to, double chance) {
    double checked = Checks.chance(chance, subject(from, to));
    return set(from, to, around -> new double[] {checked});
  }

  /**
   * Sets a change whose chance goes by the number of live neighbours, or by the sum of their
   * weights. {@link #build} asks the function about each count, and nothing asks it again.
   *
   * @throws IllegalArgumentException if a state is unknown, or both are the same
   */
  public StatesBuilder change(String from, String to, IntToDoubleFunction chance) {
    Objects.requireNonNull(chance, "chance");
    return set(
        from,
        to,
        around -> {
          double[] chances = new double[around.counts()];
          for (int i = 0; i < chances.length; i++) {
            chances[i] = chance.applyAsDouble(around.minCount() + i) + 0.0;
            if (!Checks.isChance(chances[i])) {
              throw Checks.notAChance(
                  chances[i], subject(from, to) + " at a count of " + (around.minCount() + i));
            }
          }
          return chances;
        });
  }

  static String subject(String from, String to) {
    return "The chance of going from " + from + " to " + to;
  }

  boolean has(String from, String to) {
    return changes.containsKey(key(from, to));
  }

  StatesBuilder set(String from, String to, Function<Neighbourhood, double[]> chances) {
    changes.put(key(from, to), chances);
    return this;
  }

  private int key(String from, String to) {
    int key =
        States.MOST * States.indexOf(Objects.requireNonNull(from, "from"), names)
            + States.indexOf(Objects.requireNonNull(to, "to"), names);
    if (from.equals(to)) {
      throw new IllegalArgumentException(
          "Going from "
              + from
              + " to "
              + to
              + " is no change. A cell stays with the chance that its changes leave.");
    }
    return key;
  }

  /**
   * Returns the ruleset. The builder can go on to make others.
   *
   * @throws IllegalArgumentException if no state is alive or none is dead, a function gives what is
   *     not a chance, or the changes out of a state sum to more than 1
   */
  public Ruleset build() {
    if (alive.isEmpty() || alive.containsAll(names)) {
      throw new IllegalArgumentException(
          "Some of the states must be alive and some dead, and here "
              + (alive.isEmpty() ? "none is" : "all are")
              + " alive.");
    }
    var rows = new ArrayList<Rule.Change>();
    long bytes = 0;
    for (var change : changes.entrySet()) {
      double[] chances = tidied(change.getValue().apply(neighbourhood));
      if (chances.length > 1 || chances[0] > 0) {
        rows.add(
            new Rule.Change(change.getKey() / States.MOST, change.getKey() % States.MOST, chances));
      }
      bytes += 40L * chances.length;
      Memory.require(
          bytes,
          () ->
              "A rule of " + changes.size() + " changes by " + neighbourhood.counts() + " counts");
    }
    requireAtMostCertain(rows);
    var states = new States(names, alive);
    if (!states.isPlain()) {
      return new Ruleset(new RuleTable(neighbourhood, true, states, List.of(rows)));
    }
    double[][] life = new double[2][neighbourhood.counts()];
    Arrays.fill(life[Rule.ALIVE], 1);
    rows.forEach(
        row ->
            Arrays.setAll(
                life[row.from()], i -> row.from() == Rule.DEAD ? row.at(i) : 1 - row.at(i)));
    return new Ruleset(RuleTable.byCount(neighbourhood, life));
  }

  /**
   * One chance if all are the same. Those for each neighbour lose their rounding, so that their
   * text is short and their seeds don't depend on a machine's {@code pow}.
   */
  private double[] tidied(double[] chances) {
    if (Arrays.stream(chances).allMatch(chance -> chance == chances[0])) {
      return new double[] {chances[0]};
    }
    return PerNeighbour.fitting(chances, neighbourhood.minCount())
        .map(form -> form.chances(chances.length))
        .orElse(chances);
  }

  private void requireAtMostCertain(List<Rule.Change> rows) {
    for (int first = 0, end = 0; first < rows.size(); first = end) {
      while (end < rows.size() && rows.get(end).from() == rows.get(first).from()) {
        end++;
      }
      List<Rule.Change> out = rows.subList(first, end);
      int counts = out.stream().allMatch(Rule.Change::isConstant) ? 1 : neighbourhood.counts();
      for (int i = 0; i < counts; i++) {
        int index = i;
        double sum = out.stream().mapToDouble(change -> change.at(index)).sum();
        if (sum > 1 + Rule.ROUNDING) {
          throw new IllegalArgumentException(
              "The changes out of "
                  + names.get(out.get(0).from())
                  + " sum to "
                  + Checks.text(Math.rint(sum * 1e12) / 1e12)
                  + (counts == 1 ? "" : " at a count of " + (neighbourhood.minCount() + i))
                  + ". They exclude each other, so they can sum to 1 at most.");
        }
      }
    }
  }
}
