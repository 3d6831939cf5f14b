package ribbit.backend.optimize;

import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.StandardPrimitives;

/** Simplifies {@code if}, using the fact that only the truth of its test matters. */
final class SimplifyTests {
  private final Usage usage;

  SimplifyTests(Usage usage) {
    this.usage = usage;
  }

  Expr choice(Expr.If choice) {
    Expr test = asTest(choice.test());
    if (test instanceof Expr.Constant constant && constant.value() != Datum.Special.UNSPECIFIED) {
      return test.is(Datum.Special.FALSE) ? choice.otherwise() : choice.then();
    }
    Expr negated = operandOfNot(test);
    if (negated != null) {
      return choice(new Expr.If(negated, choice.otherwise(), choice.then(), choice.position()));
    }
    return new Expr.If(test, choice.then(), choice.otherwise(), choice.position());
  }

  private Expr asTest(Expr expression) {
    // (or a b), which needs no variable for a's value here.
    if (expression instanceof Expr.Let let
        && let.variables().size() == 1
        && let.body() instanceof Expr.If inner
        && inner.test().reads(let.variables().get(0))
        && inner.then().reads(let.variables().get(0))
        && usage.reads(let.variables().get(0)) == 2
        && usage.isFixed(let.variables().get(0))) {
      Expr truth = new Expr.Constant(Datum.Special.TRUE, let.position());
      return choice(
          new Expr.If(let.values().get(0), truth, asTest(inner.otherwise()), let.position()));
    }
    if (expression instanceof Expr.Let let) {
      return new Expr.Let(let.variables(), let.values(), asTest(let.body()), let.position());
    }
    if (expression instanceof Expr.If inner) {
      return inner.then().is(Datum.Special.TRUE) && inner.otherwise().is(Datum.Special.FALSE)
          ? inner.test()
          : new Expr.If(
              inner.test(), asTest(inner.then()), asTest(inner.otherwise()), inner.position());
    }
    return expression;
  }

  /** Returns {@code x} if the test means {@code (not x)}, and otherwise null. */
  private static Expr operandOfNot(Expr test) {
    if (test instanceof Expr.If inner
        && inner.then().is(Datum.Special.FALSE)
        && inner.otherwise().is(Datum.Special.TRUE)) {
      return inner.test();
    }
    return test instanceof Expr.Call call
            && call.primitive().equals(StandardPrimitives.EQV)
            && call.arguments().size() == 2
            && call.arguments().get(1).is(Datum.Special.FALSE)
        ? call.arguments().get(0)
        : null;
  }
}
