package ribbit.backend.source;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.direct.Node;
import ribbit.backend.source.ProcedureWriter.Rest;

/**
 * Writes the statements of one function. A call that has paused gives no value, and its caller then
 * saves its live variables with the function that resumes it, and gives none either.
 */
final class FunctionWriter {
  /** A function's frame counts once more for each so many variables. */
  private static final int VARIABLES_PER_WEIGHT = 16;

  /**
   * Where a value goes.
   *
   * @param leaves whether the function returns it, or hands it to the function for {@code rest}
   * @param variable what otherwise takes it, or null
   * @param rest what comes next, or null if nothing does
   */
  private record Target(boolean leaves, Code variable, Rest rest) {
    boolean isTail() {
      return leaves && rest == null;
    }
  }

  private final ProgramWriter program;
  private final ProcedureWriter procedure;
  private final Patterns patterns;
  private final Expressions expressions;
  private final Set<String> locals = new LinkedHashSet<>();
  private final Set<String> globals = new LinkedHashSet<>();
  private final Loops loops;
  private int temporaries;

  /**
   * How many expressions are being written. An operand may later be held before their statements.
   */
  private int openExpressions;

  /**
   * Whether this resumes a block, and so hands on to another function at each place that can pause.
   */
  private boolean handsOn;

  /** Where the next statement comes from, or null. */
  private Position place;

  FunctionWriter(ProgramWriter program, ProcedureWriter procedure) {
    this.program = program;
    this.procedure = procedure;
    this.patterns = program.patterns;
    this.expressions = new Expressions(program, this);
    this.loops = new Loops(program, procedure, this);
  }

  Lines define(Position start, String name, List<Code> parameters, Lines body) {
    parameters.forEach(parameter -> locals.remove(parameter.text()));
    Lines inside = new Lines(patterns);
    if (!locals.isEmpty()) {
      inside.addOptional("locals", String.join(", ", locals));
    }
    if (!globals.isEmpty()) {
      inside.addOptional("globals", String.join(", ", globals));
    }
    inside.addAll(body);
    Lines function = new Lines(patterns);
    function.add(
        program.markStart(start) + patterns.text("function", name, Code.list(parameters).text()));
    function.addIndented(inside);
    function.addOptional("end-function");
    return function;
  }

  /** Writes a procedure. Unless {@code self} is null, it pauses when too deep, to start afresh. */
  Lines whole(Node body, Code self, List<Code> inputs) {
    Lines statements = from(body, null);
    Lines out = new Lines(patterns);
    if (self != null) {
      String weight = Integer.toString(1 + (locals.size() + inputs.size()) / VARIABLES_PER_WEIGHT);
      out.addOptional("deepen", weight);
      out.addGuarded(
          Code.atom(patterns.text("too-deep", weight)),
          patterns.text("return", helper("pause", self, inputs).text()));
    }
    out.addAll(statements);
    return out;
  }

  Lines from(Node node, Rest rest) {
    Lines out = new Lines(patterns);
    write(node, new Target(true, null, rest), out);
    return out;
  }

  Lines after(Rest rest) {
    handsOn = true;
    Lines out = new Lines(patterns);
    block(rest.block(), rest.index() + 1, new Target(true, null, rest.outer()), out);
    return out;
  }

  Code variable(int number) {
    return procedure.variable(number);
  }

  Code temporary() {
    return procedure.temporary(temporaries++);
  }

  Code hold(Code value, Lines out) {
    Code name = temporary();
    assign(name, value, out);
    return name;
  }

  void assign(Code name, Code value, Lines out) {
    locals.add(name.text());
    add(patterns.text("assign", name.text(), value.text()), out);
  }

  void assignGlobal(String name, Code value, Lines out) {
    globals.add(name);
    add(patterns.text("assign", name, value.text()), out);
  }

  void notePlace(Node node) {
    place = place == null ? program.notes.places.get(node) : place;
  }

  private String takeMark() {
    String mark = program.mark(place);
    place = null;
    return mark;
  }

  void add(String statement, Lines out) {
    out.add(takeMark() + statement);
  }

  /** Writes the steps of a block that cannot pause. */
  void steps(Node.Block block, Lines out) {
    openExpressions++;
    block
        .steps()
        .forEach(step -> write(step.value(), new Target(false, variableOf(step), null), out));
    openExpressions--;
  }

  private Code variableOf(Node.Step step) {
    return step.variable() == Node.Step.UNUSED ? null : variable(step.variable());
  }

  /** Says whether control can come out at the end. */
  private boolean write(Node node, Target target, Lines out) {
    int held = temporaries;
    boolean goesOn;
    if (node instanceof Node.Block block) {
      goesOn = block(block, 0, target, out);
    } else if (node instanceof Node.Branch branch) {
      goesOn = branch(branch, target, out);
    } else if (node instanceof Node.Loop loop) {
      goesOn = loop(loop, target, out);
    } else if (node instanceof Node.Jump jump) {
      loops.jump(jump, expressions.operands(jump.operands(), out), out);
      goesOn = false;
    } else if (node instanceof Node.Pause) {
      goesOn = call(node, target, out);
    } else {
      goesOn =
          deliver(
              expressions.compute(node, target.leaves() || target.variable() != null, out),
              target,
              out);
    }
    temporaries = openExpressions == 0 ? held : temporaries;
    return goesOn;
  }

