package ribbit.host.x86.direct;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A stretch of a procedure that is entered at its top, and left by its {@link #exit}. */
final class Block {
  /** The operation that calls its first operand, which is code that takes the others. */
  static final String CALL = "call";

  /** The operation that calls a value, which may not be a procedure. */
  static final String CALL_VALUE = "call value";

  /** The operation that makes a closure of code and captured values. */
  static final String CLOSURE = "closure";

  /** The operation that makes a pair. */
  static final String PAIR = "pair";

  /** One of the operations above, or a primitive whose code stands in line. */
  record Step(int result, String operation, List<Value> operands) {
    boolean isCall() {
      return operation.equals(CALL) || operation.equals(CALL_VALUE);
    }
  }

  sealed interface Exit {
    List<Value> operands();

    default List<Block> targets() {
      return List.of();
    }
  }

  /** Goes to a block, and gives its parameters their values. */
  record Goto(Block target, List<Value> operands) implements Exit {
    @Override
    public List<Block> targets() {
      return List.of(target);
    }
  }

  /** Goes to one of two blocks without parameters, by a primitive's test. */
  record Choice(String test, List<Value> operands, Block then, Block otherwise) implements Exit {
    @Override
    public List<Block> targets() {
      return List.of(then, otherwise);
    }
  }

  record Return(List<Value> operands) implements Exit {}

  record TailCall(String operation, List<Value> operands) implements Exit {}

  final List<Integer> parameters = new ArrayList<>();
  final List<Step> steps = new ArrayList<>();
  Exit exit;

  /** How many exits lead here. */
  int entries;

  /** The variables that are needed from the top, the parameters among them. */
  final BitSet live = new BitSet();
}
