package org.problife.kernel.formula.backward;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.problife.kernel.grid.Board;
import org.problife.kernel.grid.CellsWriter;
import org.problife.kernel.grid.Origin;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.grid.States;
import org.problife.kernel.model.CellEvidence;

/** The messages of one generation. A ratio is that of a channel's state to the first dead state. */
final class Moment {
  /** Stands for a likelihood of 0. It outweighs the trace of chance that every state keeps. */
  private static final double RULED_OUT = 1e-45;

  /** The channels, by all that came before. */
  final double[][][] prior;

  /** The ratios of what was seen, and of the cell's own future. */
  final double[][][] seen;

  final double[][][] own;

  /** What each cell of the next generation says of the life of its neighbour at each offset. */
  final double[][][] sent;

  /** The product of all that is said of a place. */
  final double[][] around;

  /** The odds of life, by everything. */
  final double[][] odds;

  /** For each cell in turn, the states that what was seen rules out. */
  private final BitSet ruledOut = new BitSet();

  private final Lattice lattice;
  private final States states;

  Moment(Lattice lattice, States states, int edges) {
    this.lattice = lattice;
    this.states = states;
    prior = lattice.planes(states.channels(), 0);
    seen = lattice.planes(states.channels(), 1);
    own = lattice.planes(states.channels(), 1);
    sent = lattice.planes(edges, 1);
    around = lattice.plane(1);
    odds = lattice.plane(0);
  }

  void see(CellEvidence evidence) {
    int width = lattice.frame.shape().width();
    double[] likelihood = evidence.likelihood();
    for (int state = 0; state < likelihood.length; state++) {
      if (likelihood[state] == 0) {
        ruledOut.set(Math.multiplyExact(evidence.cell(), likelihood.length) + state);
      }
    }
    for (int channel = 0; channel < seen.length; channel++) {
      double[] line = seen[channel][lattice.frame.line(evidence.cell() / width)];
      int x = lattice.left + evidence.cell() % width;
      double ratio =
          Math.max(RULED_OUT, likelihood[states.ofChannel(channel)])
              / Math.max(RULED_OUT, likelihood[states.ofCode(0)]);
      line[x] =
          Math.max(RULED_OUT * RULED_OUT, Math.min(1 / (RULED_OUT * RULED_OUT), line[x] * ratio));
    }
  }

  /**
   * Writes a cell's weight of each state, and returns whether the model gives what was seen a
   * chance.
   */
  private boolean weigh(int row, int column, double[] channels, double[] weights) {
    int line = lattice.frame.line(row);
    int x = lattice.left + column;
    int first = (row * lattice.frame.shape().width() + column) * weights.length;
    Arrays.setAll(channels, channel -> prior[channel][line][x]);
    states.spread(channels, weights);
    boolean possible = false;
    boolean consistent = false;
    for (int state = 0; state < weights.length; state++) {
      weights[state] = weights[state] < Propagation.LEAST_FIT ? 0 : weights[state];
      consistent |= !ruledOut.get(first + state);
      possible |= !ruledOut.get(first + state) && weights[state] > 0;
    }
    for (int state = 0; consistent && state < weights.length; state++) {
      weights[state] = ruledOut.get(first + state) ? 0 : possible ? weights[state] : 1;
    }
    for (int channel = 0; channel < channels.length; channel++) {
      int state = states.ofChannel(channel);
      weights[state] *=
          seen[channel][line][x]
              * own[channel][line][x]
              * (states.isAlive(state) ? around[line][x] : 1);
    }
    return possible;
  }

  /** The cells that were seen in a state that has no chance. */
  int contradictions() {
    double[] channels = new double[prior.length];
    double[] weights = new double[states.size()];
    int width = lattice.frame.shape().width();
    return (int)
        ruledOut.stream()
            .map(bit -> bit / weights.length)
            .distinct()
            .filter(cell -> !weigh(cell / width, cell % width, channels, weights))
            .count();
  }

  Board beliefs(Origin origin) {
    Shape shape = lattice.frame.shape();
    var writers = new ArrayList<CellsWriter>();
    double[][] rows = new double[states.channels()][shape.width()];
    Arrays.stream(rows).forEach(row -> writers.add(new CellsWriter(shape)));
    double[] channels = new double[rows.length];
    double[] weights = new double[states.size()];

    for (int row = 0; row < shape.rows(); row++) {
      for (int x = 0; x < shape.width(); x++) {
        weigh(row, x, channels, weights);
        double alive = 0;
        double dead = 0;
        for (int state = 0; state < weights.length; state++) {
          alive += states.isAlive(state) ? weights[state] : 0;
          dead += states.isAlive(state) ? 0 : weights[state];
        }
        for (int channel = 0; channel < rows.length; channel++) {
          rows[channel][x] =
              Math.min(
                  1, (channel == 0 ? alive : weights[states.ofChannel(channel)]) / (alive + dead));
        }
      }
      for (int channel = 0; channel < rows.length; channel++) {
        writers.get(channel).setRow(row, rows[channel]);
      }
    }
    return Board.ofChannels(states, writers.stream().map(CellsWriter::finish).toList(), origin);
  }
}
