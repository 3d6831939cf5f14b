package ribbit.host.x86.direct;

import java.util.List;

/**
 * Writes the steps on elements. They are in an array, which a vector holds in its field 0, or else
 * the vector is itself a block of them, as {@code layout.asm} shows.
 */
final class Sequences {
  static final String MAKE = "##make-block";
  static final String LENGTH = "##block-length";

  /** A larger block is left to the routine, whose loop is shorter than so many stores. */
  private static final int MOST_IN_LINE = 32;

  /** A constant index below this surely fits in a displacement. */
  private static final int FOLDED_INDEXES = 1 << 24;

  private final Emitter emit;
  private final Code code;

  Sequences(Emitter emit) {
    this.emit = emit;
    this.code = emit.code;
  }

  static boolean isMadeInLine(String primitive, List<Value> operands) {
    return primitive.equals(MAKE)
        && operands.get(0) instanceof Value.Small count
        && count.value() >= 0
        && count.value() <= MOST_IN_LINE
        && operands.get(2) instanceof Value.Small;
  }

  /**
   * Writes a block of a tag and elements at the free address, and returns how many words it has.
   */
  int fill(List<Value> contents) {
    int count = contents.size() - 1;
    code.add("mov", "rcx", "(" + 2 * count + " << 32) + " + emit.frame.of(contents.get(0)));
    code.move("qword [rdi]", "rcx");
    int words = count == 0 ? 3 : 1 + count;
    for (int i = 1; i < words; i++) {
      code.move(
          "qword [rdi + " + Long.BYTES * i + "]",
          count == 0 ? "0" : emit.frame.of(contents.get(i)));
    }
    return words;
  }

  /** Returns the memory that has a block's length. It may use {@code rax}. */
  String length(Value block) {
    return lengthOf(emit.inRegister(block, "rax"));
  }

  /** Returns the memory that a step reads or sets. It may use {@code rax} and {@code rdx}. */
  String element(Block.Step step) {
    Value index = step.operands().get(1);
    if (step.operation().startsWith("##vector") || step.operation().equals("##string-code")) {
      return checkedElement(step);
    }
    String store = emit.inRegister(step.operands().get(0), "rax");
    return step.operation().startsWith("##block") ? inBlock(store, index) : inArray(store, index);
  }

  private String checkedElement(Block.Step step) {
    Value index = step.operands().get(1);
    String failure = emit.failure(step.operation(), step.operands());
    emit.requireSmall(List.of(index), failure);
    String vector = emit.inRegister(step.operands().get(0), "rax");
    boolean isString = step.operation().equals("##string-code");
    if (isString || !(step.operands().get(0) instanceof Value.Variable variable)) {
      emit.requireTag(vector, isString ? "string_tag" : "vector_tag", failure);
    } else if (!emit.frame.vectors.get(variable.number()) || emit.names.has("foreign")) {
      emit.requireTag(vector, "vector_tag", failure);
      emit.frame.vectors.set(variable.number());
    }
    emit.frame.noteSmall(index);
    if (!emit.names.hasBlocks()) {
      findArray(vector, index, failure);
      return inArray("rax", index);
    }
    if (!emit.names.has("foreign")) {
      requireInBlock(vector, index, failure);
      return inBlock(vector, index);
    }
    // A program that makes blocks itself may have the library's other kind of vector too.
    String other = emit.newLabel("no_block");
    String found = emit.newLabel("found");
    code.move("rax", vector);
    String place = inBlock("rax", index);
    requireInBlock("rax", index, other);
    code.label(found);
    emit.cold.label(other);
    emit.cold.add("cmp", lengthOf("rax"), "0");
    emit.cold.jumpIf("ne", failure);
    emit.cold.move("rdx", emit.frame.of(index));
    emit.cold.add("cmp", "rdx", "[rax + field1]");
    emit.cold.jumpIf("ae", failure);
    emit.cold.add("mov", "rax", "[rax + field0]");
    emit.cold.add("add", "eax", "elements - block_elements");
    emit.cold.jump(found);
    return place;
  }

  private void findArray(String vector, Value index, String failure) {
    code.add("cmp", emit.inRegister(index, "rdx"), "[" + vector + " + field1]");
    code.jumpIf("ae", failure);
    code.add("mov", "rax", "[" + vector + " + field0]");
  }

  private void requireInBlock(String block, Value index, String otherwise) {
    if (isFolded(index)) {
      code.add("cmp", lengthOf(block), emit.frame.of(index));
    } else {
      code.add("mov", "ecx", lengthOf(block));
      code.add("cmp", "rcx", emit.frame.of(index));
    }
    code.jumpIf("be", otherwise);
  }

  private String inArray(String array, Value index) {
    return "qword [" + array + " + 4 * " + emit.inRegister(index, "rdx") + " + elements]";
  }

  private String inBlock(String block, Value index) {
    String scaled = isFolded(index) ? emit.frame.of(index) : emit.inRegister(index, "rdx");
    return "qword [" + block + " + 4 * " + scaled + " + block_elements]";
  }

  private static String lengthOf(String block) {
    return "dword [" + block + " + block_length]";
  }

  private static boolean isFolded(Value index) {
    return index instanceof Value.Small small
        && small.value() >= 0
        && small.value() < FOLDED_INDEXES;
  }
}
