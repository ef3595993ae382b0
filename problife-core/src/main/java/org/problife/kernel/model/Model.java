package org.problife.kernel.model;

import java.io.Serializable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.grid.Shape;

/** Everything that an engine needs to know, for one size of grid. It holds no code of a user's. */
public final class Model implements Serializable {
  private static final long serialVersionUID = 1;

  private final Frame frame;
  private final Phase phase;
  private final boolean crisp;
  private transient volatile @Nullable Map<Class<?>, Object> prepared;

  public Model(Frame frame, Phase phase) {
    this.frame = frame;
    this.phase = phase;
    crisp = phase.isCrisp();
  }

  public Frame frame() {
    return frame;
  }

  public Shape shape() {
    return frame.shape();
  }

  /** The rules that take one generation to the next. */
  public Phase phase() {
    return phase;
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
    return other instanceof Model that && frame.equals(that.frame) && phase.equals(that.phase);
  }

  @Override
  public int hashCode() {
    return 31 * frame.hashCode() + phase.hashCode();
  }
}
