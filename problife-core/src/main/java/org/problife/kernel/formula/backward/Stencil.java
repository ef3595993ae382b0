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

  private Offset offset(Rule.Slot slot) {
    return new Offset(frame.lineOffset(slot.dy(), slot.dz()), slot.dx());
  }

  /** A slot's place among the offsets. */
  int edge(Rule.Slot slot) {
    return numbers.getOrDefault(offset(slot), -1);
  }
}
