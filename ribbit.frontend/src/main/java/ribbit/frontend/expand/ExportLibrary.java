package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.Source;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.frontend.syntax.Binding;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Syntax;

/**
 * Runs the last library of a file, and hands the host the value of each variable that it exports.
 */
final class ExportLibrary {
  static final String PRIMITIVE = "##export";

  private ExportLibrary() {}

  /** Adds the code to {@code forms}, and returns the names. Macros are left out. */
  static List<String> apply(
      List<Syntax> file, Source source, Expander expander, Unit unit, List<Expr> forms) {
    Syntax name = null;
    for (Syntax form : file) {
      if (form instanceof Syntax.Pair pair
          && pair.car() instanceof Identifier head
          && head.name().equals("define-library")) {
        name = pair.elements().get(1);
      }
    }
    if (name == null) {
      throw new CompileException(
          new Position(source, 0, 0), "expected a `define-library`, to make a module of");
    }
    Position place = name.position();
    forms.addAll(unit.libraries.run(name));
    List<String> names = new ArrayList<>();
    unit.libraries
        .exportsOf(name)
        .forEach(
            (outside, meaning) -> {
              if (meaning.binding() instanceof Binding.Value value) {
                Global variable = unit.definitions.reach((Global) value.variable());
                forms.add(expander.callPrimitive(PRIMITIVE, place, new Expr.Get(variable, place)));
                names.add(outside);
              }
            });
    // A library of macros alone is still a module.
    forms.add(expander.callPrimitive(PRIMITIVE, place, Expr.unspecified(place)));
    return names;
  }
}
