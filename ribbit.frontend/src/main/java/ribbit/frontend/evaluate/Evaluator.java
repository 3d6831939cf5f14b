package ribbit.frontend.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.Variable;
import ribbit.api.text.Spelling;
import ribbit.frontend.syntax.Budget;
import ribbit.frontend.syntax.Syntax;

/**
 * Runs macros. It interprets the core language over {@link Syntax}, and its only procedures are the
 * {@link Builtins}, none of which reaches a file, a process or the clock.
 */
public final class Evaluator {
  /** A procedure made by {@code lambda}. */
  record Closure(Expr.Lambda lambda, Frame frame) implements Syntax.Opaque {
    @Override
    public Position position() {
      return lambda.position();
    }
  }

  /** Any number of values but one. */
  record Values(List<Syntax> items, Position position) implements Syntax.Opaque {}

  /** The locals of one binding form, and those around it. */
  record Frame(List<Local> locals, List<Syntax> values, Frame parent) {}

  final Budget budget;
  private final Function<Global, Optional<Expr>> definitions;
  private final Map<Global, Syntax> globals = new HashMap<>();
  private int symbolsMade;

  /** Makes an evaluator that asks {@code definitions} for the globals that it does not know. */
  public Evaluator(Budget budget, Function<Global, Optional<Expr>> definitions) {
    this.budget = budget;
    this.definitions = definitions;
  }

  /** Drops the value of a global that has a new definition. */
  public void forget(Global global) {
    globals.remove(global);
  }

  /** Returns a name that can be written only between bars. */
  String freshName() {
    return "#:g" + ++symbolsMade;
  }

  Syntax evaluate(Expr start, Frame outer, Invocation call) {
    budget.enter(1, call.position());
    Expr expression = start;
    Frame frame = outer;
    Syntax result = null;
    while (result == null) {
      budget.spend(1, call.position());
      if (expression instanceof Expr.If choice) {
        boolean isFalse = evaluate(choice.test(), frame, call).is(Datum.Special.FALSE);
        expression = isFalse ? choice.otherwise() : choice.then();
      } else if (expression instanceof Expr.Sequence sequence) {
        int last = sequence.steps().size() - 1;
        evaluateAll(sequence.steps().subList(0, last), frame, call);
        expression = sequence.steps().get(last);
      } else if (expression instanceof Expr.Let let) {
        frame = new Frame(let.variables(), evaluateAll(let.values(), frame, call), frame);
        expression = let.body();
      } else if (expression instanceof Expr.Letrec letrec) {
        frame =
            new Frame(
                letrec.variables(), Arrays.asList(new Syntax[letrec.variables().size()]), frame);
        expression = letrec.body();
      } else if (expression instanceof Expr.Call application) {
        Syntax operator = evaluate(application.operator(), frame, call);
        List<Syntax> arguments = evaluateAll(application.arguments(), frame, call);
        call.noteStep(application.position());
        if (operator instanceof Closure closure) {
          frame = enter(closure, arguments, call);
          expression = closure.lambda().body();
        } else {
          result = apply(operator, arguments, call);
        }
      } else {
        result = evaluateSimple(expression, frame, call);
      }
    }
    budget.leave(1);
    return result;
  }

  private List<Syntax> evaluateAll(List<Expr> expressions, Frame frame, Invocation call) {
    List<Syntax> values = new ArrayList<>(expressions.size());
    for (Expr expression : expressions) {
      values.add(evaluate(expression, frame, call));
    }
    return values;
  }

  private Syntax evaluateSimple(Expr expression, Frame frame, Invocation call) {
    if (expression instanceof Expr.Constant constant) {
      return call.instantiate(constant.value());
    }
    if (expression instanceof Expr.Lambda lambda) {
      return new Closure(lambda, frame);
    }
    if (expression instanceof Expr.Get get) {
      return access(get.variable(), null, frame, get.position(), call);
    }
    if (expression instanceof Expr.Store store) {
      access(store.variable(), evaluate(store.value(), frame, call), frame, store.position(), call);
      return call.unspecified();
    }
    throw new CompileException(expression.position(), "this form cannot run inside a macro");
  }

  /** Reads a variable, having first stored {@code value} in it unless that is null. */
  private Syntax access(
      Variable variable, Syntax value, Frame start, Position position, Invocation call) {
    if (variable instanceof Global global) {
      if (value != null || !globals.containsKey(global)) {
        globals.put(global, value != null ? value : initialValue(global, position, call));
      }
      return globals.get(global);
    }
    for (Frame frame = start; frame != null; frame = frame.parent()) {
      int index = frame.locals().indexOf(variable);
      if (index >= 0 && value != null) {
        frame.values().set(index, value);
      }
      if (index >= 0 && frame.values().get(index) != null) {
        return frame.values().get(index);
      }
    }
    throw new CompileException(
        position, "`" + variable.name() + "` has no value while this macro runs");
  }

  /** The library's own definitions work on ribs, so only the program's can run here. */
  private Syntax initialValue(Global global, Position position, Invocation call) {
    Optional<Expr> definition =
        global.kind() == Global.Kind.PROGRAM ? definitions.apply(global) : Optional.empty();
    if (definition.isPresent()) {
      return evaluate(definition.get(), null, call);
    }
    return Builtins.find(global.name(), position)
        .orElseThrow(
            () ->
                new CompileException(
                    position,
                    "`"
                        + global.name()
                        + "` is not available to macros, which can only compute with data"
                        + Spelling.suggestion(global.name(), Builtins.names())));
  }

  Syntax apply(Syntax operator, List<Syntax> arguments, Invocation call) {
    if (operator instanceof Closure closure) {
      return evaluate(closure.lambda().body(), enter(closure, arguments, call), call);
    }
    if (operator instanceof Builtins.Builtin builtin) {
      checkCount(builtin.name(), builtin.arity(), arguments, call);
      budget.enter(1, call.position());
      Syntax result = builtin.body().apply(new Arguments(builtin.name(), arguments, call));
      budget.leave(1);
      return result;
    }
    throw call.failure("cannot call " + call.show(operator));
  }

  private Frame enter(Closure closure, List<Syntax> arguments, Invocation call) {
    Expr.Lambda lambda = closure.lambda();
    checkCount("the procedure", lambda.arity(), arguments, call);
    int required = lambda.arity().least();
    List<Syntax> values = new ArrayList<>(arguments.subList(0, required));
    if (lambda.hasRest()) {
      values.add(call.list(arguments.subList(required, arguments.size())));
    }
    return new Frame(lambda.parameters(), values, closure.frame());
  }

  private static void checkCount(
      String name, Arity arity, List<Syntax> arguments, Invocation call) {
    if (!arity.accepts(arguments.size())) {
      throw call.failure(name + " takes " + arity + ", but is given " + arguments.size());
    }
  }
}
