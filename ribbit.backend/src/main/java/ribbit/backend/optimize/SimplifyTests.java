package ribbit.backend.optimize;

import java.util.Set;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.StandardPrimitives;

/** Simplifies {@code if}, using the fact that only the truth of its test matters. */
final class SimplifyTests {
  private static final Set<String> PREDICATES =
      Set.of(StandardPrimitives.EQV, "##<", "##rib?", "##has-tag?");

  private final Usage usage;

  SimplifyTests(Usage usage) {
    this.usage = usage;
  }

  Expr choice(Expr.If choice) {
    Expr test = asTest(choice.test());
    if (test instanceof Expr.Constant constant && constant.value() != Datum.Special.UNSPECIFIED) {
      return test.is(Datum.Special.FALSE) ? choice.otherwise() : choice.then();
    }
    if (choice.then() instanceof Expr.Constant constant
        && constant.value() instanceof Datum.Special special
        && choice.otherwise().is(special)
        && onlyLooks(test)) {
      return constant;
    }
    Expr negated = operandOfNot(test);
    if (negated != null) {
      return choice(new Expr.If(negated, choice.otherwise(), choice.then(), choice.position()));
    }
    return new Expr.If(test, choice.then(), choice.otherwise(), choice.position());
  }

  private static boolean onlyLooks(Expr test) {
    return test.isPure()
        || (test instanceof Expr.Call call
            && (PREDICATES.contains(call.primitive()) || call.primitive().matches("##field\\d"))
            && call.arguments().stream().allMatch(SimplifyTests::onlyLooks));
  }

  /** {@code (or a b)} needs no variable for a value that can only be a boolean. */
  Expr let(Expr.Let let) {
    return isOr(let)
            && let.values().get(0) instanceof Expr.Call call
            && PREDICATES.contains(call.primitive())
        ? withoutVariable(let, ((Expr.If) let.body()).otherwise())
        : let;
  }

  private boolean isOr(Expr.Let let) {
    return let.variables().size() == 1
        && let.body() instanceof Expr.If inner
        && inner.test().reads(let.variables().get(0))
        && inner.then().reads(let.variables().get(0))
        && usage.reads(let.variables().get(0)) == 2
        && usage.isFixed(let.variables().get(0));
  }

  private Expr withoutVariable(Expr.Let or, Expr otherwise) {
    Expr truth = new Expr.Constant(Datum.Special.TRUE, or.position());
    return choice(new Expr.If(or.values().get(0), truth, otherwise, or.position()));
  }

  private Expr asTest(Expr expression) {
    if (expression instanceof Expr.Let let && isOr(let)) {
      return withoutVariable(let, asTest(((Expr.If) let.body()).otherwise()));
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
