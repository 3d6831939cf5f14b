package ribbit.host.x86.direct;

import java.util.List;

/**
 * Writes a procedure's direct calls, and its returns. A processor foresees only some dozens of
 * returns in a row, and a recursion down a list makes more. So a procedure that calls itself in
 * just one place does that, and comes back, by jumps.
 */
final class LinearRecursion {
  private static final String RETURNING = ".returning";
  private static final String RETURNED = ".returned";

  private final String self;
  private final Code code;
  private final boolean applies;

  /** After a tail call, another procedure would return with no call to match. */
  LinearRecursion(Value.Fixed self, List<Block> blocks, Code code) {
    this.self = self.name();
    this.code = code;
    List<Block.Step> ownCalls =
        blocks.stream()
            .flatMap(block -> block.steps.stream())
            .filter(
                step -> step.operation().equals(Block.CALL) && step.operands().get(0).equals(self))
            .toList();
    this.applies =
        ownCalls.size() == 1
            && blocks.stream()
                .noneMatch(block -> block.exit instanceof Block.TailCall && !block.isCold);
  }

  void writeCall(String target) {
    if (applies && target.equals(self)) {
      code.pushAddress(RETURNED);
      code.jump(self);
      code.label(RETURNING);
      code.add("add", "rsp", "8");
      code.label(RETURNED);
    } else {
      code.add("call", target);
    }
  }

  void writeReturn() {
    if (applies) {
      code.add("cmp", "dword [rsp]", RETURNED);
      code.jumpIf("e", RETURNING);
    }
    code.add("ret");
  }
}
