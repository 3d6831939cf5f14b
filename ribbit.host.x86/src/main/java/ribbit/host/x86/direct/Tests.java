package ribbit.host.x86.direct;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the primitives that give a boolean, as a comparison and a branch. */
final class Tests {
  /** The condition of each comparison of integers. */
  private static final Map<String, String> CHECKED =
      Map.of("##=?", "e", "##<?", "l", "##>?", "g", "##<=?", "le", "##>=?", "ge");

  static final Set<String> NAMES =
      Stream.concat(
              CHECKED.keySet().stream(),
              Stream.of("##eqv?", "##<", "##rib?", "##has-tag?", "##equivalent?"))
          .collect(Collectors.toUnmodifiableSet());

  private final Emitter emit;
  private final Code code;

  Tests(Emitter emit) {
    this.emit = emit;
    this.code = emit.code;
  }

  /** Goes to one of two labels, with the frame as it is. */
  void write(Block.Choice choice, BitSet liveAfter, String then, String otherwise) {
    List<Value> operands = choice.operands();
    if (Floats.isTest(choice.test())) {
      new Floats(emit).compare(choice, then, otherwise);
      return;
    }
    String condition =
        switch (choice.test()) {
          case "##eqv?" -> compare(operands, "e");
          case "##<" -> compare(operands, "l");
          case "##rib?" -> {
            emit.testLowBit(operands.get(0));
            yield "ne";
          }
          case "##has-tag?" -> hasTag(operands, otherwise);
          case "##equivalent?" -> equivalent(choice, liveAfter, then, otherwise);
          default -> {
            if (!operands.subList(0, 2).stream().allMatch(emit.frame::isSmall)) {
              emit.requireSmall(operands, general(choice, liveAfter, then, otherwise));
            }
            yield compare(operands, CHECKED.get(choice.test()));
          }
        };
    code.jumpIf(condition, then);
    code.jump(otherwise);
  }

  private String compare(List<Value> operands, String condition) {
    String left = emit.frame.of(operands.get(0));
    String right = emit.frame.of(operands.get(1));
    if (Registers.isConstant(left) || (Registers.isMemory(left) && Registers.isMemory(right))) {
      left = emit.inRegister(operands.get(0), "rax");
    }
    if (right.equals("0") && Registers.isRegister(left)) {
      code.add("test", left, left);
    } else {
      code.add("cmp", left, right);
    }
    return condition;
  }

  private String hasTag(List<Value> operands, String otherwise) {
    String value = emit.inRegister(operands.get(0), "rax");
    String tag = emit.frame.of(operands.get(1));
    emit.testPointer(value, tag.equals("0"));
    if (!tag.equals("0")) {
      code.jumpIf("ne", otherwise);
      code.add(
          "cmp", (emit.names.hasHeaders() ? "dword [" : "qword [") + value + " + field2]", tag);
    }
    return "e";
  }

  /**
   * Characters and numbers are among the tags from that of characters to that of complex numbers.
   */
  private String equivalent(Block.Choice choice, BitSet liveAfter, String then, String otherwise) {
    code.jumpIf(compare(choice.operands(), "e"), then);
    String value = emit.inRegister(choice.operands().get(0), "rax");
    emit.testPointer(value, false);
    code.jumpIf("ne", otherwise);
    code.add("cmp", "dword [" + value + " + field2]", "character_tag");
    String later = emit.newLabel("later_tag");
    code.jumpIf("a", later);
    emit.cold.label(later);
    emit.cold.add("cmp", "dword [" + value + " + field2]", "complex_tag");
    emit.cold.jumpIf("a", otherwise);
    general(choice, liveAfter, then, otherwise);
    code.jumpIf("ne", otherwise);
    String other = emit.inRegister(choice.operands().get(1), "rdx");
    emit.requireTag(other, "character_tag", otherwise);
    code.add("mov", "rcx", "[" + value + " + field0]");
    code.add("cmp", "rcx", "[" + other + " + field0]");
    return "e";
  }

  /** Returns the label of cold code that asks the primitive's fallback. */
  private String general(Block.Choice choice, BitSet liveAfter, String then, String otherwise) {
    String label = emit.newLabel("general");
    emit.cold.label(label);
    emit.defer(
        choice.test(),
        choice.operands(),
        emit.frame.holding(liveAfter),
        () -> emit.cold.add("cmp", Registers.RESULT, "rbp"));
    emit.cold.jumpIf("ne", then);
    emit.cold.jump(otherwise);
    return label;
  }
}
