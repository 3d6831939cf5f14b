package ribbit.host.jvm.bytecode;

import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ACONST_NULL;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;
import static net.bytebuddy.jar.asm.Opcodes.IRETURN;
import static net.bytebuddy.jar.asm.Opcodes.PUTSTATIC;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.bytebuddy.jar.asm.ClassWriter;
import ribbit.api.CompileException;

/** Writes the class that starts a program, and those that hold its globals. */
public final class MainClass {
  public static final String NAME = "Main";

  private static final long DEFAULT_HEAP = 1L << 30;

  /** So many calls may be pending, unless {@code --heap} says what is too much. */
  private static final int MOST_FRAMES = 4_000_000;

  /** A string constant holds at most 65,535 bytes. */
  private static final int LONGEST_STRING = 60_000;

  private MainClass() {}

  public static Map<String, byte[]> write(Layout layout) {
    Map<String, ClassWriter> writers = new LinkedHashMap<>();
    ClassWriter main = Code.newClass(NAME, "java/lang/Object");
    writers.put(NAME, main);
    for (int global = 0; global < layout.program.globals(); global++) {
      writers
          .computeIfAbsent(Layout.holderOf(global), name -> Code.newClass(name, "java/lang/Object"))
          .visitField(ACC_STATIC, "g" + global, Code.OBJECT, null, null);
    }
    String start = "(" + Code.STRING + "[" + Code.STRING + ")I";
    writeStart(new Code(main, ACC_PUBLIC | ACC_STATIC, "start", start), layout);

    // System.exit(start(null, arguments));
    Code code = new Code(main, ACC_PUBLIC | ACC_STATIC, "main", "([" + Code.STRING + ")V");
    code.visitInsn(ACONST_NULL);
    code.visitVarInsn(ALOAD, 0);
    code.callStatic(NAME, "start", start);
    code.callStatic("java/lang/System", "exit", "(I)V");
    code.visitInsn(RETURN);
    code.finish();

    Map<String, byte[]> classes = new LinkedHashMap<>();
    writers.forEach((name, writer) -> classes.put(name, writer.toByteArray()));
    return classes;
  }

  /** {@code static int start(String name, String[] arguments)} */
  private static void writeStart(Code code, Layout layout) {
    Map<String, String> features = layout.program.features();
    if (features.containsKey("##command-line")) {
      code.visitVarInsn(ALOAD, 0);
      code.visitVarInsn(ALOAD, 1);
      code.callStatic(
          Code.RUNTIME + "Environment",
          "setCommandLine",
          "(" + Code.STRING + "[" + Code.STRING + ")V");
    }
    if (features.containsKey("checked") || features.containsKey("heap-size")) {
      code.visitLdcInsn(heapSize(features.get("heap-size")));
      code.callStatic(Code.RUNTIME + "MemoryLimit", "begin", "(J)V");
    }
    if (features.containsKey("recursion")) {
      // A call in eval is several of the machine's.
      int most = features.containsKey("eval") ? 2 * MOST_FRAMES : MOST_FRAMES;
      code.visitLdcInsn(features.containsKey("heap-size") ? Integer.MAX_VALUE : most);
      code.visitLdcInsn(heapSize(features.get("heap-size")));
      code.callStatic(Code.RUNTIME + "Recursion", "begin", "(IJ)V");
    }
    if (features.containsKey("interrupts")) {
      code.callStatic(Code.RUNTIME + "Interrupts", "begin", "()V");
    }
    if (features.containsKey("checked") && features.containsKey("foreign")) {
      code.push(1);
      code.visitFieldInsn(PUTSTATIC, Code.RUNTIME + "JavaValues", "hasUnicode", "Z");
    }
    if (features.containsKey("ieee-float") && features.containsKey("foreign")) {
      code.push(1);
      code.visitFieldInsn(PUTSTATIC, Code.RUNTIME + "JavaValues", "hasFloats", "Z");
    }

    // Machine.makeSymbols("a,b,".concat("c"));
    String names = String.join(",", layout.program.symbols());
    code.visitLdcInsn(names.substring(0, Math.min(names.length(), LONGEST_STRING)));
    for (int at = LONGEST_STRING; at < names.length(); at += LONGEST_STRING) {
      code.visitLdcInsn(names.substring(at, Math.min(names.length(), at + LONGEST_STRING)));
      code.visitMethodInsn(
          INVOKEVIRTUAL,
          "java/lang/String",
          "concat",
          "(" + Code.STRING + ")" + Code.STRING,
          false);
    }
    code.callStatic(Code.MACHINE, "makeSymbols", "(" + Code.STRING + ")V");

    // return Machine.start(new Code0(0, 0, null, null));
    UnitClass.newClosure(code, layout, 0, List.of());
    code.callStatic(Code.MACHINE, "start", "(L" + Code.PROCEDURE + ";)I");
    code.visitInsn(IRETURN);
    code.finish();
  }

  private static long heapSize(String value) {
    try {
      return value == null ? DEFAULT_HEAP : Long.parseLong(value);
    } catch (NumberFormatException e) {
      throw new CompileException(
          "the feature `heap-size` must be a number of bytes, not `" + value + "`");
    }
  }
}
