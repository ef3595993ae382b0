package org.problife.kernel;

import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.problife.kernel.grid.Cells;
import org.problife.kernel.grid.Origin;
import org.problife.kernel.grid.Shape;
import org.problife.kernel.model.Model;

/**
 * What the root package lends to sampling and inference without making it public. The types are
 * parameters so that no import points from here to there.
 *
 * @param <G> a grid
 * @param <S> a stepper
 */
public abstract class Bridge<G, S> {
  private static final AtomicReference<Bridge<?, ?>> INSTALLED = new AtomicReference<>();

  /** Called once, as the stepper's class is initialised. */
  public static void install(Bridge<?, ?> bridge) {
    INSTALLED.compareAndSet(null, bridge);
  }

  @SuppressWarnings("unchecked")
  public static <G, S> Bridge<G, S> to(Class<G> grid, Class<S> stepper) {
    try {
      MethodHandles.lookup().ensureInitialized(stepper);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    return (Bridge<G, S>) Objects.requireNonNull(INSTALLED.get());
  }

  public abstract Cells cells(G grid);

  public abstract Origin origin(G grid);

  public abstract G grid(Cells cells, Origin origin);

  /** The start, padded on any open axis to hold all that can become of it in some generations. */
  public abstract G cover(S stepper, G start, int generations);

  public abstract Model model(S stepper, Shape shape);

  /** Draws one world, from a start that is generation {@code first}. */
  public abstract G sample(
      S stepper, G start, long seed, long first, int generations, IntConsumer progress);

  /** Tells the stepper's listener. */
  public abstract void report(S stepper, long done, long total);
}
