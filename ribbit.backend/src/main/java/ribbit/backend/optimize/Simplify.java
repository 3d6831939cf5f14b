package ribbit.backend.optimize;

import java.util.ArrayList;
import java.util.List;
import ribbit.api.Position;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Program;

/** Rewrites each expression, from the leaves up, into a simpler one with the same meaning. */
final class Simplify {
  private final Usage usage;
  private final SimplifyBindings bindings;
  private final SimplifyTests tests;

  private Simplify(Program program, Usage usage) {
    this.usage = usage;
    this.bindings = new SimplifyBindings(usage, new Reentry(program, usage));
    this.tests = new SimplifyTests(usage);
  }

  static Program apply(Program program) {
    Usage usage = new Usage(program);
    return usage.rewrite(program, new Simplify(program, usage)::rewrite);
  }

  private Expr rewrite(Expr original) {
    Expr expression = original.map(this::rewrite);
    if (expression instanceof Expr.If choice) {
      return tests.choice(choice);
    }
    if (expression instanceof Expr.Let let) {
      Expr simpler = tests.let(let);
      return simpler instanceof Expr.Let kept ? bindings.let(kept) : simpler;
    }
    if (expression instanceof Expr.Letrec letrec) {
      return bindings.letrec(letrec);
    }
    if (expression instanceof Expr.Sequence sequence) {
      return sequence(sequence.steps(), sequence.position());
    }
    if (expression instanceof Expr.Call call) {
      return FoldConstants.call(call);
    }
    if (expression instanceof Expr.Assign assign && !usage.isObserved(assign.variable())) {
      return sequence(
          List.of(assign.value(), Expr.unspecified(assign.position())), assign.position());
    }
    return expression;
  }

  /** Joins steps, flattening inner sequences and dropping values that nothing uses. */
  static Expr sequence(List<Expr> steps, Position position) {
    List<Expr> kept = new ArrayList<>();
    for (Expr step : steps) {
      if (!kept.isEmpty() && kept.get(kept.size() - 1).isPure()) {
        kept.remove(kept.size() - 1);
      }
      kept.addAll(step instanceof Expr.Sequence inner ? inner.steps() : List.of(step));
    }
    return Expr.sequence(kept, position);
  }
}
