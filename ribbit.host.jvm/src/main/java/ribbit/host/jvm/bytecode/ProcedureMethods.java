package ribbit.host.jvm.bytecode;

import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ACONST_NULL;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ARETURN;
import static net.bytebuddy.jar.asm.Opcodes.ASTORE;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.GETFIELD;
import static net.bytebuddy.jar.asm.Opcodes.GETSTATIC;
import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.IFNULL;
import static net.bytebuddy.jar.asm.Opcodes.IF_ICMPGT;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.ISTORE;
import static net.bytebuddy.jar.asm.Opcodes.POP;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodTooLargeException;
import ribbit.api.direct.Node;
import ribbit.host.jvm.runtime.Procedure;

/**
 * Writes the two methods of a procedure: the one that is called, and a copy that can be entered at
 * any pause. Keeping them apart leaves the first small, with loops that the JVM can optimise.
 */
final class ProcedureMethods {
  /** A pause that the copy can be entered at. A call's label expects its value on the stack. */
  private record Entry(Label label, BitSet live, boolean takesValue) {}

  private record LoopTop(Label label, List<Integer> variables) {}

  private final Layout layout;
  private final int procedure;
  private final Code code;
  final Operands operands;
  final Doubles doubles;

  /**
   * The slot that holds the depth. Variables before it keep their numbers, and the rest move up.
   */
  private final int depthSlot;

  private final int shift;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Integer, LoopTop> loops = new HashMap<>();
  private final List<Runnable> outOfLine = new ArrayList<>();

  private ProcedureMethods(Code code, Layout layout, int procedure, boolean isCopy) {
    this.code = code;
    this.layout = layout;
    this.procedure = procedure;
    this.shift = isCopy ? 2 : 0;
    this.depthSlot = shift + layout.inputs(procedure);
    this.operands = new Operands(code, layout, this);
    this.doubles = new Doubles(code, layout, procedure, this);
  }

  /** Adds the methods, and says whether the procedure can pause. */
  static boolean add(GeneratedClass owner, Layout layout, int procedure) {
    owner.method(
        ACC_STATIC,
        "p" + procedure,
        Code.withDepth(layout.inputs(procedure)),
        code -> {
          ProcedureMethods called = new ProcedureMethods(code, layout, procedure, false);
          called.body();
          called.finish();
        });
    Node body = layout.routine(procedure).body();
    boolean pauses = pauses(body);
    if (pauses) {
      owner.method(
          ACC_STATIC,
          "r" + procedure,
          Code.RESUME,
          code -> {
            ProcedureMethods copy = new ProcedureMethods(code, layout, procedure, true);
            copy.resume(pausesWithin(body instanceof Node.Loop loop ? loop.body() : body, true));
            copy.finish();
          });
    }
    return pauses;
  }

  /** Says whether a node has a loop, or a call that is not a tail call. */
  private static boolean pausesWithin(Node node, boolean isTail) {
    if (node instanceof Node.Loop || (node instanceof Node.Pause && !isTail)) {
      return true;
    }
    for (Node child : node.children()) {
      boolean isLast =
          node instanceof Node.Block block
              ? child == block.result()
              : node instanceof Node.Branch branch && child != branch.test();
      if (pausesWithin(child, isTail && isLast)) {
        return true;
      }
    }
    return false;
  }

  private static boolean pauses(Node node) {
    return node instanceof Node.Pause
        || node.children().stream().anyMatch(ProcedureMethods::pauses);
  }

  private BitSet inputs() {
    BitSet inputs = new BitSet();
    inputs.set(0, layout.inputs(procedure));
    return inputs;
  }

  /** The first pause is always at the start, where a loop may stand anyway. */
  private void body() {
    Node body = layout.routine(procedure).body();
    if (pauses(body)) {
      code.visitIincInsn(depthSlot, 1);
      if (!(body instanceof Node.Loop)) {
        poll(inputs());
      }
    }
    statement(body, true);
  }

