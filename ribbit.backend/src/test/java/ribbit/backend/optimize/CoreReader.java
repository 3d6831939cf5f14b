package ribbit.backend.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import ribbit.api.Position;
import ribbit.api.Source;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;

/**
 * Reads the notation that {@link CoreListing} prints, so that a test can give a pass exactly the
 * tree that it means. A name that starts with {@code ##} is a primitive, and any other free name is
 * a global of the program.
 */
final class CoreReader {
  private static final Pattern TOKEN = Pattern.compile("[()]|[^\\s()]+");

  private final Deque<String> tokens = new ArrayDeque<>();
  private final Map<String, Global> globals = new HashMap<>();
  private final Position position;

  private CoreReader(String text) {
    position = new Position(new Source("t.scm", text), 0, 0);
    TOKEN.matcher(text).results().map(MatchResult::group).forEach(tokens::add);
  }

  static Program read(String text) {
    CoreReader reader = new CoreReader(text + ")");
    List<Expr> forms = reader.untilClosed(Map.of());
    assertTrue(reader.tokens.isEmpty(), "too many closing parentheses");
    return new Program(forms, Map.of(), Set.of(), Map.of());
  }

  private Expr expression(Map<String, Local> scope) {
    if (take("(")) {
      return form(scope);
    }
    String word = tokens.remove();
    Datum datum = datum(word);
    return datum == null
        ? new Expr.Get(variable(word, scope), position)
        : new Expr.Constant(datum, position);
  }

  private static Datum datum(String word) {
    for (Datum special : Datum.Special.values()) {
      if (word.equals(special.toString())) {
        return special;
      }
    }
    if (word.startsWith("'")) {
      return new Datum.Symbol(word.substring(1));
    }
    return word.matches("-?\\d+") ? Datum.of(Long.parseLong(word)) : null;
  }

  private Expr form(Map<String, Local> scope) {
    if (take("define")) {
      return new Expr.Define(variable(tokens.remove(), scope), last(scope), position);
    }
    if (take("set!")) {
      return new Expr.Assign(variable(tokens.remove(), scope), last(scope), position);
    }
    if (take("if")) {
      return new Expr.If(expression(scope), expression(scope), last(scope), position);
    }
    if (take("begin")) {
      return new Expr.Sequence(untilClosed(scope), position);
    }
    if (take("lambda")) {
      List<Local> parameters = names();
      Expr body = last(extend(scope, parameters));
      return new Expr.Lambda(parameters, false, Arity.exactly(parameters.size()), body, position);
    }
    // A listing prints this as (let () BODY), which does not say what it binds.
    if (take("letrec")) {
      List<Local> variables = names();
      return new Expr.Letrec(variables, last(extend(scope, variables)), position);
    }
    return take("let")
        ? let(scope)
        : new Expr.Call(expression(scope), untilClosed(scope), position);
  }

  private Expr let(Map<String, Local> scope) {
    List<Local> variables = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    expect("(");
    while (take("(")) {
      variables.add(new Local(tokens.remove()));
      values.add(last(scope));
    }
    expect(")");
    return new Expr.Let(variables, values, last(extend(scope, variables)), position);
  }

  private List<Local> names() {
    List<Local> names = new ArrayList<>();
    expect("(");
    while (!take(")")) {
      names.add(new Local(tokens.remove()));
    }
    return names;
  }

  private Expr last(Map<String, Local> scope) {
    Expr last = expression(scope);
    expect(")");
    return last;
  }

  private List<Expr> untilClosed(Map<String, Local> scope) {
    List<Expr> expressions = new ArrayList<>();
    while (!take(")")) {
      expressions.add(expression(scope));
    }
    return expressions;
  }

  private Variable variable(String name, Map<String, Local> scope) {
    if (scope.containsKey(name)) {
      return scope.get(name);
    }
    Global.Kind kind = name.startsWith("##") ? Global.Kind.PRIMITIVE : Global.Kind.PROGRAM;
    return globals.computeIfAbsent(name, key -> new Global(key, kind));
  }

  private static Map<String, Local> extend(Map<String, Local> scope, List<Local> variables) {
    Map<String, Local> inner = new HashMap<>(scope);
    variables.forEach(variable -> inner.put(variable.name(), variable));
    return inner;
  }

  private boolean take(String token) {
    boolean isNext = tokens.element().equals(token);
    if (isNext) {
      tokens.remove();
    }
    return isNext;
  }

  private void expect(String token) {
    assertEquals(token, tokens.remove());
  }
}
