package org.problife.kernel.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.problife.kernel.grid.SoftCells;

/** One list of neighbours, with the chance of life for each count of them. */
public final class Rule implements Serializable {
  private static final long serialVersionUID = 1;

  /** A neighbour, with its chance of being counted when alive and when dead. */
  public record Slot(int dx, int dy, int dz, double ifAlive, double ifDead)
      implements Serializable {
    public boolean isFaithful() {
      return ifAlive == 1 && ifDead == 0;
    }
  }

  // The formula multiplies slots three at a time, in this order. It makes each of Moore's rows a
  // group, as left, right and then centre, so that one row's product serves three cells.
  private static final Comparator<Slot> ORDER =
      Comparator.<Slot, Boolean>comparing(slot -> slot.dy == 0 && slot.dz == 0)
          .thenComparingInt(Slot::dz)
          .thenComparingInt(Slot::dy)
          .thenComparing(slot -> slot.dx == 0)
          .thenComparingInt(Slot::dx);

  private final List<Slot> slots;
  private final double[] survival;
  private final double[] birth;
  private final int lowest;
  private final int highest;
  private final boolean faithful;
  private final Slot reach;
  private final int squareRadius;
  private final boolean spontaneous;
  private final boolean crisp;

  /** Makes a rule from chances by count; entries past the number of slots are ignored. */
  public Rule(List<Slot> slots, double[] survival, double[] birth) {
    this.slots = slots.stream().sorted(ORDER).toList();
    this.survival = Arrays.copyOf(survival, slots.size() + 1);
    this.birth = Arrays.copyOf(birth, slots.size() + 1);
    int high = slots.size();
    while (high > 0 && !uses(high)) {
      high--;
    }
    int low = 0;
    while (low < high && !uses(low)) {
      low++;
    }
    lowest = low;
    highest = high;

    boolean allFaithful = true;
    boolean certain =
        SoftCells.isCrisp(this.survival, 0, this.survival.length)
            && SoftCells.isCrisp(this.birth, 0, this.birth.length);
    int[] furthest = new int[3];
    int fewestAmongDead = 0;
    int mostAmongDead = 0;
    for (Slot slot : slots) {
      allFaithful &= slot.isFaithful();
      certain &= slot.ifAlive % 1 == 0 && slot.ifDead % 1 == 0;
      furthest[0] = Math.max(furthest[0], Math.abs(slot.dx));
      furthest[1] = Math.max(furthest[1], Math.abs(slot.dy));
      furthest[2] = Math.max(furthest[2], Math.abs(slot.dz));
      fewestAmongDead += slot.ifDead == 1 ? 1 : 0;
      mostAmongDead += slot.ifDead > 0 ? 1 : 0;
    }
    faithful = allFaithful;
    crisp = certain;
    reach = new Slot(furthest[0], furthest[1], furthest[2], 1, 0);
    int side = 2 * reach.dx + 1;
    boolean square = faithful && reach.dy == reach.dx && reach.dz == 0 && size() == side * side - 1;
    for (int i = 1; i < size() && square; i++) {
      square = !this.slots.get(i).equals(this.slots.get(i - 1));
    }
    squareRadius = square ? reach.dx : 0;
    spontaneous = Arrays.stream(this.birth, fewestAmongDead, mostAmongDead + 1).sum() > 0;
  }

  public List<Slot> slots() {
    return slots;
  }

  public int size() {
    return slots.size();
  }

  public double survival(int count) {
    return count < survival.length ? survival[count] : 0;
  }

  public double birth(int count) {
    return count < birth.length ? birth[count] : 0;
  }

  /** Whether a count gives any chance of life. */
  public boolean uses(int count) {
    return survival(count) > 0 || birth(count) > 0;
  }

  /** The lowest count that gives a chance of life, or 0 if none does. */
  public int lowest() {
    return lowest;
  }

  /** The highest count that gives a chance of life, or 0 if none does. */
  public int highest() {
    return highest;
  }

  /** Whether no neighbour is ever misread. */
  public boolean isFaithful() {
    return faithful;
  }

  /** Whether the slots are the eight cells around a cell, read faithfully. */
  public boolean isMoore() {
    return squareRadius == 1;
  }

  /** The radius, if the slots are a whole square around a cell, read faithfully; or else 0. */
  public int squareRadius() {
    return squareRadius;
  }

  /** The furthest that any slot is on each axis. */
  public Slot reach() {
    return reach;
  }

  /** Whether a cell can be born among dead neighbours. */
  public boolean isSpontaneous() {
    return spontaneous;
  }

  /** The largest of the chances. */
  public double bestChance() {
    double best = 0;
    for (int count = lowest; count <= highest; count++) {
      best = Math.max(best, Math.max(survival[count], birth[count]));
    }
    return best;
  }

  /** Whether every chance is 0 or 1. */
  public boolean isCrisp() {
    return crisp;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Rule that
        && slots.equals(that.slots)
        && Arrays.equals(survival, that.survival)
        && Arrays.equals(birth, that.birth);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * slots.hashCode() + Arrays.hashCode(survival)) + Arrays.hashCode(birth);
  }
}
