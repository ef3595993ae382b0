package org.problife.kernel.exact.elimination;

/** Is shown worlds. A key is at {@code keys[at]}, and lasts only for the call. */
@FunctionalInterface
interface WorldVisitor {
  void visit(long[] keys, int at, double weight);
}
