package ribbit.host.x86.direct;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the steps that make objects and that read and write their fields. */
final class Memory {
  static final Set<String> ALLOCATING =
      Set.of(Block.PAIR, Block.CLOSURE, "##rib", Block.BLOCK, Floats.BOX);
  static final Set<String> STORING =
      Set.of("##field0-set!", "##field1-set!", "##array-set!", "##block-set!", "##vector-set!");

  private final Emitter emit;
  private final Code code;

  Memory(Emitter emit) {
    this.emit = emit;
    this.code = emit.code;
  }

  /** Leaves the step's value in {@code result}, which may hold an operand until then. */
  void load(Block.Step step, String result) {
    List<Value> operands = step.operands();
    String operation = step.operation();
    switch (operation) {
      case Block.PAIR -> allocate(operands.stream().map(emit.frame::of), result, "pair_bits");
      case "##rib" ->
          allocate(Stream.of(2, 0, 1).map(operands::get).map(emit.frame::of), result, "rib_bits");
      case Block.CLOSURE -> {
        List<String> words = new ArrayList<>(operands.stream().map(emit.frame::of).toList());
        words.add(0, "procedure_tag");
        words.add(2, Integer.toString(Long.BYTES * (operands.size() - 1)));
        allocate(words.stream(), result, "rib_bits");
      }
      case "##field0", "##field1" ->
          code.move(result, emit.field(operands.get(0), operation.substring(2)));
      case "##field2" -> {
        String rib = emit.inRegister(operands.get(0), "rax");
        code.add("xor", "ecx", "ecx");
        code.add("test", Registers.lowByte(rib), "rib_bits - pair_bits");
        code.add("cmovnz", "rcx", "[" + rib + " + field2]");
        if (emit.names.hasHeaders()) {
          // A high half is a block's length, unless it is that of a negative integer.
          code.add("mov", "eax", "ecx");
          code.add("test", "rcx", "rcx");
          code.add("cmovns", "rcx", "rax");
        }
        code.move(result, "rcx");
      }
      case "##car", "##cdr" -> {
        String pair = emit.inRegister(operands.get(0), "rax");
        emit.testPointer(pair, true);
        code.jumpIf("ne", emit.failure(operation, operands));
        code.move(result, "[" + pair + (operation.equals("##car") ? " + field0]" : " + field1]"));
      }
      case "##array-ref", "##block-ref", "##vector-ref", "##string-code" ->
          code.move(result, new Sequences(emit).element(step));
      case Sequences.LENGTH ->
          code.add("mov", Registers.half(result), new Sequences(emit).length(operands.get(0)));
      case Block.BLOCK -> finish(new Sequences(emit).fill(operands), result, "rib_bits");
      case Floats.BOX -> {
        code.add("mov", "rcx", "float_header");
        code.add("mov", "[rdi]", "rcx");
        code.add("movq", "[rdi + 8]", emit.floats.of(operands.get(0)));
        finish(2, result, "rib_bits");
      }
      case "##length" -> {
        emit.names.features.add("x86/list-length");
        code.move("rax", emit.frame.of(operands.get(0)));
        code.add("call", "list_length");
        code.move(result, "rax");
      }
      default -> throw new IllegalArgumentException("no code for " + operation);
    }
  }

  void store(Block.Step step) {
    List<Value> operands = step.operands();
    boolean isField = step.operation().startsWith("##field");
    String place =
        isField
            ? emit.field(operands.get(0), step.operation().substring(2, 8))
            : new Sequences(emit).element(step);
    Value value = operands.get(isField ? 1 : 2);
    if (value instanceof Value.Variable
        && !emit.frame.isSmall(value)
        && operands.get(0) instanceof Value.Variable
        && !emit.names.has("foreign")) {
      storeNoting(place, emit.inRegister(value, "rcx"), isField);
    } else {
      code.move(place, emit.frame.of(value));
    }
  }

  /**
   * The collector must hear of a young object in an old one; a large integer passes for young. The
   * first test is the one that usually settles it: a pair is often young, and an element an
   * integer.
   */
  private void storeNoting(String place, String register, boolean isField) {
    emit.names.features.add("x86/remember");
    String doubt = emit.newLabel("doubt");
    String back = emit.newLabel("stored");
    String address = place.substring(place.indexOf('['));
    code.move(place, register);
    emit.cold.label(doubt);
    if (isField) {
      code.add("lea", "eax", address);
      code.add("cmp", "eax", "[rbp + young]");
      code.jumpIf("b", doubt);
      emit.cold.add("cmp", register, "[rbp + young]");
      emit.cold.jumpIf("l", back);
    } else {
      code.add("cmp", register, "[rbp + young]");
      code.jumpIf("ge", doubt);
      emit.cold.add("lea", "eax", address);
      emit.cold.add("cmp", "eax", "[rbp + young]");
      emit.cold.jumpIf("ae", back);
    }
    code.label(back);
    emit.cold.add("call", "remember");
    emit.cold.jump(back);
  }

  private void allocate(Stream<String> contents, String result, String bits) {
    List<String> words = contents.toList();
    for (int i = 0; i < words.size(); i++) {
      code.move(i == 0 ? "qword [rdi]" : "qword [rdi + " + Long.BYTES * i + "]", words.get(i));
    }
    finish(words.size(), result, bits);
  }

  /** An object takes an even number of words. The collector clears the spare one. */
  private void finish(int words, String result, String bits) {
    code.add("lea", Registers.half(result), "[rdi + " + bits + "]");
    code.add("add", "edi", Integer.toString(Long.BYTES * (words + words % 2)));
  }
}
