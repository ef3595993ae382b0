package org.problife.kernel.formula.graph;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.formula.graph.LoopWriter.Compiled;
import org.problife.kernel.runtime.Log;

/**
 * The ways to run one program, of which a hotter program earns a better: the interpreter, then a
 * scalar loop, and last a vector loop if the {@link Processor} has them, or else {@link Fission}.
 *
 * <p>Until C2 has compiled it, a vector loop is a hundred times slower than a scalar one. So it is
 * run on a background thread until that has happened, and only then takes over. The tiers give the
 * same bits, so the moment shows in nothing but the speed.
 */
final class Tiers {
  private static final int PROGRAMS_KEPT = 128;
  private static final int MOST_SCALAR_NODES = 1000;
  private static final int MOST_VECTOR_NODES = 4000;

  /** The columns after which each tier pays for itself. A call counts as some, for its overhead. */
  private static final long SCALAR_WORK = 1 << 14;

  private static final long VECTOR_WORK = 1 << 17;
  private static final int CALL_WORK = 16;

  /** On a shorter row, one scalar loop beats many small vectorised ones. */
  private static final int SHORT_ROW = 128;

  /** A vector operation takes a fraction of this once compiled, and several times it before. */
  private static final double COMPILED_NANOS = 2;

  private static final long PATIENCE_NANOS = 10_000_000_000L;

  /** Generated classes are hidden, and so are unloaded once dropped from here and unused. */
  private static final Map<Object, Tiers> RECENT = new LinkedHashMap<>(16, 0.75f, true);

  final Program program;
  volatile @Nullable List<Fission.Stage> stages;
  private volatile @Nullable Compiled scalars;
  private volatile @Nullable Compiled vectors;

  /** Threads may lose each other's additions, which only delays a promotion. */
  private long work;

  private long nextPromotion = SCALAR_WORK;

  private Tiers(Program program) {
    this.program = program;
  }

  static Tiers of(Program program) {
    if (program.nodes().size() > MOST_VECTOR_NODES) {
      var interpreted = new Tiers(program);
      interpreted.nextPromotion = Long.MAX_VALUE;
      return interpreted;
    }
    var key =
        Map.entry(
            program.nodes(),
            program.stores().stream().map(s -> (long) s.node() << 32 | s.row()).toList());
    synchronized (RECENT) {
      Tiers tiers = RECENT.computeIfAbsent(key, unknown -> new Tiers(program));
      if (RECENT.size() > PROGRAMS_KEPT) {
        RECENT.remove(RECENT.keySet().iterator().next());
      }
      return tiers;
    }
  }

  /** Counts a call of so many columns. */
  void note(int columns) {
    if (nextPromotion != Long.MAX_VALUE && (work += columns + CALL_WORK) >= nextPromotion) {
      promote();
    }
  }

  /** The whole program as one loop or a few, if that is the best for a call of so many columns. */
  @Nullable Compiled whole(int columns) {
    Compiled best = vectors;
    return best != null || (columns >= SHORT_ROW && stages != null) ? best : scalars;
  }

  /** Whether calls of so many columns have reached the last tier that this JVM has for them. */
  boolean isAtItsBest(int columns) {
    return vectors != null || (stages != null && columns >= SHORT_ROW);
  }

  /** Promotes a program that is about to be hot, without waiting for it to be run. */
  void hasten() {
    work = VECTOR_WORK;
    promote();
  }

  synchronized Compiled scalars() throws ReflectiveOperationException {
    Compiled known = scalars == null ? LoopWriter.compile(program, 1) : scalars;
    scalars = known;
    return known;
  }

  private synchronized void promote() {
    if (work >= nextPromotion) {
      nextPromotion = work < VECTOR_WORK ? VECTOR_WORK : Long.MAX_VALUE;
      if (nextPromotion == Long.MAX_VALUE) {
        Background.THREAD.execute(() -> generate(this::optimise));
      } else if (program.nodes().size() <= MOST_SCALAR_NODES) {
        generate(this::scalars);
      }
    }
  }

  private interface Generation {
    void run() throws ReflectiveOperationException;
  }

  private static void generate(Generation generation) {
    try {
      generation.run();
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      Log.debug("A loop can't be defined or run here, so a slower one stays: " + e);
    }
  }

  private void optimise() throws ReflectiveOperationException {
    int lanes = Processor.lanes();
    Compiled loops = lanes == 1 ? null : LoopWriter.compile(program, lanes);
    if (loops != null && warm(loops, lanes)) {
      vectors = loops;
      Log.debug(
          "A kernel of " + program.nodes().size() + " nodes now runs on " + lanes + " lanes.");
    } else {
      stages = new Fission(program).loops();
    }
  }

  /** Runs loops on ones until the JVM has compiled them, and returns whether it did. */
  private boolean warm(Compiled vectors, int lanes) {
    int reach = 0;
    int most = 0;
    for (Program.Node node : program.nodes()) {
      reach = Math.max(reach, node.op() == Op.LOAD ? Math.abs(node.b()) : 0);
      most = Math.max(most, node.op().operands == 0 ? node.a() : 0);
    }
    double[] ones = new double[Kernel.OVERRUN * (most + 1) + 2 * reach + Loop.STRETCH];
    Arrays.fill(ones, 1);
    double[][] rows = new double[most + 1 + program.stores().size()][];
    Arrays.fill(rows, ones);
    program.stores().forEach(store -> rows[store.row()] = ones.clone());
    double[] scratch = new double[vectors.scratch()];
    int iterations = 24;
    double quick =
        COMPILED_NANOS * iterations * program.nodes().size() / vectors.loops().length + 100;
    for (Loop loop : vectors.loops()) {
      long began = System.nanoTime();
      for (int calls = 0, streak = 0; streak < 4; calls++) {
        // Calls count towards compilation as iterations do, and empty ones cost next to nothing.
        for (int empty = 0; empty < 15; empty++) {
          loop.run(rows, ones, scratch, reach, reach);
        }
        long before = System.nanoTime();
        // The length varies, as C2 leaves out of a loop any case that it hasn't seen.
        loop.run(
            rows,
            ones,
            scratch,
            reach,
            reach + (calls % 4 == 0 ? 1 : iterations * lanes - calls % 7));
        long now = System.nanoTime();
        streak = now - before < quick ? streak + 1 : 0;
        if (now - began > PATIENCE_NANOS) {
          Log.debug("A vector loop was never compiled, so the scalar one stays.");
          return false;
        } else if (calls > 400 && streak == 0) {
          // It has been called enough, and the compiler needs the processor more.
          LockSupport.parkNanos(now - before);
        }
      }
    }
    return true;
  }

  /** A class of its own, so that small runs never load it. Its thread ends when idle. */
  private static final class Background {
    static final Executor THREAD =
        new ThreadPoolExecutor(
            0,
            1,
            1,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(PROGRAMS_KEPT / 4),
            work -> {
              var thread = new Thread(work, "problife-warm-up");
              thread.setDaemon(true);
              return thread;
            },
            new ThreadPoolExecutor.DiscardOldestPolicy());
  }
}
