package ribbit.host.x86.direct;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ribbit.api.direct.DirectProgram;
import ribbit.api.direct.Node;

/** Turns a procedure's tree into blocks, in an order in which only loops jump backwards. */
final class BuildBlocks {
  private static final Value PAIR_TAG = new Value.Small(0);
  private static final Value CHARACTER_TAG = new Value.Small(6);

  /** Where a node's value goes. */
  private sealed interface Place {}

  private record Caller() implements Place {}

  private record Join(Block block) implements Place {}

  private record Test(Block then, Block otherwise) implements Place {
    Test negated() {
      return new Test(/* then= */ otherwise, /* otherwise= */ then);
    }
  }

  private final Names names;
  private final List<Block> blocks = new ArrayList<>();
  private final Map<Integer, Value> variables = new HashMap<>();
  private final Map<Integer, Block> loops = new HashMap<>();

  /** The code of each character that this procedure makes, so that few need be allocated. */
  private final Map<Value, Value> codes = new HashMap<>();

  private Block current;
  private int nextVariable;

  private BuildBlocks(Names names) {
    this.names = names;
  }

  /** The first block's parameters are the procedure's, and then its captured values. */
  static List<Block> apply(DirectProgram.Routine routine, Names names) {
    BuildBlocks pass = new BuildBlocks(names);
    pass.start(new Block());
    for (int i = 0; i < routine.parameters() + routine.captures(); i++) {
      pass.variables.put(i, pass.parameter(pass.current));
    }
    pass.flow(routine.body(), new Caller());
    return pass.blocks;
  }

  private void start(Block block) {
    blocks.add(block);
    current = block;
  }

  private void leave(Block.Exit exit) {
    current.exit = exit;
    exit.targets().forEach(target -> target.entries++);
  }

  private Value parameter(Block block) {
    block.parameters.add(nextVariable);
    return new Value.Variable(nextVariable++);
  }

  private Value step(String operation, List<Value> operands) {
    current.steps.add(new Block.Step(nextVariable, operation, operands));
    return new Value.Variable(nextVariable++);
  }

  /** Ends the current block with code that takes a node's value to its place. */
  private void flow(Node node, Place place) {
    if (node instanceof Node.Block block) {
      bind(block);
      flow(block.result(), place);
    } else if (node instanceof Node.Branch branch) {
      Test test = new Test(new Block(), new Block());
      flow(branch.test(), test);
      start(test.then);
      flow(branch.then(), place);
      start(test.otherwise);
      flow(branch.otherwise(), place);
    } else if (node instanceof Node.Loop loop) {
      Block top = new Block();
      leave(new Block.Goto(top, loop.variables().stream().map(variables::get).toList()));
      loop.variables().forEach(variable -> variables.put(variable, parameter(top)));
      loops.put(loop.label(), top);
      start(top);
      flow(loop.body(), place);
    } else if (node instanceof Node.Jump jump) {
      leave(new Block.Goto(loops.get(jump.loop()), values(jump.operands())));
    } else if (node instanceof Node.Apply apply && names.isTest(apply.primitive())) {
      if (place instanceof Test test) {
        test(apply, test);
      } else {
        flow(new Node.Branch(node, Node.Special.TRUE, Node.Special.FALSE), place);
      }
    } else {
      deliver(value(node), place);
    }
  }

  private void deliver(Value value, Place place) {
    if (place instanceof Join join) {
      leave(new Block.Goto(join.block, List.of(value)));
    } else if (place instanceof Test test && value instanceof Value.Variable) {
      Test isFalse = test.negated();
      leave(
          new Block.Choice("##eqv?", List.of(value, Value.FALSE), isFalse.then, isFalse.otherwise));
    } else if (place instanceof Test test) {
      leave(new Block.Goto(value.equals(Value.FALSE) ? test.otherwise : test.then, List.of()));
    } else {
      Block.Step last =
          current.steps.isEmpty() ? null : current.steps.get(current.steps.size() - 1);
      if (last != null && last.isCall() && value.equals(new Value.Variable(last.result()))) {
        current.steps.remove(current.steps.size() - 1);
        leave(new Block.TailCall(last.operation(), last.operands()));
      } else {
        leave(new Block.Return(List.of(value)));
      }
    }
  }

  private void test(Node.Apply apply, Test test) {
    String primitive = apply.primitive();
    if (primitive.equals("##eqv?") && apply.operands().get(1) == Node.Special.FALSE) {
      flow(apply.operands().get(0), test.negated());
      return;
    }
    List<Value> operands = values(apply.operands());
    if (primitive.equals("##has-tag?") && !(operands.get(1) instanceof Value.Small)) {
      Block isRib = new Block();
      leave(new Block.Choice("##rib?", operands.subList(0, 1), isRib, test.otherwise));
      start(isRib);
      operands = List.of(step("##field2", operands.subList(0, 1)), operands.get(1));
      primitive = "##eqv?";
    } else if (primitive.equals("##has-tag?") && codes.containsKey(operands.get(0))) {
      deliver(operands.get(1).equals(CHARACTER_TAG) ? Value.TRUE : Value.FALSE, test);
      return;
    }
    leave(new Block.Choice(primitive, operands, test.then, test.otherwise));
  }

