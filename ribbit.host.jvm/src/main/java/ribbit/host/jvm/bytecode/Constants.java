package ribbit.host.jvm.bytecode;

import static net.bytebuddy.jar.asm.Opcodes.ACC_FINAL;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.GETSTATIC;
import static net.bytebuddy.jar.asm.Opcodes.PUTSTATIC;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ribbit.api.direct.Node;

/** Pushes symbols and integers. For speed they are in final fields, which the JVM folds. */
public final class Constants {
  private static final int PER_CLASS = 2000;

  private Constants() {}

  static void push(Code code, Layout layout, Node constant) {
    if (layout.isForSpeed()) {
      layout.constants.putIfAbsent(constant, layout.constants.size());
      int index = layout.constants.get(constant);
      code.visitFieldInsn(GETSTATIC, holderOf(index), "k" + index, Code.OBJECT);
    } else {
      make(code, constant);
    }
  }

  private static void make(Code code, Node constant) {
    if (constant instanceof Node.SymbolAt symbol) {
      code.visitFieldInsn(GETSTATIC, Code.MACHINE, "symbols", "[L" + Code.RIB + ";");
      code.element(symbol.index());
    } else {
      code.push(((Node.SmallInteger) constant).value());
      code.callStatic("java/lang/Integer", "valueOf", "(I)Ljava/lang/Integer;");
    }
  }

  private static String holderOf(int index) {
    return "Constants" + index / PER_CLASS;
  }

  /** The procedures must have been written. */
  public static Map<String, byte[]> write(Layout layout) {
    Map<String, byte[]> classes = new LinkedHashMap<>();
    List<Node> all = List.copyOf(layout.constants.keySet());
    for (int first = 0; first < all.size(); first += PER_CLASS) {
      classes.put(holderOf(first), write(all, first, Math.min(first + PER_CLASS, all.size())));
    }
    return classes;
  }

  private static byte[] write(List<Node> all, int first, int end) {
    GeneratedClass holder = new GeneratedClass(holderOf(first), Object.class);
    IntStream.range(first, end)
        .forEach(index -> holder.field(ACC_STATIC | ACC_FINAL, "k" + index, Object.class));
    holder.initialiser(
        code -> {
          for (int index = first; index < end; index++) {
            make(code, all.get(index));
            code.visitFieldInsn(PUTSTATIC, holderOf(first), "k" + index, Code.OBJECT);
          }
        });
    return holder.make();
  }
}
