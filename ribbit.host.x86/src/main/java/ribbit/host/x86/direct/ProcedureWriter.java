package ribbit.host.x86.direct;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.direct.DirectProgram;

/**
 * Writes one procedure. Blocks are written in order, and the first jump to a block decides where it
 * finds its variables. Any later jump moves them there.
 */
final class ProcedureWriter {
  private final DirectProgram.Routine routine;
  private final Names names;
  private final List<Block> blocks;
  private final Emitter emit;
  private final Code code;
  private final Map<Block, Frame> frames = new HashMap<>();
  private final Map<Block, String> labels = new HashMap<>();

  private final Set<Block> unwrittenLoops = new HashSet<>();

  /** The register in which a variable will next be wanted. */
  private final Map<Value, String> wishes = new HashMap<>();

  private final LinearRecursion recursion;

  private ProcedureWriter(int index, Names names) {
    this.routine = names.program.procedures().get(index);
    this.names = names;
    this.blocks = BuildBlocks.apply(routine, names);
    this.emit = new Emitter(names, UnboxFloats.apply(blocks));
    this.code = emit.code;
    this.recursion = new LinearRecursion(names.procedure(index), blocks, code);
  }

  static Code write(int index, Names names) {
    ProcedureWriter writer = new ProcedureWriter(index, names);
    if (writer.routine.escapes()) {
      writer.writeEntry(names.entry(index).name());
    }
    writer.code.label(names.procedure(index).name());
    writer.writeBody();
    writer.code.addAll(writer.emit.cold);
    writer.code.tidy();
    return writer.code;
  }

  /** A call of a closure brings it in rax, and the count of arguments in ecx. */
  private void writeEntry(String label) {
    if (names.has("##arity")) {
      code.add("dd", "2 * " + routine.arity());
    }
    code.label(label);
    String required = Integer.toString(routine.arity() / 2);
    if (routine.arity() % 2 == 1) {
      names.features.add("x86/rest-list");
      code.add("call", gathering(routine.arity() / 2));
    } else if (names.has("arity-check")) {
      code.add("cmp", "ecx", required);
      code.jumpIf("ne", "wrong_count");
    }
    if (routine.isPacked()) {
      names.features.add("x86/packed-arguments");
      code.move("rcx", Integer.toString((routine.arity() + 1) / 2));
      code.add("call", "pack_arguments");
    }
    for (int i = 0; i < routine.captures(); i++) {
      code.move(
          Registers.argument(routine.parameters() + i),
          "qword [rax + elements + " + Long.BYTES * i + "]");
    }
  }

  /** Returns code that makes the list of the last arguments: at once, if there are at most two. */
  private String gathering(int required) {
    Code gather = new Code();
    for (int count = 0; count <= 2 && required + count < Registers.VARIABLES.size(); count++) {
      String more = ".more_than_" + count;
      gather.add("cmp", "ecx", Integer.toString(required + count));
      gather.jumpIf("ne", more);
      gather.move("rdx", Value.EMPTY_LIST.name());
      for (int i = required + count - 1; i >= required; i--) {
        gather.add("mov", "[rdi]", Registers.argument(i));
        gather.add("mov", "[rdi + 8]", "rdx");
        gather.add("lea", "edx", "[rdi + pair_bits]");
        gather.add("add", "edi", "16");
      }
      gather.move(Registers.argument(required), "rdx");
      gather.add("ret");
      gather.label(more);
    }
    gather.move("rdx", Integer.toString(required));
    gather.jump("gather_rest_list");
    return names.share("gather_after_" + required, gather);
  }

