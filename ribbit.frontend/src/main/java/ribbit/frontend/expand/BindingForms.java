package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import ribbit.api.Position;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Local;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Scope;
import ribbit.frontend.syntax.Syntax;

/** Expands one form of the {@code let} family, or a {@code do}. */
final class BindingForms {
  private final Expander expander;
  private final Keyword keyword;
  private final Position position;
  private final Scope scope;

  BindingForms(Expander expander, Keyword keyword, Syntax form, Scope scope) {
    this.expander = expander;
    this.keyword = keyword;
    this.position = form.position();
    this.scope = scope;
  }

  Expr expand(List<Syntax> operands) {
    List<Syntax> body = operands.subList(1, operands.size());
    if (keyword == Keyword.LET && operands.get(0) instanceof Identifier name) {
      return namedLet(name, bindings(operands.get(1)), body.subList(1, body.size()));
    }
    List<List<Syntax>> bindings = bindings(operands.get(0));
    return switch (keyword) {
      case LET -> let(bindings, body);
      case LET_STAR -> letStar(bindings, body, scope);
      case LETREC -> letrec(bindings, body);
      case DO -> loop(bindings, body.get(0), body.subList(1, body.size()));
      default -> letSyntax(bindings, body);
    };
  }

  private List<List<Syntax>> bindings(Syntax form) {
    if (!form.isList()) {
      throw keyword.malformed(form);
    }
    List<List<Syntax>> bindings = new ArrayList<>();
    for (Syntax binding : form.elements()) {
      List<Syntax> parts = binding.elements();
      if (!binding.isList() || parts.size() < 2 || parts.size() > (keyword == Keyword.DO ? 3 : 2)) {
        throw keyword.malformed(binding);
      }
      bindings.add(parts);
    }
    return bindings;
  }

  private List<Expr> values(List<List<Syntax>> bindings, Scope where) {
    List<Expr> values = new ArrayList<>();
    for (List<Syntax> binding : bindings) {
      values.add(expander.expand(binding.get(1), where));
    }
    return values;
  }

  private static List<Local> bindAll(List<List<Syntax>> bindings, Scope where) {
    List<Local> locals = new ArrayList<>();
    for (List<Syntax> binding : bindings) {
      locals.add(Expander.bind(binding.get(0), where));
    }
    return locals;
  }

  private Expr let(List<List<Syntax>> bindings, List<Syntax> body) {
    List<Expr> values = values(bindings, scope);
    Scope inner = scope.child();
    return new Expr.Let(
        bindAll(bindings, inner), values, expander.body(body, inner, position), position);
  }

  private Expr letStar(List<List<Syntax>> bindings, List<Syntax> body, Scope outer) {
    expander.unit.budget.enter(bindings.size(), position);
    List<Expr> values = new ArrayList<>();
    List<Local> locals = new ArrayList<>();
    Scope inner = outer;
    for (List<Syntax> binding : bindings) {
      values.add(expander.expand(binding.get(1), inner));
      inner = inner.child();
      locals.add(Expander.bind(binding.get(0), inner));
    }
    Expr result = expander.body(body, inner, position);
    for (int i = locals.size() - 1; i >= 0; i--) {
      result = new Expr.Let(List.of(locals.get(i)), List.of(values.get(i)), result, position);
    }
    expander.unit.budget.leave(bindings.size());
    return result;
  }

  private Expr letrec(List<List<Syntax>> bindings, List<Syntax> body) {
    Scope inner = scope.child();
    List<Local> locals = bindAll(bindings, inner);
    List<Expr> steps = values(bindings, inner);
    for (int i = 0; i < steps.size(); i++) {
      steps.set(i, new Expr.Define(locals.get(i), steps.get(i), position));
    }
    steps.add(expander.body(body, inner, position));
    return new Expr.Letrec(locals, Expr.sequence(steps, position), position);
  }

  private Expr namedLet(Identifier name, List<List<Syntax>> bindings, List<Syntax> body) {
    List<Expr> values = values(bindings, scope);
    Scope around = scope.child();
    Local procedure = Expander.bind(name, around);
    Scope inner = around.child();
    List<Local> parameters = bindAll(bindings, inner);
    return start(procedure, parameters, expander.body(body, inner, position), values);
  }

  private Expr loop(List<List<Syntax>> bindings, Syntax exit, List<Syntax> commands) {
    List<Syntax> ending = exit.elements();
    if (!exit.isList() || ending.isEmpty()) {
      throw keyword.malformed(exit);
    }
    List<Expr> values = values(bindings, scope);
    Scope inner = scope.child();
    List<Local> parameters = bindAll(bindings, inner);
    Expr test = expander.expand(ending.get(0), inner);
    Expr result = expander.sequence(ending.subList(1, ending.size()), inner, position);
    List<Expr> steps = expander.expandAll(commands, inner);
    List<Expr> next = new ArrayList<>();
    for (List<Syntax> binding : bindings) {
      next.add(expander.expand(binding.get(binding.size() == 3 ? 2 : 0), inner));
    }
    Local procedure = new Local("do");
    steps.add(new Expr.Call(new Expr.Get(procedure, position), next, position));
    return start(
        procedure,
        parameters,
        new Expr.If(test, result, Expr.sequence(steps, position), position),
        values);
  }

  /** Defines a local procedure and calls it. */
  private Expr start(Local procedure, List<Local> parameters, Expr body, List<Expr> arguments) {
    Expr lambda =
        new Expr.Lambda(parameters, false, Arity.exactly(parameters.size()), body, position);
    List<Expr> steps =
        List.of(
            new Expr.Define(procedure, lambda, position),
            new Expr.Call(new Expr.Get(procedure, position), arguments, position));
    return new Expr.Letrec(List.of(procedure), new Expr.Sequence(steps, position), position);
  }

  private Expr letSyntax(List<List<Syntax>> bindings, List<Syntax> body) {
    Scope inner = scope.child();
    Scope home = keyword == Keyword.LETREC_SYNTAX ? inner : scope;
    for (List<Syntax> binding : bindings) {
      inner.bind(
          binding.get(0).identifier("a keyword").key(),
          Macros.transformer(binding.get(1), home, expander.unit));
    }
    return expander.body(body, inner, position);
  }
}
