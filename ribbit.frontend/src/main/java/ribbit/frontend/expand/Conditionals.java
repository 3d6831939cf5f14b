package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import ribbit.api.Position;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Local;
import ribbit.api.ir.StandardPrimitives;
import ribbit.frontend.syntax.Quoting;
import ribbit.frontend.syntax.Scope;
import ribbit.frontend.syntax.Syntax;

/** Expands one {@code cond}, {@code case}, {@code and} or {@code or}. */
final class Conditionals {
  /** Integers of this many bits are immediate values on every host. */
  private static final int IMMEDIATE_BITS = 30;

  private final Expander expander;
  private final Keyword keyword;
  private final Position position;
  private final Scope scope;

  Conditionals(Expander expander, Keyword keyword, Syntax form, Scope scope) {
    this.expander = expander;
    this.keyword = keyword;
    this.position = form.position();
    this.scope = scope;
  }

  /**
   * Each clause becomes a function from the code for the later clauses to the code for them all.
   */
  Expr expand(List<Syntax> operands) {
    expander.unit.budget.enter(operands.size(), position);
    Local key = new Local("key");
    Expr keyValue = keyword == Keyword.CASE ? expander.expand(operands.get(0), scope) : null;
    List<UnaryOperator<Expr>> clauses = new ArrayList<>();
    for (int i = keyValue == null ? 0 : 1; i < operands.size(); i++) {
      boolean last = i == operands.size() - 1;
      boolean hasClauses = keyword == Keyword.COND || keyword == Keyword.CASE;
      clauses.add(hasClauses ? clause(operands.get(i), key, last) : operand(operands.get(i), last));
    }
    expander.unit.budget.leave(operands.size());

    Expr result =
        switch (keyword) {
          case AND -> constant(Datum.Special.TRUE);
          case OR -> constant(Datum.Special.FALSE);
          default -> Expr.unspecified(position);
        };
    for (int i = clauses.size() - 1; i >= 0; i--) {
      result = clauses.get(i).apply(result);
    }
    return keyValue == null
        ? result
        : new Expr.Let(List.of(key), List.of(keyValue), result, position);
  }

  private UnaryOperator<Expr> operand(Syntax form, boolean last) {
    Expr test = expander.expand(form, scope);
    if (last) {
      return none -> test;
    }
    if (keyword == Keyword.AND) {
      return others -> new Expr.If(test, others, constant(Datum.Special.FALSE), position);
    }
    return others -> passingOn(test, null, others);
  }

  private UnaryOperator<Expr> clause(Syntax form, Local key, boolean last) {
    List<Syntax> parts = form.elements();
    if (!form.isList() || parts.isEmpty()) {
      throw keyword.malformed(form);
    }
    List<Syntax> body = parts.subList(1, parts.size());
    boolean isElse = scope.isWord(parts.get(0), "else");
    if (body.isEmpty() && (isElse || keyword == Keyword.CASE)) {
      throw form.error("this clause needs an expression");
    }
    if (isElse) {
      if (!last) {
        throw form.error("the `else` clause must be the last");
      }
      Expr always = consequent(body, key, form);
      return none -> always;
    }
    Expr test =
        keyword == Keyword.CASE
            ? membership(key, parts.get(0))
            : expander.expand(parts.get(0), scope);
    if (body.isEmpty()) {
      return others -> passingOn(test, null, others);
    }
    if (keyword == Keyword.COND && scope.isWord(body.get(0), "=>")) {
      Expr receiver = receiver(body, form);
      return others -> passingOn(test, receiver, others);
    }
    Expr then = consequent(body, key, form);
    return others -> new Expr.If(test, then, others, form.position());
  }

  private Expr consequent(List<Syntax> body, Local key, Syntax clause) {
    if (keyword == Keyword.CASE && scope.isWord(body.get(0), "=>")) {
      Expr receiver = receiver(body, clause);
      return new Expr.Call(receiver, List.of(new Expr.Get(key, position)), receiver.position());
    }
    return expander.sequence(body, scope, clause.position());
  }

  private Expr receiver(List<Syntax> body, Syntax clause) {
    if (body.size() != 2) {
      throw clause.error("expected `(TEST => PROCEDURE)`");
    }
    return expander.expand(body.get(1), scope);
  }

  /** If {@code test} is true, gives its value, or what a non-null {@code receiver} makes of it. */
  private Expr passingOn(Expr test, Expr receiver, Expr otherwise) {
    Local local = new Local("test");
    Expr value = new Expr.Get(local, position);
    Expr then =
        receiver == null ? value : new Expr.Call(receiver, List.of(value), receiver.position());
    return new Expr.Let(
        List.of(local), List.of(test), new Expr.If(value, then, otherwise, position), position);
  }

  /** Compares by identity where that is enough, so that {@code case} needs no library. */
  private Expr membership(Local key, Syntax list) {
    if (!list.isList()) {
      throw keyword.malformed(list);
    }
    Datum quoted = Quoting.toDatum(list, expander.unit.budget);
    if (quoted instanceof Datum.Built) {
      throw list.error("the data of a `case` clause cannot be circular");
    }
    List<Datum> data = quoted instanceof Datum.Pairs pairs ? pairs.items() : List.of();
    Expr value = new Expr.Get(key, position);
    if (data.size() > 32 || !data.stream().allMatch(Conditionals::hasIdentity)) {
      return expander.callLibrary(
          "memv", position, List.of(value, new Expr.Constant(quoted, list.position())));
    }
    Expr test = constant(Datum.Special.FALSE);
    for (int i = data.size() - 1; i >= 0; i--) {
      Expr same =
          expander.callPrimitive(StandardPrimitives.EQV, position, value, constant(data.get(i)));
      test =
          i == data.size() - 1
              ? same
              : new Expr.If(same, constant(Datum.Special.TRUE), test, position);
    }
    return test;
  }

  private static boolean hasIdentity(Datum datum) {
    return datum instanceof Datum.Symbol
        || datum instanceof Datum.Special
        || (datum instanceof Datum.Int number && number.value().bitLength() < IMMEDIATE_BITS);
  }

  private Expr constant(Datum value) {
    return new Expr.Constant(value, position);
  }
}
