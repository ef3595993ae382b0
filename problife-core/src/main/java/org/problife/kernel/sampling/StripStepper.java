package org.problife.kernel.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.grid.States;
import org.problife.kernel.model.Frame;
import org.problife.kernel.runtime.WorkerTeam;
import org.problife.kernel.sampling.BitProgram.Part;
import org.problife.kernel.sampling.BitProgram.Stage;
import org.problife.kernel.sampling.random.BernoulliSampler;
import org.problife.kernel.sampling.random.ChanceCircuit;
import org.problife.kernel.sampling.random.CounterRng;
import org.problife.kernel.sampling.random.Planes;

/** Takes strips to the next generation. An instance serves one thread. */
final class StripStepper {
  private static final long[] ZEROS = new long[Layout.CHUNK];

  private final BitProgram program;
  private final Stage stage;
  private final Layout layout;
  private final WorkerTeam team;
  private final NeighbourCounter[] counters;
  private final ChangeCircuits.Sampler[] samplers;

  /** The bits of the chunk's codes, if there is more to them than life. */
  private final long[][] code;

  private final long[] mask;
  private final long[][] merged;
  private final int[] firstCells;
  private @Nullable BernoulliSampler warmth;

  StripStepper(BitProgram program, Stage stage, WorkerTeam team) {
    this.program = program;
    this.stage = stage;
    this.team = team;
    layout = program.layout;
    List<Part> parts = stage.parts();
    counters = new NeighbourCounter[parts.size()];
    samplers = new ChangeCircuits.Sampler[parts.size()];
    for (int i = 0; i < counters.length; i++) {
      boolean same =
          i > 0
              && !(counters[i - 1] instanceof SquareCounter)
              && parts.get(i).layer().rule().readsAs(parts.get(i - 1).layer().rule());
      counters[i] = same ? counters[i - 1] : parts.get(i).counter().get();
      samplers[i] = parts.get(i).changes().new Sampler(program.places);
    }
    States states = program.model.states();
    mask = Planes.allocate(1, parts.size() > 1 ? layout.chunk : 0)[0];
    merged = Planes.allocate(states.bits(), parts.size() > 1 ? layout.chunk : 0);
    code = Planes.allocate(states.isPlain() ? 0 : states.bits(), layout.chunk);
    firstCells = new int[layout.chunk];
  }

  /** Sets what the temperature, if there is one, makes of each cell that the rules draw. */
  void warm(@Nullable ChanceCircuit circuit) {
    warmth = circuit == null ? null : new BernoulliSampler(circuit, program.places);
  }

  /**
   * Writes a strip of {@code next}, with the margin that shows its own cells.
   *
   * @param key the generation's key
   * @param coinOffset the share of a coin's counter that all words have
   */
  void step(long[][] now, long[][] next, int strip, long key, long coinOffset) {
    int y = layout.stripY(strip);
    int z = layout.stripZ(strip);
    int lines = Math.min(layout.stripLines, layout.shape().height() - y);
    int first = layout.firstWord(layout.frame.line(y, z));
    if (!stage.spontaneous() && isBlankAround(now, y, z, lines)) {
      for (long[] plane : next) {
        Arrays.fill(plane, first, first + lines * layout.stride, 0);
      }
      return;
    }
    int length = (lines - 1) * layout.stride + layout.rowWords;
    for (int done = 0; done < length; done += layout.chunk) {
      team.checkOwner();
      int n = Math.min(layout.chunk, length - done);
      long place = coinOffset + y * CounterRng.ROW + z * CounterRng.LAYER + layout.place(done);
      long[][] drawn = chunk(now, first + done, n, key, place);
      for (int bit = 0; bit < next.length; bit++) {
        System.arraycopy(drawn[bit], 0, next[bit], first + done, n);
      }
    }
    for (long[] plane : next) {
      clearMargins(plane, first, lines);
    }
    stage.halo().writeOwn(next[0], strip);
  }

  private long[][] chunk(long[][] now, int first, int n, long key, long place) {
    for (int bit = 0; bit < code.length; bit++) {
      System.arraycopy(now[bit], first, code[bit], 0, n);
    }
    NeighbourCounter counted = counters[0];
    long[][] counts = counted.count(now[0], first, n, key, place);
    long[][] result = samplers[0].draw(counts, code, key, place, n, tables(0, first, n));
    for (int i = 1; i < counters.length; i++) {
      Part part = stage.parts().get(i);
      long own = CounterRng.derive(CounterRng.derive(key, CounterRng.MASK), part.layer().index());
      if (Objects.requireNonNull(part.mask()).draw(first, n, own + place, program.places, mask)) {
        if (!counters[i].equals(counted)) {
          counted = counters[i];
          counts = counted.count(now[0], first, n, key, place);
        }
        long[][] drawn = samplers[i].draw(counts, code, key, place, n, tables(i, first, n));
        for (int bit = 0; bit < merged.length; bit++) {
          Planes.choose(mask, drawn[bit], result[bit], merged[bit], n);
        }
        result = merged;
      }
    }
    return warmth == null
        ? result
        : new long[][] {
          warmth.draw(result, CounterRng.derive(key, CounterRng.TEMPERATURE) + place, n)
        };
  }

  /**
   * Which of a part's rules each lane of a chunk follows. What the margins get is cleared later.
   */
  private IntBinaryOperator tables(int part, int first, int n) {
    char[] choices = stage.parts().get(part).layer().choices();
    for (int i = 0; i < n && choices.length > 0; i++) {
      firstCells[i] = Math.max(0, layout.cell(first + i, 0));
    }
    int spread = layout.cellBits == 1 ? 1 : 0;
    return (word, lane) -> choices[Math.min(choices.length - 1, firstCells[word] + spread * lane)];
  }

  private void clearMargins(long[] words, int first, int lines) {
    long own = layout.cellBits == 1 ? layout.shape().lastWordMask() : -1;
    for (int line = 0; line < lines; line++, first += layout.stride) {
      words[first + layout.rowWords - 1] &= own;
      if (layout.stride == layout.rowWords + 1) {
        words[first + layout.rowWords] = 0;
      } else {
        Arrays.fill(words, first + layout.rowWords, first + layout.stride, 0);
      }
    }
  }

  private boolean isBlankAround(long[][] planes, int y, int z, int lines) {
    Frame frame = layout.frame;
    long[] words = planes[0];
    for (int bit = 1, first = layout.firstWord(frame.line(y, z)); bit < planes.length; bit++) {
      if (!isDead(planes[bit], first, first + lines * layout.stride)) {
        return false;
      }
    }
    for (int dz = -frame.marginZ(); dz <= frame.marginZ(); dz++) {
      int from = layout.firstWord(frame.line(y - frame.marginY(), z + dz));
      int to = layout.firstWord(frame.line(y + lines + frame.marginY(), z + dz));
      if (!isDead(words, from - layout.guard, to)) {
        return false;
      }
    }
    return true;
  }

  static boolean isDead(long[] words, int from, int to) {
    for (; from < to; from += ZEROS.length) {
      int n = Math.min(ZEROS.length, to - from);
      if (!Arrays.equals(words, from, from + n, ZEROS, 0, n)) {
        return false;
      }
    }
    return true;
  }
}
