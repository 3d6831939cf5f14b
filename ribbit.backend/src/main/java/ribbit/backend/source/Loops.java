package ribbit.backend.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import ribbit.api.direct.Node;

/** Writes the loops of one function, and the jumps to them, with no labels. */
final class Loops {
  /**
   * Python allows 20 loops in each other, and 100 levels of any kind. A loop counts as this many.
   */
  private static final int LOOP_DEPTH = 5;

  /** A loop that is being written. A jump to one further out leaves word of that in a variable. */
  private static final class OpenLoop {
    private final Node.Loop loop;
    private Code errand;
    private boolean mayBreak;

    OpenLoop(Node.Loop loop) {
      this.loop = loop;
    }
  }

  private final ProgramWriter program;
  private final ProcedureWriter procedure;
  private final FunctionWriter function;
  private final Patterns patterns;
  private final List<OpenLoop> open = new ArrayList<>();

  Loops(ProgramWriter program, ProcedureWriter procedure, FunctionWriter function) {
    this.program = program;
    this.procedure = procedure;
    this.function = function;
    this.patterns = program.patterns;
  }

  /**
   * {@code inside} writes the body, and says as this does whether control can come out at the end.
   */
  boolean write(Node.Loop loop, Predicate<Lines> inside, Lines out) {
    OpenLoop own = new OpenLoop(loop);
    open.add(own);
    program.depth = Math.max(program.depth, LOOP_DEPTH * open.size());
    Lines body = new Lines(patterns);
    if (patterns.has("slices")) {
      Code pause =
          function.helper("pause", procedure.loopFunction(loop.label()), liveAt(loop, Map.of()));
      body.addGuarded(Code.atom(patterns.get("slices")), patterns.text("return", pause.text()));
    } else {
      body.addOptional("tick");
    }
    boolean goesOn = inside.test(body);
    open.remove(open.size() - 1);
    if (goesOn) {
      body.add(patterns.get("break"));
    } else {
      body.dropLast(patterns.get("continue"));
    }
    if (own.errand != null) {
      function.assign(own.errand, Code.numeral(0), out);
    }
    out.add(patterns.get("loop"));
    out.addIndented(body);
    out.addOptional("end");
    if (own.errand != null) {
      out.addGuarded(patterns.code("equal", own.errand, Code.numeral(1)), patterns.get("continue"));
      if (own.mayBreak) {
        out.addGuarded(patterns.code("equal", own.errand, Code.numeral(2)), patterns.get("break"));
      }
    }
    return goesOn;
  }

  private List<Code> liveAt(Node.Loop loop, Map<Integer, Code> changed) {
    return loop.live().stream()
        .mapToObj(each -> changed.getOrDefault(each, procedure.variable(each)))
        .toList();
  }

  Code enter(Node.Loop loop, Map<Integer, Code> changed) {
    return patterns.code(
        "call",
        procedure.loopFunction(loop.label()),
        Code.list(procedure.withDepth(liveAt(loop, changed))));
  }

  void jump(Node.Jump jump, List<Code> values, Lines out) {
    Node.Loop loop = procedure.loop(jump.loop());
    int level = open.stream().map(each -> each.loop.label()).toList().indexOf(jump.loop());
    if (level < 0) {
      Map<Integer, Code> changed = new HashMap<>();
      for (int i = 0; i < values.size(); i++) {
        changed.put(loop.variables().get(i), values.get(i));
      }
      function.leaveWith(enter(loop, changed), out);
      return;
    }
    assignAll(loop.variables(), jump.operands(), values, out);
    for (int inner = level + 1; inner < open.size(); inner++) {
      OpenLoop left = open.get(inner);
      left.errand = left.errand == null ? procedure.errand(inner) : left.errand;
      left.mayBreak |= inner > level + 1;
      function.assign(left.errand, Code.numeral(inner == level + 1 ? 1 : 2), out);
    }
    out.add(patterns.get(level == open.size() - 1 ? "continue" : "break"));
  }

  /** A variable that a later operand reads takes its value last. */
  private void assignAll(
      List<Integer> variables, List<Node> operands, List<Code> values, Lines out) {
    List<Runnable> later = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      int number = variables.get(i);
      if (values.get(i).text().equals(procedure.variable(number).text())) {
        continue;
      }
      if (operands.subList(i + 1, operands.size()).stream()
          .anyMatch(operand -> reads(operand, number))) {
        Code held = function.hold(values.get(i), out);
        later.add(() -> function.assign(procedure.variable(number), held, out));
      } else {
        function.assign(procedure.variable(number), values.get(i), out);
      }
    }
    later.forEach(Runnable::run);
  }

  private static boolean reads(Node node, int variable) {
    return (node instanceof Node.Read read && read.variable() == variable)
        || node.children().stream().anyMatch(child -> reads(child, variable));
  }
}
