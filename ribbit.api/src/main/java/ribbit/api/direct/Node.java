package ribbit.api.direct;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The code of a closure-converted procedure. Variables are numbered within their procedure, and are
 * never assigned except by a {@link Jump}. Operands are evaluated from left to right.
 *
 * <p>A {@link Pause} never stands inside an operand or a test, so no half-finished expression is
 * waiting while one runs.
 */
public sealed interface Node {
  /** Returns the nodes directly inside this one. */
  default List<Node> children() {
    return List.of();
  }

  /** The value of a variable. */
  record Read(int variable) implements Node {}

  /** An integer whose magnitude has at most 30 bits. */
  record SmallInteger(int value) implements Node {}

  /** The objects that the host supplies. */
  enum Special implements Node {
    FALSE,
    TRUE,
    EMPTY_LIST
  }

  /** One of {@link DirectProgram#symbols}. */
  record SymbolAt(int index) implements Node {}

  /** The value of a global. */
  record ReadGlobal(int global) implements Node {}

  /** A node whose children are all operands. */
  sealed interface Operation extends Node {
    List<Node> operands();

    @Override
    default List<Node> children() {
      return operands();
    }
  }

  /** Stores its one operand in a global, and has that value. */
  record WriteGlobal(int global, List<Node> operands) implements Operation {}

  /** Makes its one operand the procedure to which a primitive defers, and has that value. */
  record SetFallback(String primitive, List<Node> operands) implements Operation {}

  /** A call of a primitive that neither calls a procedure nor changes the continuation. */
  record Apply(String primitive, List<Node> operands) implements Operation {}

  /** Makes a procedure value, which passes the operands after its own arguments. */
  record MakeClosure(int procedure, List<Node> operands) implements Operation {}

  /** Gives new values to the variables of an enclosing {@link Loop}, and runs its body again. */
  record Jump(int loop, List<Node> operands) implements Operation {}

  /** {@code if}. */
  record Branch(Node test, Node then, Node otherwise) implements Node {
    @Override
    public List<Node> children() {
      return List.of(test, then, otherwise);
    }
  }

  /** Runs each step, and then has the value of {@code result}. */
  record Block(List<Step> steps, Node result) implements Node {
    @Override
    public List<Node> children() {
      List<Node> children = new ArrayList<>();
      steps.forEach(step -> children.add(step.value()));
      children.add(result);
      return children;
    }
  }

  /** Binds a variable, or with {@link #UNUSED} drops the value. */
  record Step(int variable, Node value) {
    public static final int UNUSED = -1;
  }

  /** A place at which the rest of the procedure may have to be set aside. */
  sealed interface Pause extends Node {
    /** Returns the variables that are still needed: after a call, or at the top of a loop. */
    BitSet live();
  }

  /** A call of a procedure by its index, with its captured values after the arguments. */
  record CallKnown(int procedure, List<Node> operands, BitSet live) implements Operation, Pause {}

  /** A call of the first operand, which may not be a procedure, on the others. */
  record CallUnknown(List<Node> operands, BitSet live) implements Operation, Pause {}

  /** A call of a primitive that calls a procedure or changes the continuation. */
  record CallControl(String primitive, List<Node> operands, BitSet live)
      implements Operation, Pause {}

  /** Runs a body whose variables are bound already. A jump to it is in tail position within it. */
  record Loop(int label, List<Integer> variables, Node body, BitSet live) implements Pause {
    @Override
    public List<Node> children() {
      return List.of(body);
    }
  }
}
