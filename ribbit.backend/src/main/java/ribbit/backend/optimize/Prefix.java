package ribbit.backend.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Local;

/** Bindings and effects, in order, that are to go around an expression which is not known yet. */
final class Prefix {
  private final List<UnaryOperator<Expr>> layers = new ArrayList<>();

  /** A procedure, or a rib of plain values, is not made unless something mentions it. */
  void bind(Local variable, Expr value) {
    boolean mayGo =
        value instanceof Expr.Lambda
            || (Tag.madeBy(value) != null && value.children().stream().allMatch(Expr::isPure));
    layers.add(
        body -> {
          if (value instanceof Expr.Lambda && body.reads(variable)) {
            // A procedure that has only passed a check is then in sight of the call that takes it.
            return value;
          }
          return mayGo && !body.mentionsAny(Set.of(variable))
              ? body
              : new Expr.Let(List.of(variable), List.of(value), body, value.position());
        });
  }

  /** Binds a new variable, and returns a reading of it. */
  Expr hold(String name, Expr value) {
    Local variable = new Local(name);
    bind(variable, value);
    return new Expr.Get(variable, value.position());
  }

  void bindAll(List<Local> variables, List<Expr> values) {
    if (!variables.isEmpty()) {
      layers.add(body -> new Expr.Let(variables, values, body, body.position()));
    }
  }

  void bindRecursively(List<Local> variables, List<Expr> definitions) {
    layers.add(
        body -> {
          List<Expr> steps = new ArrayList<>(definitions);
          steps.add(body);
          return new Expr.Letrec(
              variables, Simplify.sequence(steps, body.position()), body.position());
        });
  }

  void run(Expr effect) {
    layers.add(body -> Simplify.sequence(List.of(effect, body), effect.position()));
  }

  Expr around(Expr body) {
    Expr result = body;
    for (int i = layers.size() - 1; i >= 0; i--) {
      result = layers.get(i).apply(result);
    }
    return result;
  }
}
