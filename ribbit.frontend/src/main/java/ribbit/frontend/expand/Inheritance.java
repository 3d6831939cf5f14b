package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Variable;

/**
 * A program's variable that takes a name from the library starts with the library's value. That
 * keeps the library's procedure alive, so it is done only where the value could be seen.
 */
final class Inheritance {
  private Inheritance() {}

  /** Returns the definitions that copy the library's values. */
  static List<Expr> definitions(List<Expr> forms, Unit unit, boolean hasEval) {
    Globals globals = unit.globals;
    Map<Global, Position> mentioned = new LinkedHashMap<>();
    Set<Variable> replaced = new HashSet<>();
    Map<Global, Position> seen = new LinkedHashMap<>();
    for (Expr form : forms) {
      form.walk(
          part -> {
            if (part instanceof Expr.Get get
                && get.variable() instanceof Global global
                && !replaced.contains(global)
                && globals.shadowedBy(global).isPresent()) {
              mentioned.putIfAbsent(global, get.position());
            }
          });
      if (!(form instanceof Expr.Define define && define.value() instanceof Expr.Lambda)) {
        seen.putAll(mentioned);
      }
      if (form instanceof Expr.Define define && define.variable() instanceof Global global) {
        replaced.add(global);
        mentioned.remove(global);
      }
    }
    if (hasEval && !forms.isEmpty()) {
      globals
          .programVariables()
          .values()
          .forEach(global -> seen.putIfAbsent(global, forms.get(0).position()));
    }

    List<Expr> definitions = new ArrayList<>();
    seen.forEach(
        (global, place) ->
            globals
                .shadowedBy(global)
                .ifPresent(
                    original ->
                        definitions.add(
                            new Expr.Define(
                                global,
                                new Expr.Get(unit.definitions.reach(original), place),
                                place))));
    return definitions;
  }
}