  private void bind(Node.Block block) {
    block.steps().forEach(step -> variables.put(step.variable(), value(step.value())));
  }

  private List<Value> values(List<Node> nodes) {
    List<Value> values = new ArrayList<>();
    nodes.forEach(node -> values.add(value(node)));
    return values;
  }

  private List<Value> after(Value first, List<Node> nodes) {
    List<Value> values = values(nodes);
    values.add(0, first);
    return values;
  }

  private Value value(Node node) {
    if (node instanceof Node.Read read) {
      return variables.get(read.variable());
    } else if (node instanceof Node.SmallInteger integer) {
      return new Value.Small(integer.value());
    } else if (node instanceof Node.Special special) {
      return switch (special) {
        case FALSE -> Value.FALSE;
        case TRUE -> Value.TRUE;
        case EMPTY_LIST -> Value.EMPTY_LIST;
      };
    } else if (node instanceof Node.SymbolAt symbol) {
      return Names.symbol(symbol.index());
    } else if (node instanceof Node.ReadGlobal read) {
      return step("##field0", List.of(Names.global(read.global())));
    } else if (node instanceof Node.WriteGlobal write) {
      return primitive("##field0-set!", after(Names.global(write.global()), write.operands()));
    } else if (node instanceof Node.SetFallback set) {
      return primitive("##field0-set!", after(names.fallback(set.primitive()), set.operands()));
    } else if (node instanceof Node.MakeClosure closure) {
      return closure.operands().isEmpty()
          ? names.constantClosure(closure.procedure())
          : step(Block.CLOSURE, after(names.entry(closure.procedure()), closure.operands()));
    } else if (node instanceof Node.CallKnown call) {
      return step(Block.CALL, after(names.procedure(call.procedure()), call.operands()));
    } else if (node instanceof Node.CallUnknown call) {
      return step(Block.CALL_VALUE, values(call.operands()));
    } else if (node instanceof Node.CallControl call) {
      return step(Block.CALL, after(names.routine(call.primitive()), call.operands()));
    } else if (node instanceof Node.Apply apply && !names.isTest(apply.primitive())) {
      return apply(apply.primitive(), values(apply.operands()));
    } else if (node instanceof Node.Block block) {
      bind(block);
      return value(block.result());
    }
    Block join = new Block();
    flow(node, new Join(join));
    start(join);
    return parameter(join);
  }

  private Value apply(String primitive, List<Value> operands) {
    if (names.isInline(primitive)
        || (!names.isHostCode(primitive) && Sequences.isMadeInLine(primitive, operands))) {
      return primitive(primitive, operands);
    }
    List<Value> call = new ArrayList<>(operands);
    call.add(0, names.routine(primitive));
    return step(Block.CALL, call);
  }

  private Value primitive(String name, List<Value> operands) {
    return switch (name) {
      case "##id", "##arg1" -> operands.get(0);
      case "##arg2" -> operands.get(1);
      case "##push" -> step(Block.PAIR, List.of(operands.get(1), operands.get(0)));
      case "##rib" -> rib(operands);
      case "##field0" ->
          codes.containsKey(operands.get(0)) ? codes.get(operands.get(0)) : step(name, operands);
      case "##field0-set!", "##field1-set!", "##array-set!", "##block-set!", "##vector-set!" -> {
        codes.remove(operands.get(0));
        step(name, operands);
        yield operands.get(name.startsWith("##field") ? 1 : 2);
      }
      default -> step(name, operands);
    };
  }

  /** A rib whose third field is 0 is a pair, which has a form of its own. */
  private Value rib(List<Value> fields) {
    Value tag = fields.get(2);
    if (tag.equals(PAIR_TAG)) {
      return step(Block.PAIR, fields.subList(0, 2));
    }
    if (!(tag instanceof Value.Variable)) {
      Value rib = step("##rib", fields);
      if (tag.equals(CHARACTER_TAG)) {
        codes.put(rib, fields.get(0));
      }
      return rib;
    }
    Test isPair = new Test(new Block(), new Block());
    Join join = new Join(new Block());
    leave(new Block.Choice("##eqv?", List.of(tag, PAIR_TAG), isPair.then, isPair.otherwise));
    start(isPair.then);
    deliver(step(Block.PAIR, fields.subList(0, 2)), join);
    start(isPair.otherwise);
    deliver(step("##rib", fields), join);
    start(join.block);
    return parameter(join.block);
  }
}