  private void writeBody() {
    Block first = blocks.get(0);
    for (int parameter : first.parameters) {
      if (parameter < Registers.VARIABLES.size()) {
        emit.frame.put(Registers.argument(parameter), parameter);
      } else if (first.live.get(parameter)) {
        code.add("push", Registers.argument(parameter));
        emit.frame.push(parameter);
      }
    }
    if (routine.arity() % 2 == 1 || routine.isPacked()) {
      emit.needHeap(first.live);
    }
    frames.put(first, emit.frame);
    Set<Block> earlier = new HashSet<>();
    for (Block block : blocks) {
      earlier.add(block);
      if (block.exit instanceof Block.Goto jump && earlier.contains(jump.target())) {
        unwrittenLoops.add(jump.target());
      }
    }
    for (Block block : blocks) {
      unwrittenLoops.remove(block);
      if (frames.containsKey(block)) {
        emit.frame = frames.get(block).copy();
        code.label(labelOf(block));
        write(block);
      }
    }
  }

  private String labelOf(Block block) {
    return labels.computeIfAbsent(block, key -> emit.newLabel("block"));
  }

  private void write(Block block) {
    noteWishes(block);
    List<BitSet> live = Liveness.along(block);
    for (int i = 0; i < block.steps.size(); i++) {
      emit.frame.retain(live.get(i));
      if (Liveness.isNeeded(block.steps.get(i), live.get(i + 1))) {
        write(block.steps.get(i), live.get(i), live.get(i + 1));
      }
    }
    emit.frame.retain(live.get(block.steps.size()));
    emit.liveFloats = emit.floats.holding(live.get(block.steps.size()));
    List<Value> operands = block.exit.operands();
    if (block.exit instanceof Block.Goto jump) {
      new Floats(emit).pass(jump);
      enter(jump.target(), operands, code);
      code.jump(labelOf(jump.target()));
    } else if (block.exit instanceof Block.Choice choice) {
      choose(choice);
    } else if (block.exit instanceof Block.Switch choice) {
      Code edges = new Code();
      Map<Block, String> targets = new HashMap<>();
      choice.targets().forEach(target -> targets.put(target, edge(target, edges)));
      new Switches(emit, choice, targets).write();
      code.addAll(edges);
    } else if (block.exit instanceof Block.Never) {
      code.add("hlt");
    } else if (block.exit instanceof Block.TailCall call) {
      transfer("jmp", call.operation(), operands, new BitSet());
    } else {
      emit.frame.prepareCall(new BitSet(), Map.of(Registers.RESULT, operands.get(0)), code);
      recursion.writeReturn();
    }
  }

  private void noteWishes(Block block) {
    List<Value> operands = block.exit.operands();
    if (block.exit instanceof Block.TailCall) {
      wishForArguments(operands);
    } else if (block.exit instanceof Block.Return) {
      wishes.put(operands.get(0), Registers.RESULT);
    } else if (block.exit instanceof Block.Goto jump && frames.containsKey(jump.target())) {
      for (int i = 0; i < operands.size(); i++) {
        int parameter = jump.target().parameters.get(i);
        if (jump.target().live.get(parameter) && !emit.floats.has(parameter)) {
          wishes.put(operands.get(i), frames.get(jump.target()).of(new Value.Variable(parameter)));
        }
      }
    }
    block.steps.stream()
        .filter(Block.Step::isCall)
        .forEach(call -> wishForArguments(call.operands()));
  }

  private void wishForArguments(List<Value> operands) {
    for (int i = 1; i < operands.size(); i++) {
      wishes.put(operands.get(i), Registers.argument(i - 1));
    }
  }

  private void write(Block.Step step, BitSet before, BitSet after) {
    String operation = step.operation();
    if (step.isCall()) {
      call(step, before, after);
      return;
    }
    if (emit.floats.has(step.result())) {
      new Floats(emit).write(step);
      return;
    }
    emit.liveFloats = emit.floats.holding(after);
    if (Memory.STORING.contains(operation)) {
      new Memory(emit).store(step);
      return;
    }
    if (Memory.ALLOCATING.contains(operation)) {
      emit.needHeap(before);
    }
    String operand = operation.equals(Floats.BOX) ? "" : emit.frame.of(step.operands().get(0));
    String wish = wishes.getOrDefault(new Value.Variable(step.result()), operand);
    String result = emit.frame.claim(List.of(wish, operand), after, code);
    if (Arithmetic.UNCHECKED.contains(operation) || Arithmetic.CHECKED.contains(operation)) {
      new Arithmetic(emit).write(step, result, after);
      emit.frame.small.set(step.result(), Arithmetic.UNCHECKED.contains(operation));
    } else {
      new Memory(emit).load(step, result);
      emit.frame.small.set(
          step.result(), operation.equals(Sequences.LENGTH) || operation.equals("##string-code"));
    }
    emit.frame.put(result, step.result());
  }

