package ribbit.backend.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Local;
import ribbit.api.ir.Variable;

/**
 * Turns a recursive procedure into one with a loop inside, which is not passed what never changes.
 */
final class OwnLoops {
  private final Variable name;
  private final Expr.Lambda procedure;
  private final Set<Variable> constant;
  private final Local loop;
  private boolean isPossible = true;

  private OwnLoops(Variable name, Expr.Lambda procedure, Set<Variable> constant) {
    this.name = name;
    this.procedure = procedure;
    this.constant = constant;
    this.loop = new Local(name.name());
  }

  /** Returns null unless each use of the procedure in itself is a call that passes these on. */
  static Expr.Lambda of(Variable name, Expr.Lambda procedure, Set<Variable> constant, Facts facts) {
    if (constant.isEmpty() || constant.stream().anyMatch(facts::changes)) {
      return null;
    }
    OwnLoops pass = new OwnLoops(name, procedure, constant);
    Position at = procedure.position();
    List<Local> outer = new ArrayList<>(procedure.parameters());
    outer.replaceAll(
        parameter -> constant.contains(parameter) ? parameter : new Local(parameter.name()));
    List<Local> inner =
        procedure.parameters().stream().filter(parameter -> !constant.contains(parameter)).toList();
    Expr lambda =
        new Expr.Lambda(
            inner, false, Arity.exactly(inner.size()), pass.rewrite(procedure.body()), at);
    Expr start =
        pass.again(outer.stream().<Expr>map(parameter -> new Expr.Get(parameter, at)).toList(), at);
    Expr body =
        new Expr.Letrec(
            List.of(pass.loop),
            Expr.sequence(List.of(new Expr.Define(pass.loop, lambda, at), start), at),
            at);
    return pass.isPossible ? new Expr.Lambda(outer, false, procedure.arity(), body, at) : null;
  }

  private Expr rewrite(Expr expression) {
    if (expression instanceof Expr.Call call
        && call.operator().reads(name)
        && call.arguments().size() == procedure.parameters().size()) {
      return again(call.arguments(), call.position());
    }
    isPossible &= !expression.reads(name);
    return expression.map(this::rewrite);
  }

  private Expr again(List<Expr> arguments, Position at) {
    List<Expr> changing = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (constant.contains(procedure.parameters().get(i))) {
        isPossible &= arguments.get(i).reads(procedure.parameters().get(i));
      } else {
        changing.add(rewrite(arguments.get(i)));
      }
    }
    return new Expr.Call(new Expr.Get(loop, at), changing, at);
  }
}
