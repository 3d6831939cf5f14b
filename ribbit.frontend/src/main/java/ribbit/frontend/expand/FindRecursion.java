package ribbit.frontend.expand;

import java.util.List;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Program;

/**
 * Marks the procedures of the user's that may wait for another of them. Only a program that has one
 * can recurse without end, and so pays for telling that from other lacks of memory.
 */
final class FindRecursion {
  private FindRecursion() {}

  static Program apply(Program program, Unit unit) {
    return program.map(form -> unit.isOwn(program, form) ? rewrite(form) : form);
  }

  private static Expr rewrite(Expr original) {
    Expr expression = original.map(FindRecursion::rewrite);
    if (expression instanceof Expr.Lambda lambda && waits(lambda.body(), true)) {
      Expr use = new Expr.UseFeature(List.of(FeatureNames.RECURSION), lambda.position());
      return lambda.map(body -> Expr.sequence(List.of(use, body), lambda.position()));
    }
    return expression;
  }

  private static boolean waits(Expr expression, boolean isTail) {
    if (expression instanceof Expr.Call call && mayReturnHere(call, isTail)) {
      return true;
    }
    List<Expr> parts = expression instanceof Expr.Lambda ? List.of() : expression.children();
    boolean hasTail = !(expression instanceof Expr.Call || expression instanceof Expr.Store);
    for (int i = 0; i < parts.size(); i++) {
      boolean isLast = i == parts.size() - 1 || (i > 0 && expression instanceof Expr.If);
      if (waits(parts.get(i), isTail && hasTail && isLast)) {
        return true;
      }
    }
    return false;
  }

  /** The library waits for a procedure that it is given, which it first checks. */
  private static boolean mayReturnHere(Expr.Call call, boolean isTail) {
    if (call.operator() instanceof Expr.Get get
        && get.variable() instanceof Global global
        && global.kind() != Global.Kind.PROGRAM) {
      return global.name().equals("a-procedure")
          || call.arguments().stream().anyMatch(Expr.Lambda.class::isInstance);
    }
    return !isTail;
  }
}
