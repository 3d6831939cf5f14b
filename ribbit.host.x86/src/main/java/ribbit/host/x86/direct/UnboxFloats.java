package ribbit.host.x86.direct;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Decides which variables are doubles in registers: the results of operations on floats, and the
 * parameters that get only floats. One that outlives a call is boxed when it is made, since the
 * stack holds only values. Any other is boxed wherever a value is needed.
 */
final class UnboxFloats {
  private final List<Block> blocks;

  /** The variables that surely hold floats, and those among them that are not boxed. */
  private final BitSet floats = new BitSet();

  private final BitSet unboxed = new BitSet();
  private int nextVariable;

  private UnboxFloats(List<Block> blocks) {
    this.blocks = blocks;
  }

  /** Changes the blocks, and leaves them with their live variables. */
  static FloatRegisters apply(List<Block> blocks) {
    UnboxFloats pass = new UnboxFloats(blocks);
    pass.findResults();
    if (!pass.floats.isEmpty()) {
      pass.findParameters();
      pass.removeMarks();
      Liveness.apply(blocks);
      blocks.forEach(pass::boxThoseWithNoRegister);
      blocks.forEach(pass::insertBoxes);
    }
    Liveness.apply(blocks);
    return new FloatRegisters(blocks, pass.unboxed);
  }

  private void findResults() {
    for (Block block : blocks) {
      block.parameters.forEach(parameter -> nextVariable = Math.max(nextVariable, parameter + 1));
      for (Block.Step step : block.steps) {
        nextVariable = Math.max(nextVariable, step.result() + 1);
        unboxed.set(step.result(), Floats.OPERATIONS.contains(step.operation()));
        floats.set(
            step.result(), unboxed.get(step.result()) || step.operation().equals(Floats.MARK));
      }
    }
  }

  /** Starts from all the parameters, and strikes out each that may get something else. */
  private void findParameters() {
    blocks.stream().skip(1).forEach(block -> block.parameters.forEach(floats::set));
    for (int before = -1; before != floats.cardinality(); ) {
      before = floats.cardinality();
      for (Block block : blocks) {
        for (int i = 0; block.exit instanceof Block.Goto jump && i < jump.operands().size(); i++) {
          if (!isIn(floats, jump.operands().get(i))) {
            floats.clear(jump.target().parameters.get(i));
          }
        }
      }
    }
    blocks.forEach(block -> block.parameters.stream().filter(floats::get).forEach(unboxed::set));
  }

  private void removeMarks() {
    Map<Value, Value> marked = new HashMap<>();
    UnaryOperator<Value> plain = value -> marked.getOrDefault(value, value);
    for (Block block : blocks) {
      List<Block.Step> steps = List.copyOf(block.steps);
      block.steps.clear();
      for (Block.Step step : steps) {
        if (step.operation().equals(Floats.MARK)) {
          marked.put(new Value.Variable(step.result()), plain.apply(step.operands().get(0)));
        } else {
          block.steps.add(step.map(plain));
        }
      }
      block.exit = block.exit.with(block.exit.operands().stream().map(plain).toList());
    }
  }

  /** One register is left for a result that is boxed at once. */
  private void boxThoseWithNoRegister(Block block) {
    List<BitSet> live = Liveness.along(block);
    for (int i = 0; i < live.size(); i++) {
      boolean followsCall = i > 0 && block.steps.get(i - 1).isCall();
      int[] held = live.get(i).stream().filter(unboxed::get).toArray();
      for (int extra = followsCall ? 0 : FloatRegisters.ALL.size() - 1;
          extra < held.length;
          extra++) {
        unboxed.clear(held[extra]);
      }
    }
  }

  private void insertBoxes(Block block) {
    List<Block.Step> steps = List.copyOf(block.steps);
    block.steps.clear();
    Map<Value, Value> boxes = new HashMap<>();
    UnaryOperator<Value> boxed =
        value ->
            isIn(unboxed, value)
                ? boxes.computeIfAbsent(value, key -> box(key, nextVariable++, block))
                : value;
    for (Block.Step step : steps) {
      if (!Floats.OPERATIONS.contains(step.operation())) {
        block.steps.add(step.map(boxed));
      } else if (unboxed.get(step.result())) {
        block.steps.add(step);
      } else {
        int bare = nextVariable++;
        unboxed.set(bare);
        block.steps.add(new Block.Step(bare, step.operation(), step.operands()));
        box(new Value.Variable(bare), step.result(), block);
      }
    }
    List<Value> operands = new ArrayList<>(block.exit.operands());
    for (int i = 0; i < operands.size(); i++) {
      if (!(block.exit instanceof Block.Goto jump && unboxed.get(jump.target().parameters.get(i)))
          && !(block.exit instanceof Block.Choice choice && Floats.isTest(choice.test()))) {
        operands.set(i, boxed.apply(operands.get(i)));
      }
    }
    block.exit = block.exit.with(operands);
  }

  private static Value box(Value bare, int result, Block block) {
    block.steps.add(new Block.Step(result, Floats.BOX, List.of(bare)));
    return new Value.Variable(result);
  }

  private static boolean isIn(BitSet variables, Value value) {
    return value instanceof Value.Variable variable && variables.get(variable.number());
  }
}
