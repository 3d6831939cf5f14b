package ribbit.backend.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import ribbit.api.direct.DirectProgram;
import ribbit.api.direct.Node;

/**
 * Writes the functions of one procedure: its own, the maker of its closures, and those that resume
 * it. With no goto, each place at which it can be resumed is a function of the variables that live
 * there. One for the rest of a block runs only up to the next such place, so no code is there more
 * than twice, but for loops in loops.
 */
final class ProcedureWriter {
  /**
   * What follows a step.
   *
   * @param outer what follows the block, or null if the procedure then returns
   */
  record Rest(Node.Block block, int index, Rest outer) {
    Node.Step step() {
      return block.steps().get(index);
    }
  }

  private record Looping(Node.Loop loop, Rest outer) {}

  final int index;

  private final ProgramWriter program;
  private final Patterns patterns;
  private final DirectProgram.Routine routine;
  private final Identifiers scope;
  private final Map<Integer, Code> variables = new HashMap<>();
  private final List<Code> temporaries = new ArrayList<>();
  private final Map<Integer, Code> errands = new HashMap<>();
  private final IdentityHashMap<Node.Step, String> rests = new IdentityHashMap<>();
  private final Map<Integer, Looping> loops = new HashMap<>();
  private final Map<Integer, String> loopNames = new HashMap<>();
  private final Deque<Supplier<Lines>> unwritten = new ArrayDeque<>();

  ProcedureWriter(ProgramWriter program, int index) {
    this.program = program;
    this.patterns = program.patterns;
    this.index = index;
    this.routine = program.routine(index);
    this.scope = program.names.inner();
  }

  Code variable(int number) {
    return variables.computeIfAbsent(
        number,
        key ->
            Code.atom(
                program.local(
                    scope, program.notes.variables.get(index).getOrDefault(key, "result"))));
  }

  Code temporary(int number) {
    if (number == temporaries.size()) {
      temporaries.add(Code.atom(program.local(scope, "t")));
    }
    return temporaries.get(number);
  }

  /**
   * Returns the variable by which a jump says what to do after a loop that is so deep in others.
   */
  Code errand(int level) {
    return errands.computeIfAbsent(level, key -> Code.atom(program.local(scope, "errand")));
  }

  private List<Code> variables(IntStream numbers) {
    return new ArrayList<>(numbers.mapToObj(this::variable).toList());
  }

  List<Lines> write() {
    List<Code> parameters = variables(IntStream.range(0, routine.parameters()));
    List<Code> captures =
        variables(IntStream.range(0, routine.captures()).map(i -> i + routine.parameters()));
    boolean hasMaker = routine.escapes() && (!captures.isEmpty() || routine.isPacked());
    boolean isNested = hasMaker && !routine.isPacked() && !program.graph.isCalledByName(index);
    List<Code> inputs = new ArrayList<>(parameters);
    inputs.addAll(isNested ? List.of() : captures);
    Code name = Code.atom(program.procedure(index));
    Code self =
        isNested
            ? patterns.code(
                "code-of",
                patterns.code("call", Code.atom(program.maker(index)), Code.list(captures)))
            : name;

    List<Lines> functions = new ArrayList<>();
    FunctionWriter function = new FunctionWriter(program, this);
    Lines own =
        function.define(
            program.notes.procedurePlaces.get(index),
            name.text(),
            program.graph.takesDepth(index) ? withDepth(inputs) : inputs,
            function.whole(routine.body(), program.graph.polls(index) ? self : null, inputs));
    if (!isNested) {
      functions.add(own);
    }
    if (hasMaker) {
      functions.add(maker(isNested ? own : null, parameters, captures));
    }
    while (!unwritten.isEmpty()) {
      functions.add(unwritten.pop().get());
    }
    return functions;
  }

  List<Code> withDepth(List<Code> others) {
    List<Code> all = new ArrayList<>(List.of(Code.atom(patterns.get("depth"))));
    all.addAll(others);
    return all;
  }

  /** The procedure's own function is {@code nested} in this, or else is called from it. */
  private Lines maker(Lines nested, List<Code> parameters, List<Code> captures) {
    Lines body = new Lines(patterns);
    Code code = Code.atom(program.procedure(index));
    if (nested == null) {
      List<Code> all = withDepth(parameters);
      all.addAll(captures);
      Code call = patterns.code("call", code, Code.list(all));
      code =
          routine.isPacked()
              ? patterns.code("packed-lambda", parameters.get(0), call)
              : patterns.code("lambda", Code.list(withDepth(parameters)), call);
    } else {
      body.addAll(nested);
    }
    if (patterns.has("keeping")) {
      code = patterns.code("keeping", code, Code.list(captures));
    }
    body.add(
        patterns.text(
            "return", patterns.code("closure", code, Code.numeral(routine.arity())).text()));
    return new FunctionWriter(program, this).define(null, program.maker(index), captures, body);
  }

  /**
   * Returns the function that carries on after a step, and then the variables that it takes after
   * the value.
   */
  List<Code> resumption(Rest rest) {
    List<Code> live = variables(program.notes.liveAfter.get(rest.step()).stream());
    if (!rests.containsKey(rest.step())) {
      String name = program.fresh("resume-" + program.procedure(index));
      rests.put(rest.step(), name);
      List<Code> parameters = new ArrayList<>(live);
      parameters.add(
          0,
          rest.step().variable() == Node.Step.UNUSED
              ? Code.atom("_")
              : variable(rest.step().variable()));
      unwritten.add(
          () -> {
            FunctionWriter function = new FunctionWriter(program, this);
            return function.define(null, name, parameters, function.after(rest));
          });
    }
    live.add(0, Code.atom(rests.get(rest.step())));
    return live;
  }

  void noteLoop(Node.Loop loop, Rest outer) {
    loops.putIfAbsent(loop.label(), new Looping(loop, outer));
  }

  Node.Loop loop(int label) {
    return loops.get(label).loop();
  }

  /**
   * Returns the function that starts at the top of a loop, and takes the depth and its live
   * variables.
   */
  Code loopFunction(int label) {
    Looping looping = loops.get(label);
    BitSet live = looping.loop().live();
    boolean isWhole =
        routine.body() instanceof Node.Loop top
            && top.label() == label
            && routine.captures() == 0
            && program.graph.takesDepth(index);
    if (!isWhole && !loopNames.containsKey(label)) {
      String name = program.fresh("loop-" + program.procedure(index));
      loopNames.put(label, name);
      unwritten.add(
          () -> {
            FunctionWriter function = new FunctionWriter(program, this);
            return function.define(
                null,
                name,
                withDepth(variables(live.stream())),
                function.from(looping.loop(), looping.outer()));
          });
    }
    return Code.atom(isWhole ? program.procedure(index) : loopNames.get(label));
  }
}
