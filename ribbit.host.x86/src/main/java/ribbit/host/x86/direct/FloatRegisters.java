package ribbit.host.x86.direct;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The SSE register of each unboxed float of a procedure, which keeps it for as long as it lives.
 */
final class FloatRegisters {
  /** The first two are scratch. */
  static final List<String> ALL = IntStream.range(2, 16).mapToObj(i -> "xmm" + i).toList();

  private final Map<Integer, String> registers = new HashMap<>();

  /** No more than there are registers may be live at once. */
  FloatRegisters(List<Block> blocks, BitSet unboxed) {
    for (Block block : unboxed.isEmpty() ? List.<Block>of() : blocks) {
      block.parameters.stream()
          .filter(unboxed::get)
          .forEach(parameter -> assign(parameter, null, block.live));
      List<BitSet> live = Liveness.along(block);
      for (int i = 0; i < block.steps.size(); i++) {
        Block.Step step = block.steps.get(i);
        if (unboxed.get(step.result())) {
          assign(step.result(), of(step.operands().get(0)), live.get(i + 1));
        }
      }
    }
  }

  private void assign(int variable, String wish, BitSet live) {
    List<String> taken = holding(live);
    registers.put(
        variable,
        wish != null && !taken.contains(wish)
            ? wish
            : ALL.stream().filter(register -> !taken.contains(register)).findFirst().orElseThrow());
  }

  boolean has(int variable) {
    return registers.containsKey(variable);
  }

  /** Returns a value's register, or null if it is not an unboxed float. */
  String of(Value value) {
    return value instanceof Value.Variable variable ? registers.get(variable.number()) : null;
  }

  List<String> holding(BitSet variables) {
    return registers.isEmpty()
        ? List.of()
        : variables.stream().filter(this::has).mapToObj(registers::get).toList();
  }
}
