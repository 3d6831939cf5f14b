package ribbit.backend.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;
import ribbit.backend.liveness.Shake;

/** Replaces a variable that is only another name for a constant or for a variable. */
final class PropagateCopies {
  /** A larger integer takes more room than a reference to the variable that holds it. */
  private static final int SMALL_BITS = 7;

  private static final int LONGEST_CHAIN = 8;

  private final Usage usage;
  private final Map<Variable, Expr> copies = new HashMap<>();

  private PropagateCopies(Usage usage) {
    this.usage = usage;
  }

  /** Local bindings stay, unused, for {@link Simplify} to remove. */
  static Program apply(Program program) {
    Usage usage = new Usage(program);
    return Shake.removeDeadDefinitions(usage.rewrite(program, new PropagateCopies(usage)::rewrite));
  }

  private Expr rewrite(Expr expression) {
    if (expression instanceof Expr.Define define
        && define.variable() instanceof Global
        && define.value() instanceof Expr.Get get
        && get.variable() instanceof Global original
        && (!usage.isFixed(define.variable()) || usage.reads(define.variable()) == 0)
        && usage.isReadOnce(original)
        && usage.definitionOf(original) instanceof Expr.Lambda lambda) {
      // The original's definition is now dead, and goes before anything counts its locals again.
      return new Expr.Define(define.variable(), lambda, define.position());
    }
    if (expression instanceof Expr.Get get) {
      return replacement(get, false);
    }
    if (expression instanceof Expr.Call call && call.operator() instanceof Expr.Get get) {
      List<Expr> arguments = new ArrayList<>(call.arguments());
      arguments.replaceAll(this::rewrite);
      return new Expr.Call(replacement(get, true), arguments, call.position());
    }
    if (expression instanceof Expr.Let let) {
      List<Expr> values = new ArrayList<>(let.values());
      values.replaceAll(this::rewrite);
      for (int i = 0; i < values.size(); i++) {
        Local variable = let.variables().get(i);
        if (usage.isFixed(variable) && isCopy(values.get(i), variable)) {
          copies.put(variable, values.get(i));
        }
      }
      return new Expr.Let(let.variables(), values, rewrite(let.body()), let.position());
    }
    return expression.map(this::rewrite);
  }

  /** A primitive may need a wrapper to be a value, so it replaces only an operator. */
  private Expr replacement(Expr.Get start, boolean isOperator) {
    Expr current = start;
    for (int step = 0; step < LONGEST_CHAIN && current instanceof Expr.Get get; step++) {
      Expr next =
          get.variable() instanceof Global global
              ? usage.definitionOf(global)
              : copies.get(get.variable());
      if (next == null || !isCopy(next, get.variable())) {
        break;
      }
      if (next instanceof Expr.Constant) {
        return next;
      }
      Variable target = ((Expr.Get) next).variable();
      if (!isOperator && target instanceof Global global && global.isPrimitive()) {
        break;
      }
      current = new Expr.Get(target, start.position());
    }
    return current;
  }

  private boolean isCopy(Expr value, Variable holder) {
    if (value instanceof Expr.Constant constant) {
      Datum datum = constant.value();
      return datum instanceof Datum.Special
          || datum instanceof Datum.Symbol
          || (datum instanceof Datum.Int number
              && number.value().signum() >= 0
              && number.value().bitLength() <= SMALL_BITS)
          || usage.reads(holder) == 1;
    }
    return value instanceof Expr.Get get && usage.isFixed(get.variable());
  }
}
