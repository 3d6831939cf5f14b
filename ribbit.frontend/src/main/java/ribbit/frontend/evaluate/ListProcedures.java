package ribbit.frontend.evaluate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import ribbit.api.CompileException;
import ribbit.api.ir.Datum;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Syntax;

/** The built-in procedures on pairs, vectors and procedures. */
final class ListProcedures {
  static final String NAMES =
      """
      0* list vector append splice-all values
      11 not boolean? null? pair? list? vector? procedure? length reverse ##field0 ##field1
      11 vector-length vector->list list->vector items->vector
      12 make-vector
      1* error
      22 eq? eqv? ##eqv? equal? cons set-car! set-cdr! list-tail list-ref splice
      22 memq memv member assq assv assoc vector-ref vector-fill!
      2* apply map for-each
      22 call-with-values
      33 ##rib vector-set!
      """;

  private ListProcedures() {}

  /** Says whether a name is {@code car}, {@code cdr} or one of their compositions. */
  static boolean isSelector(String name) {
    return name.length() > 2
        && name.length() < 7
        && name.replace("a", "").replace("d", "").equals("cr")
        && name.startsWith("c")
        && name.endsWith("r");
  }

  static Syntax call(Arguments in) {
    Invocation call = in.call();
    return switch (in.procedure()) {
      case "list" -> call.list(in.all());
      case "vector" -> call.vector(in.all());
      case "append", "splice", "splice-all" -> append(in);
      case "not" -> call.truth(in.get(0).is(Datum.Special.FALSE));
      case "boolean?" ->
          call.truth(in.get(0).is(Datum.Special.FALSE) || in.get(0).is(Datum.Special.TRUE));
      case "null?" -> call.truth(in.get(0).isEmptyList());
      case "pair?" -> call.truth(in.get(0) instanceof Syntax.Pair);
      case "list?" -> call.truth(in.get(0).isList());
      case "vector?" -> call.truth(in.get(0) instanceof Syntax.Vector);
      case "procedure?" ->
          call.truth(
              in.get(0) instanceof Syntax.Opaque && !(in.get(0) instanceof Evaluator.Values));
      case "length" -> call.integer(in.list(0).size());
      case "reverse" -> {
        List<Syntax> items = in.list(0);
        Collections.reverse(items);
        yield call.list(items);
      }
      case "##field0" -> in.pair(in.get(0)).car();
      case "##field1" -> in.pair(in.get(0)).cdr();
      case "vector-length" -> call.integer(in.vector(0).size());
      case "vector->list" -> call.list(in.vector(0));
      case "list->vector", "items->vector" -> call.vector(in.list(0));
      case "make-vector" ->
          call.vector(
              Collections.nCopies(in.count(0), in.size() > 1 ? in.get(1) : call.truth(false)));
      case "error" -> throw error(in);
      case "eq?", "eqv?", "##eqv?" -> call.truth(eqv(in.get(0), in.get(1)));
      case "equal?" -> call.truth(equal(in.get(0), in.get(1), call));
      case "cons", "##rib" -> call.chain(List.of(in.get(0)), in.get(1));
      case "set-car!", "set-cdr!", "vector-set!", "vector-fill!" -> store(in);
      case "list-tail" -> tail(in);
      case "list-ref" -> in.pair(tail(in)).car();
      case "memq", "memv", "member", "assq", "assv", "assoc" -> search(in);
      case "vector-ref" -> in.vector(0).get(in.within(1, 0, in.vector(0).size()));
      case "apply" -> {
        List<Syntax> arguments = new ArrayList<>(in.all().subList(1, in.size() - 1));
        arguments.addAll(in.list(in.size() - 1));
        yield call.run(in.get(0), arguments);
      }
      case "values" -> call.values(in.all());
      case "call-with-values" -> {
        Syntax result = call.run(in.get(0), List.of());
        yield call.run(
            in.get(1), result instanceof Evaluator.Values many ? many.items() : List.of(result));
      }
      case "map", "for-each" -> map(in);
      default -> select(in);
    };
  }