  private void finish() {
    outOfLine.forEach(Runnable::run);
    if (entries.size() >> UnitClass.PAUSE_BITS > 0) {
      throw new MethodTooLargeException("", "", "", entries.size());
    }
    layout.shares.merge(layout.routine(procedure).name(), code.measure(), Integer::sum);
  }

  /** {@code switch (frame.point) { case n: a = frame.values[0]; goto pause n; }} */
  private void resume(boolean needsBody) {
    Label dispatch = new Label();
    code.push(0);
    code.visitVarInsn(ISTORE, depthSlot);
    if (needsBody) {
      code.visitJumpInsn(GOTO, dispatch);
      body();
    } else {
      Node body = layout.routine(procedure).body();
      entries.add(new Entry(null, body instanceof Node.Loop loop ? loop.live() : inputs(), false));
    }
    code.visitLabel(dispatch);
    code.visitVarInsn(ALOAD, 0);
    code.visitFieldInsn(GETFIELD, Code.FRAME, "point", "I");
    code.select(
        IntStream.range(0, entries.size()).mapToObj(this::point).toList(),
        point -> enter(point - point(0)));
    code.unreachable();
  }

  /** The first pause is resumed by calling the procedure afresh. */
  private void enter(int index) {
    Entry entry = entries.get(index);
    int saved = 0;
    for (int variable : entry.live().stream().toArray()) {
      code.visitVarInsn(ALOAD, 0);
      code.visitFieldInsn(GETFIELD, Code.FRAME, "values", Code.ARRAY);
      code.element(saved++);
      store(variable);
    }
    if (index == 0) {
      for (int variable = 0; variable < layout.inputs(procedure); variable++) {
        if (entry.live().get(variable)) {
          load(variable);
        } else {
          code.visitInsn(ACONST_NULL);
        }
      }
      callKnown(procedure);
      code.visitInsn(ARETURN);
      return;
    }
    if (entry.takesValue()) {
      code.visitVarInsn(ALOAD, 1);
    }
    code.visitJumpInsn(GOTO, entry.label());
  }

  private int point(int index) {
    return (procedure % layout.proceduresPerUnit << UnitClass.PAUSE_BITS) + index;
  }

  void load(int variable) {
    if (doubles.holds(variable)) {
      doubles.pushBoxed(new Node.Read(variable));
    } else {
      code.visitVarInsn(ALOAD, slotOf(variable));
    }
  }

  private void store(int variable) {
    if (doubles.holds(variable)) {
      doubles.unbox();
      doubles.store(variable);
    } else {
      code.visitVarInsn(ASTORE, slotOf(variable));
    }
  }

  int slotOf(int variable) {
    return shift + variable + (variable < layout.inputs(procedure) ? 0 : 1);
  }

  /**
   * Writes a node that returns its value if {@code isTail}, and otherwise leaves it on the stack.
   */
  void statement(Node node, boolean isTail) {
    if (node instanceof Node.Block block) {
      steps(block);
      statement(block.result(), isTail);
    } else if (node instanceof Node.Branch branch && Switches.startsAt(branch)) {
      Switches.write(code, branch, this, isTail);
    } else if (node instanceof Node.Branch branch) {
      Label otherwise = new Label();
      Label end = new Label();
      operands.jumpIf(branch.test(), false, otherwise);
      statement(branch.then(), isTail);
      if (!isTail) {
        code.visitJumpInsn(GOTO, end);
      }
      code.visitLabel(otherwise);
      statement(branch.otherwise(), isTail);
      code.visitLabel(end);
    } else if (node instanceof Node.Loop loop) {
      LoopTop top = new LoopTop(new Label(), loop.variables());
      loops.put(loop.label(), top);
      code.visitLabel(top.label());
      poll(loop.live());
      statement(loop.body(), isTail);
    } else if (node instanceof Node.Jump jump) {
      jump(jump);
    } else {
      if (node instanceof Node.Pause call) {
        call(call, isTail);
      } else {
        operands.push(node);
      }
      if (isTail) {
        code.visitInsn(ARETURN);
      }
    }
  }

