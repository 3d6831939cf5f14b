package ribbit.host.jvm.bytecode;

import static net.bytebuddy.jar.asm.Opcodes.ACC_FINAL;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ACONST_NULL;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ARETURN;
import static net.bytebuddy.jar.asm.Opcodes.CHECKCAST;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.ISHR;
import static net.bytebuddy.jar.asm.Opcodes.NEW;
import static net.bytebuddy.jar.asm.Opcodes.PUTSTATIC;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import ribbit.api.direct.DirectProgram;
import ribbit.host.jvm.runtime.Procedure;

/**
 * Writes one class of procedures. Procedure n is the static method {@code pn}, and {@code rn}
 * resumes it. An instance is a closure, whose methods switch on its id to find the static method.
 */
public final class UnitClass {
  /** The field that holds an instance for frames to be resumed through. */
  static final String OWNER = "OWNER";

  /** A frame's point is the procedure's place in its class, and this many bits for the pause. */
  static final int PAUSE_BITS = 9;

  static final String CONSTRUCTOR = "(II" + Code.OBJECT + Code.OBJECT + ")V";

  private final Layout layout;
  private final String name;
  private final GeneratedClass unit;
  private final int first;
  private final int end;

  private UnitClass(Layout layout, int index) {
    this.layout = layout;
    this.name = Layout.unitName(index);
    this.unit = new GeneratedClass(name, Procedure.class);
    this.first = index * layout.proceduresPerUnit;
    this.end = Math.min(first + layout.proceduresPerUnit, layout.program.procedures().size());
  }

  public static byte[] write(Layout layout, int unit) {
    return new UnitClass(layout, unit).write();
  }

  /** {@code new CodeN(id, arity, first, second)}, where each of {@code captures} pushes a value. */
  static void newClosure(Code code, Layout layout, int procedure, List<Runnable> captures) {
    if (layout.hasOwnClass(procedure) && !captures.isEmpty()) {
      ClosureClass.newInstance(code, procedure, captures);
      return;
    }
    code.visitTypeInsn(NEW, layout.unitOf(procedure));
    code.visitInsn(DUP);
    code.push(procedure % layout.proceduresPerUnit);
    code.push(layout.routine(procedure).arity());
    for (int i = 0; i < 2; i++) {
      if (i >= captures.size()) {
        code.visitInsn(ACONST_NULL);
      } else if (i == 1 && captures.size() > 2) {
        code.array(captures.size() - 1, index -> captures.get(index + 1).run());
      } else {
        captures.get(i).run();
      }
    }
    code.visitMethodInsn(INVOKESPECIAL, layout.unitOf(procedure), "<init>", CONSTRUCTOR, false);
  }

  private byte[] write() {
    unit.method(0, "<init>", CONSTRUCTOR, UnitClass::writeConstructor);
    unit.field(ACC_STATIC | ACC_FINAL, OWNER, Procedure.class);
    unit.initialiser(
        code -> {
          newClosure(code, layout, first, List.of());
          code.visitFieldInsn(PUTSTATIC, name, OWNER, "L" + Code.PROCEDURE + ";");
        });
    List<Integer> resumable = new ArrayList<>();
    for (int procedure = first; procedure < end; procedure++) {
      if (ProcedureMethods.add(unit, layout, procedure)) {
        resumable.add(procedure - first);
      }
    }
    IntStream.rangeClosed(0, Procedure.MOST_DIRECT).forEach(this::addCall);
    unit.method(ACC_PUBLIC, "enter", "(" + Code.ARRAY + "I)" + Code.OBJECT, this::writeEnter);
    unit.method(ACC_PUBLIC, "resume", Code.RESUME, code -> writeResume(code, resumable));
    return unit.make();
  }

  private static void writeConstructor(Code code) {
    int slot = 0;
    for (int load : new int[] {ALOAD, ILOAD, ILOAD, ALOAD, ALOAD}) {
      code.visitVarInsn(load, slot++);
    }
    code.visitMethodInsn(INVOKESPECIAL, Code.PROCEDURE, "<init>", CONSTRUCTOR, false);
    code.visitInsn(RETURN);
  }

