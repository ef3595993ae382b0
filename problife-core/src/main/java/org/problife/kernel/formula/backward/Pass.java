package org.problife.kernel.formula.backward;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.formula.Row;
import org.problife.kernel.formula.Row.Kind;
import org.problife.kernel.formula.Step;
import org.problife.kernel.formula.graph.Graph;
import org.problife.kernel.formula.graph.Kernel;

/**
 * A graph over a lattice's planes, first built and then run. It asks for each plane afresh in every
 * run. A plane may be written in place if all that reads it leads to what is written.
 */
final class Pass {

  final Graph<Row> graph = new Graph<>();
  final Lattice lattice;

  /** Fills the rows of masks and chances. */
  @Nullable Step step;

  private final List<Supplier<double[][]>> sources = new ArrayList<>();
  private final List<DoubleBinaryOperator> totals = new ArrayList<>();
  private final @Nullable Worker[] workers;
  private double[][][] planes = {};

  /** What lies beyond a plane's first and last lines. */
  private double[] beyond = {};

  Pass(Lattice lattice) {
    this.lattice = lattice;
    workers = new Worker[lattice.team.size()];
  }

  private int source(Supplier<double[][]> plane) {
    sources.add(plane);
    return sources.size() - 1;
  }

  int load(Supplier<double[][]> plane) {
    return graph.load(new Row(Kind.NOW, source(plane), 0), 0);
  }

  /** A plane's value at each neighbour. */
  int[] around(Supplier<double[][]> plane, Stencil stencil) {
    int source = source(plane);
    return stencil.offsets.stream()
        .mapToInt(at -> graph.load(new Row(Kind.NOW, source, at.lines()), at.columns()))
        .toArray();
  }

  void store(int node, Supplier<double[][]> plane) {
    graph.store(node, new Row(Kind.NEXT, source(plane), 0));
  }

  /** Has each run add a node up over all cells, and returns the sum's place among its results. */
  int sum(int node) {
    return total(node, graph::add, Double::sum);
  }

  /** Likewise for the greatest value of one that is never negative. */
  int max(int node) {
    return total(node, graph::max, Math::max);
  }

  private int total(int node, IntBinaryOperator inGraph, DoubleBinaryOperator join) {
    graph.store(
        inGraph.applyAsInt(graph.load(new Row(Kind.TOTAL, totals.size(), 0), 0), node),
        new Row(Kind.TOTAL, totals.size(), 1));
    totals.add(join);
    return totals.size() - 1;
  }

  /** The pass that joins, at each place, what every cell left for it in the plane of its offset. */
  static Pass gather(
      Lattice lattice,
      Stencil stencil,
      Supplier<double[][][]> sent,
      Supplier<double[][]> joined,
      boolean multiplies) {
    var pass = new Pass(lattice);
    Graph<Row> graph = pass.graph;
    int all = multiplies ? Graph.ONE : Graph.ZERO;
    pass.beyond = lattice.line(all);
    int[] limits = {graph.number(1 / Propagation.MOST_ODDS), graph.number(Propagation.MOST_ODDS)};
    for (int i = 0; i < stencil.offsets.size(); i++) {
      int edge = i;
      Stencil.Offset at = stencil.offsets.get(i);
      int one =
          graph.load(
              new Row(Kind.NOW, pass.source(() -> sent.get()[edge]), -at.lines()), -at.columns());
      all = multiplies ? graph.mul(all, one) : graph.add(all, one);
      if (multiplies && (i % 8 == 7 || i + 1 == stencil.offsets.size())) {
        all = graph.min(graph.max(all, limits[0]), limits[1]);
      }
    }
    pass.store(all, joined);
    return pass;
  }

  /** Runs the graph on every cell, and returns its totals. */
  double[] run() {
    return run(null);
  }