  private static Syntax select(Arguments in) {
    Syntax value = in.get(0);
    for (int i = in.procedure().length() - 2; i > 0; i--) {
      value = in.procedure().charAt(i) == 'a' ? in.pair(value).car() : in.pair(value).cdr();
    }
    return value;
  }

  private static Syntax append(Arguments in) {
    Syntax result = in.size() == 0 ? in.call().list(List.of()) : in.get(in.size() - 1);
    for (int i = in.size() - 2; i >= 0; i--) {
      result = in.call().chain(in.list(i), result);
    }
    return result;
  }

  private static Syntax store(Arguments in) {
    Syntax container = in.get(0);
    Syntax value = in.storable(in.size() - 1, container);
    switch (in.procedure()) {
      case "set-car!" -> in.pair(container).setCar(value);
      case "set-cdr!" -> in.pair(container).setCdr(value);
      case "vector-set!" -> in.vector(0).set(in.within(1, 0, in.vector(0).size()), value);
      default -> Collections.fill(in.vector(0), value);
    }
    return in.call().unspecified();
  }

  private static Syntax tail(Arguments in) {
    in.call().spend(in.count(1));
    Syntax rest = in.get(0);
    for (int i = in.count(1); i > 0; i--) {
      rest = in.pair(rest).cdr();
    }
    return rest;
  }

  private static Syntax search(Arguments in) {
    boolean byKey = in.procedure().startsWith("ass");
    boolean deep = in.procedure().length() > 4;
    for (Syntax rest = in.get(1); !rest.isEmptyList(); rest = in.pair(rest).cdr()) {
      in.call().spend(1);
      Syntax item = in.pair(rest).car();
      Syntax key = byKey ? in.pair(item).car() : item;
      if (deep ? equal(in.get(0), key, in.call()) : eqv(in.get(0), key)) {
        return byKey ? item : rest;
      }
    }
    return in.call().truth(false);
  }

  private static Syntax map(Arguments in) {
    List<List<Syntax>> lists = new ArrayList<>();
    int length = Integer.MAX_VALUE;
    for (int i = 1; i < in.size(); i++) {
      lists.add(in.list(i));
      length = Math.min(length, lists.get(i - 1).size());
    }
    List<Syntax> results = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      List<Syntax> arguments = new ArrayList<>();
      for (List<Syntax> list : lists) {
        arguments.add(list.get(i));
      }
      results.add(in.call().run(in.get(0), arguments));
    }
    return in.call().list(results);
  }

  private static CompileException error(Arguments in) {
    StringJoiner message = new StringJoiner(" ");
    for (int i = 0; i < in.size(); i++) {
      message.add(
          i == 0 && in.datum(0) instanceof Datum.Text text
              ? text.value()
              : in.call().show(in.get(i)));
    }
    return in.call().failure(message.toString());
  }

  private static boolean eqv(Syntax a, Syntax b) {
    if (a instanceof Syntax.Atom x && b instanceof Syntax.Atom y) {
      return x.value() instanceof Datum.Text ? a == b : x.value().equals(y.value());
    }
    if (a instanceof Builtins.Builtin x && b instanceof Builtins.Builtin y) {
      return x.name().equals(y.name());
    }
    return a == b || (a instanceof Identifier name && b.isNamed(name.name()));
  }

  private static boolean equal(Syntax a, Syntax b, Invocation call) {
    Deque<Syntax> pending = new ArrayDeque<>(List.of(a, b));
    while (!pending.isEmpty()) {
      call.spend(1);
      Syntax left = pending.pop();
      Syntax right = pending.pop();
      if (left instanceof Syntax.Pair x && right instanceof Syntax.Pair y) {
        pending.addAll(List.of(x.car(), y.car(), x.cdr(), y.cdr()));
      } else if (left instanceof Syntax.Vector x && right instanceof Syntax.Vector y) {
        pending.addAll(List.of(call.list(x.items()), call.list(y.items())));
      } else if (left instanceof Syntax.Atom x && right instanceof Syntax.Atom y) {
        if (!x.value().equals(y.value())) {
          return false;
        }
      } else if (!eqv(left, right)) {
        return false;
      }
    }
    return true;
  }
}
