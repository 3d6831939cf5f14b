package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.Variable;

/**
 * Prints trees on one line. A global of the library is {@code lib:NAME}, and locals of one form
 * that share a name are told apart by a number.
 */
final class Trees {
  private final List<Local> locals = new ArrayList<>();

  private Trees() {}

  static String of(List<Expr> forms) {
    return forms.stream().map(form -> new Trees().print(form)).collect(Collectors.joining(" "));
  }

  private String print(Expr expression) {
    if (expression instanceof Expr.Constant constant) {
      Datum value = constant.value();
      return (value instanceof Datum.Symbol || value instanceof Datum.Pairs ? "'" : "") + value;
    }
    if (expression instanceof Expr.Get get) {
      return name(get.variable());
    }
    List<String> items = new ArrayList<>(head(expression));
    expression.children().forEach(child -> items.add(print(child)));
    if (expression instanceof Expr.Let let) {
      List<String> bindings = new ArrayList<>();
      for (Local variable : let.variables()) {
        bindings.add(list(List.of(name(variable), items.remove(0))));
      }
      items.addAll(0, List.of("let", list(bindings)));
    }
    return list(items);
  }

  private List<String> head(Expr expression) {
    List<String> bound = new ArrayList<>();
    expression.boundVariables().forEach(variable -> bound.add(name(variable)));
    if (expression instanceof Expr.Lambda lambda) {
      if (lambda.hasRest()) {
        bound.add(bound.size() - 1, ".");
      }
      return List.of("lambda", list(bound));
    }
    if (expression instanceof Expr.Letrec) {
      return List.of("letrec", list(bound));
    }
    if (expression instanceof Expr.Store store) {
      return List.of(store instanceof Expr.Define ? "define" : "set!", name(store.variable()));
    }
    if (expression instanceof Expr.IfFeature choice) {
      return List.of("if-feature", choice.condition().toString());
    }
    if (expression instanceof Expr.UseFeature use) {
      return List.of("use-feature", String.join(" ", use.features()));
    }
    if (expression instanceof Expr.Cell cell) {
      return List.of("##cell", name(cell.variable()));
    }
    if (expression instanceof Expr.If) {
      return List.of("if");
    }
    return expression instanceof Expr.Sequence ? List.of("begin") : List.of();
  }

  private String name(Variable variable) {
    if (variable instanceof Global global) {
      return (global.kind() == Global.Kind.LIBRARY ? "lib:" : "") + global.name();
    }
    Local local = (Local) variable;
    if (!locals.contains(local)) {
      locals.add(local);
    }
    int index =
        locals.stream().filter(other -> other.name().equals(local.name())).toList().indexOf(local);
    return local.name() + (index == 0 ? "" : "." + (index + 1));
  }

  private static String list(List<String> items) {
    return "(" + String.join(" ", items) + ")";
  }
}