  private void call(Block.Step step, BitSet before, BitSet after) {
    emit.needStack(before);
    BitSet kept = (BitSet) after.clone();
    kept.clear(step.result());
    transfer("call", step.operation(), step.operands(), kept);
    if (names.has("##call/cc")) {
      // Capturing a continuation reads the size of this frame here.
      code.add("test", "eax", Integer.toString(Long.BYTES * (emit.frame.depth() + 1)));
    }
    emit.frame.put(Registers.RESULT, step.result());
  }

  private void transfer(String instruction, String operation, List<Value> operands, BitSet kept) {
    Map<String, Value> arguments = new LinkedHashMap<>();
    for (int i = 1; i < operands.size(); i++) {
      arguments.put(Registers.argument(i - 1), operands.get(i));
    }
    if (operation.equals(Block.CALL)) {
      emit.frame.prepareCall(kept, arguments, code);
      String target = emit.frame.of(operands.get(0));
      if (instruction.equals("jmp")) {
        code.jump(target);
      } else {
        recursion.writeCall(target);
      }
      return;
    }
    arguments.put("rax", operands.get(0));
    emit.frame.prepareCall(kept, arguments, code);
    if (names.has("##on-fault")) {
      emit.requireTag("rax", "procedure_tag", "not_a_procedure");
    }
    if (names.has("arity-check")) {
      code.move("rcx", Integer.toString(operands.size() - 1));
    }
    code.add(instruction, "[rax + field0]");
  }

  private void choose(Block.Choice choice) {
    BitSet liveAfter = (BitSet) choice.then().live.clone();
    liveAfter.or(choice.otherwise().live);
    Code edges = new Code();
    String then = edge(choice.then(), edges);
    String otherwise = edge(choice.otherwise(), edges);
    new Tests(emit).write(choice, liveAfter, then, otherwise);
    code.addAll(edges);
    if (choice.test().equals("##rib?") && choice.otherwise().entries == 1) {
      frames.get(choice.otherwise()).noteSmall(choice.operands().get(0));
    }
  }

  /** Returns a label that leads to a block, by way of moves if it needs any. */
  private String edge(Block target, Code edges) {
    Code moves = new Code();
    enter(target, List.of(), moves);
    if (moves.isEmpty()) {
      return labelOf(target);
    }
    String label = emit.newLabel("edge");
    edges.label(label);
    edges.addAll(moves);
    edges.jump(labelOf(target));
    return label;
  }

  /** Puts the variables where a block expects them. */
  private void enter(Block target, List<Value> arguments, Code moves) {
    if (!frames.containsKey(target)) {
      Frame frame = target.entries == 1 ? emit.frame.copy() : emit.frame.layout();
      frame.retain(target.live);
      for (int i = 0; i < arguments.size(); i++) {
        int parameter = target.parameters.get(i);
        if (target.live.get(parameter) && !emit.floats.has(parameter)) {
          String register = frame.free(List.of(emit.frame.of(arguments.get(i))), target.live);
          if (register == null) {
            frame.push(parameter);
          } else {
            frame.put(register, parameter);
          }
        }
      }
      frames.put(target, frame);
    }
    frames.get(target).meet(emit.frame);
    emit.frame.moveTo(
        frames.get(target),
        variable ->
            target.parameters.contains(variable)
                ? arguments.get(target.parameters.indexOf(variable))
                : new Value.Variable(variable),
        moves);
    if (unwrittenLoops.contains(target)) {
      // A loop may collect many times without making a call, which would clear them.
      frames.get(target).clearDead(emit.frame, moves);
    }
  }
}
