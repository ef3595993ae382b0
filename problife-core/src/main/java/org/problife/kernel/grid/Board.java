package org.problife.kernel.grid;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.problife.kernel.runtime.Memory;

/**
 * A grid as engines know it: its cells, and where on the endless plane the first of them lies.
 *
 * @param planes if every cell's state is certain the bits of their {@linkplain States codes}, and
 *     otherwise their channels; either way the first is the chance of being alive
 */
public record Board(States states, List<Cells> planes, Origin origin) implements Serializable {
  /** A plain grid. */
  public Board(Cells cells, Origin origin) {
    this(States.PLAIN, List.of(cells), origin);
  }

  /** Takes the channels, and packs them if they are all crisp. */
  public static Board ofChannels(States states, List<Cells> channels, Origin origin) {
    if (channels.size() == 1) {
      return new Board(states, channels, origin);
    }
    Shape shape = channels.get(0).shape();
    if (!channels.stream().allMatch(CrispCells.class::isInstance)) {
      // The states that are not in use share their zeros.
      Cells none = CrispCells.dead(shape);
      return new Board(
          states,
          channels.stream().map(cells -> none.equals(cells) ? none : cells).toList(),
          origin);
    }
    var bits = new ArrayList<>(channels.subList(0, 1));
    for (int bit = 1; bit < states.bits(); bit++) {
      long[] words = CrispCells.allocate(shape);
      for (int channel = 1; channel < channels.size(); channel++) {
        long[] own = ((CrispCells) channels.get(channel)).words();
        for (int i = 0;
            i < own.length && (states.code(states.ofChannel(channel)) >> bit & 1) == 1;
            i++) {
          words[i] |= own[i];
        }
      }
      bits.add(new CrispCells(shape, words));
    }
    return new Board(states, List.copyOf(bits), origin);
  }

  /** Likewise, asking for each channel in turn. */
  public static Board ofChannels(States states, IntFunction<Cells> channels, Origin origin) {
    return ofChannels(
        states, IntStream.range(0, states.channels()).mapToObj(channels).toList(), origin);
  }

  /** Takes each state's chances, which add up to 1 in every cell. */
  public static Board ofStates(States states, IntFunction<Cells> chances, Origin origin) {
    List<Cells> live =
        IntStream.range(0, states.size()).filter(states::isAlive).mapToObj(chances).toList();
    var channels =
        new ArrayList<>(List.of(live.size() == 1 ? live.get(0) : sum(0, live, List.of())));
    long bytes = 0;
    for (int channel = 1; channel < states.channels(); channel++) {
      channels.add(chances.apply(states.ofChannel(channel)));
      bytes += channels.get(channel).bytes();
      Memory.require(bytes, () -> "A grid of " + states.size() + " states");
    }
    return ofChannels(states, channels, origin);
  }

  private static Cells sum(double constant, List<Cells> added, List<Cells> taken) {
    var sum = new CellsWriter(added.isEmpty() ? taken.get(0).shape() : added.get(0).shape());
    double[] total = new double[sum.shape().width()];
    double[] values = total.clone();
    for (int row = 0; row < sum.shape().rows(); row++) {
      Arrays.fill(total, constant);
      for (int i = 0; i < added.size() + taken.size(); i++) {
        Cells part = i < added.size() ? added.get(i) : taken.get(i - added.size());
        if (!part.isDead(row)) {
          part.read(row, values, 0);
          for (int x = 0; x < total.length; x++) {
            total[x] += i < added.size() ? values[x] : -values[x];
          }
        }
      }
      Arrays.setAll(total, x -> Math.max(0, Math.min(1, total[x])));
      sum.setRow(row, total);
    }
    return sum.finish();
  }

  /** The chance of being alive. */
  public Cells cells() {
    return planes.get(0);
  }

  /** The cells, for a use that has no place for states. */
  public Cells plain(String use) {
    if (!states.isPlain()) {
      throw new IllegalArgumentException(
          use
              + " has one value for a cell, and this grid has the states "
              + states
              + ". Take in(state) or withoutStates() first.");
    }
    return cells();
  }

  public Shape shape() {
    return cells().shape();
  }

