package ribbit.backend.optimize;

import java.util.regex.Pattern;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;

/**
 * Recognises calls: of the few procedures that the expander itself writes, and of kinds of
 * primitive.
 */
final class LibraryCalls {
  private static final Pattern COMPUTING =
      Pattern.compile(
          "##(c[ad]r|field\\d|\\w+-ref|string-code|(block-)?length|(eqv|equivalent|rib|has-tag|[<=>]+)\\?|[-+*/<]|add|subtract|multiply|divide|remainder|float(-.*)?|integer->float)");

  private LibraryCalls() {}

  /** Says whether a primitive does nothing but give a value, or fail. */
  static boolean onlyComputes(String primitive) {
    return COMPUTING.matcher(primitive).matches();
  }

  static boolean calls(Expr expression, String name) {
    return expression instanceof Expr.Call call
        && call.operator() instanceof Expr.Get get
        && get.variable() instanceof Global global
        && global.kind() == Global.Kind.LIBRARY
        && global.name().equals(name);
  }
}
