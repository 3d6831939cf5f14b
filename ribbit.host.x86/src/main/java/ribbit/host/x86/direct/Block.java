package ribbit.host.x86.direct;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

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

  /** The operation that makes a block of a tag and elements. */
  static final String BLOCK = "block";

  /** One of the operations above, or a primitive whose code stands in line. */
  record Step(int result, String operation, List<Value> operands) {
    Step map(UnaryOperator<Value> change) {
      return new Step(result, operation, operands.stream().map(change).toList());
    }

    boolean isCall() {
      return operation.equals(CALL) || operation.equals(CALL_VALUE);
    }
  }

  sealed interface Exit {
    List<Value> operands();

    /** Returns the same exit with other operands. */
    default Exit with(List<Value> others) {
      if (this instanceof Goto jump) {
        return new Goto(jump.target, others);
      } else if (this instanceof Choice choice) {
        return new Choice(choice.test, others, choice.then, choice.otherwise);
      } else if (this instanceof Switch choice) {
        return new Switch(others, choice.isOnSymbols, choice.arms, choice.otherwise);
      } else if (this instanceof TailCall call) {
        return new TailCall(call.operation, others);
      }
      return this instanceof Return ? new Return(others) : this;
    }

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

  /**
   * Goes to one of several blocks without parameters, by its one operand.
   *
   * @param arms the block for each small integer, or for the index of each symbol
   */
  record Switch(
      List<Value> operands, boolean isOnSymbols, SortedMap<Integer, Block> arms, Block otherwise)
      implements Exit {
    @Override
    public List<Block> targets() {
      return Stream.concat(arms.values().stream(), Stream.of(otherwise)).distinct().toList();
    }
  }

  /** Follows a call that does not return. */
  record Never() implements Exit {
    @Override
    public List<Value> operands() {
      return List.of();
    }
  }

  record Return(List<Value> operands) implements Exit {}

  record TailCall(String operation, List<Value> operands) implements Exit {}

  final List<Integer> parameters = new ArrayList<>();
  final List<Step> steps = new ArrayList<>();
  Exit exit;

  /** How many exits lead here. */
  int entries;

  /** Whether it only leads to the report of an error, or the like. */
  boolean isCold;

  /** The variables that are needed from the top, the parameters among them. */
  final BitSet live = new BitSet();
}
