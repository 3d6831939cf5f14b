package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import ribbit.api.Position;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Local;
import ribbit.api.ir.StandardPrimitives;
import ribbit.frontend.syntax.Scope;
import ribbit.frontend.syntax.Syntax;

/** Expands a {@code lambda}. Optional parameters become code that takes a rest list apart. */
final class Parameters {
  private final Expander expander;
  private final Scope scope;

  Parameters(Expander expander, Scope scope) {
    this.expander = expander;
    this.scope = scope;
  }

  Expr.Lambda lambda(Syntax parameters, List<Syntax> body, Position position) {
    List<Syntax> named = parameters.elements();
    Syntax rest = parameters.tail();
    List<Local> locals = new ArrayList<>();
    while (locals.size() < named.size() && !(named.get(locals.size()) instanceof Syntax.Pair)) {
      locals.add(Expander.bind(named.get(locals.size()), scope));
    }
    int required = locals.size();
    Arity arity = new Arity(required, rest.isEmptyList() ? named.size() : Arity.UNLIMITED);
    if (required < named.size()) {
      Local options = new Local("options");
      locals.add(options);
      Expr unpacked =
          optional(named.subList(required, named.size()), rest, options, body, position);
      return new Expr.Lambda(locals, true, arity, unpacked, position);
    }
    if (!rest.isEmptyList()) {
      locals.add(Expander.bind(rest, scope));
    }
    return new Expr.Lambda(
        locals, !rest.isEmptyList(), arity, expander.body(body, scope, position), position);
  }

  /** Binds the first of {@code specs} from {@code list}, around code that binds the others. */
  private Expr optional(
      List<Syntax> specs, Syntax rest, Local list, List<Syntax> body, Position position) {
    if (specs.isEmpty()) {
      Local others = Expander.bind(rest, scope);
      return new Expr.Let(
          List.of(others),
          List.of(new Expr.Get(list, position)),
          expander.body(body, scope, position),
          position);
    }
    List<Syntax> spec = specs.get(0).elements();
    if (spec.size() != 2 || !specs.get(0).isList()) {
      throw specs.get(0).error("expected `(NAME DEFAULT)`; required parameters must come first");
    }
    Expr fallback = expander.expand(spec.get(1), scope);
    Local parameter = Expander.bind(spec.get(0), scope);
    Expr value = unlessEmpty(list, StandardPrimitives.FIELD0, fallback, position);
    if (specs.size() == 1 && rest.isEmptyList()) {
      return new Expr.Let(
          List.of(parameter), List.of(value), expander.body(body, scope, position), position);
    }
    Local remaining = new Local("options");
    Expr shortened =
        unlessEmpty(list, StandardPrimitives.FIELD1, new Expr.Get(list, position), position);
    expander.unit.budget.enter(1, position);
    Expr inner = optional(specs.subList(1, specs.size()), rest, remaining, body, position);
    expander.unit.budget.leave(1);
    return new Expr.Let(List.of(parameter, remaining), List.of(value, shortened), inner, position);
  }

  private Expr unlessEmpty(Local list, String field, Expr fallback, Position position) {
    Expr get = new Expr.Get(list, position);
    Expr empty = new Expr.Constant(Datum.Special.EMPTY_LIST, position);
    return new Expr.If(
        expander.callPrimitive(StandardPrimitives.EQV, position, get, empty),
        fallback,
        expander.callPrimitive(field, position, get),
        position);
  }
}
