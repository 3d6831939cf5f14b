package ribbit.backend.optimize;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;

/** Copies the bodies of small global procedures to where they are called. */
final class InlineSmallCalls {
  private final Usage usage;
  private final Map<Variable, Expr.Lambda> small = new HashMap<>();

  private InlineSmallCalls(Usage usage) {
    this.usage = usage;
  }

  /** A body is small if it has at most {@code limit} nodes. */
  static Program apply(Program program, int limit) {
    Usage usage = new Usage(program);
    InlineSmallCalls pass = new InlineSmallCalls(usage);
    for (Expr form : program.forms()) {
      if (form instanceof Expr.Define define
          && define.value() instanceof Expr.Lambda lambda
          && !define.isFallback()
          && !lambda.hasRest()
          && !usage.isPinned(form)
          && usage.isFixed(define.variable())
          && lambda.body().size() <= limit
          && !lambda.mentionsAny(Set.of(define.variable()))) {
        pass.small.put(define.variable(), lambda);
      }
    }
    return usage.rewrite(program, pass::rewrite);
  }

  private Expr rewrite(Expr original) {
    Expr expression = original.map(this::rewrite);
    if (expression instanceof Expr.Call call && call.operator() instanceof Expr.Get get) {
      Expr.Lambda callee = small.get(get.variable());
      if (callee != null && callee.parameters().size() == call.arguments().size()) {
        return new PartialEvaluator(usage).apply(callee, call.arguments());
      }
    }
    return expression;
  }
}
