package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;

/** Expands the library's definitions that code has mentioned, and puts them before a program. */
final class LinkLibrary {
  private final Unit unit;
  private final Expander expander;
  private final Map<Variable, Expr.Define> waiting = new HashMap<>();

  LinkLibrary(Unit unit, Expander expander) {
    this.unit = unit;
    this.expander = expander;
  }

  void expandReached() {
    for (Global next = unit.definitions.nextReached();
        next != null;
        next = unit.definitions.nextReached()) {
      unit.budget.renew();
      Expr value = unit.definitions.of(next).value().apply(expander);
      waiting.put(next, new Expr.Define(next, value, value.position()));
    }
  }

  /**
   * Definitions that run no code come first. The others follow in the library's order, but each
   * after those that it reads directly. A program that was linked before keeps what it has.
   */
  Program link(Program program) {
    expandReached();
    List<Global> library = unit.definitions.libraryGlobals();
    Set<Global> isLibrary = new HashSet<>(library);
    List<Expr> others = new ArrayList<>();
    for (Expr form : program.forms()) {
      if (form instanceof Expr.Define define && isLibrary.contains((Global) define.variable())) {
        waiting.put(define.variable(), define);
      } else {
        others.add(form);
      }
    }
    List<Expr> forms = new ArrayList<>();
    for (Global global : library) {
      if (waiting.containsKey(global) && waiting.get(global).value().isImmediate()) {
        forms.add(waiting.remove(global));
      }
    }
    library.forEach(global -> place(global, forms));
    forms.addAll(others);
    return program.withForms(forms);
  }

  private void place(Variable variable, List<Expr> placed) {
    Expr.Define definition = waiting.remove(variable);
    if (definition != null) {
      placeWhatIsRead(definition.value(), placed);
      placed.add(definition);
    }
  }

  private void placeWhatIsRead(Expr expression, List<Expr> placed) {
    if (expression instanceof Expr.Get get) {
      place(get.variable(), placed);
    } else if (!(expression instanceof Expr.Lambda)) {
      expression.children().forEach(child -> placeWhatIsRead(child, placed));
    }
  }
}
