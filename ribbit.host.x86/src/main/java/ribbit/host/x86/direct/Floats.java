package ribbit.host.x86.direct;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.direct.Node;

/** Writes the arithmetic and comparisons on floats. An operand may be boxed or in a register. */
final class Floats {
  /** The primitive that only says that its operand is a float. */
  static final String MARK = "##float";

  /** The operation that makes a value of a double. */
  static final String BOX = "box";

  private static final Map<String, String> BINARY =
      Map.of(
          "##float-add",
          "addsd",
          "##float-subtract",
          "subsd",
          "##float-multiply",
          "mulsd",
          "##float-divide",
          "divsd");

  /** The primitives that leave a double in a register. */
  static final Set<String> OPERATIONS =
      Set.of(
          "##float-add",
          "##float-subtract",
          "##float-multiply",
          "##float-divide",
          "##float-sqrt",
          "##integer->float");

  /** The condition of each comparison, after {@code ucomisd}. */
  private static final Map<String, String> CONDITIONS =
      Map.of("##=?", "e", "##<?", "b", "##>?", "a", "##<=?", "be", "##>=?", "ae");

  private static final String OF_FLOATS = "floats ";
  private static final String GENERAL = ".general";

  private final Emitter emit;
  private final Code code;

  Floats(Emitter emit) {
    this.emit = emit;
    this.code = emit.code;
  }

  /** Says whether a test compares two numbers that are known to be floats. */
  static boolean isComparison(Node.Apply test) {
    return CONDITIONS.containsKey(test.primitive())
        && test.operands().stream()
            .allMatch(
                operand ->
                    operand instanceof Node.Apply apply
                        && (apply.primitive().equals(MARK)
                            || OPERATIONS.contains(apply.primitive())));
  }

  /** Returns the test of a block that stands for such a comparison. */
  static String comparison(String primitive) {
    return OF_FLOATS + primitive;
  }

  static boolean isTest(String test) {
    return test.startsWith(OF_FLOATS);
  }

  void write(Block.Step step) {
    String result = emit.floats.of(new Value.Variable(step.result()));
    Value first = step.operands().get(0);
    if (step.operation().equals("##integer->float")) {
      code.move("rax", emit.frame.of(first));
      code.add("sar", "rax", "1");
      code.add("xorps", result, result);
      code.add("cvtsi2sd", result, "rax");
    } else if (step.operation().equals("##float-sqrt")) {
      move(result, operand(first));
      code.add("sqrtsd", result, result);
    } else {
      Value second = step.operands().get(1);
      String work =
          result.equals(emit.floats.of(second)) && !second.equals(first) ? "xmm0" : result;
      move(work, operand(first));
      code.add(BINARY.get(step.operation()), work, operand(second));
      move(result, work);
    }
  }

  /** NaN sets the carry, so a test for less is one for more, the other way round. */
  void compare(Block.Choice choice, String then, String otherwise) {
    String condition = CONDITIONS.get(choice.test().substring(OF_FLOATS.length()));
    int first = condition.startsWith("b") ? 1 : 0;
    String left = emit.floats.of(choice.operands().get(first));
    if (left == null) {
      left = "xmm0";
      move(left, operand(choice.operands().get(first)));
    }
    code.add("ucomisd", left, operand(choice.operands().get(1 - first)));
    if (condition.equals("e")) {
      code.jumpIf("p", otherwise);
    }
    code.jumpIf(condition.replace('b', 'a'), then);
    code.jump(otherwise);
  }

  /** Gives the unboxed parameters of a jump's target their values. */
  void pass(Block.Goto jump) {
    Map<String, String> copies = new LinkedHashMap<>();
    Map<String, Value> loads = new LinkedHashMap<>();
    for (int i = 0; i < jump.operands().size(); i++) {
      int parameter = jump.target().parameters.get(i);
      if (emit.floats.has(parameter) && jump.target().live.get(parameter)) {
        String register = emit.floats.of(new Value.Variable(parameter));
        Value source = jump.operands().get(i);
        if (emit.floats.of(source) == null) {
          loads.put(register, source);
        } else {
          copies.put(register, emit.floats.of(source));
        }
      }
    }
    Frame.moveAtOnce(copies, "xmm0", this::move);
    loads.forEach((register, source) -> move(register, operand(source)));
  }

  /** Returns where a float's double is. It may use {@code rax}. */
  private String operand(Value value) {
    String register = emit.floats.of(value);
    return register == null ? emit.field(value, "float_value") : register;
  }

  private void move(String register, String source) {
    if (!register.equals(source)) {
      code.add(Registers.isMemory(source) ? "movq" : "movups", register, source);
    }
  }

  /**
   * Returns code that calls a routine and keeps these registers. Each waits on the stack as two
   * integers, of which the second has its lowest bit.
   */
  static String keeping(List<String> registers, String routine, Names names) {
    if (registers.isEmpty()) {
      return routine;
    }
    Code code = new Code();
    for (String register : registers) {
      code.add("sub", "rsp", "16");
      code.add("movq", "[rsp]", register);
      code.add("btr", "dword [rsp]", "0");
      code.add("sbb", "ecx", "ecx");
      code.add("and", "ecx", "2");
      code.add("mov", "[rsp + 8]", "rcx");
    }
    code.add("call", routine);
    for (int i = registers.size() - 1; i >= 0; i--) {
      code.add("pop", "rax");
      code.add("pop", "rcx");
      code.add("shr", "ecx", "1");
      code.add("or", "rax", "rcx");
      code.add("movq", registers.get(i), "rax");
    }
    code.add("ret");
    return names.share("keeping_floats", code);
  }

  /**
   * Spares an accelerator its fallback: writes code that returns the result if it can, and else
   * goes on with the operands intact.
   */
  static void tryFirst(String primitive, Code code) {
    String operation =
        BINARY.get(
            primitive.equals("##divide")
                ? ""
                : primitive.replace("##/", "##divide").replace("##", "##float-"));
    if (operation == null && !CONDITIONS.containsKey(primitive)) {
      return;
    }
    if (primitive.equals("##/")) {
      code.add("test", "rdx", "rdx");
      code.jumpIf("e", GENERAL);
    }
    code.add("call", "load_floats");
    code.jumpIf("ne", GENERAL);
    if (operation != null) {
      code.add(operation, "xmm0", "xmm1");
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
