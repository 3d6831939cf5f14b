package ribbit.backend.optimize;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Program;
import ribbit.api.ir.StandardPrimitives;
import ribbit.api.ir.Variable;

/** Finds the library's procedures that never return, which are those that report errors. */
final class Failing {
  private final Map<Variable, Expr> bodies = new HashMap<>();

  Failing(Program program, Usage usage) {
    for (Expr form : program.forms()) {
      if (form instanceof Expr.Define define
          && define.value() instanceof Expr.Lambda lambda
          && program.isFromLibrary(form)
          && !define.isFallback()
          && usage.isFixed(define.variable())) {
        bodies.put(define.variable(), lambda.body());
      }
    }
    boolean hasShrunk = true;
    while (hasShrunk) {
      hasShrunk = bodies.values().removeIf(body -> !fails(body));
    }
  }

  boolean isDefinedBy(Expr form) {
    return form instanceof Expr.Define define && bodies.containsKey(define.variable());
  }

  boolean isCalledBy(Expr expression) {
    return expression instanceof Expr.Call call
        && call.operator() instanceof Expr.Get get
        && bodies.containsKey(get.variable());
  }

  /** Returns about how much code an expression needs, on the ways that do not fail. */
  int costOf(Expr expression) {
    if (expression.isPure() && !(expression instanceof Expr.Lambda)) {
      return 0;
    }
    int cost = 2;
    for (Expr child : isCalledBy(expression) ? List.<Expr>of() : expression.children()) {
      cost += costOf(child);
    }
    return expression instanceof Expr.Call call && call.primitive().isEmpty()
        ? cost + 2
        : expression instanceof Expr.Let || expression instanceof Expr.Sequence ? cost - 2 : cost;
  }

  private boolean fails(Expr expression) {
    if (expression instanceof Expr.If choice) {
      return fails(choice.test()) || (fails(choice.then()) && fails(choice.otherwise()));
    }
    if (isCalledBy(expression)
        || (expression instanceof Expr.Call call
            && call.primitive().equals(StandardPrimitives.EXIT))) {
      return true;
    }
    return !(expression instanceof Expr.Lambda)
        && expression.children().stream().anyMatch(this::fails);
  }
}
