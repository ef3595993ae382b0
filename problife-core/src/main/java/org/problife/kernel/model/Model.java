package org.problife.kernel.model;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.grid.States;

/** Everything that an engine needs to know, for one size of grid. It holds no code of a user's. */
public final class Model implements Serializable {
  private static final long serialVersionUID = 1;

  private final Frame frame;
  private final List<Phase> phases;
  private final boolean repeated;

  /** The generations of all the phases. */
  private final long cycle;

  private final boolean crisp;
  private transient volatile @Nullable Map<Class<?>, Object> prepared;

  /** Takes the phases in turn. The last holds for ever, unless they are repeated. */
  public Model(Frame frame, List<Phase> phases, boolean repeated) {
    this.frame = frame;
    this.phases = List.copyOf(phases);
    this.repeated = repeated && phases.size() > 1;
    cycle = phases.stream().mapToLong(Phase::length).sum();
    crisp = phases.stream().allMatch(Phase::isCrisp);
  }

  public Frame frame() {
    return frame;
  }

  public Shape shape() {
    return frame.shape();
  }

  public States states() {
    return phases.get(0).base().states();
  }

  public List<Phase> phases() {
    return phases;
  }

  public boolean isRepeated() {
    return repeated;
  }

  /** The rules that take a generation to the next. */
  public Phase phase(long generation) {
    return phases.get(phaseIndex(generation));
  }

  public int phaseIndex(long generation) {
    long rest = repeated ? generation % cycle : generation;
    int index = 0;
    for (; index + 1 < phases.size() && rest >= phases.get(index).length(); index++) {
      rest -= phases.get(index).length();
    }
    return index;
  }

  /** For how many generations from one on, up to {@code most}, its phase holds. */
  public int span(long generation, int most) {
    int index = phaseIndex(generation);
    if (!repeated && index == phases.size() - 1) {
      return most;
    }
    long end = phases.subList(0, index + 1).stream().mapToLong(Phase::length).sum();
    return (int) Math.min(most, end - generation % cycle);
  }

  /** Whether the rules from two generations on are the same for ever. */
  public boolean goesOnAlike(long earlier, long later) {
    return repeated ? (later - earlier) % cycle == 0 : phaseIndex(earlier) == phases.size() - 1;
  }

  /** The rules of all the phases. */
  public List<Rule> rules() {
    return phases.stream().flatMap(phase -> phase.rules().stream()).toList();
  }

  public boolean hasTemperature() {
    return phases.stream().anyMatch(phase -> phase.temperature() > 0);
  }

  /** Whether no coin is ever tossed. */
  public boolean isCrisp() {
    return crisp;
  }

  /** What an engine has made of this model, kept for its next run. A race only makes two. */
  public <T> T prepared(Class<T> type, Function<Model, T> preparation) {
    Map<Class<?>, Object> known = prepared;
    if (known == null) {
      known = new ConcurrentHashMap<>();
      prepared = known;
    }
    Object value = known.get(type);
    if (value == null) {
      value = preparation.apply(this);
      known.put(type, value);
    }
    return type.cast(value);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Model that
        && frame.equals(that.frame)
        && phases.equals(that.phases)
        && repeated == that.repeated;
  }

  @Override
  public int hashCode() {
    return Objects.hash(frame, phases, repeated);
  }
}
