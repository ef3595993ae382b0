package org.problife.kernel.exact.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.problife.kernel.grid.States;
import org.problife.kernel.model.Phase;
import org.problife.kernel.model.Rule;

/**
 * Makes the variables of one cell. Every variable is binary, so a state is the bits of its code,
 * each conditional on those before it.
 *
 * @param added adds a variable to the network, and returns it
 */
record CellVariables(States states, UnaryOperator<Variable> added) {
  /** The chance that a cell's new state passes a test, by its old code and the rule's index. */
  private interface Joint {
    double chance(int code, int index, IntPredicate test);
  }

  /** The bits of a cell whose states have these chances. */
  Variable[] start(double[] chances) {
    if (states.isPlain()) {
      return new Variable[] {added.apply(Variable.of(chances[Rule.ALIVE]))};
    }
    return variables(
        false,
        new Variable[0],
        List.of(),
        new Variable[0],
        false,
        (code, index, test) -> {
          double sum = 0;
          for (int state = 0; state < chances.length; state++) {
            sum += test.test(state) ? chances[state] : 0;
          }
          return sum;
        });
  }

  /**
   * A cell's next bits; or if {@code asChannels}, a variable for each channel, which is all that a
   * last generation needs. Rules on the same neighbours are one table, and a coin picks among
   * others.
   */
  Variable[] next(
      Phase phase,
      List<Phase.Share> shares,
      Variable[] own,
      Function<Rule.Slot, Variable> neighbours,
      boolean asChannels) {
    var rest = new ArrayList<>(shares);
    Variable[] mixed = {};
    double total = 0;
    while (!rest.isEmpty()) {
      Rule rule = phase.rule(rest.get(0).rule());
      List<Phase.Share> alike =
          rest.stream().filter(share -> phase.rule(share.rule()).readsAs(rule)).toList();
      rest.removeAll(alike);
      double weight = alike.stream().mapToDouble(Phase.Share::chance).sum();
      var slots = new ArrayList<>(rule.slots());
      Variable[] read = slots.stream().map(neighbours).toArray(Variable[]::new);
      for (int i = 0; i < read.length && own.length > 1 && !asChannels; i++) {
        // Every bit must see the same misreading, so that is a variable too.
        Rule.Slot slot = slots.get(i);
        if (slot.ifAlive() % 1 != 0 || slot.ifDead() % 1 != 0) {
          read[i] = of(List.of(read[i]), bit -> bit == 1 ? slot.ifAlive() : slot.ifDead());
          slots.set(i, new Rule.Slot(0, 0, 0, 1, 0, slot.weight()));
        }
      }
      Variable[] next =
          variables(rule.isByArrangement(), read, slots, own, asChannels, joint(phase, alike));
      if (total > 0) {
        Variable coin = added.apply(Variable.of(weight / (total + weight)));
        for (int i = 0; i < next.length; i++) {
          next[i] = of(List.of(coin, next[i], mixed[i]), bits -> bits >> (2 - (bits & 1)) & 1);
        }
      }
      mixed = next;
      total += weight;
    }
    return mixed;
  }

  private Joint joint(Phase phase, List<Phase.Share> shares) {
    return (code, index, test) -> {
      double sum = 0;
      double total = 0;
      for (Phase.Share share : shares) {
        for (Rule.Change change : phase.rule(share.rule()).outcomes(states.ofCode(code))) {
          sum += test.test(change.to()) ? share.chance() * change.at(index) : 0;
        }
        total += share.chance();
      }
      return sum / total;
    };
  }

  private Variable[] variables(
      boolean byArrangement,
      Variable[] read,
      List<Rule.Slot> slots,
      Variable[] own,
      boolean asChannels,
      Joint joint) {
    Variable[] made = new Variable[asChannels ? states.channels() : states.bits()];
    for (int i = 0; i < made.length; i++) {
      int which = i;
      int earlier = asChannels ? 0 : i;
      var builder = new VariableBuilder(byArrangement);
      for (int slot = 0; slot < read.length; slot++) {
        builder.add(read[slot], slots.get(slot));
      }
      var selectors = new ArrayList<>(Arrays.asList(own));
      selectors.addAll(Arrays.asList(made).subList(0, earlier));
      made[i] =
          added.apply(
              builder.build(
                  selectors,
                  (pattern, index) -> {
                    int code = pattern & ((1 << own.length) - 1);
                    if (states.ofCode(code) < 0) {
                      return Double.NaN;
                    }
                    IntPredicate fits =
                        state ->
                            (states.code(state) & ((1 << earlier) - 1)) == pattern >> own.length;
                    IntPredicate set =
                        state ->
                            asChannels
                                ? states.isIn(which, state)
                                : (states.code(state) >> which & 1) == 1;
                    double yes = joint.chance(code, index, fits.and(set));
                    return states.isPlain()
                        ? yes
                        : yes / (yes + joint.chance(code, index, fits.and(set.negate())));
                  }));
    }
    return made;
  }

  /** A variable whose chance depends on a cell's state. */
  Variable ofState(Variable[] bits, IntToDoubleFunction chances) {
    return of(
        List.of(bits),
        code -> states.ofCode(code) < 0 ? Double.NaN : chances.applyAsDouble(states.ofCode(code)));
  }

  private Variable of(List<Variable> selectors, IntToDoubleFunction chances) {
    return added.apply(
        new VariableBuilder(false)
            .build(selectors, (pattern, index) -> chances.applyAsDouble(pattern)));
  }
}
