package org.problife.kernel.formula.graph;

import java.util.Optional;
import org.problife.kernel.runtime.Log;

/** What this JVM can do quickly on this processor, by its own account. */
final class Processor {
  /** Whether a fused multiply-add is an instruction. Elsewhere it is hundreds of times slower. */
  static final boolean FUSES =
      flag("UseFMA").map(Boolean::parseBoolean).orElseGet(Processor::alwaysFuses);

  private Processor() {}

  /** The doubles in a vector, or 1 where the Vector API is missing or would be slow. */
  static int lanes() {
    if (!flag("UseCompiler").orElse("").equals("true")
        || !flag("TieredStopAtLevel").orElse("4").equals("4")) {
      Log.debug("SIMD is off, as this JVM has no optimising compiler for it.");
      return 1;
    }
    try {
      Class<?> vector = vectorClass().orElseThrow(ClassNotFoundException::new);
      // The module can't require an incubating one without a warning in every user's build.
      Processor.class.getModule().addReads(vector.getModule());
      var preferred = vector.getField("SPECIES_PREFERRED");
      return Math.min(
          Kernel.OVERRUN,
          (int) preferred.getType().getMethod("length").invoke(preferred.get(null)));
    } catch (ReflectiveOperationException e) {
      Log.debug("SIMD is off. Turn it on with: java --add-modules jdk.incubator.vector");
      return 1;
    }
  }

  /** The Vector API's class, not yet initialised, if the JVM has it. */
  static Optional<Class<?>> vectorClass() {
    try {
      return Optional.of(
          Class.forName(
              "jdk.incubator.vector.DoubleVector", false, Processor.class.getClassLoader()));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }

  private static boolean alwaysFuses() {
    return System.getProperty("os.arch").matches("aarch64|ppc64.*|s390x|riscv64");
  }

  /** A flag of HotSpot's, if this is HotSpot and it has the module that tells. */
  private static Optional<String> flag(String name) {
    try {
      Class<?> type = Class.forName("com.sun.management.HotSpotDiagnosticMXBean");
      Object bean =
          Class.forName("java.lang.management.ManagementFactory")
              .getMethod("getPlatformMXBean", Class.class)
              .invoke(null, type);
      Object option = type.getMethod("getVMOption", String.class).invoke(bean, name);
      return Optional.of((String) option.getClass().getMethod("getValue").invoke(option));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      return Optional.empty();
    }
  }
}
