package ribbit.backend.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import ribbit.api.ir.Expr;
import ribbit.api.ir.StandardPrimitives;
import ribbit.api.ir.Variable;

/**
 * Finds where code in tail position can take a variable off the stack in place of copying it. The
 * variable must be read before anything else happens, and never again.
 */
final class LastUses {
  private LastUses() {}

  /**
   * Returns the reading of a variable with which an expression starts, or null.
   *
   * @param entersTests whether the test of an inner {@code if} runs on the same stack
   */
  static Expr.Get firstRead(Expr expression, boolean entersTests) {
    Expr first = expression instanceof Expr.If choice ? choice.test() : expression;
    while (true) {
      if (first instanceof Expr.Get get) {
        return get;
      } else if (first instanceof Expr.Call call
          && call.operator() instanceof Expr.Get
          && !call.arguments().isEmpty()) {
        first = call.arguments().get(0);
      } else if (first instanceof Expr.Assign assign) {
        first = assign.value();
      } else if (first instanceof Expr.If choice && entersTests) {
        first = choice.test();
      } else if (first instanceof Expr.Let let && !let.values().isEmpty()) {
        first = let.values().get(0);
      } else if (first instanceof Expr.Sequence sequence
          && sequence.steps().get(0) instanceof Expr.Call call) {
        first = call;
      } else {
        return null;
      }
    }
  }

  /** Says whether the expression mentions the variable once, and does not look at the stack. */
  static boolean isOnlyUse(Expr expression, Variable variable) {
    int mentions = 0;
    Deque<Expr> pending = new ArrayDeque<>(List.of(expression));
    while (mentions < 2 && !pending.isEmpty()) {
      Expr part = pending.poll();
      if (part.reads(variable)
          || (part instanceof Expr.Store store && store.variable() == variable)
          || (part instanceof Expr.Call call
              && call.primitive().equals(StandardPrimitives.CLOSE))) {
        mentions++;
      }
      pending.addAll(part.children());
    }
    return mentions == 1;
  }
}