  void steps(Node.Block block) {
    for (Node.Step step : block.steps()) {
      if (step.variable() == Node.Step.UNUSED) {
        statement(step.value(), false);
        code.visitInsn(POP);
      } else {
        pushFor(step.variable(), step.value());
        storeAsPushed(step.variable());
      }
    }
  }

  private void pushFor(int variable, Node value) {
    if (doubles.holds(variable)) {
      doubles.push(value);
    } else {
      statement(value, false);
    }
  }

  private void storeAsPushed(int variable) {
    if (doubles.holds(variable)) {
      doubles.store(variable);
    } else {
      store(variable);
    }
  }

  private void jump(Node.Jump jump) {
    LoopTop top = loops.get(jump.loop());
    for (int i = 0; i < top.variables().size(); i++) {
      pushFor(top.variables().get(i), jump.operands().get(i));
    }
    for (int i = top.variables().size() - 1; i >= 0; i--) {
      storeAsPushed(top.variables().get(i));
    }
    code.visitJumpInsn(GOTO, top.label());
  }

  /** {@code result = f(..., depth); if (result == null) return Machine.save(...);} */
  private void call(Node.Pause call, boolean isTail) {
    List<Node> arguments = call.children();
    if (call instanceof Node.CallKnown known) {
      arguments.forEach(operands::push);
      callKnown(known.procedure());
    } else if (call instanceof Node.CallControl control) {
      arguments.forEach(operands::push);
      code.visitVarInsn(ILOAD, depthSlot);
      operands.callRuntime(control.primitive(), Code.withDepth(arguments.size()));
    } else {
      callUnknown(arguments.get(0), arguments.subList(1, arguments.size()));
    }
    if (!isTail) {
      code.visitInsn(DUP);
      pause(IFNULL, call.live(), true);
    }
  }

  private void callKnown(int callee) {
    code.visitVarInsn(ILOAD, depthSlot);
    code.callStatic(layout.unitOf(callee), "p" + callee, Code.withDepth(layout.inputs(callee)));
  }

  /** {@code Procedure.of(operator).call(a, b, depth)} */
  private void callUnknown(Node operator, List<Node> arguments) {
    operands.push(operator);
    code.callStatic(Code.PROCEDURE, "of", "(" + Code.OBJECT + ")L" + Code.PROCEDURE + ";");
    boolean isDirect = arguments.size() <= Procedure.MOST_DIRECT;
    if (isDirect) {
      arguments.forEach(operands::push);
    } else {
      code.array(arguments.size(), index -> operands.push(arguments.get(index)));
    }
    code.visitVarInsn(ILOAD, depthSlot);
    String descriptor =
        isDirect ? Code.withDepth(arguments.size()) : "(" + Code.ARRAY + "I)" + Code.OBJECT;
    code.callVirtual(Code.PROCEDURE, isDirect ? "call" : "apply", descriptor);
  }

  /** {@code if (depth > Machine.limit) return Machine.save(...);} */
  private void poll(BitSet live) {
    code.visitVarInsn(ILOAD, depthSlot);
    code.visitFieldInsn(GETSTATIC, Code.MACHINE, "limit", "I");
    pause(IF_ICMPGT, live, false);
  }

  private void pause(int test, BitSet live, boolean takesValue) {
    Label save = new Label();
    Entry entry = new Entry(new Label(), live, takesValue);
    int point = point(entries.size());
    entries.add(entry);
    code.visitJumpInsn(test, save);
    code.visitLabel(entry.label());
    outOfLine.add(
        () -> {
          int[] variables = live.stream().toArray();
          code.visitLabel(save);
          code.visitFieldInsn(
              GETSTATIC, layout.unitOf(procedure), UnitClass.OWNER, "L" + Code.PROCEDURE + ";");
          code.push(point);
          code.array(variables.length, index -> load(variables[index]));
          code.callStatic(
              Code.MACHINE, "save", "(L" + Code.PROCEDURE + ";I" + Code.ARRAY + ")" + Code.OBJECT);
          code.visitInsn(ARETURN);
        });
  }
}
