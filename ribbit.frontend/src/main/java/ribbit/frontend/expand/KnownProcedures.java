package ribbit.frontend.expand;

import java.util.HashMap;
import java.util.Map;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;

/** What can be seen, without running it, of the procedure that an operator stands for. */
final class KnownProcedures {
  private static final int LONGEST_CHAIN = 8;

  private final Primitives primitives;

  /** The value of each variable that is given one only once; null for the others. */
  private final Map<Variable, Expr> values = new HashMap<>();

  KnownProcedures(Program program, Primitives primitives) {
    this.primitives = primitives;
    program.walk(this::note);
  }

  private void note(Expr expression) {
    if (expression instanceof Expr.Store store) {
      boolean first = store instanceof Expr.Define && !values.containsKey(store.variable());
      values.put(store.variable(), first ? store.value() : null);
    } else if (expression instanceof Expr.Let let) {
      for (int i = 0; i < let.variables().size(); i++) {
        values.put(let.variables().get(i), let.values().get(i));
      }
    }
  }

  /** Returns the only value that a variable is given, or null. */
  Expr valueOf(Variable variable) {
    return values.get(variable);
  }

  /** Follows variables that are other names for a procedure. Returns null if unsure. */
  Arity arityOf(Expr operator) {
    Expr value = operator;
    for (int step = 0; step < LONGEST_CHAIN && value instanceof Expr.Get get; step++) {
      if (get.variable() instanceof Global global && global.isPrimitive()) {
        return primitives.arityOf(global.name());
      }
      value = values.get(get.variable());
    }
    // Much of the library is made by procedures that return a lambda.
    if (value instanceof Expr.Call call
        && call.operator() instanceof Expr.Get maker
        && values.get(maker.variable()) instanceof Expr.Lambda factory) {
      value = factory.body();
    }
    return value instanceof Expr.Lambda lambda ? lambda.arity() : null;
  }
}
