package ribbit.backend.liveness;

import java.util.List;
import java.util.Set;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;

/** Decides each {@code if-feature}, and each {@code if} whose test the features make false. */
final class Choices {
  private final Set<String> features;

  Choices(Set<String> features) {
    this.features = features;
  }

  /** Returns what stands in for an expression. Its parts are not yet decided. */
  Expr choose(Expr expression) {
    Expr chosen = byFeatures(expression);
    while (chosen instanceof Expr.If choice
        && !(choice.test() instanceof Expr.Constant)
        && isFalse(choice.test())) {
      if (hasEffect(choice.test())) {
        return new Expr.Sequence(List.of(choice.test(), choice.otherwise()), choice.position());
      }
      chosen = byFeatures(choice.otherwise());
    }
    return chosen;
  }

  private Expr byFeatures(Expr expression) {
    Expr chosen = expression;
    while (chosen instanceof Expr.IfFeature choice) {
      chosen = choice.condition().holds(features) ? choice.then() : choice.otherwise();
    }
    return chosen;
  }

  private boolean isFalse(Expr test) {
    Expr chosen = byFeatures(test);
    if (chosen instanceof Expr.Let let) {
      return isOr(let)
          ? isFalse(let.values().get(0)) && isFalse(((Expr.If) let.body()).otherwise())
          : isFalse(let.body());
    }
    if (chosen instanceof Expr.If choice) {
      return isFalse(choice.otherwise()) && (isFalse(choice.test()) || isFalse(choice.then()));
    }
    return chosen.is(Datum.Special.FALSE);
  }

  private static boolean isOr(Expr.Let let) {
    return let.variables().size() == 1
        && let.body() instanceof Expr.If choice
        && choice.test() instanceof Expr.Get test
        && choice.then() instanceof Expr.Get then
        && test.variable() == let.variables().get(0)
        && then.variable() == test.variable();
  }

  private boolean hasEffect(Expr expression) {
    Expr chosen = byFeatures(expression);
    if (chosen instanceof Expr.If choice && isFalse(choice.test())) {
      return hasEffect(choice.test()) || hasEffect(choice.otherwise());
    }
    return (chosen instanceof Expr.Let || chosen instanceof Expr.If)
        ? chosen.children().stream().anyMatch(this::hasEffect)
        : !chosen.isPure();
  }
}
