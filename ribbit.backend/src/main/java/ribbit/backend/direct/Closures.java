package ribbit.backend.direct;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;
import ribbit.backend.optimize.Usage;

/**
 * What each {@code lambda} needs: whether it is only a loop, whether calls of it are known, whether
 * a closure is made of it, and what it captures. A known call passes the captured values itself.
 */
final class Closures {
  /** A {@code lambda} that becomes a procedure. */
  static final class Function {
    final int index;
    final Expr.Lambda lambda;
    final Set<Local> captures = new LinkedHashSet<>();

    /** The top-level definition that it is, or is part of. */
    String name;

    String ownName = "";
    boolean escapes;

    /** The functions that call this one or make its closure, and so need what it captures. */
    private final Set<Function> users = new LinkedHashSet<>();

    private Function(int index, Expr.Lambda lambda) {
      this.index = index;
      this.lambda = lambda;
    }
  }

  final List<Function> functions = new ArrayList<>();

  private final Usage usage;
  private final IdentityHashMap<Expr.Lambda, Function> byLambda = new IdentityHashMap<>();
  private final Map<Variable, Expr.Lambda> known = new HashMap<>();
  private final Map<Variable, Boolean> loops = new HashMap<>();
  private final Map<Local, Function> owners = new HashMap<>();
  private final Set<Variable> recursive = new HashSet<>();
  private final Set<Variable> readAsValue = new HashSet<>();

  Closures(Program program, Usage usage) {
    this.usage = usage;
    readAsValue.addAll(program.exports().values());
    program.walk(this::noteBindings);
    Expr body = program.forms().get(0);
    Function main =
        functionOf(new Expr.Lambda(List.of(), false, Arity.exactly(0), body, body.position()));
    main.escapes = true;
    findValueReads(body);
    enter(main, "(top level and constants)");
    shareCaptures();
  }

  private void noteBindings(Expr expression) {
    if (expression instanceof Expr.Let let) {
      for (int i = 0; i < let.variables().size(); i++) {
        if (let.values().get(i) instanceof Expr.Lambda lambda
            && usage.isFixed(let.variables().get(i))) {
          known.put(let.variables().get(i), lambda);
        }
      }
    } else if (expression instanceof Expr.Letrec letrec) {
      recursive.addAll(letrec.variables());
    } else if (expression instanceof Expr.Define define
        && define.value() instanceof Expr.Lambda lambda
        && usage.isDefinedOnce(define.variable())) {
      known.put(define.variable(), lambda);
    }
  }

  private void findValueReads(Expr expression) {
    if (expression instanceof Expr.Get get) {
      readAsValue.add(get.variable());
    }
    boolean isDirect = expression instanceof Expr.Call call && calleeOf(call) != null;
    (isDirect ? ((Expr.Call) expression).arguments() : expression.children())
        .forEach(this::findValueReads);
  }

  /** Returns the procedure that a call certainly calls, with the right arguments, or null. */
  Expr.Lambda calleeOf(Expr.Call call) {
    Expr.Lambda lambda = call.operator() instanceof Expr.Get get ? known.get(get.variable()) : null;
    if (lambda == null || Narrow.isPacked(lambda)) {
      return null;
    }
    int required = lambda.arity().least();
    return call.arguments().size() == required
            || (lambda.hasRest() && call.arguments().size() > required)
        ? lambda
        : null;
  }

  /** Says whether a variable is only ever called, so that it needs no value. */
  boolean isOnlyCalled(Variable variable) {
    return known.containsKey(variable) && !readAsValue.contains(variable);
  }

  /** Continuations copy variables, and so do closures, so one that changes lives in a box. */
  boolean isBoxed(Local variable) {
    return recursive.contains(variable) || !usage.isFixed(variable);
  }

  /** Returns the definition if a {@code letrec} is a named {@code let} that only loops, or null. */
  Expr.Define asLoop(Expr expression) {
    if (!(expression instanceof Expr.Letrec letrec
        && letrec.variables().size() == 1
        && letrec.body() instanceof Expr.Sequence sequence
        && sequence.steps().size() == 2
        && sequence.steps().get(0) instanceof Expr.Define define
        && define.value() instanceof Expr.Lambda lambda
        && sequence.steps().get(1) instanceof Expr.Call start
        && start.operator().reads(define.variable())
        && isOnlyCalled(define.variable())
        && !lambda.hasRest())) {
      return null;
    }
    if (!loops.containsKey(define.variable())) {
      loops.put(
          define.variable(),
          tailCalls(lambda.body(), lambda) == usage.reads(define.variable()) - 1);
    }
    return loops.get(define.variable()) ? define : null;
  }

