package org.problife.kernel.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * A cell's local rule, as a conditional probability table. The neighbours that are read as alive
 * add their weights up to an <em>index</em>, and for each state and index the table gives the
 * chance of life. With every weight 1, the index is the count of live neighbours. With the weights
 * 1, 2, 4 and so on, it is their arrangement.
 */
public final class Rule implements Serializable {
  private static final long serialVersionUID = 1;

  public static final int DEAD = 0;
  public static final int ALIVE = 1;

  /**
   * A neighbour: its chance of being read as alive when it is and when it isn't, and its weight.
   */
  public record Slot(int dx, int dy, int dz, double ifAlive, double ifDead, int weight)
      implements Serializable {
    public boolean isFaithful() {
      return ifAlive == 1 && ifDead == 0;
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
  private final double[][] life;
  private final boolean byArrangement;
  private final int indices;
  private final int lowest;
  private final int highest;
  private final int squareRadius;
  private final boolean spontaneous;
  private final boolean crisp;

  /** Takes the chance of life by state and then index. Indices that can't occur are ignored. */
  public Rule(List<Slot> slots, double[][] life) {
    this(slots, life, false);
  }

  /**
   * The rule whose index has a bit for each slot, the first being the lowest, whatever weights they
   * come with. Slots that make no difference are left out.
   */
  public static Rule byArrangement(List<Slot> slots, double[][] life) {
    var kept = new ArrayList<Slot>();
    int used = 0;
    for (int i = 0; i < slots.size(); i++) {
      boolean matters = i == slots.size() - 1 && kept.isEmpty();
      for (int index = 0; index < 1 << slots.size() && !matters; index++) {
        for (double[] table : life) {
          matters |= table[index] != table[index ^ (1 << i)];
        }
      }
      if (matters) {
        Slot slot = slots.get(i);
        kept.add(new Slot(slot.dx, slot.dy, slot.dz, slot.ifAlive, slot.ifDead, 1 << kept.size()));
        used |= 1 << i;
      }
    }
    double[][] reduced = new double[life.length][1 << kept.size()];
    for (int state = 0; state < life.length; state++) {
      for (int index = 0, from = 0;
          index < reduced[state].length;
          index++, from = (from - used) & used) {
        reduced[state][index] = life[state][from];
      }
    }
    return new Rule(kept, reduced, true);
  }

  private Rule(List<Slot> slots, double[][] life, boolean byArrangement) {
    this.byArrangement = byArrangement;
    this.slots = slots.stream().sorted(ORDER).toList();
    indices = 1 + slots.stream().mapToInt(Slot::weight).sum();
    this.life =
        Arrays.stream(life).map(row -> Arrays.copyOf(row, indices)).toArray(double[][]::new);
    int high = indices - 1;
    while (high > 0 && !uses(high)) {
      high--;
    }
    int low = 0;
    while (low < high && !uses(low)) {
      low++;
    }
    lowest = low;
    highest = high;
    crisp =
        Arrays.stream(this.life).flatMapToDouble(Arrays::stream).allMatch(p -> p == 0 || p == 1)
            && slots.stream().allMatch(slot -> slot.ifAlive % 1 == 0 && slot.ifDead % 1 == 0);
    int radius = Math.abs(this.slots.get(0).dy);
    squareRadius = isSquare(radius) ? radius : 0;
    int fewest = slots.stream().filter(slot -> slot.ifDead == 1).mapToInt(Slot::weight).sum();
    int most = slots.stream().filter(slot -> slot.ifDead > 0).mapToInt(Slot::weight).sum();
    spontaneous = Arrays.stream(this.life[DEAD], fewest, most + 1).sum() > 0;
  }

  private boolean isSquare(int radius) {
    return size() == 4 * radius * (radius + 1)
        && isPlain()
        && slots.stream()
            .allMatch(s -> s.dz == 0 && Math.max(Math.abs(s.dx), Math.abs(s.dy)) <= radius)
        && slots.stream().distinct().count() == size();
  }

  private boolean uses(int index) {
    return life[DEAD][index] > 0 || life[ALIVE][index] > 0;
  }

  public List<Slot> slots() {
    return slots;
  }

  /** Whether each slot has a bit of the index to itself. */
  public boolean isByArrangement() {
    return byArrangement;
  }

  /** Whether another rule has the same index for the same neighbours. */
  public boolean readsAs(Rule other) {
    return byArrangement == other.byArrangement && slots.equals(other.slots);
  }

  /** The number of slots. */
  public int size() {
    return slots.size();
  }

  /** The number of indices, from 0 to the sum of all the weights. */
  public int indices() {
    return indices;
  }

  /** The chance that a cell in a state is alive next. */
  public double life(int state, int index) {
    return index < indices ? life[state][index] : 0;
  }

  /** The chances of life by index, for each state. They must not be changed. */
  public List<double[]> tables() {
    return List.of(life);
  }

  /** Whether some chance is 1, or within rounding of it. */
  public boolean isNearlyCertain() {
    for (double[] table : life) {
      for (double chance : table) {
        if (chance > 1 - 1e-8) {
          return true;
        }
      }
    }
    return false;
  }

  /** The lowest index that gives a chance of life, or 0 if none does. */
  public int lowest() {
    return lowest;
  }

  /** The highest index that gives a chance of life, or 0 if none does. */
  public int highest() {
    return highest;
  }

  /** Whether the index is just the count of live neighbours: none is weighted or misread. */
  public boolean isPlain() {
    return indices == size() + 1 && slots.stream().allMatch(Slot::isFaithful);
  }

  /** The radius, if the rule plainly counts a whole square around a cell; or else 0. */
  public int squareRadius() {
    return squareRadius;
  }

  /** Whether a cell can be born among dead neighbours. */
  public boolean isSpontaneous() {
    return spontaneous;
  }

  /** Whether every chance is 0 or 1. */
  public boolean isCrisp() {
    return crisp;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Rule that && readsAs(that) && Arrays.deepEquals(life, that.life);
  }

  @Override
  public int hashCode() {
    return Objects.hash(slots, Arrays.deepHashCode(life));
  }
}
