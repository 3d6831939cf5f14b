package ribbit.backend.listing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;

/** Prints the core language as Scheme. Variables that share a name are told apart by a number. */
public final class CoreListing {
  private static final int WIDTH = 100;

  /** A list to be printed, or a word if it has no items. */
  private record Form(String word, List<Form> items, int width) {
    static Form word(String text) {
      return new Form(text, null, text.length());
    }

    static Form list(List<Form> items) {
      long width = items.size() + 1L;
      for (Form item : items) {
        width += item.width;
      }
      return new Form(null, items, (int) Math.min(width, WIDTH + 1));
    }
  }

  private final Map<Variable, String> names = new HashMap<>();
  private final Map<String, Integer> globalCounts = new HashMap<>();
  private final Map<String, Integer> localCounts = new HashMap<>();
  private final StringBuilder text = new StringBuilder();

  private CoreListing() {}

  /** Prints what the user wrote, and leaves out the library. */
  public static String ofOwnForms(Program program) {
    List<Expr> forms = new ArrayList<>(program.forms());
    forms.removeIf(
        form ->
            program.isFromLibrary(form)
                || (form instanceof Expr.Define define
                    && ((Global) define.variable()).kind() == Global.Kind.LIBRARY));
    return of(forms);
  }

  public static String of(List<Expr> forms) {
    CoreListing listing = new CoreListing();
    for (Expr form : forms) {
      listing.localCounts.clear();
      listing.print(listing.convert(form), 0);
      listing.text.append('\n');
    }
    return listing.text.toString();
  }

  private Form convert(Expr expression) {
    if (expression instanceof Expr.Constant constant) {
      Datum value = constant.value();
      boolean quoted =
          value instanceof Datum.Symbol
              || value instanceof Datum.Pairs
              || value instanceof Datum.Vector
              || value == Datum.Special.EMPTY_LIST;
      return Form.word((quoted ? "'" : "") + value);
    }
    if (expression instanceof Expr.Get get) {
      return name(get.variable());
    }
    List<Form> items = new ArrayList<>();
    List<Expr> children = expression.children();
    if (expression instanceof Expr.Let let) {
      List<Form> bindings = new ArrayList<>();
      for (int i = 0; i < let.variables().size(); i++) {
        bindings.add(
            Form.list(List.of(name(let.variables().get(i)), convert(let.values().get(i)))));
      }
      items.addAll(List.of(Form.word("let"), Form.list(bindings)));
      children = List.of(let.body());
    } else {
      items.addAll(head(expression));
    }
    children.forEach(child -> items.add(convert(child)));
    return Form.list(items);
  }

  private List<Form> head(Expr expression) {
    if (expression instanceof Expr.Store store) {
      return List.of(
          Form.word(store instanceof Expr.Define ? "define" : "set!"), name(store.variable()));
    }
    if (expression instanceof Expr.Lambda lambda) {
      List<Form> parameters = new ArrayList<>();
      lambda.parameters().forEach(parameter -> parameters.add(name(parameter)));
      if (lambda.hasRest()) {
        parameters.add(parameters.size() - 1, Form.word("."));
      }
      boolean onlyRest = lambda.hasRest() && parameters.size() == 2;
      return List.of(Form.word("lambda"), onlyRest ? parameters.get(1) : Form.list(parameters));
    }
    if (expression instanceof Expr.Letrec) {
      return List.of(Form.word("let"), Form.word("()"));
    }
    if (expression instanceof Expr.IfFeature choice) {
      return List.of(Form.word("if-feature"), Form.word(choice.condition().toString()));
    }
    if (expression instanceof Expr.UseFeature use) {
      return List.of(Form.word("use-feature " + String.join(" ", use.features())));
    }
    if (expression instanceof Expr.Cell cell) {
      return List.of(Form.word("##cell"), name(cell.variable()));
    }
    return expression instanceof Expr.Call
        ? List.of()
        : List.of(Form.word(expression instanceof Expr.If ? "if" : "begin"));
  }

  private Form name(Variable variable) {
    if (variable instanceof Global global && global.isPrimitive()) {
      return Form.word(global.name());
    }
    if (!names.containsKey(variable)) {
      int count =
          (variable instanceof Global ? globalCounts : localCounts)
              .merge(variable.name(), 1, Integer::sum);
      names.put(variable, count == 1 ? variable.name() : variable.name() + "." + count);
    }
    return Form.word(names.get(variable));
  }

  private void print(Form form, int indent) {
    if (form.items() == null) {
      text.append(form.word());
      return;
    }
    boolean fits = indent + form.width() <= WIDTH;
    text.append('(');
    for (int i = 0; i < form.items().size(); i++) {
      Form item = form.items().get(i);
      boolean sameLine =
          fits || (i == 1 && form.items().get(0).items() == null && item.width() < WIDTH / 2);
      if (i > 0) {
        text.append(sameLine ? " " : "\n" + " ".repeat(Math.min(indent + 2, WIDTH)));
      }
      print(item, fits ? indent : indent + 2);
    }
    text.append(')');
  }
}
