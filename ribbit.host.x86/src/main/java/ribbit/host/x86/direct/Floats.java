package ribbit.host.x86.direct;

import java.util.Map;

/** Writes the arithmetic and comparisons on floats, which spare an accelerator its fallback. */
final class Floats {
  private static final Map<String, String> OPERATIONS =
      Map.of("##add", "addsd", "##subtract", "subsd", "##multiply", "mulsd");

  /** The condition of each comparison, after {@code ucomisd}. */
  private static final Map<String, String> CONDITIONS =
      Map.of("##=?", "e", "##<?", "b", "##>?", "a", "##<=?", "be", "##>=?", "ae");

  private static final String GENERAL = ".general";

  private Floats() {}

  /** Writes code that returns the result if it can, and else goes on with the operands intact. */
  static void tryFirst(String primitive, Code code) {
    if (!OPERATIONS.containsKey(primitive) && !CONDITIONS.containsKey(primitive)) {
      return;
    }
    code.add("call", "load_floats");
    code.jumpIf("ne", GENERAL);
    if (OPERATIONS.containsKey(primitive)) {
      code.add(OPERATIONS.get(primitive), "xmm0", "xmm1");
      code.add("call", "to_float");
      code.jump("wide_result");
    } else {
      code.add("ucomisd", "xmm0", "xmm1");
      code.jumpIf("p", GENERAL);
      code.add("lea", Registers.RESULT, "[rbp + true]");
      code.add("cmovn" + CONDITIONS.get(primitive), Registers.RESULT, "rbp");
      code.add("ret");
    }
    code.label(GENERAL);
  }
}
