package org.problife.kernel.formula.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.problife.kernel.formula.graph.Program.Node;

/**
 * Generates a program's loop as bytecode, on scalars or on the Vector API.
 *
 * <p>C2 gives up on a method that is too long, and a vector that crosses a call which it didn't
 * inline is allocated on the heap. So a long program is cut into several loops, which pass values
 * on through scratch.
 */
final class LoopWriter {
  /** Loops to run in turn, and the doubles of scratch that they need. */
  record Compiled(Loop[] loops, int scratch) {}

  private static final int MOST_NODES = 250;
  private static final int SCRATCH_ROW = Loop.STRETCH + Kernel.OVERRUN;

  // The variables of Loop.run. The column is its argument "from".
  private static final int ROWS = 1;
  private static final int NUMBERS = 2;
  private static final int SCRATCH = 3;
  private static final int COLUMN = 4;
  private static final int END = 5;
  private static final int START = 6;

  private static final String VECTOR = "jdk/incubator/vector/DoubleVector";
  private static final String SPECIES = "Ljdk/incubator/vector/VectorSpecies;";
  private static final String ANY = "Ljdk/incubator/vector/Vector;";
  private static final String GIVES_VECTOR = ")L" + VECTOR + ";";

  private final Program program;
  private final int lanes;
  private final int[][] targets;
  private final int[] spills;
  private final boolean hoistsNumbers;
  private final ClassFile code = new ClassFile();

  /** The variable of each node that this loop has, and of each row. */
  private final Map<Integer, Integer> values = new HashMap<>();

  private final Map<Integer, Integer> rows = new HashMap<>();
  private final List<Integer> fetched = new ArrayList<>();
  private int variables = START + 1;

  private LoopWriter(Program program, int lanes, int[] spills) {
    this.program = program;
    this.lanes = lanes;
    this.spills = spills;
    targets = program.targets();
    long numbers = program.nodes().stream().filter(node -> node.op() == Op.NUMBER).count();
    hoistsNumbers = lanes == 1 || (program.stores().size() == 1 && numbers <= 12);
  }

  static Compiled compile(Program program, int lanes) throws ReflectiveOperationException {
    int size = program.nodes().size();
    Loop[] loops = new Loop[(size - 1) / MOST_NODES + 1];
    int length = (size - 1) / loops.length + 1;
    int[] last = program.lastUses();
    var spills =
        new Registers(
            last, i -> program.nodes().get(i).op().operands > 0 && last[i] / length > i / length);
    for (int i = 0; i < loops.length; i++) {
      loops[i] =
          new LoopWriter(program, lanes, spills.places)
              .write(i * length, Math.min(size, (i + 1) * length));
    }
    return new Compiled(loops, spills.count * SCRATCH_ROW);
  }

  private Loop write(int first, int end) throws ReflectiveOperationException {
    code.variable(ClassFile.ILOAD, COLUMN).variable(ClassFile.ISTORE, START);
    for (int i = first; i < end; i++) {
      hoist(i);
      for (int k = 0; k < node(i).op().operands; k++) {
        hoist(node(i).operand(k));
      }
      for (int row : targets[i]) {
        hoistRow(row);
      }
    }
    code.beginLoop(COLUMN, END);
    for (int i = first; i < end; i++) {
      if (node(i).op().operands > 0) {
        compute(i);
      }
      if (spills[i] >= 0) {
        int node = i;
        store(i, () -> spillAddress(node));
      }
      if (lanes > 1 && targets[i].length > 0) {
        storeTargets(i);
        fetched.forEach(values::remove);
      }
    }
    // A scalar loop's stores come last, so that it may write a row that it reads.
    for (int i = first; i < end && lanes == 1; i++) {
      storeTargets(i);
    }
    code.endLoop(COLUMN, lanes);
    return code.define(variables);
  }

  private Node node(int index) {
    return program.nodes().get(index);
  }

  /** Fetches a leaf's row before the loop, and its number too if the registers can spare it. */
  private void hoist(int index) {
    Node node = node(index);
    if (node.op() == Op.LOAD) {
      hoistRow(node.a());
    } else if (node.op() == Op.NUMBER && !values.containsKey(index) && hoistsNumbers) {
      push(index);
      keep(index);
      fetched.clear();
    }
  }

  private void hoistRow(int row) {
    if (rows.putIfAbsent(row, variables) == null) {
      code.variable(ClassFile.ALOAD, ROWS)
          .integer(row)
          .op(ClassFile.AALOAD)
          .variable(ClassFile.ASTORE, variables++);
    }
  }

  private void compute(int index) {
    Op op = node(index).op();
    for (int k = 0; k < op.operands; k++) {
      push(node(index).operand(k));
    }
    String name = op.name().toLowerCase(Locale.ROOT);
    if (lanes > 1) {
      code.member(
          ClassFile.INVOKEVIRTUAL, VECTOR, name, "(" + ANY.repeat(op.operands - 1) + GIVES_VECTOR);
    } else {
      switch (op) {
        case ADD -> code.op(ClassFile.DADD);
        case SUB -> code.op(ClassFile.DSUB);
        case MUL -> code.op(ClassFile.DMUL);
        case DIV -> code.op(ClassFile.DDIV);
        default ->
            code.member(
                ClassFile.INVOKESTATIC,
                "java/lang/Math",
                name,
                "(" + "D".repeat(op.operands) + ")D");
      }
    }
    keep(index);
  }

  /**
   * Puts a value on the stack. One that lies in an array is read again after each store, so that it
   * doesn't tie a register up across the whole loop.
   */
  private void push(int index) {
    Node node = node(index);
    if (values.containsKey(index)) {
      code.variable(lanes > 1 ? ClassFile.ALOAD : ClassFile.DLOAD, values.get(index));
      return;
    } else if (lanes > 1) {
      code.member(ClassFile.GETSTATIC, VECTOR, "SPECIES_" + 64 * lanes, SPECIES);
    }
    switch (node.op()) {
      case NUMBER -> code.variable(ClassFile.ALOAD, NUMBERS).integer(Kernel.OVERRUN * node.a());
      case LOAD -> address(rows.getOrDefault(node.a(), 0), node.b());
      default -> spillAddress(index);
    }
    if (lanes == 1) {
      code.op(ClassFile.DALOAD);
    } else {
      code.member(
          ClassFile.INVOKESTATIC, VECTOR, "fromArray", "(" + SPECIES + "[DI" + GIVES_VECTOR);
    }
    keep(index);
    push(index);
    fetched.add(index);
  }

  private void keep(int index) {
    values.put(index, variables);
    code.variable(lanes > 1 ? ClassFile.ASTORE : ClassFile.DSTORE, variables);
    variables += lanes > 1 ? 1 : 2;
  }

  private void storeTargets(int index) {
    for (int row : targets[index]) {
      store(index, () -> address(rows.getOrDefault(row, 0), 0));
    }
  }

  private void store(int index, Runnable address) {
    if (lanes > 1) {
      push(index);
      address.run();
      code.member(ClassFile.INVOKEVIRTUAL, VECTOR, "intoArray", "([DI)V");
    } else {
      address.run();
      push(index);
      code.op(ClassFile.DASTORE);
    }
  }

  private void address(int array, int offset) {
    code.variable(ClassFile.ALOAD, array)
        .variable(ClassFile.ILOAD, COLUMN)
        .integer(offset)
        .op(ClassFile.IADD);
  }

  private void spillAddress(int index) {
    address(SCRATCH, spills[index] * SCRATCH_ROW);
    code.variable(ClassFile.ILOAD, START).op(ClassFile.ISUB);
  }
}