  /** Counts the calls of {@code callee} in tail position, looking into loops too. */
  @SuppressWarnings("ReferenceEquality") // Equal code in two places is two procedures.
  int tailCalls(Expr expression, Expr.Lambda callee) {
    Expr.Define loop = asLoop(expression);
    if (loop != null) {
      return tailCalls(((Expr.Lambda) loop.value()).body(), callee);
    }
    if (expression instanceof Expr.If choice) {
      return tailCalls(choice.then(), callee) + tailCalls(choice.otherwise(), callee);
    }
    if (expression instanceof Expr.Let
        || expression instanceof Expr.Letrec
        || expression instanceof Expr.Sequence) {
      List<Expr> children = expression.children();
      return tailCalls(children.get(children.size() - 1), callee);
    }
    return expression instanceof Expr.Call call && calleeOf(call) == callee ? 1 : 0;
  }

  Function functionOf(Expr.Lambda lambda) {
    Function function = byLambda.get(lambda);
    if (function == null) {
      function = new Function(functions.size(), lambda);
      functions.add(function);
      byLambda.put(lambda, function);
    }
    return function;
  }

  private void enter(Function function, String name) {
    function.name = name;
    function.lambda.parameters().forEach(parameter -> owners.put(parameter, function));
    visit(function.lambda.body(), function);
  }

  private void visit(Expr expression, Function current) {
    Expr.Define loop = asLoop(expression);
    if (loop != null) {
      Expr.Lambda lambda = (Expr.Lambda) loop.value();
      lambda.parameters().forEach(parameter -> owners.put(parameter, current));
      visit(((Expr.Letrec) expression).body().children().get(1), current);
      visit(lambda.body(), current);
    } else if (expression instanceof Expr.Lambda lambda) {
      visitLambda(lambda, true, current.name, current);
    } else if (expression instanceof Expr.Call call && calleeOf(call) != null) {
      if (!loops.getOrDefault(((Expr.Get) call.operator()).variable(), false)) {
        functionOf(calleeOf(call)).users.add(current);
      }
      call.arguments().forEach(argument -> visit(argument, current));
    } else if (expression instanceof Expr.Let let) {
      for (int i = 0; i < let.variables().size(); i++) {
        owners.put(let.variables().get(i), current);
        visitValue(let.variables().get(i), let.values().get(i), current);
      }
      visit(let.body(), current);
    } else if (expression instanceof Expr.Store store) {
      visitValue(store.variable(), store.value(), current);
      use(store.variable(), current);
    } else {
      if (expression instanceof Expr.Letrec letrec) {
        letrec.variables().forEach(variable -> owners.put(variable, current));
      } else if (expression instanceof Expr.Get get) {
        use(get.variable(), current);
      }
      expression.children().forEach(child -> visit(child, current));
    }
  }

  private void visitValue(Variable variable, Expr value, Function current) {
    if (value instanceof Expr.Lambda lambda) {
      functionOf(lambda).ownName = variable.name();
      visitLambda(
          lambda,
          !isOnlyCalled(variable),
          variable instanceof Global ? variable.name() : current.name,
          current);
    } else {
      visit(value, current);
    }
  }

  private void visitLambda(Expr.Lambda lambda, boolean escapes, String name, Function current) {
    Function function = functionOf(lambda);
    function.escapes = escapes;
    if (escapes) {
      function.users.add(current);
    }
    enter(function, name);
  }

  private void use(Variable variable, Function current) {
    if (variable instanceof Local local && !isOnlyCalled(local) && owners.get(local) != current) {
      current.captures.add(local);
    }
  }

  private void shareCaptures() {
    Deque<Function> changed = new ArrayDeque<>(functions);
    while (!changed.isEmpty()) {
      Function function = changed.pollLast();
      for (Function user : function.users) {
        int before = user.captures.size();
        List.copyOf(function.captures).forEach(variable -> use(variable, user));
        if (user.captures.size() > before) {
          changed.add(user);
        }
      }
    }
  }
}
