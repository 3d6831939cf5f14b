package ribbit.host.jvm.bytecode;

import static net.bytebuddy.jar.asm.Opcodes.DADD;
import static net.bytebuddy.jar.asm.Opcodes.DCMPG;
import static net.bytebuddy.jar.asm.Opcodes.DCMPL;
import static net.bytebuddy.jar.asm.Opcodes.DDIV;
import static net.bytebuddy.jar.asm.Opcodes.DLOAD;
import static net.bytebuddy.jar.asm.Opcodes.DMUL;
import static net.bytebuddy.jar.asm.Opcodes.DSTORE;
import static net.bytebuddy.jar.asm.Opcodes.DSUB;
import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.I2D;
import static net.bytebuddy.jar.asm.Opcodes.IFEQ;
import static net.bytebuddy.jar.asm.Opcodes.IFGE;
import static net.bytebuddy.jar.asm.Opcodes.IFGT;
import static net.bytebuddy.jar.asm.Opcodes.IFLE;
import static net.bytebuddy.jar.asm.Opcodes.IFLT;
import static net.bytebuddy.jar.asm.Opcodes.IFNE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.bytebuddy.jar.asm.Label;
import ribbit.api.direct.Node;

/** Keeps floats as doubles: within an expression, and in each variable that gets only floats. */
final class Doubles {
  private static final String FLONUM = Code.RUNTIME + "Flonum";
  private static final String MARK = "##float";
  private static final String FROM_INTEGER = "##integer->float";
  private static final String ROOT = "##float-sqrt";

  private static final Map<String, Integer> BINARY =
      Map.of(
          "##float-add",
          DADD,
          "##float-subtract",
          DSUB,
          "##float-multiply",
          DMUL,
          "##float-divide",
          DDIV);

  /**
   * For each comparison, the instruction for which NaN fails it, and the jumps if it holds or not.
   */
  private static final Map<String, List<Integer>> COMPARISONS =
      Map.of(
          "##=?", List.of(DCMPG, IFEQ, IFNE),
          "##<?", List.of(DCMPG, IFLT, IFGE),
          "##<=?", List.of(DCMPG, IFLE, IFGT),
          "##>?", List.of(DCMPL, IFGT, IFLE),
          "##>=?", List.of(DCMPL, IFGE, IFLT));

  private final Code code;
  private final Layout layout;
  private final ProcedureMethods method;
  private final BitSet variables = new BitSet();
  private final List<Node.Step> definitions = new ArrayList<>();
  private final Map<Integer, List<Integer>> loops = new HashMap<>();

  /** The doubles have their slots after those of all the variables. */
  private final int lastVariable;

  /** Starts from every variable of a step, and strikes out each that may get something else. */
  Doubles(Code code, Layout layout, int procedure, ProcedureMethods method) {
    this.code = code;
    this.layout = layout;
    this.method = method;
    if (layout.isForSpeed()) {
      collect(layout.routine(procedure).body());
    }
    lastVariable = variables.length();
    for (int before = -1; before != variables.cardinality(); ) {
      before = variables.cardinality();
      definitions.stream()
          .filter(step -> !isFloat(step.value()))
          .forEach(step -> variables.clear(step.variable()));
    }
  }

  private void collect(Node node) {
    if (node instanceof Node.Block block) {
      block.steps().stream()
          .filter(step -> step.variable() != Node.Step.UNUSED)
          .forEach(
              step -> {
                definitions.add(step);
                variables.set(step.variable());
              });
    } else if (node instanceof Node.Loop loop) {
      loops.put(loop.label(), loop.variables());
    } else if (node instanceof Node.Jump jump) {
      for (int i = 0; i < jump.operands().size(); i++) {
        definitions.add(new Node.Step(loops.get(jump.loop()).get(i), jump.operands().get(i)));
      }
    }
    node.children().forEach(this::collect);
  }

  boolean holds(int variable) {
    return variables.get(variable);
  }

  /** Says whether a node is a primitive's call that can give a double. */
  boolean isOperation(Node node) {
    return layout.isForSpeed()
        && node instanceof Node.Apply apply
        && (BINARY.containsKey(apply.primitive())
            || List.of(MARK, FROM_INTEGER, ROOT).contains(apply.primitive()))
        && !layout.program.primitives().get(apply.primitive()).isForeign();
  }

  private boolean isFloat(Node node) {
    if (node instanceof Node.Branch branch) {
      return !Switches.startsAt(branch) && isFloat(branch.then()) && isFloat(branch.otherwise());
    }
    return node instanceof Node.Block block
        ? isFloat(block.result())
        : isOperation(node) || (node instanceof Node.Read read && holds(read.variable()));
  }

  boolean isComparison(Node.Apply test) {
    return COMPARISONS.containsKey(test.primitive())
        && test.operands().stream().allMatch(this::isOperation);
  }

  void jumpIf(Node.Apply comparison, boolean truth, Label target) {
    comparison.operands().forEach(this::push);
    code.visitInsn(COMPARISONS.get(comparison.primitive()).get(0));
    code.visitJumpInsn(COMPARISONS.get(comparison.primitive()).get(truth ? 1 : 2), target);
  }

  /** Leaves the double of a node whose value is a float. */
  void push(Node node) {
    if (!isFloat(node)) {
      method.operands.push(node);
      unbox();
    } else if (node instanceof Node.Read read) {
      code.visitVarInsn(DLOAD, slotOf(read.variable()));
    } else if (node instanceof Node.Block block) {
      method.steps(block);
      push(block.result());
    } else if (node instanceof Node.Branch branch) {
      Label otherwise = new Label();
      Label end = new Label();
      method.operands.jumpIf(branch.test(), false, otherwise);
      push(branch.then());
      code.visitJumpInsn(GOTO, end);
      code.visitLabel(otherwise);
      push(branch.otherwise());
      code.visitLabel(end);
    } else {
      operate((Node.Apply) node);
    }
  }

  private void operate(Node.Apply apply) {
    if (!apply.primitive().equals(FROM_INTEGER)) {
      apply.operands().forEach(this::push);
    } else if (apply.operands().get(0) instanceof Node.SmallInteger integer) {
      code.push(integer.value());
      code.visitInsn(I2D);
    } else {
      method.operands.push(apply.operands().get(0));
      code.callStatic(FLONUM, "ofInteger", "(" + Code.OBJECT + ")D");
    }
    if (BINARY.containsKey(apply.primitive())) {
      code.visitInsn(BINARY.get(apply.primitive()));
    } else if (apply.primitive().equals(ROOT)) {
      code.callStatic("java/lang/Math", "sqrt", "(D)D");
    }
  }

  void pushBoxed(Node node) {
    if (node instanceof Node.Apply apply && apply.primitive().equals(MARK)) {
      method.operands.push(apply.operands().get(0));
    } else {
      push(node);
      code.callStatic(FLONUM, "box", "(D)" + Code.OBJECT);
    }
  }

  void unbox() {
    code.callStatic(FLONUM, "of", "(" + Code.OBJECT + ")D");
  }

  void store(int variable) {
    code.visitVarInsn(DSTORE, slotOf(variable));
  }

  private int slotOf(int variable) {
    return method.slotOf(lastVariable) + 2 * variables.get(0, variable).cardinality();
  }
}
