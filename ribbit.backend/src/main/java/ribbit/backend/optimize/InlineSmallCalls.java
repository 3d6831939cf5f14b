package ribbit.backend.optimize;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;

/** Copies the bodies of small global procedures to where they are called. */
final class InlineSmallCalls {
  /**
   * A procedure of the library with more nodes than this, such as the printer, chooses among many
   * cases. A call costs little beside that, so only bodies about as small as a call go into it.
   */
  private static final int LARGE = 120;

  private final Usage usage;
  private final Map<Variable, Expr.Lambda> small = new HashMap<>();

  private InlineSmallCalls(Usage usage) {
    this.usage = usage;
  }

  /** A body is small if it has at most {@code limit} nodes. */
  static Program apply(Program program, int limit) {
    Usage usage = new Usage(program);
    InlineSmallCalls pass = new InlineSmallCalls(usage);
    // An error need not be quick, and so nothing is copied for its sake.
    Predicate<Expr> reportsError =
        limit > Optimizer.SIZE_OF_A_CHECK
            ? new Failing(program, usage)::isDefinedBy
            : form -> false;
    for (Expr form : program.forms()) {
      if (form instanceof Expr.Define define
          && define.value() instanceof Expr.Lambda lambda
          && !define.isFallback()
          && !lambda.hasRest()
          && !usage.isPinned(form)
          && usage.isFixed(define.variable())
          && lambda.body().size() <= (reportsError.test(form) ? Optimizer.FREE_TO_INLINE : limit)
          && !lambda.mentionsAny(Set.of(define.variable()))) {
        pass.small.put(define.variable(), lambda);
      }
    }
    return usage.rewrite(
        program,
        form ->
            pass.rewrite(
                form,
                (program.isFromLibrary(form) && form.size() > LARGE) || reportsError.test(form)
                    ? Math.min(limit, Optimizer.SIZE_OF_A_CHECK)
                    : limit));
  }

  private Expr rewrite(Expr original, int limit) {
    Expr expression = original.map(part -> rewrite(part, limit));
    if (expression instanceof Expr.Call call && call.operator() instanceof Expr.Get get) {
      Expr.Lambda callee = small.get(get.variable());
      if (callee != null
          && isWorthCopying(callee.body(), limit)
          && callee.parameters().size() == call.arguments().size()) {
        return new PartialEvaluator(usage).apply(callee, call.arguments());
      }
    }
    return expression;
  }

  /** Where room is short, a body that is sure to make a call of its own must be smaller still. */
  private static boolean isWorthCopying(Expr body, int limit) {
    return body.size()
        <= (limit <= Optimizer.SIZE_OF_A_CHECK && alwaysCalls(body)
            ? Optimizer.FREE_TO_INLINE
            : limit);
  }

  private static boolean alwaysCalls(Expr expression) {
    if (expression instanceof Expr.If choice) {
      return alwaysCalls(choice.test())
          || (alwaysCalls(choice.then()) && alwaysCalls(choice.otherwise()));
    }
    return (expression instanceof Expr.Call call && call.primitive().isEmpty())
        || (!(expression instanceof Expr.Lambda)
            && expression.children().stream().anyMatch(InlineSmallCalls::alwaysCalls));
  }
}
