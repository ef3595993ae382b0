package org.problife.kernel.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.problife.kernel.grid.States;

/**
 * A cell's local rule, as a conditional probability table. The neighbours that are read as alive
 * add their weights up to an <em>index</em>, and for each state and index the table gives the
 * chance of each next state. With every weight 1, the index is the count of live neighbours. With
 * the weights 1, 2, 4 and so on, it is their arrangement.
 */
public final class Rule implements Serializable {
  private static final long serialVersionUID = 1;

  // The plain states.
  public static final int DEAD = 0;
  public static final int ALIVE = 1;

  /** What is left of a sum of chances below this is its rounding. */
  public static final double ROUNDING = 1e-12;

  /**
   * A neighbour: its chance of being read as alive when it is and when it isn't, and its weight.
   */
  public record Slot(int dx, int dy, int dz, double ifAlive, double ifDead, int weight)
      implements Serializable {
    public boolean isFaithful() {
      return ifAlive == 1 && ifDead == 0;
    }
  }

  /** A chance of going from one state to another, for each index or just one for all. */
  public record Change(int from, int to, double[] chances) implements Serializable {
    public boolean isConstant() {
      return chances.length == 1;
    }

    public double at(int index) {
      return isConstant() ? chances[0] : index < chances.length ? chances[index] : 0;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Change that
          && from == that.from
          && to == that.to
          && Arrays.equals(chances, that.chances);
    }

    @Override
    public int hashCode() {
      return (from * 257 + to) * 31 + Arrays.hashCode(chances);
    }
  }

  // A misread neighbour's coin goes by its place in this order, so seeds depend on it.
  private static final Comparator<Slot> ORDER =
      Comparator.<Slot, Boolean>comparing(slot -> slot.dy == 0 && slot.dz == 0)
          .thenComparingInt(Slot::dz)
          .thenComparingInt(Slot::dy)
          .thenComparing(slot -> slot.dx == 0)
          .thenComparingInt(Slot::dx);

  private final List<Slot> slots;
  private final boolean byArrangement;
  private final States states;
  private final List<List<Change>> outcomes = new ArrayList<>();

  /** For each channel, the chance of ending in it from each state that can. */
  private final List<List<Change>> flows = new ArrayList<>();

  private final int indices;
  private final int lowest;
  private final int highest;
  private final int squareRadius;
  private final boolean spontaneous;
  private final boolean crisp;

  /** The changes of plain states, from the chance of life by state and then index. */
  public static List<Change> plain(double[][] life) {
    return List.of(new Change(DEAD, ALIVE, life[DEAD]), new Change(ALIVE, ALIVE, life[ALIVE]));
  }

  /**
   * Takes changes that sum to at most 1. The rest is the chance to stay, or with plain states to be
   * dead. Indices that can't occur are ignored.
   */
  public Rule(List<Slot> slots, boolean byArrangement, States states, List<Change> changes) {
    this.slots = slots.stream().sorted(ORDER).toList();
    this.byArrangement = byArrangement;
    this.states = states;
    indices = 1 + slots.stream().mapToInt(Slot::weight).sum();
    IntStream.range(0, states.size()).forEach(state -> outcomes.add(new ArrayList<>()));
    for (Change change : changes) {
      outcomes
          .get(change.from)
          .add(
              change.isConstant()
                  ? change
                  : new Change(change.from, change.to, Arrays.copyOf(change.chances, indices)));
    }
    for (int state = 0; state < states.size(); state++) {
      double[] rest = sum(outcomes.get(state));
      Arrays.setAll(rest, i -> 1 - rest[i] < (states.isPlain() ? 0 : ROUNDING) ? 0 : 1 - rest[i]);
      outcomes.get(state).add(new Change(state, states.isPlain() ? DEAD : state, rest));
    }
    IntStream.range(0, states.channels()).forEach(channel -> flows.add(flowsInto(channel)));
    List<Change> varying =
        flows.stream().flatMap(List::stream).filter(flow -> !flow.isConstant()).toList();
    int[] used =
        IntStream.range(0, indices)
            .filter(i -> varying.stream().anyMatch(flow -> flow.at(i) > 0))
            .toArray();
    lowest = used.length == 0 ? 0 : used[0];
    highest = used.length == 0 ? 0 : used[used.length - 1];
    crisp =
        outcomes.stream()
                .flatMap(List::stream)
                .flatMapToDouble(c -> Arrays.stream(c.chances))
                .allMatch(p -> p == 0 || p == 1)
            && slots.stream().allMatch(slot -> slot.ifAlive % 1 == 0 && slot.ifDead % 1 == 0);
    int radius = Math.abs(this.slots.get(0).dy);
    squareRadius = isSquare(radius) ? radius : 0;
    spontaneous = amongDead(states.ofCode(0)).anyMatch(to -> states.code(to) != 0);
  }

  /** What a state can become when every neighbour is dead. */
  IntStream amongDead(int state) {
    int fewest = slots.stream().filter(slot -> slot.ifDead == 1).mapToInt(Slot::weight).sum();
    int most = slots.stream().filter(slot -> slot.ifDead > 0).mapToInt(Slot::weight).sum();
    return outcomes.get(state).stream()
        .filter(c -> IntStream.rangeClosed(fewest, most).anyMatch(i -> c.at(i) > 0))
        .mapToInt(Change::to);
  }

