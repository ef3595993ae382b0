package org.problife;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.CellsWriter;
import org.problife.kernel.grid.Comparisons;
import org.problife.kernel.grid.Origin;
import org.problife.kernel.grid.Resampling;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.grid.Windows;
import org.problife.kernel.runtime.Checks;
import org.problife.kernel.runtime.Memory;

/**
 * A rectangle of cells, each holding its chance of being alive. It has one layer unless it was
 * {@linkplain #stack stacked}; methods without a {@code z} read layer 0, and those that rearrange
 * cells treat every layer alike.
 *
 * <p>A side has 1 to 2^20 cells, and a grid fewer than 2^31. A grid past those limits, or too large
 * for the heap, is refused with an {@link IllegalArgumentException}, as is a value that is not a
 * chance. A crisp grid, of only 0 and 1, takes one bit for a cell. Grids are equal if they have the
 * same size and exactly the same values.
 *
 * <p>A grid from a ruleset with {@linkplain ProbLife#states states} holds each one's chance, which
 * {@link #in} gives. Whatever reads a single value reads the chance of being alive, and whatever
 * rearranges cells keeps their states, or else refuses. New cells are in the first dead state.
 *
 * <p>A grid also has an origin: where its first cell lies on the endless plane. That is (0, 0) for
 * a new grid, and follows the cells through padding, cropping and growth. Only {@link #view},
 * {@link #covering} and an {@linkplain Boundary#open() open} boundary heed it, and equality
 * doesn't.
 */
public final class Grid {
  /** A chance for each place. */
  @FunctionalInterface
  public interface Chances {
    /** Returns the chance that the cell at column {@code x} of row {@code y} is alive. */
    double at(int x, int y);
  }

  final Board board;

  Grid(Cells cells) {
    this(new Board(cells, Origin.ZERO));
  }

  Grid(Board board) {
    this.board = board;
  }

  /**
   * Copies {@code rows[y][x]}.
   *
   * @throws IllegalArgumentException if the rows differ in length
   */
  public static Grid of(double[][] rows) {
    var grid = builder(rows.length == 0 ? 0 : rows[0].length, rows.length);
    for (int y = 0; y < rows.length; y++) {
      grid.setRow(y, rows[y]);
    }
    return grid.build();
  }

