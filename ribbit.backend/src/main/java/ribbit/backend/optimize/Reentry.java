package ribbit.backend.optimize;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Program;
import ribbit.api.ir.StandardPrimitives;
import ribbit.api.ir.Variable;

/** Finds the expressions that may return more than once, by capturing their continuation. */
final class Reentry {
  private final Program program;
  private final Usage usage;

  /** The variables of the procedures that never capture one; null until they are asked for. */
  private Set<Variable> plain;

  Reentry(Program program, Usage usage) {
    this.program = program;
    this.usage = usage;
  }

  boolean mayReturnAgain(Expr expression) {
    if (expression.isPure() || !usage.capturesContinuations()) {
      return false;
    }
    if (plain == null) {
      plain = findPlain();
    }
    return !plain.containsAll(callees(expression));
  }

  /** Starts from all the known procedures, and strikes out those that call any other. */
  private Set<Variable> findPlain() {
    Map<Variable, Expr> procedures = new HashMap<>();
    program.walk(
        expression -> {
          if (expression instanceof Expr.Define define
              && define.value() instanceof Expr.Lambda lambda
              && usage.isDefinedOnce(define.variable())) {
            procedures.put(define.variable(), lambda);
          }
        });
    Map<Variable, List<Variable>> callers = new HashMap<>();
    procedures.forEach(
        (caller, code) ->
            callees(code)
                .forEach(
                    callee ->
                        callers.computeIfAbsent(callee, key -> new ArrayList<>()).add(caller)));
    Set<Variable> found = new HashSet<>(procedures.keySet());
    Deque<Variable> struck = new ArrayDeque<>(callers.keySet());
    struck.removeIf(found::contains);
    while (!struck.isEmpty()) {
      callers.getOrDefault(struck.pop(), List.of()).stream()
          .filter(found::remove)
          .forEach(struck::push);
    }
    return found;
  }

  /** Returns what is called anywhere in an expression, but for primitives that only compute. */
  private static Set<Variable> callees(Expr expression) {
    Set<Variable> callees = new HashSet<>();
    expression.walk(
        part -> {
          if (part instanceof Expr.Call call
              && (call.primitive().isEmpty()
                  || call.primitive().equals(StandardPrimitives.APPLY)
                  || Usage.CAPTURING.contains(call.primitive()))) {
            callees.add(
                call.operator() instanceof Expr.Get get
                    ? get.variable()
                    : new Global("unknown", Global.Kind.PROGRAM));
          }
        });
    return callees;
  }
}
