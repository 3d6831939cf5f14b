package ribbit.backend.optimize;

import java.util.List;
import ribbit.api.Position;
import ribbit.api.ir.Builder;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.StandardPrimitives;

/** Turns a test by {@code memq} or {@code memv} on a short constant list into comparisons. */
final class OpenSearches {
  private static final int MOST_ITEMS = 40;

  private OpenSearches() {}

  static Program apply(Program program) {
    return program.map(OpenSearches::rewrite);
  }

  private static Expr rewrite(Expr original) {
    Expr expression = original.map(OpenSearches::rewrite);
    return expression instanceof Expr.If choice
        ? new Expr.If(asTest(choice.test()), choice.then(), choice.otherwise(), choice.position())
        : expression;
  }

  private static Expr asTest(Expr test) {
    Position at = test.position();
    if (test instanceof Expr.If inner) {
      return new Expr.If(inner.test(), asTest(inner.then()), asTest(inner.otherwise()), at);
    }
    if (test instanceof Expr.Let let) {
      return new Expr.Let(let.variables(), let.values(), asTest(let.body()), at);
    }
    boolean takesCharacters = LibraryCalls.calls(test, "memv");
    if (!((takesCharacters || LibraryCalls.calls(test, "memq"))
        && test instanceof Expr.Call call
        && call.arguments().size() == 2
        && call.arguments().get(1) instanceof Expr.Constant constant
        && constant.value() instanceof Datum.Pairs list
        && list.tail() == Datum.Special.EMPTY_LIST
        && list.items().size() <= MOST_ITEMS
        && list.items().stream()
            .allMatch(
                item -> hasIdentity(item) || (takesCharacters && item instanceof Datum.Char)))) {
      return test;
    }
    Local key = new Local("key");
    Expr chain = null;
    for (int i = list.items().size() - 1; i >= 0; i--) {
      Expr same = comparison(new Expr.Get(key, at), list.items().get(i));
      chain =
          chain == null
              ? same
              : new Expr.If(same, new Expr.Constant(Datum.Special.TRUE, at), chain, at);
    }
    return new Expr.Let(List.of(key), call.arguments().subList(0, 1), chain, at);
  }

  private static boolean hasIdentity(Datum datum) {
    return datum instanceof Datum.Symbol
        || ((datum instanceof Datum.Int || datum instanceof Datum.Special)
            && Builder.of(datum) == Builder.NONE);
  }

  private static Expr comparison(Expr key, Datum item) {
    Position at = key.position();
    if (!(item instanceof Datum.Char character)) {
      return Expr.primitive(StandardPrimitives.EQV, at, key, new Expr.Constant(item, at));
    }
    Expr code =
        new Expr.If(
            Expr.primitive("##has-tag?", at, key, Expr.integer(Tag.CHARACTER, at)),
            Expr.primitive(StandardPrimitives.FIELD0, at, key),
            new Expr.Constant(Datum.Special.FALSE, at),
            at);
    return Expr.primitive(
        StandardPrimitives.EQV, at, code, Expr.integer(character.codePoint(), at));
  }
}
