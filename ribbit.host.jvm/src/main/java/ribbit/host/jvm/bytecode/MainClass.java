package ribbit.host.jvm.bytecode;

import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ACONST_NULL;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.IRETURN;
import static net.bytebuddy.jar.asm.Opcodes.PUTSTATIC;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ribbit.api.CompileException;

/** Writes the class that starts a program, and those that hold its globals. */
public final class MainClass {
  public static final String NAME = "Main";

  private static final String START = "(" + Code.STRING + "[" + Code.STRING + ")I";
  private static final long DEFAULT_HEAP = 1L << 30;

  /** So many calls may be pending, unless {@code --heap} says what is too much. */
  private static final int MOST_FRAMES = 4_000_000;

  /** A string constant holds at most 65,535 bytes. */
  private static final int LONGEST_STRING = 60_000;

  private MainClass() {}

  public static Map<String, byte[]> write(Layout layout) {
    Map<String, GeneratedClass> holders = new LinkedHashMap<>();
    GeneratedClass main = new GeneratedClass(NAME, Object.class);
    holders.put(NAME, main);
    for (int global = 0; global < layout.program.globals(); global++) {
      holders
          .computeIfAbsent(Layout.holderOf(global), name -> new GeneratedClass(name, Object.class))
          .field(ACC_STATIC, "g" + global, Object.class);
    }
    main.method(ACC_PUBLIC | ACC_STATIC, "start", START, code -> writeStart(code, layout));
    main.method(ACC_PUBLIC | ACC_STATIC, "main", "([" + Code.STRING + ")V", MainClass::writeMain);

    Map<String, byte[]> classes = new LinkedHashMap<>();
    holders.forEach((name, holder) -> classes.put(name, holder.make()));
    return classes;
  }

  /** {@code System.exit(start(null, arguments));} */
  private static void writeMain(Code code) {
    code.visitInsn(ACONST_NULL);
    code.visitVarInsn(ALOAD, 0);
    code.callStatic(NAME, "start", START);
    code.callStatic("java/lang/System", "exit", "(I)V");
    code.visitInsn(RETURN);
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
    if (!layout.isEmbedded()) {
      writeWatchers(code, features);
    }
    if (features.containsKey("checked") && layout.mayCallJava()) {
      code.push(1);
      code.visitFieldInsn(PUTSTATIC, Code.RUNTIME + "JavaValues", "hasUnicode", "Z");
    }
    if (features.containsKey("ieee-float") && layout.mayCallJava()) {
      code.push(1);
      code.visitFieldInsn(PUTSTATIC, Code.RUNTIME + "JavaValues", "hasFloats", "Z");
    }

    // Machine.makeSymbols("a,b,".concat("c"));
    String names = String.join(",", layout.program.symbols());
    code.visitLdcInsn(names.substring(0, Math.min(names.length(), LONGEST_STRING)));
    for (int at = LONGEST_STRING; at < names.length(); at += LONGEST_STRING) {
      code.visitLdcInsn(names.substring(at, Math.min(names.length(), at + LONGEST_STRING)));
      code.callVirtual("java/lang/String", "concat", "(" + Code.STRING + ")" + Code.STRING);
    }
    code.callStatic(
        layout.isForSpeed() ? Code.RUNTIME + "Choices" : Code.MACHINE,
        "makeSymbols",
        "(" + Code.STRING + ")V");

    // return Machine.start(new Code0(0, 0, null, null));
    UnitClass.newClosure(code, layout, 0, List.of());
    code.callStatic(
        layout.isEmbedded() ? Code.RUNTIME + "Instance" : Code.MACHINE,
        "start",
        "(L" + Code.PROCEDURE + ";)I");
    code.visitInsn(IRETURN);
  }

  /** Starts what looks at memory, recursion and Ctrl-C, all of which belong to the process. */
  private static void writeWatchers(Code code, Map<String, String> features) {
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
