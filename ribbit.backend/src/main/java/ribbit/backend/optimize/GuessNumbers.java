package ribbit.backend.optimize;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Program;
import ribbit.api.ir.StandardPrimitives;
import ribbit.api.ir.Variable;

/**
 * Guesses which numbers are floats, by following them through variables and known calls. All other
 * places where a value may wait, such as pairs and vectors, count as one. A wrong guess costs time
 * only.
 */
final class GuessNumbers {
  /** The guesses, of which a later one prevails where two meet in a variable. */
  enum Kind {
    NONE,
    INTEGER,
    /** Anything, in a program that has stored no float. */
    UNKNOWN,
    /** Anything, in a program that has. */
    STORED,
    FLOAT;

    Kind or(Kind other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  /** Each generic operation, and the one on floats. */
  static final Map<String, String> ARITHMETIC =
      Map.of(
          "##add",
          "##float-add",
          "##subtract",
          "##float-subtract",
          "##multiply",
          "##float-multiply",
          "##/",
          "##float-divide");

  private static final Set<String> ON_INTEGERS =
      Set.of(
          "##divide",
          "##remainder",
          "##+",
          "##-",
          "##*",
          "##quotient",
          "##block-length",
          "##length");
  private static final Set<String> INDEXING = Set.of("##vector-ref", "##vector-set!");
  private static final Set<String> STORING =
      Set.of(
          StandardPrimitives.RIB,
          "##field0-set!",
          "##field1-set!",
          "##vector-set!",
          "##make-block",
          "##block-set!",
          "##make-array",
          "##array-set!");
  private static final int MOST_ROUNDS = 8;

  private final Map<Variable, Expr.Lambda> known = new HashMap<>();
  private final Set<Expr> onlyCalled = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Variable, Kind> variables = new HashMap<>();
  private final IdentityHashMap<Expr.Lambda, Kind> results = new IdentityHashMap<>();
  private final Set<Variable> indexes = new HashSet<>();
  private final Usage usage;
  private Kind stored = Kind.UNKNOWN;
  private boolean hasChanged = true;
  private boolean hasFloats;

  /** Looks only at these forms. To them, any other procedure gives what may have been stored. */
  GuessNumbers(List<Expr> forms, Program program, Usage usage) {
    this.usage = usage;
    new OnlyCalled(program, usage).procedures().values().forEach(onlyCalled::add);
    forms.forEach(form -> form.walk(this::note));
    for (int round = 0; round < MOST_ROUNDS && hasChanged; round++) {
      hasChanged = false;
      forms.forEach(this::flow);
    }
  }

  boolean hasFloats() {
    return hasFloats;
  }

  private void note(Expr expression) {
    if (expression instanceof Expr.Define define && define.value() instanceof Expr.Lambda lambda) {
      known.put(define.variable(), lambda);
    } else if (expression instanceof Expr.Let let) {
      for (int i = 0; i < let.values().size(); i++) {
        if (let.values().get(i) instanceof Expr.Lambda lambda) {
          known.put(let.variables().get(i), lambda);
        }
      }
    } else if (expression instanceof Expr.Call call) {
      for (int i = 0; i < call.arguments().size(); i++) {
        if (call.arguments().get(i) instanceof Expr.Get get
            && (ON_INTEGERS.contains(call.primitive())
                || (i == 1 && INDEXING.contains(call.primitive())))) {
          indexes.add(get.variable());
        }
      }
    }
  }

  Kind of(Variable variable) {
    Kind found = variables.getOrDefault(variable, Kind.NONE);
    return indexes.contains(variable) && found != Kind.FLOAT ? Kind.INTEGER : found;
  }

  /** An integer beside a value of no sure kind makes that likely to be one too. */
  static Kind ofArithmetic(Kind a, Kind b) {
    return a.or(b) != Kind.FLOAT && (a == Kind.INTEGER || b == Kind.INTEGER)
        ? Kind.INTEGER
        : a.or(b);
  }

  /** Returns the kind of an expression's value, and notes where the values within it go. */
  Kind flow(Expr expression) {
    if (expression instanceof Expr.Constant constant) {
      return ofConstant(constant.value());
    }
    if (expression instanceof Expr.Get get) {
      return of(get.variable());
    }
    if (expression instanceof Expr.If choice) {
      flow(choice.test());
      return flow(choice.then()).or(flow(choice.otherwise()));
    }
    if (expression instanceof Expr.Lambda lambda) {
      Kind result = flow(lambda.body());
      hasChanged |= results.put(lambda, result) != result;
      if (!onlyCalled.contains(lambda)) {
        lambda.parameters().forEach(parameter -> give(parameter, stored));
        store(result);
      }
      return Kind.NONE;
    }
    if (expression instanceof Expr.Call call) {
      return call(call);
    }
    Kind last = Kind.NONE;
    List<Expr> parts = expression.children();
    for (int i = 0; i < parts.size(); i++) {
      last = flow(parts.get(i));
      if (expression instanceof Expr.Let let && i < let.variables().size()) {
        give(let.variables().get(i), last);
      } else if (expression instanceof Expr.Store store) {
        give(store.variable(), last);
      }
    }
    return expression instanceof Expr.Store ? Kind.NONE : last;
  }

  private Kind ofConstant(Datum datum) {
    if (datum instanceof Datum.Pairs pairs) {
      pairs.items().forEach(item -> store(ofConstant(item)));
    } else if (datum instanceof Datum.Vector vector) {
      vector.items().forEach(item -> store(ofConstant(item)));
    }
    hasFloats |= Tag.isFloat(datum);
    return Tag.isFloat(datum) ? Kind.FLOAT : datum instanceof Datum.Int ? Kind.INTEGER : Kind.NONE;
  }

  private Kind call(Expr.Call call) {
    String primitive = call.primitive();
    flow(call.operator());
    List<Kind> kinds = call.arguments().stream().map(this::flow).toList();
    Kind most = kinds.stream().reduce(Kind.NONE, Kind::or);
    if (ARITHMETIC.containsKey(primitive) && kinds.size() == 2) {
      return ofArithmetic(kinds.get(0), kinds.get(1));
    }
    if (ON_INTEGERS.contains(primitive)) {
      return Kind.INTEGER;
    }
    if (primitive.equals("##integer->float")) {
      hasFloats = true;
      return Kind.FLOAT;
    }
    if (primitive.startsWith("##float-")) {
      return most;
    }
    if (!primitive.isEmpty()) {
      store(STORING.contains(primitive) ? most : Kind.NONE);
      return stored;
    }
    Variable operator = call.operator() instanceof Expr.Get get ? get.variable() : null;
    Expr.Lambda callee = known.get(operator);
    if (callee != null && !callee.hasRest() && callee.parameters().size() == kinds.size()) {
      IntStream.range(0, kinds.size()).forEach(i -> give(callee.parameters().get(i), kinds.get(i)));
      return results.getOrDefault(callee, Kind.NONE);
    }
    if (operator instanceof Global global
        && usage.definitionOf(global) instanceof Expr.Lambda other
        && !other.hasRest()) {
      return most == Kind.INTEGER ? most : Kind.NONE.or(stored);
    }
    store(most);
    return stored;
  }

  private void give(Variable variable, Kind kind) {
    Kind before = variables.getOrDefault(variable, Kind.NONE);
    variables.put(variable, before.or(kind));
    hasChanged |= before.or(kind) != before;
  }

  private void store(Kind kind) {
    if (kind == Kind.FLOAT && stored != Kind.STORED) {
      stored = Kind.STORED;
      hasChanged = true;
    }
  }
}
