package ribbit.host.jvm.bytecode;

import static net.bytebuddy.jar.asm.Opcodes.AALOAD;
import static net.bytebuddy.jar.asm.Opcodes.AASTORE;
import static net.bytebuddy.jar.asm.Opcodes.ACONST_NULL;
import static net.bytebuddy.jar.asm.Opcodes.ANEWARRAY;
import static net.bytebuddy.jar.asm.Opcodes.ASM9;
import static net.bytebuddy.jar.asm.Opcodes.ATHROW;
import static net.bytebuddy.jar.asm.Opcodes.BIPUSH;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.ICONST_0;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;
import static net.bytebuddy.jar.asm.Opcodes.SIPUSH;

import java.util.List;
import java.util.SortedMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.implementation.Implementation;
import net.bytebuddy.implementation.bytecode.StackManipulation;
import net.bytebuddy.implementation.bytecode.assign.Assigner;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodTooLargeException;
import net.bytebuddy.jar.asm.MethodVisitor;

/** A method being written, with the instruction sequences that recur. */
final class Code extends MethodVisitor {
  static final String RUNTIME = "ribbit/host/jvm/runtime/";
  static final String OBJECT = "Ljava/lang/Object;";
  static final String ARRAY = "[" + OBJECT;
  static final String STRING = "Ljava/lang/String;";
  static final String RIB = RUNTIME + "Rib";
  static final String PROCEDURE = RUNTIME + "Procedure";
  static final String MACHINE = RUNTIME + "Machine";
  static final String FRAME = RUNTIME + "Frame";
  static final String RESUME = "(L" + FRAME + ";" + OBJECT + ")" + OBJECT;

  /** HotSpot never compiles a longer method. */
  private static final int LONGEST = 8000;

  /** The JVM allows 255 parameters. */
  private static final int MOST_PARAMETERS = 254;

  private final Implementation.Context context;
  private final String name;

  Code(MethodVisitor visitor, Implementation.Context context, String name) {
    super(ASM9, visitor);
    this.context = context;
    this.name = name;
  }

  static TypeDescription describe(Class<?> type) {
    return TypeDescription.ForLoadedType.of(type);
  }

  /** Returns the descriptor of {@code Object f(Object, ..., int depth)}. */
  static String withDepth(int objects) {
    if (objects > MOST_PARAMETERS) {
      throw new MethodTooLargeException("", "", "", objects);
    }
    return "(" + OBJECT.repeat(objects) + "I)" + OBJECT;
  }

  /** Returns the length of the method, which is whole. */
  int measure() {
    Label end = new Label();
    visitLabel(end);
    if (end.getOffset() > LONGEST) {
      throw new MethodTooLargeException("", name, "", end.getOffset());
    }
    return end.getOffset();
  }

  void push(int value) {
    if (value >= -1 && value <= 5) {
      visitInsn(ICONST_0 + value);
    } else if (value == (short) value) {
      visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
    } else {
      visitLdcInsn(value);
    }
  }

  void callStatic(String owner, String method, String descriptor) {
    visitMethodInsn(INVOKESTATIC, owner, method, descriptor, false);
  }

  void callVirtual(String owner, String method, String descriptor) {
    visitMethodInsn(INVOKEVIRTUAL, owner, method, descriptor, false);
  }

  void add(StackManipulation instructions) {
    instructions.apply(this, context);
  }

  /** Makes an Object of the value on the stack. */
  void box(TypeDescription type) {
    if (type.isPrimitive()) {
      add(
          Assigner.DEFAULT.assign(
              type.asGenericType(),
              describe(Object.class).asGenericType(),
              Assigner.Typing.STATIC));
    }
  }

  /** Gives the Object on the stack a type, or for void drops it. */
  void cast(TypeDescription type) {
    add(
        Assigner.DEFAULT.assign(
            describe(Object.class).asGenericType(), type.asGenericType(), Assigner.Typing.DYNAMIC));
  }

  /** {@code new Object[] {item(0), ...}} */
  void array(int count, IntConsumer item) {
    push(count);
    visitTypeInsn(ANEWARRAY, "java/lang/Object");
    for (int i = 0; i < count; i++) {
      visitInsn(DUP);
      push(i);
      item.accept(i);
      visitInsn(AASTORE);
    }
  }

  /** {@code array[index]}, for the array on the stack. */
  void element(int index) {
    push(index);
    visitInsn(AALOAD);
  }

  /** Switches on the int on the stack. Each case must leave; any other key falls through. */
  void select(List<Integer> sortedKeys, IntConsumer each) {
    Label otherwise = new Label();
    Label[] labels = new Label[sortedKeys.size()];
    int[] keys = new int[labels.length];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = new Label();
      keys[i] = sortedKeys.get(i);
    }
    visitLookupSwitchInsn(otherwise, keys, labels);
    for (int i = 0; i < labels.length; i++) {
      visitLabel(labels[i]);
      each.accept(keys[i]);
    }
    visitLabel(otherwise);
  }

  /** Switches on the int on the stack, by a table if the keys lie close. */
  void jumpBy(SortedMap<Integer, Label> targets, Label otherwise) {
    int first = targets.firstKey();
    int last = targets.lastKey();
    if (last - first < 3 * targets.size()) {
      visitTableSwitchInsn(
          first,
          last,
          otherwise,
          IntStream.rangeClosed(first, last)
              .mapToObj(key -> targets.getOrDefault(key, otherwise))
              .toArray(Label[]::new));
    } else {
      visitLookupSwitchInsn(
          otherwise,
          targets.keySet().stream().mapToInt(key -> key).toArray(),
          targets.values().toArray(Label[]::new));
    }
  }

  /** {@code throw null}, where control cannot arrive. */
  void unreachable() {
    visitInsn(ACONST_NULL);
    visitInsn(ATHROW);
  }
}
