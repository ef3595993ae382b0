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
  private volatile boolean warming;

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
      promote(columns);
    }
  }

  /** The whole program as one loop or a few, if that is the best for a call of so many columns. */
  @Nullable Compiled whole(int columns) {
    Compiled best = vectors;
    return best != null || (columns >= SHORT_ROW && stages != null) ? best : scalars;
  }

  private synchronized void promote(int columns) {
    if (work < nextPromotion) {
      return;
    }
    boolean vectorsToCome =
        nextPromotion <= VECTOR_WORK
            && Kernel.mayUseVectors()
            && program.nodes().size() <= MOST_SCALAR_NODES;
    try {
      // Many small loops would keep the compiler from the vector one, while one scalar loop won't.
      if ((columns < SHORT_ROW || vectorsToCome)
          && scalars == null
          && program.nodes().size() <= MOST_SCALAR_NODES) {
        scalars = LoopWriter.compile(program, 1);
      } else if (columns >= SHORT_ROW && stages == null && !warming && !vectorsToCome) {
        stages = new Fission(program).loops();
      }
    } catch (ReflectiveOperationException
        | LinkageError
        | SecurityException
        | UnsupportedOperationException e) {
      Log.debug("No class can be defined here, so the formula is interpreted: " + e);
      nextPromotion = Long.MAX_VALUE;
      return;
    }
    if (nextPromotion == VECTOR_WORK && Kernel.mayUseVectors()) {
      warming = scalars != null;
      Background.THREAD.execute(this::vectorise);
    }
    // Later looks only make what a row of another length lacks.
    nextPromotion = nextPromotion < VECTOR_WORK ? VECTOR_WORK : work + VECTOR_WORK;
  }

  private void vectorise() {
    int lanes = Processor.lanes();
    try {
      Compiled loops = lanes == 1 ? null : LoopWriter.compile(program, lanes);
      if (loops != null && warm(loops, lanes)) {
        vectors = loops;
        nextPromotion = Long.MAX_VALUE;
        Log.debug(
            "A kernel of " + program.nodes().size() + " nodes now runs on " + lanes + " lanes.");
      }
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      Log.warn("SIMD is off, as the kernel doesn't run on this JVM's Vector API: " + e);
    }
    warming = false;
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
            new LinkedBlockingQueue<>(PROGRAMS_KEPT),
            work -> {
              var thread = new Thread(work, "problife-warm-up");
              thread.setDaemon(true);
              return thread;
            },
            new ThreadPoolExecutor.DiscardOldestPolicy());
  }
}
