package org.problife.kernel.grid;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The states that a cell can be in, of which some count as alive, and the two ways to store one.
 *
 * <p>A certain state is a <em>code</em>: a bit for being alive, and above it the state's rank among
 * the live or the dead. Chances are <em>channels</em>: that of being alive, and then that of each
 * state but the first live and the first dead, which get what is left. Either way a plain grid is a
 * grid of any states whose other bits or channels are all 0.
 */
public final class States implements Serializable {
  private static final long serialVersionUID = 1;

  public static final int MOST = 256;

  /** Those of a grid or a rule that names none. */
  public static final States PLAIN = new States(List.of("dead", "alive"), List.of("alive"));

  private final List<String> names;
  private final int[] codes;
  private final int[] byCode;

  /** The state of each channel; for channel 0, the first live one. */
  private final int[] byChannel;

  /** Takes different names, of which some but not all are alive. */
  public States(List<String> names, List<String> alive) {
    this.names = List.copyOf(names);
    codes = new int[names.size()];
    int[] next = {0, 1};
    for (int state = 0; state < codes.length; state++) {
      int kind = alive.contains(names.get(state)) ? 1 : 0;
      codes[state] = next[kind];
      next[kind] += 2;
    }
    byCode = new int[2 * Integer.highestOneBit(Arrays.stream(codes).max().orElseThrow())];
    Arrays.fill(byCode, -1);
    IntStream.range(0, codes.length).forEach(state -> byCode[codes[state]] = state);
    byChannel =
        IntStream.concat(
                IntStream.of(byCode[1]),
                IntStream.range(0, codes.length).filter(state -> codes[state] > 1))
            .toArray();
  }

  public List<String> names() {
    return names;
  }

  /** The names as users see them: none, if the states are plain. */
  public List<String> declared() {
    return isPlain() ? List.of() : names;
  }

  public List<String> liveNames() {
    return IntStream.range(0, size()).filter(this::isAlive).mapToObj(names::get).toList();
  }

  public int size() {
    return codes.length;
  }

  public boolean isPlain() {
    return equals(PLAIN);
  }

  /**
   * The number of a state.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  public int indexOf(String name) {
    return indexOf(name, names);
  }

  /** The same among any names. */
  public static int indexOf(String name, List<String> names) {
    int state = names.indexOf(name);
    if (state < 0) {
      throw new IllegalArgumentException(
          "There is no state called \"" + name + "\". The states are " + brief(names) + ".");
    }
    return state;
  }

  public boolean isAlive(int state) {
    return (codes[state] & 1) == 1;
  }

  public int code(int state) {
    return codes[state];
  }

  /**
   * The state of a code, or -1 if there is none. Code 0 is the background, and 1 the first live.
   */
  public int ofCode(int code) {
    return code < byCode.length ? byCode[code] : -1;
  }

  /** The bits of a code. */
  public int bits() {
    return Integer.numberOfTrailingZeros(byCode.length);
  }

  public int channels() {
    return byChannel.length;
  }

  public int ofChannel(int channel) {
    return byChannel[channel];
  }

  /** Whether a state's chance is part of a channel's. */
  public boolean isIn(int channel, int state) {
    return channel == 0 ? isAlive(state) : byChannel[channel] == state;
  }

  /** Turns a cell's channels into the chance of each state. */
  public void spread(double[] channels, double[] chances) {
    double[] left = {1 - channels[0], channels[0]};
    for (int channel = 1; channel < byChannel.length; channel++) {
      chances[byChannel[channel]] = channels[channel];
      left[codes[byChannel[channel]] & 1] -= channels[channel];
    }
    chances[byCode[0]] = Math.max(0, left[0]);
    chances[byCode[1]] = Math.max(0, left[1]);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof States that
        && names.equals(that.names)
        && Arrays.equals(codes, that.codes);
  }

  @Override
  public int hashCode() {
    return 31 * names.hashCode() + Arrays.hashCode(codes);
  }

  @Override
  public String toString() {
    return brief(names);
  }

  private static String brief(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(12, names.size())))
        + (names.size() > 12 ? " and " + (names.size() - 12) + " more" : "");
  }
}
