package ribbit.backend.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import ribbit.api.Position;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Local;
import ribbit.api.ir.Variable;

/**
 * Copies each form, working out on the way whatever {@link Facts} tell, and putting the bodies of
 * procedures in place of their calls where {@link InlineCalls} finds that worth while.
 *
 * <p>A scope maps each variable of the original to an atom. What is copied into a call has been
 * through here already, so its free variables need no scope.
 */
final class Inline {
  final Callees callees;
  final Facts facts;
  private final InlineCalls calls;

  /** How many procedures are around the code that is being written. */
  private int depth;

  Inline(Callees callees, Expr form) {
    this.callees = callees;
    this.facts = callees.facts;
    this.calls = new InlineCalls(this, form.size());
  }

  /** Code that is in no procedure runs once, and is not worth growing. */
  boolean isInProcedure() {
    return depth > 0;
  }

  Expr evaluate(Expr expression, Map<Variable, Expr> scope) {
    Position at = expression.position();
    if (expression instanceof Expr.Get get) {
      Expr meaning =
          scope.containsKey(get.variable()) ? scope.get(get.variable()) : callees.valueOf(get);
      if (meaning instanceof Expr.Get read) {
        facts.noteMention(read.variable(), depth);
        return new Expr.Get(read.variable(), at);
      }
      return meaning;
    }
    if (expression instanceof Expr.Store store) {
      return store(store, scope);
    }
    if (expression instanceof Expr.If choice) {
      return choice(choice, scope);
    }
    if (expression instanceof Expr.Let let) {
      return bind(
          let.variables(), let.values(), value -> evaluate(value, scope), let.body(), scope);
    }
    if (expression instanceof Expr.Letrec letrec) {
      List<Local> copies = rename(letrec.variables(), at, scope);
      return new Expr.Letrec(copies, evaluate(letrec.body(), scope), at);
    }
    if (expression instanceof Expr.Lambda lambda) {
      List<Local> copies = rename(lambda.parameters(), at, scope);
      depth++;
      Expr body = evaluate(lambda.body(), scope);
      depth--;
      return new Expr.Lambda(copies, lambda.hasRest(), lambda.arity(), body, at);
    }
    if (expression instanceof Expr.Call call) {
      return calls.call(
          evaluate(call.operator(), scope),
          call.arguments().stream().map(argument -> evaluate(argument, scope)).toList(),
          at);
    }
    Expr result = expression.map(part -> evaluate(part, scope));
    return result instanceof Expr.Sequence sequence
        ? Simplify.sequence(sequence.steps(), at)
        : result;
  }

  private Expr store(Expr.Store store, Map<Variable, Expr> scope) {
    Variable variable =
        scope.get(store.variable()) instanceof Expr.Get copy ? copy.variable() : store.variable();
    Expr value = evaluate(store.value(), scope);
    facts.escape(value);
    if (store instanceof Expr.Assign) {
      return new Expr.Assign(variable, value, store.position());
    }
    if (variable instanceof Local && value instanceof Expr.Lambda) {
      facts.learn(variable, value, depth);
    }
    return new Expr.Define(variable, value, store.position());
  }

  private Expr choice(Expr.If choice, Map<Variable, Expr> scope) {
    Prefix prefix = new Prefix();
    Expr test = peel(evaluate(choice.test(), scope), prefix, false);
    if (facts.tagOf(test) != null
        || (test instanceof Expr.Constant && !test.is(Datum.Special.UNSPECIFIED))) {
      return prefix.around(
          evaluate(test.is(Datum.Special.FALSE) ? choice.otherwise() : choice.then(), scope));
    }
    return prefix.around(
        new Expr.If(
            test,
            evaluate(choice.then(), scope),
            evaluate(choice.otherwise(), scope),
            choice.position()));
  }

  private List<Local> rename(List<Local> variables, Position at, Map<Variable, Expr> scope) {
    List<Local> copies = variables.stream().map(facts::copy).toList();
    for (int i = 0; i < copies.size(); i++) {
      scope.put(variables.get(i), new Expr.Get(copies.get(i), at));
    }
    return copies;
  }

  /** Variables that change are bound last, so that a continuation from a value makes fresh ones. */
  Expr bind(
      List<Local> variables,
      List<Expr> values,
      UnaryOperator<Expr> evaluate,
      Expr body,
      Map<Variable, Expr> scope) {
    Prefix prefix = new Prefix();
    List<Local> changing = new ArrayList<>();
    List<Expr> firstValues = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      Local variable = variables.get(i);
      Expr atom = atom(variable.name(), evaluate.apply(values.get(i)), prefix);
      if (facts.changes(variable)) {
        facts.escape(atom);
        changing.add(variable);
        firstValues.add(atom);
      } else {
        scope.put(variable, atom);
      }
    }
    prefix.bindAll(rename(changing, body.position(), scope), firstValues);
    return prefix.around(evaluate(body, scope));
  }

  /** Returns an atom for a value that has been evaluated, adding to the prefix what makes it. */
  Expr atom(String name, Expr evaluated, Prefix prefix) {
    Expr value = peel(evaluated, prefix, true);
    if (facts.isAtom(value)) {
      return value;
    }
    if (Tag.madeBy(value) != null) {
      Expr.Call rib = (Expr.Call) value;
      value =
          new Expr.Call(
              rib.operator(),
              rib.arguments().stream().map(field -> atom(name, field, prefix)).toList(),
              rib.position());
    } else {
      facts.escape(value);
    }
    Local variable = new Local(name);
    prefix.bind(variable, value);
    facts.learn(variable, value, depth);
    return new Expr.Get(variable, value.position());
  }

  /** Moves to the prefix what an expression does before it gives a value that is worth knowing. */
  private Expr peel(Expr expression, Prefix prefix, boolean takesAny) {
    Expr end = expression;
    while (end instanceof Expr.Let || end instanceof Expr.Sequence || isCheck(end)) {
      end = end.children().get(end instanceof Expr.If ? 1 : end.children().size() - 1);
    }
    if (!(end instanceof Expr.Constant
        || (takesAny
            && (facts.isAtom(end) || end instanceof Expr.Lambda || Tag.madeBy(end) != null)))) {
      return expression;
    }
    Expr rest = expression;
    while (rest instanceof Expr.Let || rest instanceof Expr.Sequence) {
      List<Expr> parts = rest.children();
      if (rest instanceof Expr.Let let && let.variables().size() == 1) {
        prefix.bind(let.variables().get(0), parts.get(0));
      } else if (rest instanceof Expr.Let let) {
        prefix.bindAll(let.variables(), let.values());
      } else {
        parts.subList(0, parts.size() - 1).forEach(prefix::run);
      }
      rest = parts.get(parts.size() - 1);
    }
    if (isCheck(rest)) {
      prefix.run(rest);
    }
    return end;
  }

  /** Says whether an expression gives an atom, unless it fails. */
  private boolean isCheck(Expr expression) {
    return expression instanceof Expr.If choice
        && facts.isAtom(choice.then())
        && callees.failing.isCalledBy(choice.otherwise());
  }
}
