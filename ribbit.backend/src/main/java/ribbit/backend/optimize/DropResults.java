package ribbit.backend.optimize;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;

/**
 * Stops a procedure from making a result that no caller uses. It ends with its last call instead,
 * or else returns the variable on top of the RVM's stack, which takes no instruction.
 */
final class DropResults {
  /** Stand for where a value goes, if not to the caller of a procedure that is only called. */
  private final Variable used = new Local("used");

  private final Variable unused = new Local("unused");

  private final OnlyCalled known;
  private final IdentityHashMap<Expr, Variable> holders = new IdentityHashMap<>();

  /** For each place that a value may go, the procedures whose results go there. */
  private final Map<Variable, List<Variable>> sources = new HashMap<>();

  private final Set<Variable> needed = new HashSet<>();

  private DropResults(OnlyCalled known) {
    this.known = known;
    known.procedures().forEach((variable, lambda) -> holders.put(lambda, variable));
  }

  static Program apply(Program program) {
    Usage usage = new Usage(program);
    DropResults pass = new DropResults(new OnlyCalled(program, usage));
    program.forms().forEach(form -> pass.follow(form, pass.unused));
    for (Deque<Variable> pending = new ArrayDeque<>(List.of(pass.used)); !pending.isEmpty(); ) {
      Variable place = pending.poll();
      if (pass.needed.add(place)) {
        pending.addAll(pass.sources.getOrDefault(place, List.of()));
      }
    }
    return usage.rewrite(program, pass::rewrite);
  }

  private void follow(Expr expression, Variable destination) {
    Variable callee = known.calleeOf(expression);
    if (callee != null) {
      sources.computeIfAbsent(destination, key -> new ArrayList<>()).add(callee);
    }
    List<Expr> parts = expression.children();
    for (int i = 0; i < parts.size(); i++) {
      Variable place = used;
      if (expression instanceof Expr.Lambda) {
        place = holders.getOrDefault(expression, used);
      } else if (isTail(expression, i, parts.size())) {
        place = destination;
      } else if (expression instanceof Expr.Sequence) {
        place = unused;
      }
      follow(parts.get(i), place);
    }
  }

  private static boolean isTail(Expr parent, int index, int count) {
    if (parent instanceof Expr.If) {
      return index > 0;
    }
    return index == count - 1 && !(parent instanceof Expr.Call || parent instanceof Expr.Store);
  }

  private Expr rewrite(Expr original) {
    Expr expression = original.map(this::rewrite);
    if (holders.containsKey(original) && !needed.contains(holders.get(original))) {
      List<Local> parameters = ((Expr.Lambda) original).parameters();
      return expression.map(body -> discard(body, parameters.isEmpty() ? null : parameters.get(0)));
    }
    return expression;
  }

  /** Rewrites what is in tail position. {@code top} is the latest variable, or null. */
  private Expr discard(Expr expression, Local top) {
    Position position = expression.position();
    if (expression instanceof Expr.If choice) {
      return new Expr.If(
          choice.test(), discard(choice.then(), top), discard(choice.otherwise(), top), position);
    }
    if (expression instanceof Expr.Let let && !let.variables().isEmpty()) {
      Local last = let.variables().get(let.variables().size() - 1);
      Expr body = discard(let.body(), known.procedures().containsKey(last) ? null : last);
      return new Expr.Let(let.variables(), let.values(), body, position);
    }
    if (expression instanceof Expr.Sequence sequence) {
      List<Expr> steps = new ArrayList<>(sequence.steps());
      Expr last = steps.remove(steps.size() - 1);
      if (last.isPure()) {
        return discard(Expr.sequence(steps, position), top);
      }
      steps.add(discard(last, top));
      return Simplify.sequence(steps, position);
    }
    if (top == null || !(expression.isPure() || expression instanceof Expr.Store)) {
      return expression;
    }
    return Simplify.sequence(List.of(expression, new Expr.Get(top, position)), position);
  }
}
