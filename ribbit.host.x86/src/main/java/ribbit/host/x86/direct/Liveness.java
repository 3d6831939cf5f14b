package ribbit.host.x86.direct;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Finds which variables each block needs, and drops the steps that nothing needs. */
final class Liveness {
  private static final Set<String> PURE =
      Set.of(
          Block.PAIR,
          Block.CLOSURE,
          "##rib",
          "##field0",
          "##field1",
          "##field2",
          Block.BLOCK,
          Floats.BOX,
          Sequences.LENGTH);

  private Liveness() {}

  static void apply(List<Block> blocks) {
    blocks.forEach(block -> block.live.clear());
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = blocks.size() - 1; i >= 0; i--) {
        Block block = blocks.get(i);
        BitSet live = along(block).get(0);
        changed |= !live.equals(block.live);
        block.live.or(live);
      }
    }
  }

  /** Returns what is live before each step of a block, and then before its exit. */
  static List<BitSet> along(Block block) {
    BitSet live = new BitSet();
    for (Block target : block.exit.targets()) {
      live.or(target.live);
      target.parameters.forEach(live::clear);
    }
    for (int i = 0; i < block.exit.operands().size(); i++) {
      if (!(block.exit instanceof Block.Goto jump)
          || jump.target().live.get(jump.target().parameters.get(i))) {
        add(block.exit.operands().get(i), live);
      }
    }
    Deque<BitSet> sets = new ArrayDeque<>(List.of(live));
    for (int i = block.steps.size() - 1; i >= 0; i--) {
      Block.Step step = block.steps.get(i);
      BitSet before = (BitSet) sets.element().clone();
      if (isNeeded(step, before)) {
        before.clear(step.result());
        step.operands().forEach(operand -> add(operand, before));
      }
      sets.push(before);
    }
    return new ArrayList<>(sets);
  }

  static boolean isNeeded(Block.Step step, BitSet after) {
    return after.get(step.result()) || !PURE.contains(step.operation());
  }

  private static void add(Value value, BitSet live) {
    if (value instanceof Value.Variable variable) {
      live.set(variable.number());
    }
  }
}
