package ribbit.frontend.syntax;

import java.util.ArrayList;
import java.util.List;
import ribbit.api.ir.Datum;

/** Turns syntax into the constant that quoting it gives. Aliases are dropped. */
public final class Quoting {
  private final Budget budget;
  private boolean hasCycle;

  private Quoting(Budget budget) {
    this.budget = budget;
  }

  public static Datum toDatum(Syntax form, Budget budget) {
    Quoting quoting = new Quoting(budget);
    Datum datum = quoting.convert(form);
    return quoting.hasCycle ? Cycles.tie(datum, form.position()) : datum;
  }

  private Datum convert(Syntax form) {
    if (form instanceof Syntax.Atom atom) {
      hasCycle |= atom.value() instanceof Datum.Symbol;
      return atom.value();
    }
    if (form instanceof Identifier identifier) {
      return new Datum.Symbol(identifier.name());
    }
    if (form instanceof Syntax.Vector vector) {
      return new Datum.Vector(convertAll(vector.items(), form));
    }
    if (form instanceof Syntax.Pair) {
      return new Datum.Pairs(convertAll(form.elements(), form), convert(form.tail()));
    }
    throw form.error("a macro put a procedure in its result; it must return source code");
  }

  private List<Datum> convertAll(List<Syntax> forms, Syntax parent) {
    budget.spend(forms.size(), parent.position());
    budget.enter(1, parent.position());
    List<Datum> data = new ArrayList<>(forms.size());
    for (Syntax form : forms) {
      data.add(convert(form));
    }
    budget.leave(1);
    return data;
  }
}
