package org.problife.kernel;

import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.grid.Board;
import org.problife.kernel.model.Description;
import org.problife.kernel.runtime.Execution;

/**
 * Lets ProbLife's other packages see the kernel's side of a grid and a stepper, without making it
 * public. It only gives access. The types are parameters so that no import points from here to
 * them.
 *
 * @param <G> a grid
 * @param <S> a stepper
 */
public record Bridge<G, S>(
    Function<G, Board> boards,
    Function<Board, G> grids,
    Function<S, Description> descriptions,
    Function<S, Execution> executions) {
  private static volatile @Nullable Bridge<?, ?> installed;

  /** Is called once, in {@code Stepper}'s static block. */
  public static void install(Bridge<?, ?> bridge) {
    installed = bridge;
  }

  @SuppressWarnings("unchecked")
  public static <G, S> Bridge<G, S> to(Class<G> grid, Class<S> stepper) {
    try {
      MethodHandles.lookup().ensureInitialized(stepper);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    return (Bridge<G, S>) Objects.requireNonNull(installed);
  }

  public Board board(G grid) {
    return boards.apply(grid);
  }

  public G grid(Board board) {
    return grids.apply(board);
  }

  public Description description(S stepper) {
    return descriptions.apply(stepper);
  }

  public Execution execution(S stepper) {
    return executions.apply(stepper);
  }
}
