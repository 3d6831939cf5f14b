package ribbit.backend.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;

/** Moves a procedure that is called in only one place, and not otherwise used, to that place. */
final class InlineSingleCalls {
  /** A long chain of such procedures would otherwise nest as deeply as it is long. */
  private static final int MAX_DEPTH = 16;

  private final Usage usage;
  private final Map<Variable, Expr.Lambda> candidates = new HashMap<>();
  private final Set<Variable> moved = new HashSet<>();
  private int depth;

  private InlineSingleCalls(Usage usage) {
    this.usage = usage;
  }

  /** The definitions of globals that were moved are left behind, dead. */
  static Program apply(Program program) {
    Usage usage = new Usage(program);
    InlineSingleCalls pass = new InlineSingleCalls(usage);
    for (Expr form : program.forms()) {
      if (form instanceof Expr.Define define && !define.isFallback() && !usage.isPinned(form)) {
        pass.consider(define.variable(), define.value());
      }
    }
    return usage.rewrite(
        program,
        form ->
            form instanceof Expr.Define define && pass.candidates.containsKey(define.variable())
                ? form
                : pass.rewrite(form));
  }

  private boolean consider(Variable variable, Expr value) {
    if (value instanceof Expr.Lambda lambda
        && usage.isFixed(variable)
        && usage.isCalledOnce(variable)) {
      candidates.put(variable, lambda);
      return true;
    }
    return false;
  }

  private Expr rewrite(Expr expression) {
    if (expression instanceof Expr.Let let) {
      return let(let);
    }
    if (expression instanceof Expr.Call call
        && call.operator() instanceof Expr.Get get
        && candidates.containsKey(get.variable())
        && depth < MAX_DEPTH) {
      Expr.Lambda lambda = candidates.get(get.variable());
      if (!lambda.hasRest() && lambda.arity().accepts(call.arguments().size())) {
        moved.add(get.variable());
        List<Expr> arguments = new ArrayList<>(call.arguments());
        arguments.replaceAll(this::rewrite);
        depth++;
        Expr body = rewrite(lambda.body());
        depth--;
        return new Expr.Let(lambda.parameters(), arguments, body, call.position());
      }
    }
    return expression.map(this::rewrite);
  }

  private Expr let(Expr.Let let) {
    List<Expr> values = new ArrayList<>();
    for (int i = 0; i < let.variables().size(); i++) {
      Expr value = let.values().get(i);
      values.add(consider(let.variables().get(i), value) ? value : rewrite(value));
    }
    Expr body = rewrite(let.body());
    for (int i = 0; i < values.size(); i++) {
      if (moved.contains(let.variables().get(i))) {
        values.set(i, Expr.unspecified(let.position()));
      }
    }
    return new Expr.Let(let.variables(), values, body, let.position());
  }
}
