package ribbit.backend.direct;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Local;
import ribbit.api.ir.StandardPrimitives;
import ribbit.api.ir.Variable;

/** Makes the expressions by which some variables hold a box, with their value in it. */
record Boxes(Set<Local> boxed) {
  /** Returns a variable's value, given the expression for what the variable holds. */
  Expr read(Variable variable, Expr holder) {
    return boxed.contains(variable)
        ? Expr.primitive(StandardPrimitives.FIELD0, holder.position(), holder)
        : holder;
  }

  static Expr write(Expr box, Expr value) {
    Position position = box.position();
    Expr stored = Expr.primitive(StandardPrimitives.FIELD0_SET, position, box, value);
    return Expr.sequence(List.of(stored, Expr.unspecified(position)), position);
  }

  /**
   * Has a form make the boxes of the variables that it binds. That happens after all its values, so
   * a continuation that is resumed in one of them makes fresh boxes.
   */
  Expr bind(Expr form) {
    List<Local> own = form.boundVariables().stream().filter(boxed::contains).toList();
    if (own.isEmpty()) {
      return form;
    }
    Position position = form.position();
    List<Local> others = new ArrayList<>(form.boundVariables());
    if (form instanceof Expr.Letrec letrec) {
      others.removeAll(own);
      Expr empty = new Expr.Constant(Datum.Special.FALSE, position);
      List<Expr> boxes = own.stream().map(variable -> box(empty)).toList();
      return new Expr.Let(own, boxes, new Expr.Letrec(others, letrec.body(), position), position);
    }
    List<Expr> boxes = new ArrayList<>();
    for (Local variable : own) {
      Local first = new Local(variable.name());
      others.set(others.indexOf(variable), first);
      boxes.add(box(new Expr.Get(first, position)));
    }
    if (form instanceof Expr.Let let) {
      Expr body = new Expr.Let(own, boxes, let.body(), position);
      return new Expr.Let(others, let.values(), body, position);
    }
    Expr.Lambda lambda = (Expr.Lambda) form;
    Expr body = new Expr.Let(own, boxes, lambda.body(), position);
    return new Expr.Lambda(others, lambda.hasRest(), lambda.arity(), body, position);
  }

  private static Expr box(Expr value) {
    Expr zero = Expr.integer(0, value.position());
    return Expr.primitive(StandardPrimitives.RIB, value.position(), value, zero, zero);
  }
}
