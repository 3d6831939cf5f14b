package ribbit.frontend.syntax;

import java.util.ArrayList;
import java.util.List;
import ribbit.api.ir.Datum;

/** Turns syntax into the constant that quoting it gives. Aliases are dropped. */
public final class Quoting {
  private Quoting() {}

  public static Datum toDatum(Syntax form, Budget budget) {
    if (form instanceof Syntax.Atom atom) {
      return atom.value();
    }
    if (form instanceof Identifier identifier) {
      return new Datum.Symbol(identifier.name());
    }
    if (form instanceof Syntax.Vector vector) {
      return new Datum.Vector(toData(vector.items(), form, budget));
    }
    if (form instanceof Syntax.Pair) {
      return new Datum.Pairs(toData(form.elements(), form, budget), toDatum(form.tail(), budget));
    }
    throw form.error("a macro put a procedure in its result; it must return source code");
  }

  private static List<Datum> toData(List<Syntax> forms, Syntax parent, Budget budget) {
    budget.spend(forms.size(), parent.position());
    budget.enter(1, parent.position());
    List<Datum> data = new ArrayList<>(forms.size());
    for (Syntax form : forms) {
      data.add(toDatum(form, budget));
    }
    budget.leave(1);
    return data;
  }
}