  private void addCall(int count) {
    List<Integer> ids = escaping(routine -> routine.arity() == 2 * count);
    if (!ids.isEmpty()) {
      unit.method(ACC_PUBLIC, "call", Code.withDepth(count), code -> writeCall(code, count, ids));
    }
  }

  private List<Integer> escaping(Predicate<DirectProgram.Routine> wanted) {
    List<Integer> ids = new ArrayList<>();
    for (int procedure = first; procedure < end; procedure++) {
      if (layout.routine(procedure).escapes()
          && !layout.hasOwnClass(procedure)
          && wanted.test(layout.routine(procedure))) {
        ids.add(procedure - first);
      }
    }
    return ids;
  }

  /**
   * {@code switch (id) { case n: return pn(a, b, field0, depth); } return super.call(a, b, depth);}
   */
  private void writeCall(Code code, int count, List<Integer> ids) {
    Runnable arguments =
        () -> IntStream.rangeClosed(1, count).forEach(slot -> code.visitVarInsn(ALOAD, slot));
    switchOnId(code, ids, routine -> arguments.run(), count + 1);
    code.visitVarInsn(ALOAD, 0);
    arguments.run();
    code.visitVarInsn(ILOAD, count + 1);
    code.visitMethodInsn(INVOKESPECIAL, Code.PROCEDURE, "call", Code.withDepth(count), false);
    code.visitInsn(ARETURN);
    code.measure();
  }

  /** {@code switch (id) { case n: return pn(arguments[0], arguments[1], field0, depth); }} */
  private void writeEnter(Code code) {
    switchOnId(code, escaping(routine -> true), routine -> spreadArguments(code, routine), 2);
    code.unreachable();
    code.measure();
  }

  /** Pushes a procedure's parameters, from the array that {@code enter} is given. */
  static void spreadArguments(Code code, DirectProgram.Routine routine) {
    for (int i = 0; i < routine.parameters(); i++) {
      code.visitVarInsn(ALOAD, 1);
      if (!routine.isPacked()) {
        code.element(i);
      }
    }
  }

  private void switchOnId(
      Code code, List<Integer> ids, Consumer<DirectProgram.Routine> arguments, int depthSlot) {
    code.visitVarInsn(ALOAD, 0);
    code.visitFieldInsn(GETFIELD, name, "id", "I");
    code.select(
        ids,
        id -> {
          DirectProgram.Routine routine = layout.routine(first + id);
          arguments.accept(routine);
          for (int i = 0; i < routine.captures(); i++) {
            code.visitVarInsn(ALOAD, 0);
            code.visitFieldInsn(GETFIELD, name, i == 0 ? "field0" : "field1", Code.OBJECT);
            if (i > 0 && routine.captures() > 2) {
              code.visitTypeInsn(CHECKCAST, Code.ARRAY);
              code.element(i - 1);
            }
          }
          code.visitVarInsn(ILOAD, depthSlot);
          code.callStatic(name, "p" + (first + id), Code.withDepth(layout.inputs(first + id)));
          code.visitInsn(ARETURN);
        });
  }

  /** {@code switch (frame.point >> PAUSE_BITS) { case n: return rn(frame, value); }} */
  private void writeResume(Code code, List<Integer> resumable) {
    code.visitVarInsn(ALOAD, 1);
    code.visitFieldInsn(GETFIELD, Code.FRAME, "point", "I");
    code.push(PAUSE_BITS);
    code.visitInsn(ISHR);
    code.select(
        resumable,
        id -> {
          code.visitVarInsn(ALOAD, 1);
          code.visitVarInsn(ALOAD, 2);
          code.callStatic(name, "r" + (first + id), Code.RESUME);
          code.visitInsn(ARETURN);
        });
    code.unreachable();
    code.measure();
  }
}
