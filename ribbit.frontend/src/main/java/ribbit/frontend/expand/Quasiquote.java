package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import ribbit.api.Position;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.StandardPrimitives;
import ribbit.frontend.syntax.Cycles;
import ribbit.frontend.syntax.Scope;
import ribbit.frontend.syntax.Syntax;

/** Expands a quasiquotation into code that builds only the parts that are not constant. */
final class Quasiquote {
  /** A longer list is built by one flat call, since nested calls would be as deep as it is long. */
  private static final int MOST_NESTED = 64;

  private record Item(Expr value, boolean spliced) {}

  private final Expander expander;
  private final Scope scope;

  Quasiquote(Expander expander, Scope scope) {
    this.expander = expander;
    this.scope = scope;
  }

  /** Expands a template that stands inside {@code level} further quasiquotations. */
  Expr expand(Syntax form, int level) {
    Position position = form.position();
    if (form instanceof Syntax.Vector vector) {
      Expr list =
          list(
              vector.items(),
              new Expr.Constant(Datum.Special.EMPTY_LIST, position),
              level,
              position);
      return list instanceof Expr.Constant constant && constant.value() instanceof Datum.Pairs pairs
          ? new Expr.Constant(new Datum.Vector(pairs.items()), position)
          : expander.callLibrary("items->vector", position, List.of(list));
    }
    if (!(form instanceof Syntax.Pair pair) || Cycles.isMarked(form)) {
      return expander.quote(form);
    }
    Keyword mark = markOf(form);
    if (level == 0 && mark == Keyword.UNQUOTE) {
      return expander.expand(form.elements().get(1), scope);
    }
    if (level == 0 && mark == Keyword.UNQUOTE_SPLICING) {
      throw form.error("`,@` must stand among the items of a list or vector");
    }
    int inner = mark == null ? level : mark == Keyword.QUASIQUOTE ? level + 1 : level - 1;

    // (a . ,b) reads as (a unquote b), so a mark can also start the tail.
    List<Syntax> items = new ArrayList<>(List.of(pair.car()));
    Syntax tail = pair.cdr();
    while (tail instanceof Syntax.Pair next && markOf(tail) == null && !Cycles.isMarked(tail)) {
      items.add(next.car());
      tail = next.cdr();
    }
    return list(items, expand(tail, inner), inner, position);
  }

  private Keyword markOf(Syntax form) {
    if (form instanceof Syntax.Pair pair
        && pair.cdr() instanceof Syntax.Pair rest
        && rest.cdr().isEmptyList()) {
      for (Keyword mark : List.of(Keyword.UNQUOTE, Keyword.UNQUOTE_SPLICING, Keyword.QUASIQUOTE)) {
        if (scope.isWord(pair.car(), mark.word)) {
          return mark;
        }
      }
    }
    return null;
  }

  private Expr list(List<Syntax> forms, Expr tail, int level, Position position) {
    expander.unit.budget.enter(1, position);
    expander.unit.budget.spend(forms.size(), position);
    List<Item> items = new ArrayList<>();
    for (Syntax form : forms) {
      boolean spliced = level == 0 && markOf(form) == Keyword.UNQUOTE_SPLICING;
      items.add(
          new Item(
              spliced ? expander.expand(form.elements().get(1), scope) : expand(form, level),
              spliced));
    }
    expander.unit.budget.leave(1);

    Expr result = tail instanceof Expr.Constant constant ? takeConstantEnd(items, constant) : tail;
    if (items.size() > MOST_NESTED) {
      List<Expr> lists = new ArrayList<>();
      for (Item item : items) {
        lists.add(
            item.spliced()
                ? item.value()
                : cons(item.value(), new Expr.Constant(Datum.Special.EMPTY_LIST, position)));
      }
      lists.add(result);
      return expander.callLibrary("splice-all", position, lists);
    }
    for (int i = items.size() - 1; i >= 0; i--) {
      Item item = items.get(i);
      if (!item.spliced()) {
        result = cons(item.value(), result);
      } else if (result instanceof Expr.Constant end && end.value() == Datum.Special.EMPTY_LIST) {
        result = item.value();
      } else {
        result =
            expander.callLibrary("splice", item.value().position(), List.of(item.value(), result));
      }
    }
    return result;
  }

  /** Removes the constants at the end of {@code items}, and returns them joined to the tail. */
  private static Expr takeConstantEnd(List<Item> items, Expr.Constant tail) {
    List<Datum> data = new ArrayList<>();
    while (!items.isEmpty()
        && !items.get(items.size() - 1).spliced()
        && items.get(items.size() - 1).value() instanceof Expr.Constant constant) {
      data.add(constant.value());
      items.remove(items.size() - 1);
    }
    if (data.isEmpty()) {
      return tail;
    }
    Collections.reverse(data);
    Datum end = tail.value();
    if (end instanceof Datum.Pairs more) {
      data.addAll(more.items());
      end = more.tail();
    }
    return new Expr.Constant(new Datum.Pairs(data, end), tail.position());
  }

  private Expr cons(Expr car, Expr cdr) {
    Expr pairTag = new Expr.Constant(Datum.of(0), car.position());
    return expander.callPrimitive(StandardPrimitives.RIB, car.position(), car, cdr, pairTag);
  }
}
