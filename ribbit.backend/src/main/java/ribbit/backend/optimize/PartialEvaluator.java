package ribbit.backend.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ribbit.api.Position;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.Variable;

/** Copies a procedure's body for one call, working out what the constant arguments decide. */
final class PartialEvaluator {
  /** How many further calls may be looked into, which also ends any recursion. */
  private int callsLeft = 16;

  private final Usage usage;

  PartialEvaluator(Usage usage) {
    this.usage = usage;
  }

  /** Returns code, with variables of its own, that means a call of {@code lambda}. */
  Expr apply(Expr.Lambda lambda, List<Expr> arguments) {
    return bind(lambda.parameters(), arguments, lambda.body(), new HashMap<>());
  }

  /** The scope maps each variable to a constant, or to a reading of its copy. */
  private Expr bind(
      List<Local> variables, List<Expr> values, Expr body, Map<Variable, Expr> scope) {
    List<Local> copies = new ArrayList<>();
    List<Expr> kept = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      if (values.get(i) instanceof Expr.Constant && usage.isFixed(variables.get(i))) {
        scope.put(variables.get(i), values.get(i));
      } else {
        copies.addAll(rename(variables.subList(i, i + 1), body.position(), scope));
        kept.add(values.get(i));
      }
    }
    Expr result = evaluate(body, scope);
    return copies.isEmpty() ? result : new Expr.Let(copies, kept, result, body.position());
  }

  private static List<Local> rename(List<Local> variables, Position at, Map<Variable, Expr> scope) {
    List<Local> copies = new ArrayList<>();
    for (Local variable : variables) {
      Local copy = new Local(variable.name());
      copies.add(copy);
      scope.put(variable, new Expr.Get(copy, at));
    }
    return copies;
  }

  private Expr evaluate(Expr expression, Map<Variable, Expr> scope) {
    Position at = expression.position();
    if (expression instanceof Expr.Get get) {
      Expr meaning = scope.getOrDefault(get.variable(), get);
      return meaning instanceof Expr.Get read ? new Expr.Get(read.variable(), at) : meaning;
    }
    if (expression instanceof Expr.Store store && scope.containsKey(store.variable())) {
      Variable copy = ((Expr.Get) scope.get(store.variable())).variable();
      Expr value = evaluate(store.value(), scope);
      return store instanceof Expr.Define
          ? new Expr.Define(copy, value, at)
          : new Expr.Assign(copy, value, at);
    }
    if (expression instanceof Expr.If choice) {
      Expr test = evaluate(choice.test(), scope);
      if (test instanceof Expr.Constant && !test.is(Datum.Special.UNSPECIFIED)) {
        return evaluate(test.is(Datum.Special.FALSE) ? choice.otherwise() : choice.then(), scope);
      }
      return new Expr.If(
          test, evaluate(choice.then(), scope), evaluate(choice.otherwise(), scope), at);
    }
    if (expression instanceof Expr.Let let) {
      List<Expr> values = let.values().stream().map(value -> evaluate(value, scope)).toList();
      return bind(let.variables(), values, let.body(), scope);
    }
    if (expression instanceof Expr.Letrec letrec) {
      List<Local> copies = rename(letrec.variables(), at, scope);
      return new Expr.Letrec(copies, evaluate(letrec.body(), scope), at);
    }
    if (expression instanceof Expr.Lambda lambda) {
      List<Local> copies = rename(lambda.parameters(), at, scope);
      return new Expr.Lambda(
          copies, lambda.hasRest(), lambda.arity(), evaluate(lambda.body(), scope), at);
    }
    Expr result = expression.map(part -> evaluate(part, scope));
    if (result instanceof Expr.Sequence sequence) {
      return Simplify.sequence(sequence.steps(), at);
    }
    return result instanceof Expr.Call call ? call(call) : result;
  }

  /** A call of a procedure is worked out only if that gives a constant, with no effect. */
  private Expr call(Expr.Call call) {
    if (!call.primitive().isEmpty()) {
      return FoldConstants.call(call);
    }
    Map<Variable, Expr> scope = new HashMap<>();
    Expr callee = calleeOf(call);
    // A procedure that another made from constants, as the tiny library's tests of type are.
    if (callee instanceof Expr.Call making
        && calleeOf(making) instanceof Expr.Lambda maker
        && fits(maker, making)
        && maker.parameters().stream().allMatch(usage::isFixed)) {
      for (int i = 0; i < making.arguments().size(); i++) {
        scope.put(maker.parameters().get(i), making.arguments().get(i));
      }
      callee = maker.body();
    }
    return callee instanceof Expr.Lambda lambda
            && fits(lambda, call)
            && callsLeft-- > 0
            && bind(lambda.parameters(), call.arguments(), lambda.body(), scope)
                instanceof Expr.Constant constant
        ? constant
        : call;
  }

  private Expr calleeOf(Expr.Call call) {
    return call.operator() instanceof Expr.Get get && get.variable() instanceof Global global
        ? usage.definitionOf(global)
        : null;
  }

  private static boolean fits(Expr.Lambda lambda, Expr.Call call) {
    return !lambda.hasRest()
        && lambda.parameters().size() == call.arguments().size()
        && call.arguments().stream().allMatch(argument -> argument instanceof Expr.Constant);
  }
}
