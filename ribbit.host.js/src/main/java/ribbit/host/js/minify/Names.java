package ribbit.host.js.minify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Collects scopes, declarations and uses, and then gives the busiest variables the shortest names.
 *
 * <p>A variable spans the scopes between its declaration and its uses. Two variables may have one
 * name if their spans do not meet. A name that nothing declares is a global, and stays.
 */
final class Names {
  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_$";
  private static final String KEYWORDS =
      "as do if in of for let new try var case else enum eval null this true void with";

  enum Extent {
    BLOCK,
    CATCH_BODY,
    FUNCTION_BODY
  }

  private static final class Scope {
    final Scope parent;
    final Extent extent;
    final Map<String, Variable> variables = new HashMap<>();
    final Set<String> newNames = new HashSet<>();

    Scope(Scope parent, Extent extent) {
      this.parent = parent;
      this.extent = extent;
    }
  }

  private static final class Variable implements Comparable<Variable> {
    final List<Token> uses = new ArrayList<>();
    final Set<Scope> span = new HashSet<>();

    @Override
    public int compareTo(Variable other) {
      return other.uses.size() - uses.size();
    }
  }

  private record Use(Token token, Scope scope) {}

  private final Set<String> kept = new HashSet<>(List.of(KEYWORDS.split(" ")));
  private final Set<String> globals = new HashSet<>();
  private final List<Use> uses = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private Scope current = new Scope(null, Extent.FUNCTION_BODY);
  private boolean keepsAll;

  void enter(Extent extent) {
    current = new Scope(current, extent);
  }

  void leave() {
    current = current.parent;
  }

  /** Neither takes this name from a variable nor gives it to one. */
  void keep(String name) {
    kept.add(name);
  }

  void keepAll() {
    keepsAll = true;
  }

  void use(Token token) {
    uses.add(new Use(token, current));
    keepsAll |=
        token.text.equals("eval") || token.text.equals("Function") || token.text.contains("\\");
    if (token.text.equals("__proto__") || token.text.equals("arguments")) {
      keep(token.text);
    }
  }

  void declare(String name) {
    declareIn(current, name);
  }

  /** Declares a function, which outside strict mode may also be visible beyond its block. */
  void declareFunction(String name) {
    if (current.extent == Extent.FUNCTION_BODY) {
      declareHoisted(name);
    } else {
      keep(name);
    }
  }

  /** Declares a {@code var}, which may be a parameter again or a property of the global object. */
  void declareHoisted(String name) {
    Scope scope = current;
    for (; scope.extent != Extent.FUNCTION_BODY; scope = scope.parent) {
      if (scope.variables.containsKey(name)) {
        keep(name);
      }
    }
    if (scope.parent == null || scope.parent.variables.containsKey(name)) {
      keep(name);
    }
    declareIn(scope, name);
  }

  private void declareIn(Scope scope, String name) {
    if (scope.variables.containsKey(name)) {
      return;
    }
    Variable variable = new Variable();
    // A body may not declare the name of one of its parameters, even an unused one.
    if (scope.extent != Extent.BLOCK && scope.parent != null) {
      variable.span.add(scope.parent);
    }
    scope.variables.put(name, variable);
    variables.add(variable);
  }

  void shorten() {
    if (keepsAll) {
      return;
    }
    for (Use use : uses) {
      resolve(use);
    }
    Collections.sort(variables);
    for (Variable variable : variables) {
      if (!variable.uses.isEmpty()) {
        rename(variable);
      }
    }
  }

  private void resolve(Use use) {
    String name = use.token.text;
    if (kept.contains(name)) {
      return;
    }
    List<Scope> path = new ArrayList<>();
    for (Scope scope = use.scope; scope != null; scope = scope.parent) {
      path.add(scope);
      Variable variable = scope.variables.get(name);
      if (variable != null) {
        variable.uses.add(use.token);
        variable.span.addAll(path);
        return;
      }
    }
    globals.add(name);
  }

  private void rename(Variable variable) {
    int index = 0;
    while (!isFree(spell(index), variable)) {
      index++;
    }
    String name = spell(index);
    for (Scope scope : variable.span) {
      scope.newNames.add(name);
    }
    for (Token token : variable.uses) {
      token.text = token.isShorthand && !token.text.equals(name) ? token.text + ":" + name : name;
    }
  }

  private boolean isFree(String name, Variable variable) {
    for (Scope scope : variable.span) {
      if (scope.newNames.contains(name)) {
        return false;
      }
    }
    return !kept.contains(name) && !globals.contains(name);
  }

  private static String spell(int index) {
    int base = LETTERS.length();
    return (index < base ? "" : spell(index / base - 1)) + LETTERS.charAt(index % base);
  }
}