  /**
   * The same, with a {@link #gather} following just behind, so that what is sent is still in the
   * cache.
   */
  double[] run(@Nullable Pass gather) {
    bind();
    if (gather != null) {
      gather.bind();
    }
    int reach = lattice.frame.reach();
    double[][] byBand = new double[lattice.bands][];
    lattice.team.run(
        lattice.bands,
        true,
        (worker, band) -> {
          Worker own = worker(worker);
          for (int line = lattice.first(band); line < lattice.first(band + 1); line++) {
            lattice.team.checkOwner();
            if (lattice.row(line) >= 0) {
              own.run(line, 0);
            }
            if (gather != null && line - 2 * reach >= lattice.first(band)) {
              gather.worker(worker).run(line - reach, lattice.frame.marginX());
            }
          }
          byBand[band] = own.takeTotals();
        });
    if (gather != null) {
      lattice.team.run(
          lattice.bands,
          reach > 2,
          (worker, band) -> {
            for (int line = lattice.first(band); line < lattice.first(band + 1); line++) {
              if (line < lattice.first(band) + reach || line >= lattice.first(band + 1) - reach) {
                gather.worker(worker).run(line, lattice.frame.marginX());
              }
            }
          });
    }
    return IntStream.range(0, totals.size())
        .mapToDouble(
            i -> Arrays.stream(byBand).mapToDouble(band -> band[i]).reduce(0, totals.get(i)))
        .toArray();
  }

  private void bind() {
    planes = sources.stream().map(Supplier::get).toArray(double[][][]::new);
  }

  private Worker worker(int index) {
    Worker own = workers[index];
    if (own == null) {
      own = new Worker();
      workers[index] = own;
    }
    return own;
  }

  private final class Worker {
    private final Kernel kernel = graph.compile();
    private final Row[] names = graph.rows().toArray(new Row[0]);
    private final double[][] rows = new double[names.length][];
    private final double[][] sums = new double[totals.size()][];

    /** What lay past the end of each written row, where a kernel may overrun. */
    private final double[] kept = new double[Kernel.OVERRUN * names.length];

    private final boolean fetches =
        Kernel.mayUseVectors() && names.length > 16 && lattice.frame.shape().cells() > 1 << 14;

    /** Only keeps {@link #fetch} from being optimised away. */
    @SuppressWarnings("unused")
    private long fetched;

    Worker() {
      Arrays.setAll(sums, i -> lattice.line(0));
      Arrays.setAll(
          rows,
          i ->
              switch (names[i].kind()) {
                case TOTAL -> sums[names[i].index()];
                case NOW, NEXT -> beyond;
                default -> lattice.line(0);
              });
    }

    /** Runs a line's cells, and so many places on either side. */
    void run(int line, int margin) {
      int from = lattice.left - margin;
      int to = lattice.right + margin;
      boolean overruns = (to - from) % Kernel.OVERRUN != 0;
      for (int i = 0; i < rows.length; i++) {
        Row name = names[i];
        if (name.kind() == Kind.NOW || name.kind() == Kind.NEXT) {
          double[][] plane = planes[name.index()];
          rows[i] =
              line + name.line() >= 0 && line + name.line() < plane.length
                  ? plane[line + name.line()]
                  : beyond;
          if (fetches && name.kind() == Kind.NOW) {
            fetch(rows[i], from, to);
          }
          if (overruns && name.kind() == Kind.NEXT) {
            System.arraycopy(rows[i], to, kept, Kernel.OVERRUN * i, Kernel.OVERRUN);
          }
        } else if (name.kind() != Kind.TOTAL) {
          Objects.requireNonNull(step)
              .fill(name, lattice.row(line), from, to - from, rows[i], from, to);
        }
      }
      kernel.run(rows, from, to);
      for (int i = 0; overruns && i < rows.length; i++) {
        if (names[i].kind() == Kind.NEXT) {
          System.arraycopy(kept, Kernel.OVERRUN * i, rows[i], to, Kernel.OVERRUN);
        }
      }
    }

    /**
     * Brings a row into the cache. The processor can't foresee dozens of them that are read side by
     * side.
     */
    private void fetch(double[] row, int from, int to) {
      long bits = 0;
      for (int x = from; x < to; x += 8) {
        bits |= Double.doubleToRawLongBits(row[x]);
      }
      fetched = bits;
    }

    double[] takeTotals() {
      double[] taken = new double[sums.length];
      for (int i = 0; i < sums.length; i++) {
        DoubleBinaryOperator join = totals.get(i);
        for (int x = lattice.left; x < lattice.right; x++) {
          taken[i] = join.applyAsDouble(taken[i], sums[i][x]);
        }
        Arrays.fill(sums[i], 0);
      }
      return taken;
    }
  }
}
