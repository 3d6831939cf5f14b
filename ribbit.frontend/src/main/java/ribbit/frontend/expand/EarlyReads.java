package ribbit.frontend.expand;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Variable;

/**
 * Finds the variables that may be used before they are defined, among the definitions of one body
 * or of the top level. Code may run as soon as anything that does run mentions it.
 */
final class EarlyReads {
  private final Predicate<Variable> isOwn;
  private final Set<Variable> defined = new HashSet<>();
  private final Set<Variable> mentioned = new HashSet<>();
  private final Set<Variable> early = new LinkedHashSet<>();

  /** The procedures that are defined, and that nothing which has run can call yet. */
  private final Map<Variable, List<Expr>> idle = new LinkedHashMap<>();

  private EarlyReads(Predicate<Variable> isOwn) {
    this.isOwn = isOwn;
  }

  /**
   * Returns the early variables.
   *
   * @param isOwn tells the variables that these steps define
   * @param hasEval whether any step that runs could call any procedure by name
   */
  static Set<Variable> in(List<Expr> steps, Predicate<Variable> isOwn, boolean hasEval) {
    EarlyReads analysis = new EarlyReads(isOwn);
    for (Expr step : steps) {
      analysis.step(step, hasEval);
    }
    return analysis.early;
  }

  private void step(Expr step, boolean hasEval) {
    if (step instanceof Expr.Sequence sequence) {
      sequence.steps().forEach(inner -> step(inner, hasEval));
      return;
    }
    if (step instanceof Expr.Define define && define.value() instanceof Expr.Lambda) {
      defined.add(define.variable());
      if (!mentioned.contains(define.variable())) {
        idle.computeIfAbsent(define.variable(), variable -> new ArrayList<>()).add(define.value());
        return;
      }
    }
    Deque<Expr> running = new ArrayDeque<>(List.of(step));
    if (hasEval && !(step instanceof Expr.Define define && define.value().isPure())) {
      idle.values().forEach(running::addAll);
      idle.clear();
    }
    while (!running.isEmpty()) {
      running.pop().walk(part -> mention(part, running));
    }
    if (step instanceof Expr.Define define) {
      defined.add(define.variable());
    }
  }

  private void mention(Expr part, Deque<Expr> running) {
    Variable variable =
        part instanceof Expr.Get get
            ? get.variable()
            : part instanceof Expr.Assign assign ? assign.variable() : null;
    if (variable == null || !isOwn.test(variable)) {
      return;
    }
    if (!defined.contains(variable)) {
      early.add(variable);
    }
    mentioned.add(variable);
    running.addAll(Objects.requireNonNullElse(idle.remove(variable), List.of()));
  }
}
