package org.problife.models;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.problife.Grid;

/**
 * Mordvintsev and others' growing neural automaton, with dead edges.
 *
 * <p>A cell has 16 channels, the first four being premultiplied red, green, blue and alpha. A state
 * is a grid with a layer for each, so it can be saved as any other. A layer holds {@code 0.5 +
 * value / 64}, with values kept to multiples of 2^-20 from -32 to 32, which that holds exactly.
 *
 * <pre>{@code
 * NeuralAutomaton lizard = NeuralAutomaton.read(Path.of("lizard.json"), 42);
 * Grid grown = lizard.evolve(NeuralAutomaton.seed(Grid.parse("O").pad(28)), 100);
 * Grid picture = NeuralAutomaton.colours(grown);
 * }</pre>
 */
public final class NeuralAutomaton implements Automaton {
  private static final int CHANNELS = 16;
  private static final int ALPHA = 3;
  private static final double RANGE = 64;

  private final DenseLayer hidden;
  private final DenseLayer output;
  private final long key;

  private NeuralAutomaton(List<DenseLayer> layers, long seed) {
    hidden = layers.get(0);
    output = layers.get(1);
    key = new SplittableRandom(seed).nextLong();
  }

  /**
   * Reads weights in the published format: a JSON list of two layers, of bytes in base 64.
   *
   * @param seed picks the half of the cells that update in each generation
   * @throws IOException if the file can't be read, or is not such weights
   */
  public static NeuralAutomaton read(Path weights, long seed) throws IOException {
    Objects.requireNonNull(weights, "weights");
    return new NeuralAutomaton(WeightsFile.read(weights, 3 * CHANNELS, CHANNELS), seed);
  }

  /** Returns the state with a seed at each live cell of a flat grid: channels 3 to 15 at 1. */
  public static Grid seed(Grid cells) {
    if (cells.depth() != 1) {
      throw new IllegalArgumentException(
          "Seeds are a flat grid, and this has " + cells.depth() + " layers.");
    }
    Field.requireRoom(cells.width(), cells.height(), 32 * CHANNELS, "The neural automaton");
    return Field.placedLike(
        Grid.stack(
            IntStream.range(0, CHANNELS)
                .mapToObj(z -> cells.map(alive -> encode(z < ALPHA ? 0 : alive)))
                .toList()),
        cells);
  }

  /**
   * Returns a state with a rectangle wiped out.
   *
   * @throws IllegalArgumentException if the rectangle sticks out
   */
  public static Grid damage(Grid state, int x, int y, int width, int height) {
    return requireState(state).place(seed(Grid.empty(width, height)), x, y);
  }

  /** Returns a flat grid of each cell's alpha, kept within [0, 1]. */
  public static Grid alpha(Grid state) {
    return requireState(state).layer(ALPHA).map(value -> clamp(decode(value)));
  }

  /** Returns three layers of red, green and blue, as a state looks against white. */
  public static Grid colours(Grid state) {
    Grid alpha = alpha(state);
    return Field.placedLike(
        Grid.stack(
            IntStream.range(0, ALPHA)
                .mapToObj(
                    z ->
                        Grid.of(
                            state.width(),
                            state.height(),
                            (x, y) -> clamp(1 - alpha.get(x, y) + decode(state.get(x, y, z)))))
                .toList()),
        state);
  }

  @Override
  public Grid step(Grid state, long generation) {
    int width = requireState(state).width();
    int height = state.height();
    Field.requireRoom(width + 2L, height + 2L, 32 * CHANNELS, "The neural automaton");
    // Cells are [y][x][channel], within a dead margin.
    float[][][] now = new float[height + 2][width + 2][CHANNELS];
    float[][][] next = new float[height + 2][width + 2][CHANNELS];
    for (int i = 0; i < width * height; i++) {
      for (int z = 0; z < CHANNELS; z++) {
        now[1 + i / width][1 + i % width][z] = (float) decode(state.get(i % width, i / width, z));
      }
    }
    var coins = new SplittableRandom(new SplittableRandom(key + generation).nextLong());
    float[] seen = new float[3 * CHANNELS];
    float[] thought = new float[hidden.outputs()];
    for (int y = 1; y <= height; y++) {
      for (int x = 1; x <= width; x++) {
        // A cell matters only if it, or one that it touches, may stay alive.
        if (coins.nextBoolean() && isNearLife(now, x, y, 2)) {
          perceive(now, x, y, seen);
          hidden.apply(seen, thought);
          for (int i = 0; i < thought.length; i++) {
            thought[i] = Math.max(0, thought[i]);
          }
          output.apply(thought, next[y][x]);
        }
        for (int z = 0; z < CHANNELS; z++) {
          next[y][x][z] += now[y][x][z];
        }
      }
    }
    Grid.Builder result = Grid.builder(width, height, CHANNELS);
    for (int y = 1; y <= height; y++) {
      for (int x = 1; x <= width; x++) {
        boolean alive = isNearLife(now, x, y, 1) && isNearLife(next, x, y, 1);
        for (int z = 0; z < CHANNELS; z++) {
          result.set(x - 1, y - 1, z, encode(alive ? next[y][x][z] : 0));
        }
      }
    }
    return Field.placedLike(result.build(), state);
  }

  /** A cell's own channels, then their Sobel gradients in x, then in y. */
  private static void perceive(float[][][] cells, int x, int y, float[] seen) {
    System.arraycopy(cells[y][x], 0, seen, 0, CHANNELS);
    Arrays.fill(seen, CHANNELS, seen.length, 0);
    for (int along = -1; along <= 1; along++) {
      float weight = along == 0 ? 0.25f : 0.125f;
      for (int z = 0; z < CHANNELS; z++) {
        seen[CHANNELS + z] += weight * (cells[y + along][x + 1][z] - cells[y + along][x - 1][z]);
        seen[2 * CHANNELS + z] +=
            weight * (cells[y + 1][x + along][z] - cells[y - 1][x + along][z]);
      }
    }
  }

  private static boolean isNearLife(float[][][] cells, int x, int y, int reach) {
    for (int row = Math.max(0, y - reach); row <= Math.min(cells.length - 1, y + reach); row++) {
      for (int i = Math.max(0, x - reach); i <= Math.min(cells[0].length - 1, x + reach); i++) {
        if (cells[row][i][ALPHA] > 0.1) {
          return true;
        }
      }
    }
    return false;
  }

  private static Grid requireState(Grid state) {
    if (state.depth() != CHANNELS) {
      throw new IllegalArgumentException(
          "A state of the neural automaton has "
              + CHANNELS
              + " layers, not "
              + state.depth()
              + ". Begin from a seed.");
    }
    return state;
  }

  private static double encode(double value) {
    return clamp(0.5 + Math.rint(value * 0x1p20) / 0x1p20 / RANGE);
  }

  private static double decode(double stored) {
    return (stored - 0.5) * RANGE;
  }

  private static double clamp(double value) {
    return Math.max(0, Math.min(1, value));
  }
}
