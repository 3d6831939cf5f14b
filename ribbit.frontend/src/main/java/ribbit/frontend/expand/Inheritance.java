package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.HashMap;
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
 * A variable that takes a name from a library starts with the library's value. That keeps the
 * library's procedure alive, so it is done only where the value could be seen.
 */
final class Inheritance {
  private Inheritance() {}

  /**
   * Returns the forms with the definitions that copy those values. Each comes first, or else after
   * the definition that it copies, if that is among the forms.
   */
  static List<Expr> apply(List<Expr> forms, Unit unit, boolean hasEval) {
    List<Expr> all = new ArrayList<>();
    Map<Variable, List<Expr>> waiting = new HashMap<>();
    for (Expr.Define copy : definitions(forms, unit, hasEval)) {
      Global original = (Global) ((Expr.Get) copy.value()).variable();
      (original.kind() == Global.Kind.PROGRAM
              ? waiting.computeIfAbsent(original, key -> new ArrayList<>())
              : all)
          .add(copy);
    }
    for (Expr form : forms) {
      all.add(form);
      if (form instanceof Expr.Define define) {
        all.addAll(waiting.getOrDefault(define.variable(), List.of()));
      }
    }
    return all;
  }

  private static List<Expr.Define> definitions(List<Expr> forms, Unit unit, boolean hasEval) {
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

    List<Expr.Define> definitions = new ArrayList<>();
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
