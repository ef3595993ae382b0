package org.problife.kernel.formula.graph;

import java.util.Arrays;
import java.util.LinkedHashMap;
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
 * scalar loop, then a vector loop if the {@link Processor} has them.
 *
 * <p>Until C2 has compiled it, a vector loop is a hundred times slower than a scalar one. So it is
 * run on a background thread until that has happened, and only then takes over. The tiers give the
 * same bits, so the moment shows in nothing but the speed.
 */
final class Tiers {
  private static final int PROGRAMS_KEPT = 64;
  private static final int MOST_SCALAR_NODES = 1000;
  private static final int MOST_VECTOR_NODES = 4000;

  /** The columns after which each tier pays for itself. A call counts as some, for its overhead. */
  private static final long SCALAR_WORK = 1 << 15;

  private static final long VECTOR_WORK = 1 << 19;
  private static final int CALL_WORK = 16;

  /** A vector operation takes a fraction of this once compiled, and several times it before. */
  private static final double COMPILED_NANOS = 2;

  private static final long PATIENCE_NANOS = 10_000_000_000L;

  /** Generated classes are hidden, and so are unloaded once dropped from here and unused. */
  private static final Map<Object, Tiers> RECENT = new LinkedHashMap<>(16, 0.75f, true);

  final Program program;
  private volatile @Nullable Compiled best;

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

  /** Notes a call of so many columns, and returns the loops for it, or null for the interpreter. */
  @Nullable Compiled current(int columns) {
    if (nextPromotion != Long.MAX_VALUE && (work += columns + CALL_WORK) >= nextPromotion) {
      promote();
    }
    return best;
  }

  private synchronized void promote() {
    if (work >= nextPromotion && nextPromotion == SCALAR_WORK) {
      nextPromotion = VECTOR_WORK;
      best = program.nodes().size() <= MOST_SCALAR_NODES ? generate(1) : null;
    } else if (work >= nextPromotion) {
      nextPromotion = Long.MAX_VALUE;
      Background.THREAD.execute(this::vectorise);
    }
  }

  private @Nullable Compiled generate(int lanes) {
    try {
      return LoopWriter.compile(program, lanes);
    } catch (ReflectiveOperationException
        | LinkageError
        | SecurityException
        | UnsupportedOperationException e) {
      Log.debug("A loop of " + lanes + " lanes can't be defined here, so a slower one runs: " + e);
      return null;
    }
  }

  private void vectorise() {
    int lanes = Processor.lanes();
    Compiled vectors = lanes == 1 ? null : generate(lanes);
    try {
      if (vectors != null && warm(vectors, lanes)) {
        best = vectors;
        Log.debug(
            "A kernel of " + program.nodes().size() + " nodes now runs on " + lanes + " lanes.");
      }
    } catch (RuntimeException | LinkageError e) {
      Log.warn("SIMD is off, as the kernel doesn't run on this JVM's Vector API: " + e);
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
    double[] ones = new double[most + 1 + 2 * reach + Loop.STRETCH];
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
        } else if (calls > 1500 && streak == 0) {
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
            new LinkedBlockingQueue<>(PROGRAMS_KEPT),
            work -> {
              var thread = new Thread(work, "problife-warm-up");
              thread.setDaemon(true);
              return thread;
            },
            new ThreadPoolExecutor.DiscardOldestPolicy());
  }
}
