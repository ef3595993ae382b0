package org.problife.kernel.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.problife.kernel.grid.States;
import org.problife.kernel.model.Layer;
import org.problife.kernel.model.Rule;
import org.problife.kernel.model.Rule.Change;
import org.problife.kernel.sampling.random.BernoulliSampler;
import org.problife.kernel.sampling.random.ChanceCircuit;
import org.problife.kernel.sampling.random.CounterRng;
import org.problife.kernel.sampling.random.Planes;

/**
 * A layer's choice of next state, by stick breaking. Coin j decides for a state's outcome j if no
 * earlier coin did, and one circuit tosses it for all states at once. Plain states need one coin,
 * which is the next cell.
 */
final class ChangeCircuits {
  private final States states;
  private final List<ChanceCircuit> coins = new ArrayList<>();

  /** For each coin and then for the last outcome, each bit of the new code by the old. */
  private final List<ChanceCircuit> codes = new ArrayList<>();

  /**
   * Takes what a counter's planes stand for.
   *
   * @param meaning for a pattern of so many planes, twice the index plus the cell's life; or -1
   */
  ChangeCircuits(Layer layer, int planes, IntUnaryOperator meaning) {
    Rule rule = layer.rule();
    states = rule.states();
    int count =
        IntStream.range(0, states.size())
            .map(state -> rule.outcomes(state).size() - 1)
            .max()
            .orElseThrow();
    for (int i = 0; i < count; i++) {
      int coin = i;
      coins.add(
          new ChanceCircuit(
              planes + states.bits() - 1,
              layer.rules().stream().map(own -> chances(own, coin, planes, meaning)).toList()));
    }
    for (int i = 0; i < (count + 1) * states.bits() && !states.isPlain(); i++) {
      int coin = i / states.bits();
      int bit = i % states.bits();
      codes.add(
          new ChanceCircuit(
              states.bits(),
              code -> {
                List<Change> outcomes =
                    states.ofCode(code) < 0 ? List.of() : rule.outcomes(states.ofCode(code));
                int own =
                    coin == count ? outcomes.size() - 1 : coin < outcomes.size() - 1 ? coin : -1;
                return own < 0
                    ? ChanceCircuit.NEVER_ASKED
                    : states.code(outcomes.get(own).to()) >> bit & 1;
              }));
    }
  }

  private IntToDoubleFunction chances(Rule rule, int coin, int planes, IntUnaryOperator meaning) {
    return pattern -> {
      int meant = meaning.applyAsInt(pattern & ((1 << planes) - 1));
      int state = meant < 0 ? -1 : states.ofCode(pattern >> planes << 1 | (meant & 1));
      if (state < 0) {
        return ChanceCircuit.NEVER_ASKED;
      }
      List<Change> outcomes = rule.outcomes(state);
      double own = coin < outcomes.size() - 1 ? outcomes.get(coin).at(meant >> 1) : 0;
      double later = 0;
      for (int i = coin + 1; i < outcomes.size(); i++) {
        later += outcomes.get(i).at(meant >> 1);
      }
      return own == 0 || (coin == 0 && later > 0) ? own : own / (own + later);
    };
  }

  /** The planes that a thread needs. */
  long planes() {
    return states.bits()
        + IntStream.range(0, coins.size() + codes.size())
            .mapToObj(i -> i < coins.size() ? coins.get(i) : codes.get(i - coins.size()))
            .mapToLong(circuit -> circuit.gates.size() + 2L * circuit.inputs + 12)
            .sum();
  }

  /** Runs the circuits. An instance serves one thread. */
  final class Sampler {
    private final List<BernoulliSampler> tosses;
    private final List<BernoulliSampler> bits;
    private final long[][] next;
    private long[][] inputs = {};

    Sampler(long[] places) {
      tosses = coins.stream().map(circuit -> new BernoulliSampler(circuit, places)).toList();
      bits = codes.stream().map(circuit -> new BernoulliSampler(circuit, places)).toList();
      next = Planes.allocate(states.bits(), states.isPlain() ? 0 : places.length);
    }

    /** Returns the planes of the next codes, which last until the next call. */
    long[][] draw(
        long[][] counts, long[][] code, long key, long place, int n, IntBinaryOperator tables) {
      // A cell follows one rule, so all rules can use the same coins.
      long first = CounterRng.derive(key, CounterRng.RULE);
      if (bits.isEmpty()) {
        next[0] = tosses.get(0).draw(counts, first + place, n, tables);
        return next;
      }
      inputs = inputs.length > 0 ? inputs : new long[counts.length + code.length - 1][];
      System.arraycopy(counts, 0, inputs, 0, counts.length);
      System.arraycopy(code, 1, inputs, counts.length, code.length - 1);
      for (int bit = 0; bit < next.length; bit++) {
        System.arraycopy(
            bits.get(tosses.size() * next.length + bit).draw(code, 0, n), 0, next[bit], 0, n);
      }
      for (int coin = tosses.size() - 1; coin >= 0; coin--) {
        long[] heads =
            tosses.get(coin).draw(inputs, CounterRng.derive(first, coin) + place, n, tables);
        for (int bit = 0; bit < next.length; bit++) {
          Planes.choose(
              heads, bits.get(coin * next.length + bit).draw(code, 0, n), next[bit], next[bit], n);
        }
      }
      return next;
    }
  }
}
