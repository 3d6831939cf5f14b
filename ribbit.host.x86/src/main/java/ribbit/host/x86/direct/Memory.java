package ribbit.host.x86.direct;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the steps that make objects and that read and write their fields. */
final class Memory {
  static final Set<String> ALLOCATING = Set.of(Block.PAIR, Block.CLOSURE, "##rib");
  static final Set<String> STORING =
      Set.of("##field0-set!", "##field1-set!", "##array-set!", "##vector-set!");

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
        code.move(result, "rcx");
      }
      case "##car", "##cdr" -> {
        String pair = emit.inRegister(operands.get(0), "rax");
        emit.testPointer(pair, true);
        code.jumpIf("ne", emit.failure(operation, operands));
        code.move(result, "[" + pair + (operation.equals("##car") ? " + field0]" : " + field1]"));
      }
      case "##array-ref" -> code.move(result, element(operands));
      case "##vector-ref" -> code.move(result, checkedElement(step));
      default -> throw new IllegalArgumentException("no code for " + operation);
    }
  }

  void store(Block.Step step) {
    List<Value> operands = step.operands();
    boolean isField = step.operation().startsWith("##field");
    String place =
        switch (step.operation()) {
          case "##array-set!" -> element(operands);
          case "##vector-set!" -> checkedElement(step);
          default -> emit.field(operands.get(0), step.operation().substring(2, 8));
        };
    code.move(place, emit.frame.of(operands.get(isField ? 1 : 2)));
  }

  /** An object takes an even number of words. The collector never reads the spare one. */
  private void allocate(Stream<String> contents, String result, String bits) {
    List<String> words = contents.toList();
    for (int i = 0; i < words.size(); i++) {
      code.move(i == 0 ? "qword [rdi]" : "qword [rdi + " + Long.BYTES * i + "]", words.get(i));
    }
    code.add("lea", Registers.half(result), "[rdi + " + bits + "]");
    code.add("add", "edi", Integer.toString(Long.BYTES * (words.size() + words.size() % 2)));
  }

  private String element(List<Value> operands) {
    return elementOf(emit.inRegister(operands.get(0), "rax"), operands.get(1));
  }

  private String elementOf(String array, Value index) {
    return "qword [" + array + " + 4 * " + emit.inRegister(index, "rdx") + " + elements]";
  }

  private String checkedElement(Block.Step step) {
    Value index = step.operands().get(1);
    String failure = emit.failure(step.operation(), step.operands());
    emit.requireSmall(List.of(index), failure);
    String vector = emit.inRegister(step.operands().get(0), "rax");
    emit.requireTag(vector, "vector_tag", failure);
    code.add("cmp", emit.inRegister(index, "rdx"), "[" + vector + " + field1]");
    code.jumpIf("ae", failure);
    emit.frame.noteSmall(index);
    code.add("mov", "rax", "[" + vector + " + field0]");
    return elementOf("rax", index);
  }
}
