package ribbit.backend.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;

/**
 * The procedures whose every use is a call that the compiler can see, with the right number of
 * arguments. How they are called is the compiler's own business.
 */
public final class OnlyCalled {
  private final Map<Variable, Expr.Lambda> procedures = new LinkedHashMap<>();
  private final Map<Variable, List<Expr.Call>> calls = new HashMap<>();

  public OnlyCalled(Program program, Usage usage) {
    program.walk(expression -> note(expression, usage));
    procedures.entrySet().removeIf(entry -> !isOnlyCalled(entry.getKey(), entry.getValue(), usage));
    for (Expr form : program.forms()) {
      if (usage.isPinned(form)) {
        form.walk(this::forget);
      }
    }
  }

  private void note(Expr expression, Usage usage) {
    if (expression instanceof Expr.Define define
        && !define.isFallback()
        && define.value() instanceof Expr.Lambda lambda
        && usage.isDefinedOnce(define.variable())) {
      procedures.put(define.variable(), lambda);
    } else if (expression instanceof Expr.Let let) {
      for (int i = 0; i < let.variables().size(); i++) {
        if (let.values().get(i) instanceof Expr.Lambda lambda
            && usage.isFixed(let.variables().get(i))) {
          procedures.put(let.variables().get(i), lambda);
        }
      }
    } else if (expression instanceof Expr.Call call && call.operator() instanceof Expr.Get get) {
      calls.computeIfAbsent(get.variable(), key -> new ArrayList<>()).add(call);
    }
  }

  private boolean isOnlyCalled(Variable variable, Expr.Lambda lambda, Usage usage) {
    return !lambda.hasRest()
        && !usage.isExported(variable)
        && callsOf(variable).size() == usage.reads(variable)
        && callsOf(variable).stream()
            .allMatch(call -> call.arguments().size() == lambda.parameters().size());
  }

  private void forget(Expr expression) {
    if (expression instanceof Expr.Get get) {
      procedures.remove(get.variable());
    } else if (expression instanceof Expr.Store store) {
      procedures.remove(store.variable());
    }
  }

  /** Returns the procedures, by the variables that hold them. */
  public Map<Variable, Expr.Lambda> procedures() {
    return procedures;
  }

  List<Expr.Call> callsOf(Variable variable) {
    return calls.getOrDefault(variable, List.of());
  }

  /** Returns the variable of the procedure that this calls, if it is one of these, or else null. */
  public Variable calleeOf(Expr expression) {
    return expression instanceof Expr.Call call
            && call.operator() instanceof Expr.Get get
            && procedures.containsKey(get.variable())
        ? get.variable()
        : null;
  }
}
