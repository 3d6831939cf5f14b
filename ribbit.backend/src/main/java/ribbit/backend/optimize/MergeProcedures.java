package ribbit.backend.optimize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;

/**
 * Makes one procedure of those that have the same code, and skips a procedure that only passes its
 * arguments to another. A procedure that a program could compare, or see the name of, stays itself.
 */
final class MergeProcedures {
  private final Program program;
  private final Usage usage;
  private final OnlyCalled known;
  private final boolean isChecked;
  private final Map<List<Object>, Variable> byShape = new HashMap<>();
  private final Map<Variable, Variable> forwarded = new HashMap<>();

  private MergeProcedures(Program program, boolean isChecked) {
    this.program = program;
    this.usage = new Usage(program);
    this.known = new OnlyCalled(program, usage);
    this.isChecked = isChecked;
  }

  /** A copy becomes another name for the first of its kind, for {@link PropagateCopies}. */
  static Program apply(Program program, boolean isChecked) {
    MergeProcedures pass = new MergeProcedures(program, isChecked);
    Program merged = pass.usage.rewrite(program, pass::merge);
    return pass.forwarded.isEmpty() ? merged : pass.usage.rewrite(merged, pass::forward);
  }

  private Expr merge(Expr form) {
    if (!(form instanceof Expr.Define define
        && define.value() instanceof Expr.Lambda lambda
        && !define.isFallback()
        && usage.isFixed(define.variable()))) {
      return form;
    }
    Variable name = define.variable();
    boolean isOnlyCalled = known.procedures().containsKey(name);
    Variable target = isOnlyCalled ? targetOf(lambda) : null;
    if (target != null) {
      forwarded.put(name, target);
      return form;
    }
    if (!isOnlyCalled && (isChecked || !program.isFromLibrary(lambda))) {
      return form;
    }
    List<Object> shape = new ArrayList<>(List.of(program.isFromLibrary(lambda)));
    describe(lambda, new HashMap<>(Map.of(name, 0)), shape);
    Variable first = byShape.putIfAbsent(shape, name);
    // Code must not come to depend on a name that eval can define again.
    return first == null || (usage.isExported(first) && usage.reads(name) > 0)
        ? form
        : new Expr.Define(name, new Expr.Get(first, form.position()), form.position());
  }

  /** Returns the procedure to which this one hands all its arguments, or null. */
  private Variable targetOf(Expr.Lambda lambda) {
    List<Local> parameters = lambda.parameters();
    return lambda.body() instanceof Expr.Call call
            && call.operator() instanceof Expr.Get get
            && get.variable() instanceof Global global
            && usage.isFixed(global)
            && call.arguments().size() == parameters.size()
            && IntStream.range(0, parameters.size())
                .allMatch(i -> call.arguments().get(i).reads(parameters.get(i)))
        ? global
        : null;
  }

  private Expr forward(Expr expression) {
    return expression instanceof Expr.Get get && forwarded.containsKey(get.variable())
        ? new Expr.Get(forwarded.get(get.variable()), get.position())
        : expression.map(this::forward);
  }

  /** Lists all that code means, with its own variables numbered in the order of their binding. */
  private static void describe(
      Expr expression, Map<Variable, Integer> numbers, List<Object> shape) {
    List<Local> bound = expression.boundVariables();
    if (expression instanceof Expr.Lambda lambda) {
      shape.add(lambda.arity().least());
      shape.add(lambda.hasRest());
    } else if (expression instanceof Expr.Constant constant) {
      shape.add(constant.value());
    } else if (expression instanceof Expr.Get get) {
      shape.add(identify(get.variable(), numbers));
    } else if (expression instanceof Expr.Store store) {
      shape.add(identify(store.variable(), numbers));
    } else if (expression instanceof Expr.Cell cell) {
      shape.add(cell.variable());
    }
    bound.forEach(local -> numbers.put(local, numbers.size()));
    List<Expr> parts = expression.children();
    Collections.addAll(shape, expression.getClass(), bound.size(), parts.size());
    parts.forEach(part -> describe(part, numbers, shape));
  }

  private static Object identify(Variable variable, Map<Variable, Integer> numbers) {
    if (variable instanceof Global global && global.isPrimitive()) {
      return global.name();
    }
    return numbers.containsKey(variable) ? numbers.get(variable) : variable;
  }
}
