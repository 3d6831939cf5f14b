package ribbit.host.jvm.bytecode;

import static net.bytebuddy.jar.asm.Opcodes.ACC_FINAL;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACONST_NULL;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ARETURN;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.NEW;
import static net.bytebuddy.jar.asm.Opcodes.PUTFIELD;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ribbit.api.direct.DirectProgram;
import ribbit.host.jvm.runtime.Procedure;

/**
 * Writes the class of one procedure's closures, with a field for each captured value. A call that
 * always meets that class is then one that the JVM can inline.
 */
public final class ClosureClass {
  /** So many captured values are in the fields of the rib. */
  private static final int INHERITED = 2;

  private final Layout layout;
  private final int procedure;
  private final DirectProgram.Routine routine;
  private final String name;

  private ClosureClass(Layout layout, int procedure) {
    this.layout = layout;
    this.procedure = procedure;
    this.routine = layout.routine(procedure);
    this.name = nameOf(procedure);
  }

  public static Map<String, byte[]> writeAll(Layout layout) {
    Map<String, byte[]> classes = new LinkedHashMap<>();
    IntStream.range(0, layout.program.procedures().size())
        .filter(layout::hasOwnClass)
        .forEach(
            procedure ->
                classes.put(nameOf(procedure), new ClosureClass(layout, procedure).write()));
    return classes;
  }

  private static String nameOf(int procedure) {
    return Layout.UNIT_PREFIX + "Of" + procedure;
  }

  private static String constructor(int captures) {
    return "(" + Code.OBJECT.repeat(captures) + ")V";
  }

  /** {@code new CodeOfN(a, b, c)}, where each of {@code captures} pushes a value. */
  static void newInstance(Code code, int procedure, List<Runnable> captures) {
    code.visitTypeInsn(NEW, nameOf(procedure));
    code.visitInsn(DUP);
    captures.forEach(Runnable::run);
    code.visitMethodInsn(
        INVOKESPECIAL, nameOf(procedure), "<init>", constructor(captures.size()), false);
  }

  private static String field(int index) {
    return (index < INHERITED ? "field" : "c") + index;
  }

  private byte[] write() {
    GeneratedClass closure = new GeneratedClass(name, Procedure.class);
    IntStream.range(INHERITED, routine.captures())
        .forEach(index -> closure.field(ACC_FINAL, field(index), Object.class));
    closure.method(0, "<init>", constructor(routine.captures()), this::writeConstructor);
    int count = routine.arity() / 2;
    if (routine.arity() % 2 == 0 && count <= Procedure.MOST_DIRECT) {
      closure.method(
          ACC_PUBLIC,
          "call",
          Code.withDepth(count),
          code -> {
            IntStream.rangeClosed(1, count).forEach(slot -> code.visitVarInsn(ALOAD, slot));
            passOn(code, count + 1);
          });
    }
    closure.method(
        ACC_PUBLIC,
        "enter",
        "(" + Code.ARRAY + "I)" + Code.OBJECT,
        code -> {
          UnitClass.spreadArguments(code, routine);
          passOn(code, 2);
        });
    return closure.make();
  }

  private void writeConstructor(Code code) {
    code.visitVarInsn(ALOAD, 0);
    code.push(0);
    code.push(routine.arity());
    code.visitVarInsn(ALOAD, 1);
    if (routine.captures() > 1) {
      code.visitVarInsn(ALOAD, 2);
    } else {
      code.visitInsn(ACONST_NULL);
    }
    code.visitMethodInsn(INVOKESPECIAL, Code.PROCEDURE, "<init>", UnitClass.CONSTRUCTOR, false);
    for (int i = INHERITED; i < routine.captures(); i++) {
      code.visitVarInsn(ALOAD, 0);
      code.visitVarInsn(ALOAD, i + 1);
      code.visitFieldInsn(PUTFIELD, name, field(i), Code.OBJECT);
    }
    code.visitInsn(RETURN);
  }

  /** {@code return pN(..., field0, field1, c2, depth);} */
  private void passOn(Code code, int depthSlot) {
    for (int i = 0; i < routine.captures(); i++) {
      code.visitVarInsn(ALOAD, 0);
      code.visitFieldInsn(GETFIELD, name, field(i), Code.OBJECT);
    }
    code.visitVarInsn(ILOAD, depthSlot);
    code.callStatic(
        layout.unitOf(procedure), "p" + procedure, Code.withDepth(layout.inputs(procedure)));
    code.visitInsn(ARETURN);
  }
}
