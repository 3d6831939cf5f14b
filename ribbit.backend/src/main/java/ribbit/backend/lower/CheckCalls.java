package ribbit.backend.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Builder;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;
import ribbit.backend.optimize.OnlyCalled;
import ribbit.backend.optimize.Usage;

/** Has the library check each call of an unknown procedure, where the machine checks none. */
public final class CheckCalls {
  private final Usage usage;
  private final Set<Variable> known;
  private final Global checker;

  private CheckCalls(Program program, Global checker) {
    this.usage = new Usage(program);
    this.known = new OnlyCalled(program, usage).procedures().keySet();
    this.checker = checker;
  }

  /** The library defines its checker only for such a machine. */
  public static Program apply(Program program, Set<String> features) {
    Global checker = program.builders().get(Builder.CALLEE);
    if (checker == null || !features.contains(FeatureNames.UNKNOWN_CALLS)) {
      return program;
    }
    CheckCalls pass = new CheckCalls(program, checker);
    // A user's code that looks at its own stack must find nothing new there.
    return program.map(
        form ->
            pass.usage.isPinned(form) && !program.isFromLibrary(form) ? form : pass.rewrite(form));
  }

  private Expr rewrite(Expr original) {
    Expr expression = original.map(this::rewrite);
    if (!(expression instanceof Expr.Call call) || isSafe(call)) {
      return expression;
    }
    Position at = call.position();
    if (call.operator() instanceof Expr.Get) {
      return checking(call.operator(), call.arguments(), at);
    }
    Local procedure = new Local("procedure");
    Expr checked = checking(new Expr.Get(procedure, at), call.arguments(), at);
    return new Expr.Let(List.of(procedure), List.of(call.operator()), checked, at);
  }

  private boolean isSafe(Expr.Call call) {
    if (!(call.operator() instanceof Expr.Get get)) {
      return false;
    }
    if (!(get.variable() instanceof Global global)) {
      return known.contains(get.variable());
    }
    return global.isPrimitive()
        || (usage.definitionOf(global) instanceof Expr.Lambda lambda
            && lambda.arity().accepts(call.arguments().size()));
  }

  /** The check comes after the last argument, where a machine's own would. */
  private Expr checking(Expr variable, List<Expr> arguments, Position at) {
    Expr check = Expr.call(checker, at, variable, Expr.integer(arguments.size(), at));
    if (arguments.isEmpty()) {
      return Expr.sequence(List.of(check, new Expr.Call(variable, arguments, at)), at);
    }
    List<Expr> all = new ArrayList<>(arguments);
    Local last = new Local("argument");
    Expr value = all.remove(all.size() - 1);
    Expr body = Expr.sequence(List.of(check, new Expr.Get(last, at)), at);
    all.add(new Expr.Let(List.of(last), List.of(value), body, at));
    return new Expr.Call(variable, all, at);
  }
}