  private boolean block(Node.Block block, int start, Target target, Lines out) {
    for (int i = start; i < block.steps().size(); i++) {
      Node.Step step = block.steps().get(i);
      Rest rest = new Rest(block, i, target.rest());
      boolean leaves = handsOn && program.graph.pauses(procedure.index, step.value(), false);
      if (!write(step.value(), new Target(leaves, variableOf(step), rest), out)) {
        return false;
      }
    }
    return write(block.result(), target, out);
  }

  private boolean branch(Node.Branch branch, Target target, Lines out) {
    Code test = expressions.test(branch.test(), out);
    String mark = takeMark();
    Lines then = new Lines(patterns);
    Lines otherwise = new Lines(patterns);
    boolean firstGoesOn = write(branch.then(), target, then);
    boolean secondGoesOn = write(branch.otherwise(), target, otherwise);
    if (!firstGoesOn) {
      out.addIf(mark, test, then, new Lines(patterns));
      out.addAll(otherwise);
    } else if (then.isEmpty()) {
      out.addIf(mark, patterns.code("not", test), otherwise, then);
    } else {
      out.addIf(mark, test, then, otherwise);
    }
    return firstGoesOn || secondGoesOn;
  }

  private boolean loop(Node.Loop loop, Target target, Lines out) {
    procedure.noteLoop(loop, target.rest());
    if (handsOn
        && program.graph.pauses(procedure.index, loop, target.isTail())
        && target.leaves()) {
      leaveWith(loops.enter(loop, Map.of()), out);
      return false;
    }
    return loops.write(loop, body -> write(loop.body(), target, body), out);
  }

  private boolean deliver(Code value, Target target, Lines out) {
    if (target.leaves()) {
      List<Code> next = target.isTail() ? null : procedure.resumption(target.rest());
      leaveWith(next == null ? value : resumed(next, value), out);
    } else if (target.variable() != null) {
      if (!value.text().equals(target.variable().text())) {
        assign(target.variable(), value, out);
      }
    } else if (!value.isAtom()) {
      add(patterns.text("statement", value.text()), out);
    }
    return !target.leaves();
  }

  /** Calls a resumption at once. */
  private Code resumed(List<Code> resumption, Code value) {
    Code function = resumption.set(0, value);
    return patterns.code("call", function, Code.list(resumption));
  }

  void leaveWith(Code value, Lines out) {
    add(patterns.text("return", value.text()), out);
  }

  /** Calls one of the run time's functions that take a function and its arguments. */
  Code helper(String key, Code first, List<Code> others) {
    List<Code> all = new ArrayList<>(List.of(first));
    all.addAll(others);
    return patterns.code(key, Code.list(all));
  }

  private boolean call(Node node, Target target, Lines out) {
    notePlace(node);
    CallGraph.Kind kind = program.graph.kindOf(procedure.index, node);
    if (kind == CallGraph.Kind.JUMP) {
      int callee = ((Node.CallKnown) node).procedure();
      List<Code> arguments = expressions.operands(node.children(), out);
      if (program.graph.takesDepth(callee)) {
        arguments.add(0, Code.atom(patterns.get("depth")));
      }
      leaveWith(helper("jump", Code.atom(program.procedure(callee)), arguments), out);
      return false;
    }
    Code call = callOf(node, out);
    if (target.isTail() || program.graph.isLast(procedure.index, node)) {
      leaveWith(call, out);
      return false;
    }
    if (kind != CallGraph.Kind.PAUSING) {
      return deliver(
          kind == CallGraph.Kind.FINISHED ? finished(call, target, out) : call, target, out);
    }
    List<Code> resumption = procedure.resumption(target.rest());
    if (target.leaves()) {
      leaveWith(helper("after", call, resumption), out);
      return false;
    }
    if (target.variable() != null) {
      assign(target.variable(), call, out);
    }
    String mark = takeMark();
    Code paused = patterns.code("has-paused", target.variable() == null ? call : target.variable());
    out.add(
        mark
            + patterns.text(
                "short-if",
                paused.text(),
                patterns.text("return", patterns.code("save", Code.list(resumption)).text())));
    return true;
  }

  /** A language with no operator for this may need the value in a variable. */
  private Code finished(Code call, Target target, Lines out) {
    if (patterns.has("or-finish")) {
      return patterns.code("or-finish", call);
    }
    Code result = target.variable() == null || target.leaves() ? temporary() : target.variable();
    assign(result, call, out);
    out.addGuarded(
        patterns.code("has-paused", result),
        patterns.text("assign", result.text(), patterns.get("finish")));
    return result;
  }

  private Code callOf(Node node, Lines out) {
    if (node instanceof Node.CallControl control) {
      return expressions.apply(
          program.primitives.of(control.primitive(), control.operands(), true),
          control.operands(),
          true,
          out);
    }
    List<Code> operands = expressions.operands(node.children(), out);
    if (node instanceof Node.CallKnown known) {
      List<Code> arguments =
          program.graph.takesDepth(known.procedure()) ? procedure.withDepth(operands) : operands;
      return patterns.code(
          "call", Code.atom(program.procedure(known.procedure())), Code.list(arguments));
    }
    Code operator = operands.remove(0);
    String pattern = patterns.get("callable");
    if (operator.isNumeral() || (!operator.isAtom() && Patterns.needsName(pattern, 0))) {
      operator = hold(operator, out);
    }
    Code function = patterns.code("callable", operator, Code.numeral(2 * operands.size()));
    return patterns.code("call", function, Code.list(procedure.withDepth(operands)));
  }
}
