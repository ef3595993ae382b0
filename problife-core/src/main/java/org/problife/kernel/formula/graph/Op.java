package org.problife.kernel.formula.graph;

/** What a node of a graph does. The first two are leaves. */
enum Op {
  /** One of the run's numbers, the same in every column. */
  NUMBER(0),
  /** A row's value, some columns along. */
  LOAD(0),
  SQRT(1),
  ADD(2),
  SUB(2),
  MUL(2),
  DIV(2),
  MIN(2),
  MAX(2),
  /** The first times the second, plus the third, rounded once. */
  FMA(3);

  final int operands;

  Op(int operands) {
    this.operands = operands;
  }
}
