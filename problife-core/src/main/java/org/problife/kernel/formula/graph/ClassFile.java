package org.problife.kernel.formula.graph;

import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The class file of one {@link Loop}, as chapter 4 of the JVM's specification lays it out. It is of
 * version 49, the last that needs no stack maps, which is why it takes no bytecode library.
 */
final class ClassFile {
  static final int ILOAD = 21;
  static final int DLOAD = 24;
  static final int ALOAD = 25;
  static final int DALOAD = 49;
  static final int AALOAD = 50;
  static final int ISTORE = 54;
  static final int DSTORE = 57;
  static final int ASTORE = 58;
  static final int DASTORE = 82;
  static final int IADD = 96;
  static final int DADD = 99;
  static final int ISUB = 100;
  static final int DSUB = 103;
  static final int DMUL = 107;
  static final int DDIV = 111;
  static final int GETSTATIC = 178;
  static final int INVOKEVIRTUAL = 182;
  static final int INVOKESTATIC = 184;

  private static final int LDC_W = 19;
  private static final int IINC = 132;
  private static final int IF_ICMPGE = 162;
  private static final int GOTO = 167;
  private static final int RETURN = 177;
  private static final int INVOKESPECIAL = 183;
  private static final int WIDE = 196;
  private static final int PUBLIC = 1;
  private static final int DEEPEST_STACK = 12;

  private final ByteBuffer pool = ByteBuffer.allocate(1 << 14);
  private final Map<String, Integer> constants = new HashMap<>();
  private final ByteBuffer code = ByteBuffer.allocate(1 << 15);
  private int loop;
  private int exit;

  ClassFile op(int opcode) {
    code.put((byte) opcode);
    return this;
  }

  private ClassFile op(int opcode, int operand) {
    code.put((byte) opcode).putShort((short) operand);
    return this;
  }

  ClassFile variable(int opcode, int index) {
    return index < 256 ? op(opcode).op(index) : op(WIDE).op(opcode, index);
  }

  ClassFile integer(int value) {
    return op(LDC_W, constant(3, "" + value, bytes -> bytes.putInt(value)));
  }

  ClassFile member(int opcode, String owner, String name, String type) {
    int named = pair(12, text(name), text(type));
    return op(opcode, pair(opcode == GETSTATIC ? 9 : 10, type(owner), named));
  }

  /** Begins {@code while (counter < end)}. */
  void beginLoop(int counter, int end) {
    loop = code.position();
    exit = variable(ILOAD, counter).variable(ILOAD, end).code.position();
    op(IF_ICMPGE, 0);
  }

  void endLoop(int counter, int step) {
    op(IINC).op(counter).op(step).op(GOTO, loop - code.position());
    code.putShort(exit + 1, (short) (code.position() - exit));
  }

  private int constant(int tag, String key, Consumer<ByteBuffer> content) {
    if (constants.putIfAbsent(tag + ":" + key, constants.size() + 1) == null) {
      content.accept(pool.put((byte) tag));
    }
    return constants.getOrDefault(tag + ":" + key, 0);
  }

  private int text(String text) {
    return constant(
        1,
        text,
        bytes ->
            bytes.putShort((short) text.length()).put(text.getBytes(StandardCharsets.US_ASCII)));
  }

  private int type(String name) {
    int text = text(name);
    return constant(7, name, bytes -> bytes.putShort((short) text));
  }

  private int pair(int tag, int first, int second) {
    return constant(
        tag, first + "," + second, bytes -> bytes.putShort((short) first).putShort((short) second));
  }

  /** Ends {@code run}, and makes an instance of the class. */
  Loop define(int variables) throws ReflectiveOperationException {
    ByteBuffer body = ByteBuffer.allocate(code.capacity());
    String own = Loop.class.getName().replace('.', '/');
    shorts(body, PUBLIC, type(own + "Generated"), type(own), 0, 0, 2);
    op(RETURN).method(body, "run", "([[D[D[DII)V", variables);
    variable(ALOAD, 0)
        .member(INVOKESPECIAL, own, "<init>", "()V")
        .op(RETURN)
        .method(body, "<init>", "()V", 1);
    shorts(body, 0);
    ByteBuffer file = ByteBuffer.allocate(10 + pool.position() + body.position());
    shorts(file.putInt(0xCAFEBABE), 0, 49, constants.size() + 1);
    file.put(pool.flip()).put(body.flip());
    return (Loop)
        MethodHandles.lookup()
            .defineHiddenClass(file.array(), true)
            .lookupClass()
            .getConstructor()
            .newInstance();
  }

  private void method(ByteBuffer body, String name, String type, int variables) {
    shorts(body, PUBLIC, text(name), text(type), 1, text("Code"));
    shorts(body.putInt(12 + code.position()), DEEPEST_STACK, variables);
    shorts(body.putInt(code.position()).put(code.flip()), 0, 0);
    code.clear();
  }

  private static void shorts(ByteBuffer bytes, int... values) {
    for (int value : values) {
      bytes.putShort((short) value);
    }
  }
}