  /** Asks {@code chances} for each cell, in reading order. */
  public static Grid of(int width, int height, Chances chances) {
    var grid = builder(width, height);
    double[] row = new double[width];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        row[x] = chances.at(x, y);
      }
      grid.setRow(y, row);
    }
    return grid.build();
  }

  /** Returns a dead grid. */
  public static Grid empty(int width, int height) {
    return builder(width, height).build();
  }

  /** Returns a crisp grid whose cells were each drawn alive with chance {@code density}. */
  public static Grid soup(int width, int height, double density, long seed) {
    Checks.chance(density, "The density");
    var random = new SplittableRandom(seed);
    return of(width, height, (x, y) -> random.nextDouble() < density ? 1 : 0);
  }

  /**
   * Reads a picture with a line for each row. A dead cell is {@code .} or {@code 0}, and a live one
   * {@code O}, {@code *}, {@code #}, {@code X} or {@code 1}. With spaces between the cells, a cell
   * may also be any chance: {@code ". 0.8 O"}. Space around the picture is ignored, and a blank
   * line within it begins the next layer.
   *
   * @throws IllegalArgumentException if a cell is anything else, or the rows differ in length
   */
  public static Grid parse(String picture) {
    return GridText.parse(picture);
  }

  /**
   * Stacks grids of one width and height into a grid with a third axis, the first at {@code z = 0}.
   */
  public static Grid stack(List<Grid> layers) {
    Checks.atLeast(1, layers.size(), "The number of layers");
    return new Grid(
        Board.combined(
            layers.stream().map(layer -> layer.board).toList(), Windows::stack, Origin.ZERO));
  }

  /** Begins a dead grid, to be filled in cell by cell or row by row. */
  public static Builder builder(int width, int height) {
    return builder(width, height, 1);
  }

  /** Begins a dead grid with a third axis. */
  public static Builder builder(int width, int height, int depth) {
    return new Builder(new Shape(width, height, depth));
  }

  Shape shape() {
    return board.cells().shape();
  }

  /** Returns the number of columns. */
  public int width() {
    return shape().width();
  }

  /** Returns the number of rows. */
  public int height() {
    return shape().height();
  }

  /** Returns the number of layers. */
  public int depth() {
    return shape().depth();
  }

  /** Returns the x on the plane of column 0. */
  public long originX() {
    return board.origin().x();
  }

  /** Returns the y on the plane of row 0. */
  public long originY() {
    return board.origin().y();
  }

  /** Returns the z on the plane of layer 0. */
  public long originZ() {
    return board.origin().z();
  }

  /** Returns the same cells at another place, which is at most 2^62 from the centre. */
  public Grid withOrigin(long x, long y, long z) {
    return new Grid(new Board(board.states(), board.planes(), new Origin(x, y, z)));
  }

  /** Returns what lies in a rectangle of the plane, which is dead where this grid isn't. */
  public Grid view(long x, long y, int width, int height) {
    return window(new Shape(width, height, depth()), x - originX(), y - originY(), 0);
  }

  /** Pads this grid just enough to cover another's place on the plane too. */
  public Grid covering(Grid other) {
    return new Grid(
        board.covering(
            other.shape(),
            other.originX() - originX(),
            other.originY() - originY(),
            other.originZ() - originZ()));
  }

  /**
   * Returns the chance that a cell is alive. In a grid with layers it reads layer 0, as {@code
   * get(x, y, 0)} does.
   *
   * @throws IndexOutOfBoundsException if the grid has no such cell
   */
  public double get(int x, int y) {
    return get(x, y, 0);
  }

  /**
   * Returns the chance that a cell of layer {@code z} is alive.
   *
   * @throws IndexOutOfBoundsException if the grid has no such cell
   */
  public double get(int x, int y, int z) {
    return board.cells().get(x, shape().row(x, y, z));
  }

  /** Returns a copy of row {@code y}. In a grid with layers it reads layer 0. */
  public double[] row(int y) {
    double[] values = new double[width()];
    board.cells().read(shape().row(0, y, 0), values, 0);
    return values;
  }

  /**
   * Returns a copy of the values, as {@code rows[y][x]}.
   *
   * @throws IllegalStateException if there are several layers; take each with {@link #layer}
   */
  public double[][] toArray() {
    if (depth() > 1) {
      throw new IllegalStateException(
          "A grid of " + shape() + " has layers. Use layer(z).toArray().");
    }
    Memory.require(8L * width() * height() + board.cells().bytes(), () -> "An array of " + shape());
    double[][] rows = new double[height()][];
    Arrays.setAll(rows, this::row);
    return rows;
  }

  /** Returns the expected number of live cells: the sum of the chances. */
  public double population() {
    return board.cells().population();
  }

  /** Returns the mean of the chances. */
  public double density() {
    return population() / shape().cells();
  }

  /** Returns the largest of the chances. */
  public double max() {
    return Comparisons.max(board.cells(), Math.nextDown(1.0));
  }

  /** Returns whether every cell is exactly 0 or 1, and certainly in one state. */
  public boolean isCrisp() {
    return board.isCrisp();
  }

  /** Returns the names of the states, in their ruleset's order; for a plain grid, none. */
  public List<String> states() {
    return board.states().declared();
  }

  /**
   * Returns a plain grid of the chance of one state.
   *
   * @throws IllegalArgumentException if this grid has no such state
   */
  public Grid in(String state) {
    return new Grid(
        board.with(board.in(board.states().indexOf(Objects.requireNonNull(state, "state")))));
  }

  /** Returns a plain grid of the chance of being alive. */
  public Grid withoutStates() {
    return new Grid(board.with(board.cells()));
  }

  /**
   * Puts each cell in a state with the chance in a mask, and otherwise leaves it as it is. A plain
   * grid first gets its states from {@link Ruleset#start}.
   *
   * @throws IllegalArgumentException if this grid has no such state, or the mask is another size
   */
  public Grid withState(Grid mask, String state) {
    Objects.requireNonNull(mask, "mask");
    return new Grid(board.withState(Objects.requireNonNull(state, "state"), mask.board));
  }

  /**
   * Returns the largest difference between a cell here and the same cell of {@code other}, in any
   * state.
   *
   * @throws IllegalArgumentException if the sizes differ
   */
  public double distance(Grid other) {
    if (!shape().equals(other.shape())) {
      throw new IllegalArgumentException(
          "A grid of " + shape() + " can't be compared with one of " + other.shape() + ".");
    }
    return board.distance(other.board, 1);
  }

  /** Returns layer {@code z} as a flat grid. */
  public Grid layer(int z) {
    shape().row(0, 0, z);
    return depth() == 1 ? this : window(new Shape(width(), height(), 1), 0, 0, z);
  }

  /**
   * Returns the layers seen end on: a flat grid of the largest value along z at each place. With
   * states it is the cell likeliest to be alive, and of those the least likely to be in the first
   * dead state.
   */
  public Grid project() {
    return depth() == 1 ? this : new Grid(board.project());
  }

  /** Adds {@code margin} dead cells on all four sides. */
  public Grid pad(int margin) {
    return pad(margin, margin, margin, margin);
  }

  /** Adds dead cells on each side. */
  public Grid pad(int left, int top, int right, int bottom) {
    Checks.atLeast(0, Math.min(Math.min(left, top), Math.min(right, bottom)), "A margin");
    var padded = Shape.of((long) left + width() + right, (long) top + height() + bottom, depth());
    return window(padded, -left, -top, 0);
  }

  /**
   * Returns the rectangle whose top left cell is {@code (x, y)}.
   *
   * @throws IllegalArgumentException if it doesn't lie within this grid
   */
  public Grid crop(int x, int y, int width, int height) {
    var cropped = new Shape(width, height, depth());
    shape().requireInside(cropped, x, y);
    return window(cropped, x, y, 0);
  }

  /**
   * Crops to the smallest rectangle around the cells above 0, or in any state but the first dead
   * one. A dead grid becomes 1 x 1.
   */
  public Grid trim() {
    Windows.Box box = board.box();
    return crop(box.x(), box.y(), box.width(), box.height());
  }

  /**
   * Overwrites a rectangle with {@code pattern}, whose top left cell goes to {@code (x, y)}.
   *
   * @throws IllegalArgumentException if the pattern would stick out
   */
  public Grid place(Grid pattern, int x, int y) {
    shape().requireInside(pattern.shape(), x, y);
    return new Grid(
        Board.combined(
            List.of(board, pattern.board),
            both -> Windows.place(both.get(0), both.get(1), x, y),
            board.origin()));
  }

  private Grid window(Shape shape, long x, long y, long z) {
    return new Grid(board.window(shape, x, y, z));
  }

  /** Returns a smaller grid, of the mean of each square of {@code side} cells. */
  public Grid coarsen(int side) {
    return Checks.atLeast(1, side, "The side") == 1
        ? this
        : new Grid(
            Board.combined(
                List.of(board), one -> Resampling.coarsen(one.get(0), side), Origin.ZERO));
  }

  /** Resamples by area: each new cell is the mean of what it covers. Its origin is (0, 0). */
  public Grid resize(int width, int height) {
    var shape = new Shape(width, height, depth());
    return new Grid(
        Board.combined(List.of(board), one -> Resampling.resize(one.get(0), shape), Origin.ZERO));
  }

  /** Replaces each value with {@code function} of it. A grid with states is refused. */
  public Grid map(DoubleUnaryOperator function) {
    var mapped = new Builder(shape());
    double[] values = new double[width()];
    for (int row = 0; row < shape().rows(); row++) {
      board.plain("A mapped grid").read(row, values, 0);
      Arrays.setAll(values, x -> function.applyAsDouble(values[x]));
      mapped.setRow(row % height(), row / height(), values);
    }
    return new Grid(board.with(mapped.build().board.cells()));
  }

  /** Returns the crisp grid that is alive where this one is {@code threshold} or more. */
  public Grid threshold(double threshold) {
    Checks.chance(threshold, "The threshold");
    return map(chance -> chance >= threshold ? 1 : 0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Grid that
        && board.states().equals(that.board.states())
        && board.planes().equals(that.board.planes());
  }

  @Override
  public int hashCode() {
    return board.planes().hashCode();
  }

  /**
   * Returns a picture that {@link #parse} reads, or past 4,096 cells a one-line summary. A grid
   * with states shows their names, or each one's chances.
   */
  @Override
  public String toString() {
    return GridText.format(this);
  }

  /** A grid in the making. It builds one grid, and is not safe to share between threads. */
  public static final class Builder {
    private final Shape shape;
    private @Nullable CellsWriter writer;

    private Builder(Shape shape) {
      this.shape = shape;
      writer = new CellsWriter(shape);
    }

    /**
     * Sets the chance of a cell of layer 0.
     *
     * @throws IndexOutOfBoundsException if the grid has no such cell
     */
    public Builder set(int x, int y, double chance) {
      return set(x, y, 0, chance);
    }

    /**
     * Sets the chance of a cell of layer {@code z}.
     *
     * @throws IndexOutOfBoundsException if the grid has no such cell
     */
    public Builder set(int x, int y, int z, double chance) {
      check(x, y, z, chance);
      writer().set(x, shape.row(x, y, z), chance);
      return this;
    }

    /**
     * Copies in a row.
     *
     * @throws IllegalArgumentException if its length is not the grid's width
     */
    public Builder setRow(int y, double[] chances) {
      return setRow(y, 0, chances);
    }

    /**
     * Copies in a row of layer {@code z}.
     *
     * @throws IllegalArgumentException if its length is not the grid's width
     */
    public Builder setRow(int y, int z, double[] chances) {
      if (chances.length != shape.width()) {
        throw new IllegalArgumentException(
            "Row "
                + y
                + " has "
                + chances.length
                + " cells, but the grid is "
                + shape.width()
                + " wide. Rows must be equally long.");
      }
      for (int x = 0; x < chances.length; x++) {
        check(x, y, z, chances[x]);
      }
      writer().setRow(shape.row(0, y, z), chances);
      return this;
    }

    /**
     * Returns the grid.
     *
     * @throws IllegalStateException if it has been built already
     */
    public Grid build() {
      var grid = new Grid(writer().finish());
      writer = null;
      return grid;
    }

    private void check(int x, int y, int z, double chance) {
      if (!Checks.isChance(chance)) {
        throw Checks.notAChance(chance, "Cell " + shape.name(x, y, z));
      }
    }

    private CellsWriter writer() {
      if (writer == null) {
        throw new IllegalStateException("This builder has built its grid. Begin another.");
      }
      return writer;
    }
  }
}
