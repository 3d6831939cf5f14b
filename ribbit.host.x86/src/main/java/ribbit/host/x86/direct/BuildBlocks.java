package ribbit.host.x86.direct;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import ribbit.api.direct.DirectProgram;
import ribbit.api.direct.Node;

/** Turns a procedure's tree into blocks, in an order in which only loops jump backwards. */
final class BuildBlocks {
  private static final Value PAIR_TAG = new Value.Small(0);
  private static final Value CHARACTER_TAG = new Value.Small(6);

  /** Where a node's value goes. */
  private sealed interface Place {}

  private record Caller() implements Place {}

  private record Join(Block block, List<Block> sources) implements Place {
    Join() {
      this(new Block(), new ArrayList<>());
    }
  }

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
    Block first = new Block();
    first.entries = 1;
    pass.start(first);
    for (int i = 0; i < routine.parameters() + routine.captures(); i++) {
      pass.variables.put(i, pass.parameter(pass.current));
    }
    pass.flow(routine.body(), new Caller());
    pass.blocks.sort(Comparator.comparing(block -> block.isCold));
    return pass.blocks;
  }

  /** A block that nothing leads to is filled, but not kept. */
  private void start(Block block) {
    if (block.entries > 0) {
      blocks.add(block);
    }
    current = block;
  }

  private void leave(Block.Exit exit) {
    current.exit = exit;
    if (current.entries > 0) {
      exit.targets().forEach(target -> target.entries++);
    }
  }

  /** Goes on after a join, and returns the value that it gets. One way in needs no parameter. */
  private Value arrive(Join join) {
    start(join.block);
    if (join.sources.size() != 1) {
      return parameter(join.block);
    }
    Block source = join.sources.get(0);
    Value value = source.exit.operands().get(0);
    source.exit = new Block.Goto(join.block, List.of());
    return value;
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
    } else if (node instanceof Node.Branch branch && isAmong(branch.test())) {
      dispatch(branch, place);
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
    } else if (node instanceof Node.CallKnown call && place instanceof Caller) {
      List<Value> operands = after(names.procedure(call.procedure()), call.operands());
      current.isCold = names.endless.contains(call.procedure());
      leave(new Block.TailCall(Block.CALL, operands));
    } else {
      deliver(value(node), place);
    }
  }

  private static boolean isAmong(Node test) {
    return test instanceof Node.Apply apply && apply.primitive().equals("##among?");
  }

  private void dispatch(Node.Branch first, Place place) {
    Node key = first.test().children().get(0);
    SortedMap<Integer, Block> arms = new TreeMap<>();
    Map<Block, Node> bodies = new LinkedHashMap<>();
    Node rest = first;
    while (rest instanceof Node.Branch link
        && isAmong(link.test())
        && link.test().children().get(0).equals(key)) {
      Block arm = new Block();
      bodies.put(arm, link.then());
      link.test().children().stream()
          .skip(1)
          .forEach(
              constant ->
                  arms.putIfAbsent(
                      constant instanceof Node.SymbolAt symbol
                          ? symbol.index()
                          : ((Node.SmallInteger) constant).value(),
                      arm));
      rest = link.otherwise();
    }
    Block otherwise = new Block();
    bodies.put(otherwise, rest);
    boolean isOnSymbols = first.test().children().get(1) instanceof Node.SymbolAt;
    leave(new Block.Switch(List.of(value(key)), isOnSymbols, arms, otherwise));
    bodies.forEach(
        (arm, body) -> {
          start(arm);
          flow(body, place);
        });
  }

  private void deliver(Value value, Place place) {
    if (place instanceof Join join) {
      if (current.entries > 0) {
        join.sources.add(current);
      }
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
    if (Floats.isComparison(apply)) {
      primitive = Floats.comparison(primitive);
    } else if (primitive.equals("##has-tag?") && !(operands.get(1) instanceof Value.Small)) {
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
      Value result = step(Block.CALL, after(names.procedure(call.procedure()), call.operands()));
      if (names.endless.contains(call.procedure())) {
        current.isCold = true;
        leave(new Block.Never());
        start(new Block());
      }
      return result;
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
    Join join = new Join();
    flow(node, join);
    return arrive(join);
  }

  private Value apply(String primitive, List<Value> operands) {
    if (names.isInline(primitive)) {
      return primitive(primitive, operands);
    }
    if (!names.isHostCode(primitive) && Sequences.isMadeInLine(primitive, operands)) {
      List<Value> contents = new ArrayList<>(List.of(operands.get(2)));
      contents.addAll(
          Collections.nCopies(((Value.Small) operands.get(0)).value(), operands.get(1)));
      return step(Block.BLOCK, contents);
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
      case "##-" ->
          operands.get(0).equals(new Value.Small(0)) && operands.get(1) instanceof Value.Small size
              ? new Value.Small(-size.value())
              : step(name, operands);
      case "##field0" ->
          codes.containsKey(operands.get(0)) ? codes.get(operands.get(0)) : step(name, operands);
      case "##field0-set!", "##field1-set!", "##array-set!", "##block-set!", "##vector-set!" -> {
        codes.remove(operands.get(0));
        if (!(name.equals("##block-set!") && initialise(operands))) {
          step(name, operands);
        }
        yield operands.get(name.startsWith("##field") ? 1 : 2);
      }
      default -> step(name, operands);
    };
  }

  /** Makes a store into the block that the latest step has made a part of that step, if it can. */
  private boolean initialise(List<Value> store) {
    Block.Step last = current.steps.isEmpty() ? null : current.steps.get(current.steps.size() - 1);
    if (last != null
        && last.operation().equals(Block.BLOCK)
        && store.get(0).equals(new Value.Variable(last.result()))
        && !store.get(2).equals(store.get(0))
        && store.get(1) instanceof Value.Small index
        && index.value() >= 0
        && index.value() + 1 < last.operands().size()) {
      last.operands().set(index.value() + 1, store.get(2));
      return true;
    }
    return false;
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
    Join join = new Join();
    leave(new Block.Choice("##eqv?", List.of(tag, PAIR_TAG), isPair.then, isPair.otherwise));
    start(isPair.then);
    deliver(step(Block.PAIR, fields.subList(0, 2)), join);
    start(isPair.otherwise);
    deliver(step("##rib", fields), join);
    return arrive(join);
  }
}
