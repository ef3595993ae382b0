package org.problife.kernel.formula.backward;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.problife.kernel.model.Frame;
import org.problife.kernel.model.Layer;
import org.problife.kernel.model.Phase;
import org.problife.kernel.model.Rule;

/** A phase as layers, and the different places at which its rules have a neighbour. */
final class Stencil {
  record Offset(int lines, int columns) {}

  final Phase phase;
  final List<Layer> layers;
  final List<Offset> offsets;
  private final Frame frame;
  private final Map<Offset, Integer> numbers = new HashMap<>();

  /** Takes the rules that must each have a layer to themselves. */
  Stencil(Phase phase, Frame frame, Predicate<Rule> apart) {
    this.phase = phase;
    this.frame = frame;
    layers = Layer.of(phase, frame.shape(), rule -> !rule.isByArrangement() && !apart.test(rule));
    offsets =
        layers.stream()
            .flatMap(layer -> layer.rule().slots().stream())
            .map(this::offset)
            .distinct()
            .toList();
    offsets.forEach(offset -> numbers.put(offset, numbers.size()));
  }

  /**
   * Whether a cell has several neighbours, and under every rule the live ones only ever help a dead
   * cell to change, and make no difference to a live one.
   */
  boolean isContagion() {
    return offsets.size() > 1 && phase.rules().stream().allMatch(Stencil::isContagion);
  }

  private static boolean isContagion(Rule rule) {
    for (int state = 0; state < rule.states().size(); state++) {
      for (Rule.Change change : rule.outcomes(state)) {
        boolean mayRise = !rule.states().isAlive(state) && change.to() != state;
        boolean mayFall = !rule.states().isAlive(state) && change.to() == state;
        for (int index = 1; index < change.chances().length; index++) {
          double rise = change.at(index) - change.at(index - 1);
          if (Math.abs(rise) > Rule.ROUNDING && !(rise > 0 ? mayRise : mayFall)) {
            return false;
          }
        }
      }
    }
    return !rule.isByArrangement();
  }

  private Offset offset(Rule.Slot slot) {
    return new Offset(frame.lineOffset(slot.dy(), slot.dz()), slot.dx());
  }

  /** A slot's place among the offsets. */
  int edge(Rule.Slot slot) {
    return numbers.getOrDefault(offset(slot), -1);
  }
}
