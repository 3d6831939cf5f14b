package ribbit.host.jvm.bytecode;

import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.GETSTATIC;
import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.IFEQ;
import static net.bytebuddy.jar.asm.Opcodes.IFNE;
import static net.bytebuddy.jar.asm.Opcodes.IF_ACMPEQ;
import static net.bytebuddy.jar.asm.Opcodes.IF_ACMPNE;
import static net.bytebuddy.jar.asm.Opcodes.PUTSTATIC;

import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.jar.asm.Label;
import ribbit.api.direct.DirectProgram;
import ribbit.api.direct.Node;

/** Writes the nodes that cannot pause: as values on the JVM's stack, or as tests that jump. */
final class Operands {
  private final Code code;
  private final Layout layout;
  private final ProcedureMethods method;

  Operands(Code code, Layout layout, ProcedureMethods method) {
    this.code = code;
    this.layout = layout;
    this.method = method;
  }

  void push(Node node) {
    if (node instanceof Node.Read read) {
      method.load(read.variable());
    } else if (node instanceof Node.Special special) {
      code.visitFieldInsn(GETSTATIC, Code.RIB, special.name(), "L" + Code.RIB + ";");
    } else if (node instanceof Node.SymbolAt || node instanceof Node.SmallInteger) {
      Constants.push(code, layout, node);
    } else if (node instanceof Node.ReadGlobal read) {
      code.visitFieldInsn(
          GETSTATIC, Layout.holderOf(read.global()), "g" + read.global(), Code.OBJECT);
    } else if (node instanceof Node.WriteGlobal write) {
      push(write.operands().get(0));
      code.visitInsn(DUP);
      code.visitFieldInsn(
          PUTSTATIC, Layout.holderOf(write.global()), "g" + write.global(), Code.OBJECT);
    } else if (node instanceof Node.SetFallback fallback) {
      push(fallback.operands().get(0));
      code.visitLdcInsn(fallback.primitive());
      code.callStatic(
          Code.RUNTIME + "Checked",
          "setFallback",
          "(" + Code.OBJECT + Code.STRING + ")" + Code.OBJECT);
    } else if (node instanceof Node.MakeClosure closure) {
      List<Runnable> captures = new ArrayList<>();
      closure.operands().forEach(operand -> captures.add(() -> push(operand)));
      UnitClass.newClosure(code, layout, closure.procedure(), captures);
    } else if (method.doubles.isOperation(node)) {
      method.doubles.pushBoxed(node);
    } else if (node instanceof Node.Apply apply) {
      apply(apply);
      if (isTest(apply)) {
        code.callStatic(Code.RUNTIME + "Core", "truth", "(Z)" + Code.OBJECT);
      }
    } else {
      method.statement(node, false);
    }
  }

  /** Jumps if the node's truth is {@code truth}, without making a boolean where it can. */
  void jumpIf(Node test, boolean truth, Label target) {
    if (test instanceof Node.Special constant) {
      if ((constant != Node.Special.FALSE) == truth) {
        code.visitJumpInsn(GOTO, target);
      }
    } else if (test instanceof Node.Block block) {
      method.steps(block);
      jumpIf(block.result(), truth, target);
    } else if (test instanceof Node.Branch branch && !Switches.startsAt(branch)) {
      Label otherwise = new Label();
      Label end = new Label();
      jumpIf(branch.test(), false, otherwise);
      jumpIf(branch.then(), truth, target);
      code.visitJumpInsn(GOTO, end);
      code.visitLabel(otherwise);
      jumpIf(branch.otherwise(), truth, target);
      code.visitLabel(end);
    } else if (test instanceof Node.Apply apply && method.doubles.isComparison(apply)) {
      method.doubles.jumpIf(apply, truth, target);
    } else if (test instanceof Node.Apply apply && comparesIdentity(apply)) {
      apply.operands().forEach(this::push);
      code.visitJumpInsn(truth ? IF_ACMPEQ : IF_ACMPNE, target);
    } else if (test instanceof Node.Apply apply && isTest(apply)) {
      apply(apply);
      code.visitJumpInsn(truth ? IFNE : IFEQ, target);
    } else {
      push(test);
      push(Node.Special.FALSE);
      code.visitJumpInsn(truth ? IF_ACMPNE : IF_ACMPEQ, target);
    }
  }

  /** Java has only one box for an integer that fits in a byte. */
  private boolean comparesIdentity(Node.Apply apply) {
    return definitionOf(apply.primitive()).code().equals("Core.isSame")
        && apply.operands().stream()
            .anyMatch(
                operand ->
                    operand instanceof Node.Special
                        || operand instanceof Node.SymbolAt
                        || (operand instanceof Node.SmallInteger integer
                            && integer.value() == (byte) integer.value()));
  }

  private boolean isTest(Node.Apply apply) {
    DirectProgram.PrimitiveCode definition = definitionOf(apply.primitive());
    return !definition.isForeign() && definition.code().contains(".is");
  }

  private void apply(Node.Apply apply) {
    DirectProgram.PrimitiveCode definition = definitionOf(apply.primitive());
    List<Node> arguments = apply.operands();
    if (!definition.isForeign()) {
      arguments.forEach(this::push);
      callRuntime(
          apply.primitive(),
          "(" + Code.OBJECT.repeat(arguments.size()) + ")" + (isTest(apply) ? "Z" : Code.OBJECT));
      return;
    }
    // Primitives.f0(new Object[] {a, b})
    code.array(arguments.size(), index -> push(arguments.get(index)));
    layout.javaMethods.putIfAbsent(apply.primitive(), "f" + layout.javaMethods.size());
    code.callStatic(
        JavaPrimitives.NAME, layout.javaMethods.get(apply.primitive()), JavaPrimitives.DESCRIPTOR);
  }

  /** One of the host's own primitives names a class of the run time and a static method. */
  void callRuntime(String primitive, String descriptor) {
    String path = definitionOf(primitive).code();
    int dot = path.indexOf('.');
    code.callStatic(Code.RUNTIME + path.substring(0, dot), path.substring(dot + 1), descriptor);
  }

  private DirectProgram.PrimitiveCode definitionOf(String primitive) {
    return layout.program.primitives().get(primitive);
  }
}