  public boolean isCrisp() {
    for (Cells plane : planes) {
      if (!(plane instanceof CrispCells)) {
        return false;
      }
    }
    return true;
  }

  /** Whether every cell is certainly in the first dead state. */
  public boolean isBlank() {
    return planes.stream().allMatch(plane -> Comparisons.max(plane, 0) == 0);
  }

  public long bytes() {
    return planes.stream().mapToLong(Cells::bytes).sum();
  }

  /** A channel's chances. */
  public Cells channel(int channel) {
    return channel == 0 || !isCrisp() ? planes.get(channel) : in(states.ofChannel(channel));
  }

  /** A state's chances. */
  public Cells in(int state) {
    int code = states.code(state);
    if (isCrisp()) {
      long[] words = CrispCells.allocate(shape());
      for (int i = 0, last = shape().words() - 1; i < words.length; i++) {
        words[i] = i % (last + 1) == last ? shape().lastWordMask() : -1;
      }
      for (int bit = 0; bit < planes.size(); bit++) {
        long[] own = ((CrispCells) planes.get(bit)).words();
        for (int i = 0; i < words.length; i++) {
          words[i] &= own[i] ^ ((code >> bit & 1) - 1);
        }
      }
      return new CrispCells(shape(), words);
    }
    var taken = new ArrayList<>(code == 0 ? List.of(cells()) : List.<Cells>of());
    for (int channel = 1; channel < planes.size(); channel++) {
      if (states.ofChannel(channel) == state) {
        return planes.get(channel);
      } else if (states.isAlive(states.ofChannel(channel)) == states.isAlive(state)) {
        taken.add(planes.get(channel));
      }
    }
    return taken.isEmpty()
        ? cells()
        : sum(1 - code, code == 0 ? List.of() : List.of(cells()), taken);
  }

  /** The state of a cell of a crisp board. */
  public int stateAt(int x, int row) {
    int code = 0;
    for (int bit = 0; bit < planes.size(); bit++) {
      code |= (int) planes.get(bit).get(x, row) << bit;
    }
    return states.ofCode(code);
  }

  /** The chance of each state at one cell. */
  public double[] chances(int x, int row) {
    double[] chances = new double[states.size()];
    if (isCrisp()) {
      chances[stateAt(x, row)] = 1;
    } else {
      states.spread(planes.stream().mapToDouble(plane -> plane.get(x, row)).toArray(), chances);
    }
    return chances;
  }

  /** The board of each channel of some boards combined, in a way that keeps them chances. */
  public static Board combined(
      List<Board> boards, Function<List<Cells>, Cells> combination, Origin origin) {
    States states =
        boards.stream()
            .map(Board::states)
            .filter(own -> !own.isPlain())
            .findFirst()
            .orElse(States.PLAIN);
    List<Board> alike = boards.stream().map(board -> board.as(states)).toList();
    return ofChannels(
        states,
        channel -> combination.apply(alike.stream().map(board -> board.channel(channel)).toList()),
        origin);
  }

  /** The largest difference in the chance of any state, or any that is above {@code enough}. */
  public double distance(Board other, double enough) {
    if (states.isPlain() && other.states.isPlain()) {
      return Comparisons.distance(cells(), other.cells(), enough);
    }
    Board mine = as(states.isPlain() ? other.states : states);
    Board theirs = other.as(mine.states);
    double distance = 0;
    for (int state = 0; state < mine.states.size() && distance <= enough; state++) {
      distance = Math.max(distance, Comparisons.distance(mine.in(state), theirs.in(state), enough));
    }
    return distance;
  }

  /**
   * This board in a model's states. A plain one is in the first live state and the first dead, and
   * any other goes by the names.
   *
   * @throws IllegalArgumentException if it uses a state that the model lacks
   */
  public Board as(States wanted) {
    if (states.equals(wanted)) {
      return this;
    }
    Cells none = CrispCells.dead(shape());
    if (states.isPlain()) {
      var more =
          new ArrayList<>(Collections.nCopies(isCrisp() ? wanted.bits() : wanted.channels(), none));
      more.set(0, cells());
      return new Board(wanted, List.copyOf(more), origin);
    }
    for (int state = 0; state < states.size(); state++) {
      String name = states.names().get(state);
      if (!wanted.names().contains(name) && !in(state).equals(none)) {
        throw new IllegalArgumentException(
            "The grid has cells in the state "
                + name
                + (wanted.isPlain()
                    ? ", and the rule has no states. Take the chances that you mean from it first."
                    : ", and the rule's states are " + wanted + "."));
      }
    }
    return ofStates(
        wanted,
        state ->
            states.names().contains(wanted.names().get(state))
                ? in(states.indexOf(wanted.names().get(state)))
                : none,
        origin);
  }

