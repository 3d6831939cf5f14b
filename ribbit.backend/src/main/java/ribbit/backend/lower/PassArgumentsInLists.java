package ribbit.backend.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Builder;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.StandardPrimitives;
import ribbit.api.ir.Variable;
import ribbit.backend.optimize.OnlyCalled;
import ribbit.backend.optimize.Usage;

/**
 * Gives rest parameters and {@code ##apply} to a machine that has neither. Every procedure takes
 * one argument, the list of its real ones, unless all its calls are known.
 */
public final class PassArgumentsInLists {
  private static final String ON_FAULT = "##on-fault";
  private static final int FAULT_ARGUMENTS = 3;

  private final Set<Variable> direct = new HashSet<>();
  private final Set<Expr> directCode = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Usage usage;

  /** The library's procedure that checks the length of a list of arguments, or null. */
  private final Global checker;

  /** Whether the current top-level form looks at its own stack. */
  private boolean isPinned;

  private PassArgumentsInLists(Program program, Global checker) {
    this.usage = new Usage(program);
    this.checker = checker;
    Map<Variable, Expr.Lambda> known = new OnlyCalled(program, usage).procedures();
    direct.addAll(known.keySet());
    directCode.addAll(known.values());
    for (Expr form : program.forms()) {
      if (form instanceof Expr.Define define
          && (define.isFallback() || define.variable() == checker)) {
        directCode.add(define.value());
      }
    }
  }

  /** The program's constants must be lowered, and every primitive that is a value wrapped. */
  public static Program apply(Program program, Set<String> features) {
    if (!features.contains(FeatureNames.ARGUMENT_LISTS)) {
      return program;
    }
    boolean checks = features.contains(FeatureNames.UNKNOWN_CALLS);
    Global checker = checks ? program.builders().get(Builder.ARGUMENTS) : null;
    return program.map(new PassArgumentsInLists(program, checker)::topLevel);
  }

  private Expr topLevel(Expr form) {
    isPinned = usage.isPinned(form);
    return form instanceof Expr.Define define
        ? define.map(value -> rewrite(value, define.variable()))
        : rewrite(form, null);
  }

  /** {@code holder} is the global that the expression is the value of, or null. */
  private Expr rewrite(Expr original, Variable holder) {
    Expr expression = original.map(part -> rewrite(part, null));
    if (expression instanceof Expr.Lambda lambda && !directCode.contains(original)) {
      return takingList(lambda, holder);
    }
    if (!(expression instanceof Expr.Call call)
        || (call.operator() instanceof Expr.Get get && direct.contains(get.variable()))) {
      return expression;
    }
    List<Expr> arguments = call.arguments();
    return switch (call.primitive()) {
      case "" -> passingList(call.operator(), arguments, call.position());
      case StandardPrimitives.APPLY ->
          new Expr.Call(arguments.get(0), arguments.subList(1, 2), call.position());
      case ON_FAULT ->
          new Expr.Call(call.operator(), List.of(forMachine(arguments.get(0))), call.position());
      default -> call;
    };
  }

  private static Expr passingList(Expr operator, List<Expr> arguments, Position at) {
    Expr list = new Expr.Constant(Datum.Special.EMPTY_LIST, at);
    for (int i = arguments.size() - 1; i >= 0; i--) {
      list =
          Expr.primitive(StandardPrimitives.RIB, at, arguments.get(i), list, Expr.integer(0, at));
    }
    return new Expr.Call(operator, List.of(list), at);
  }

  /** The machine calls its handler of faults in its own way. */
  private static Expr forMachine(Expr handler) {
    Position at = handler.position();
    List<Local> parameters = new ArrayList<>();
    List<Expr> arguments = new ArrayList<>();
    for (int i = 0; i < FAULT_ARGUMENTS; i++) {
      parameters.add(new Local("argument"));
      arguments.add(new Expr.Get(parameters.get(i), at));
    }
    Expr body = passingList(handler, arguments, at);
    return new Expr.Lambda(parameters, false, Arity.exactly(FAULT_ARGUMENTS), body, at);
  }

  private Expr takingList(Expr.Lambda lambda, Variable holder) {
    Position at = lambda.position();
    List<Local> parameters = lambda.parameters();
    int required = parameters.size() - (lambda.hasRest() ? 1 : 0);
    // Code that looks at its own stack must find its one parameter in its usual slot.
    boolean staysInPlace = isPinned && required == 1 && !lambda.hasRest();
    Local list = staysInPlace ? parameters.get(0) : new Local("arguments");
    Expr arguments = new Expr.Get(list, at);
    if (checker != null) {
      Expr arity = Expr.integer(2 * required + (lambda.hasRest() ? 1 : 0), at);
      Expr self =
          holder == null ? new Expr.Constant(Datum.Special.FALSE, at) : new Expr.Get(holder, at);
      arguments = Expr.call(checker, at, arguments, arity, self);
    }
    Expr body;
    if (staysInPlace) {
      Expr first = Expr.primitive(StandardPrimitives.FIELD0, at, arguments);
      body = Expr.sequence(List.of(new Expr.Assign(list, first, at), lambda.body()), at);
    } else {
      body = unpack(lambda, required, arguments);
    }
    return new Expr.Lambda(List.of(list), false, Arity.exactly(1), body, at);
  }

  /** Binds each tail of the list in turn, and each parameter to the head of one. */
  private static Expr unpack(Expr.Lambda lambda, int required, Expr arguments) {
    Position at = lambda.position();
    List<Local> variables = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    Expr rest = arguments;
    for (Local parameter : lambda.parameters().subList(0, required)) {
      if (!(rest instanceof Expr.Get)) {
        values.add(rest);
        variables.add(new Local("arguments"));
        rest = new Expr.Get(variables.get(variables.size() - 1), at);
      }
      variables.add(parameter);
      values.add(Expr.primitive(StandardPrimitives.FIELD0, at, rest));
      rest = Expr.primitive(StandardPrimitives.FIELD1, at, rest);
    }
    Expr body = lambda.body();
    if (lambda.hasRest()) {
      variables.add(lambda.parameters().get(required));
      values.add(rest);
    } else if (required == 0) {
      body = Expr.sequence(List.of(arguments, body), at);
    }
    for (int i = variables.size() - 1; i >= 0; i--) {
      body = new Expr.Let(List.of(variables.get(i)), List.of(values.get(i)), body, at);
    }
    return body;
  }
}
