package org.problife.kernel;

import java.lang.reflect.Constructor;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.problife.kernel.runtime.Log;

/**
 * Decides whether and when one kernel on the Vector API replaces its plain twin.
 *
 * <p>Until C2 has compiled it, such a kernel is hundreds of times slower than a plain loop, and on
 * a JVM without C2 or a processor without vectors it stays slower. So the plain twin always starts.
 * Once it has done enough work to make the question worth asking, a background thread races the two
 * on a sample, which also gets the vector kernel compiled, and adopts it when it wins. Twins give
 * the same bits, so the moment of the change shows in nothing but the speed.
 *
 * @param <K> what the twins implement
 */
public final class Simd<K> {
  /** The two contestants, each doing the same fraction of a millisecond of work. */
  public record Race(Runnable plain, Runnable vector) {}

  private static final long CELLS_BEFORE_ASKING = 1 << 24;
  private static final long PATIENCE_NANOS = 10_000_000_000L;
  private static final int WINS_IN_A_ROW = 50;

  private final String name;
  private final Class<K> type;
  private final Class<?>[] parameters;
  private final AtomicLong cellsDone = new AtomicLong();
  private volatile @Nullable Constructor<? extends K> constructor;
  private volatile boolean adopted;

  /** Describes a class of the {@code simd} package, and the parameters of its constructor. */
  public Simd(String name, Class<K> type, Class<?>... parameters) {
    this.name = name;
    this.type = type;
    this.parameters = parameters.clone();
  }

  public boolean isAdopted() {
    return adopted;
  }

  /** Records work that the plain twin did. Returns true just once, when there has been enough. */
  public boolean hasEarnedTrial(long cells) {
    if (cellsDone.get() >= CELLS_BEFORE_ASKING) {
      return false;
    }
    long before = cellsDone.getAndAdd(cells);
    return before < CELLS_BEFORE_ASKING && before + cells >= CELLS_BEFORE_ASKING;
  }

  public void startTrial(Supplier<Race> race) {
    var thread = new Thread(() -> decide(race), "problife-simd-trial");
    thread.setDaemon(true);
    thread.start();
  }

  /** Makes the vector kernel, adopted or not. The JVM must have the Vector API. */
  public K create(Object... arguments) {
    try {
      Constructor<? extends K> known = constructor;
      if (known == null) {
        // The module can't require an incubating one without a warning in every user's build.
        Simd.class.getModule().addReads(vectorModule().orElseThrow());
        known =
            Class.forName(Simd.class.getPackageName() + ".simd." + name)
                .asSubclass(type)
                .getConstructor(parameters);
        constructor = known;
      }
      return known.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Can't load " + name, e);
    }
  }

  private void decide(Supplier<Race> race) {

    if (vectorModule().isEmpty()) {
      Log.debug(name + " is off. Turn it on with: java --add-modules jdk.incubator.vector");
      return;
    }
    try {
      adopted = vectorWins(race.get());
      Log.debug(name + (adopted ? " is on." : " is off: plain loops are faster on this JVM."));
    } catch (RuntimeException | LinkageError e) {
      Log.warn(name + " is off: it doesn't run on this JVM's Vector API. " + e);
    }
  }

  private static boolean vectorWins(Race race) {
    long start = System.nanoTime();
    long bestPlain = Long.MAX_VALUE;
    int wins = 0;
    while (wins < WINS_IN_A_ROW && System.nanoTime() - start < PATIENCE_NANOS) {
      bestPlain = Math.min(bestPlain, time(race.plain()));
      wins = time(race.vector()) < bestPlain ? wins + 1 : 0;
    }
    return wins == WINS_IN_A_ROW;
  }

  private static long time(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return System.nanoTime() - start;
  }

  private static Optional<Module> vectorModule() {
    try {
      return Optional.of(Class.forName("jdk.incubator.vector.Vector").getModule());
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }
}