  /**
   * The rule whose index has a bit for each slot, the first being the lowest, whatever weights they
   * come with. Slots that make no difference are left out.
   */
  public static Rule byArrangement(List<Slot> slots, States states, List<Change> changes) {
    var kept = new ArrayList<Slot>();
    int used = 0;
    for (int i = 0; i < slots.size(); i++) {
      int bit = 1 << i;
      if ((i == slots.size() - 1 && kept.isEmpty())
          || changes.stream()
              .anyMatch(
                  c ->
                      !c.isConstant()
                          && IntStream.range(0, 1 << slots.size())
                              .anyMatch(n -> c.at(n) != c.at(n ^ bit)))) {
        Slot slot = slots.get(i);
        kept.add(new Slot(slot.dx, slot.dy, slot.dz, slot.ifAlive, slot.ifDead, 1 << kept.size()));
        used |= bit;
      }
    }
    var reduced = new ArrayList<Change>();
    for (Change change : changes) {
      double[] chances = new double[change.isConstant() ? 1 : 1 << kept.size()];
      for (int index = 0, from = 0; index < chances.length; index++, from = (from - used) & used) {
        chances[index] = change.at(from);
      }
      reduced.add(new Change(change.from, change.to, chances));
    }
    return new Rule(kept, true, states, reduced);
  }

  private double[] sum(List<Change> changes) {
    double[] sum = new double[changes.stream().allMatch(Change::isConstant) ? 1 : indices];
    changes.forEach(change -> Arrays.setAll(sum, i -> Math.min(1, sum[i] + change.at(i))));
    return sum;
  }

  private List<Change> flowsInto(int channel) {
    var into = new ArrayList<Change>();
    for (List<Change> own : outcomes) {
      List<Change> parts = own.stream().filter(change -> states.isIn(channel, change.to)).toList();
      if (!parts.isEmpty()) {
        into.add(
            new Change(
                parts.get(0).from,
                channel,
                parts.size() == own.size() ? new double[] {1} : sum(parts)));
      }
    }
    return into;
  }

  private boolean isSquare(int radius) {
    return size() == 4 * radius * (radius + 1)
        && isPlainCount()
        && slots.stream()
            .allMatch(s -> s.dz == 0 && Math.max(Math.abs(s.dx), Math.abs(s.dy)) <= radius)
        && slots.stream().distinct().count() == size();
  }

  public List<Slot> slots() {
    return slots;
  }

  public States states() {
    return states;
  }

  /** Whether each slot has a bit of the index to itself. */
  public boolean isByArrangement() {
    return byArrangement;
  }

  /** Whether another rule has the same index for the same neighbours. */
  public boolean readsAs(Rule other) {
    return byArrangement == other.byArrangement && slots.equals(other.slots);
  }

  /** Whether another rule differs only in its chances. */
  boolean isShapedAs(Rule other) {
    return readsAs(other) && shape().equals(other.shape());
  }

  private List<List<Integer>> shape() {
    return outcomes.stream()
        .flatMap(List::stream)
        .map(c -> List.of(c.from, c.to, c.chances.length))
        .toList();
  }

  /** The number of slots. */
  public int size() {
    return slots.size();
  }

  /** The number of indices, from 0 to the sum of all the weights. */
  public int indices() {
    return indices;
  }

  /**
   * All that can become of a state. The chances sum to 1, and the last is what the others leave.
   */
  public List<Change> outcomes(int state) {
    return outcomes.get(state);
  }

  /** The chances of ending in a channel, which stands in place of each change's new state. */
  public List<Change> flows(int channel) {
    return flows.get(channel);
  }

  /** The chance that a cell in a state is alive next. */
  public double life(int state, int index) {
    return flows.get(0).stream()
        .filter(flow -> flow.from == state)
        .mapToDouble(flow -> flow.at(index))
        .sum();
  }

  /** Whether a next chance may be within rounding of 1. With named states it always may. */
  public boolean isNearlyCertain() {
    return !states.isPlain()
        || flows.get(0).stream()
            .flatMapToDouble(flow -> Arrays.stream(flow.chances))
            .anyMatch(p -> p > 1 - 1e-8);
  }

  /** The lowest index at which a flow that depends on it is above 0, or 0 if there is none. */
  public int lowest() {
    return lowest;
  }

  /** Likewise the highest. */
  public int highest() {
    return highest;
  }

  /** Whether the index is just the count of live neighbours: none is weighted or misread. */
  public boolean isPlainCount() {
    return indices == size() + 1 && slots.stream().allMatch(Slot::isFaithful);
  }

  /** The radius, if the rule plainly counts a whole square around a cell; or else 0. */
  public int squareRadius() {
    return squareRadius;
  }

  /** Whether a cell in the first dead state can leave it among dead neighbours. */
  public boolean isSpontaneous() {
    return spontaneous;
  }

  /** Whether every chance is 0 or 1. */
  public boolean isCrisp() {
    return crisp;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Rule that
        && readsAs(that)
        && states.equals(that.states)
        && outcomes.equals(that.outcomes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(slots, states, outcomes);
  }
}
