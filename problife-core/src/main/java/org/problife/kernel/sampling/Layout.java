package org.problife.kernel.sampling;

import java.util.Arrays;
import org.problife.kernel.grid.CrispCells;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.model.Frame;
import org.problife.kernel.sampling.random.CounterRng;

/**
 * Where the cells of a frame lie in one array of words.
 *
 * <p>A cell is one bit, for a single world, or whole words with a bit for each run. Either way a
 * neighbour is a fixed number of bits from its cell. Each line begins at a word with its first
 * cell, and ends with its right margin and then the next line's left margin.
 *
 * <p>The grid's lines are grouped into strips, which threads share out. A strip is one chunk of
 * work, or several if it is a single long line.
 */
public final class Layout {
  /** Few enough words for the first cache, and enough to make light of each loop's scalar ends. */
  public static final int CHUNK = 512;

  public final Frame frame;
  public final int cellBits;

  /** The words from one column of words to the next: those of a cell, or 1. */
  public final int cellWords;

  /** The words of a line's own cells. */
  final int rowWords;

  final int stride;

  /** The words before the first line and after the last, so that no neighbour is out of bounds. */
  final int guard;

  public final int length;
  final int stripLines;
  final int chunk;
  private final int stripsPerLayer;

  private Layout(Frame frame, int cellBits) {
    this.frame = frame;
    this.cellBits = cellBits;
    cellWords = words(1);
    rowWords = words(frame.shape().width());
    stride = words(frame.width());
    guard = words(frame.marginX()) + cellWords;
    length = Math.toIntExact((long) stride * frame.lines() + 2L * guard);
    stripLines = Math.max(1, Math.min(CHUNK / stride, frame.shape().height()));
    chunk = Math.min((stripLines - 1) * stride + rowWords, CHUNK / cellWords * cellWords);
    stripsPerLayer = (frame.shape().height() + stripLines - 1) / stripLines;
  }

  /** One world, 64 cells to a word. */
  public static Layout acrossCells(Frame frame) {
    return new Layout(frame, 1);
  }

  /** {@code 64 * words} worlds, each cell with a bit for every one. */
  public static Layout acrossRuns(Frame frame, int words) {
    return new Layout(frame, 64 * words);
  }

  private int words(int cells) {
    return (int) (((long) cells * cellBits + 63) >>> 6);
  }

  public Shape shape() {
    return frame.shape();
  }

  int firstWord(int line) {
    return guard + line * stride;
  }

  /** The first word of one of the grid's own rows. */
  public int rowStart(int row) {
    return firstWord(frame.line(row));
  }

  /** The first bit of a place in the frame. */
  long bit(int line, int column) {
    return 64L * firstWord(line) + (long) (column - frame.marginX()) * cellBits;
  }

  int strips() {
    return stripsPerLayer * shape().depth();
  }

  int stripY(int strip) {
    return strip % stripsPerLayer * stripLines;
  }

  int stripZ(int strip) {
    return strip / stripsPerLayer;
  }

  /** The strip whose lines hold a word, or -1. */
  int stripOf(int word) {
    int line = Math.floorDiv(word - guard, stride);
    int y = Math.floorMod(line, frame.lineOffset(0, 1)) - frame.marginY();
    int z = Math.floorDiv(line, frame.lineOffset(0, 1)) - frame.marginZ();
    return shape().contains(0, y, z) ? z * stripsPerLayer + y / stripLines : -1;
  }

  /** The cell, in reading order, that a lane of a word holds; or -1 if it lies in a margin. */
  int cell(int word, int lane) {
    int line = (word - guard) / stride;
    int x = (int) ((64L * ((word - guard) % stride) + lane) / cellBits);
    int y = line % frame.lineOffset(0, 1) - frame.marginY();
    int z = line / frame.lineOffset(0, 1) - frame.marginZ();
    return shape().contains(x, y, z) ? shape().row(x, y, z) * shape().width() + x : -1;
  }

  /** Writes the same cells into every world. */
  void write(CrispCells cells, long[] words) {
    for (int row = 0; row < shape().rows(); row++) {
      int first = rowStart(row);
      if (cellBits == 1) {
        System.arraycopy(cells.words(), row * rowWords, words, first, rowWords);
      } else {
        for (int x = 0; x < shape().width(); x++, first += cellWords) {
          Arrays.fill(words, first, first + cellWords, cells.isAlive(x, row) ? -1 : 0);
        }
      }
    }
  }

  /** The live cells of a single world. */
  public long population(long[] words) {
    long own = shape().lastWordMask();
    long alive = 0;
    for (int row = 0; row < shape().rows(); row++) {
      int first = rowStart(row);
      int last = first + rowWords - 1;
      for (int i = first; i < last; i++) {
        alive += Long.bitCount(words[i]);
      }
      alive += Long.bitCount(words[last] & own);
    }
    return alive;
  }

  /** The share of a coin's counter for a word that is so far from the start of a line. */
  long place(int word) {
    int inLine = word % stride;
    return word / stride * CounterRng.ROW
        + inLine / cellWords * CounterRng.COLUMN
        + inLine % cellWords * CounterRng.RUN;
  }
}