  /** Other cells, with no states, in the same place. */
  public Board with(Cells other) {
    return new Board(other, origin);
  }

  /** The board of each plane with its cells moved about, or cleared, in the same way. */
  public Board rearranged(UnaryOperator<Cells> move, Origin to) {
    return withPlanes(planes.stream().map(move).toList(), to);
  }

  /** Takes planes of the same kind as this board's: bits of codes, or channels. */
  private Board withPlanes(List<Cells> others, Origin to) {
    return isCrisp() ? new Board(states, others, to) : ofChannels(states, others, to);
  }

  /** What shows through a window whose first cell is so far from this board's. */
  public Board window(Shape shape, long x, long y, long z) {
    return rearranged(plane -> Windows.copy(plane, shape, x, y, z), origin.plus(x, y, z));
  }

  /** What this board has at another's place on the plane. */
  public Board over(Board other) {
    Origin to = other.origin;
    return window(other.shape(), to.x() - origin.x(), to.y() - origin.y(), to.z() - origin.z());
  }

  /** The layers end on: at each place, the cell likeliest to be alive, and then not to be blank. */
  public Board project() {
    Origin front = new Origin(origin.x(), origin.y(), 0);
    if (states.isPlain()) {
      return new Board(Windows.project(cells()), front);
    }
    var flat = new Shape(shape().width(), shape().height(), 1);
    Cells blank = in(states.ofCode(0));
    List<CellsWriter> writers = planes.stream().map(plane -> new CellsWriter(flat)).toList();
    int[] chosen = new int[flat.width()];
    double[] values = new double[flat.width()];
    for (int y = 0; y < flat.height(); y++) {
      for (int x = 0; x < chosen.length; x++) {
        chosen[x] = y;
        for (int row = y + flat.height(); row < shape().rows(); row += flat.height()) {
          double gain = cells().get(x, row) - cells().get(x, chosen[x]);
          if (gain > 0 || (gain == 0 && blank.get(x, row) < blank.get(x, chosen[x]))) {
            chosen[x] = row;
          }
        }
      }
      for (int i = 0; i < planes.size(); i++) {
        Cells plane = planes.get(i);
        Arrays.setAll(values, x -> plane.get(x, chosen[x]));
        writers.get(i).setRow(y, values);
      }
    }
    return withPlanes(writers.stream().map(CellsWriter::finish).toList(), front);
  }

  /** The smallest box around the cells that aren't blank; if there are none, the top left cell. */
  public Windows.Box box() {
    return Windows.liveBox(planes.size() == 1 ? cells() : sum(0, planes, List.of()));
  }

  /** This board, padded just enough to cover a box that begins so far from its first cell. */
  public Board covering(Shape box, long x, long y, long z) {
    long left = Math.min(0, x);
    long top = Math.min(0, y);
    long front = Math.min(0, z);
    Shape padded =
        Shape.of(
            Math.max(shape().width(), x + box.width()) - left,
            Math.max(shape().height(), y + box.height()) - top,
            Math.max(shape().depth(), z + box.depth()) - front);
    return window(padded, left, top, front);
  }

  /** This board with each cell put in a state by the chance in a mask. */
  public Board withState(String state, Board mask) {
    int wanted = states.indexOf(state);
    if (!mask.shape().equals(shape())) {
      throw new IllegalArgumentException(
          "A mask of " + mask.shape() + " doesn't fit a grid of " + shape() + ".");
    }
    IntFunction<Cells> blended =
        channel ->
            Windows.combine(
                channel(channel),
                mask.plain("A mask"),
                (old, m) -> Math.min(1, (states.isIn(channel, wanted) ? m : 0) + (1 - m) * old));
    return ofChannels(states, blended, origin);
  }
}
