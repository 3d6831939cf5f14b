package ribbit.backend.optimize;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;
import ribbit.backend.liveness.Shake;

/**
 * Replaces calls that pass a literal by the little of the procedure that the literal leads to, if
 * the program is then smaller. So {@code display} of a string needs no printer.
 */
final class SpecialiseCalls {
  /** What replaces a call has at most this many nodes. */
  private static final int LARGEST_REMAINDER = 24;

  /** A smaller procedure costs too little to be worth getting rid of. */
  private static final int SMALLEST_PROCEDURE = 2 * LARGEST_REMAINDER;

  private static final int MOST_TRIALS = 4;

  private SpecialiseCalls() {}

  /** Adds to {@code futile} each procedure whose trial fails, and does not repeat those. */
  static Program apply(Program program, Set<Variable> futile) {
    Usage usage = new Usage(program);
    OnlyCalled known = new OnlyCalled(program, usage);
    Program best = program;
    int trials = 0;
    for (Map.Entry<Variable, Expr.Lambda> each : known.procedures().entrySet()) {
      Variable procedure = each.getKey();
      if (procedure instanceof Global
          && trials < MOST_TRIALS
          && each.getValue().size() >= SMALLEST_PROCEDURE
          && known.callsOf(procedure).stream()
              .anyMatch(call -> remainderOf(call, procedure, usage) != null)) {
        trials++;
        if (!futile.contains(procedure)) {
          Optional<Program> smaller = attempt(best, procedure);
          futile.addAll(smaller.isEmpty() ? Set.of(procedure) : Set.of());
          best = smaller.orElse(best);
        }
      }
    }
    return best;
  }

  private static Optional<Program> attempt(Program program, Variable procedure) {
    Usage usage = new Usage(program);
    Set<Variable> callee = Set.of(procedure);
    Program changed =
        Shake.removeDeadDefinitions(
            usage.rewrite(
                program,
                form -> form.mentionsAny(callee) ? rewrite(form, procedure, usage) : form));
    return sizeOf(changed) < sizeOf(program) ? Optional.of(changed) : Optional.empty();
  }

  private static Expr rewrite(Expr original, Variable procedure, Usage usage) {
    Expr expression = original.map(part -> rewrite(part, procedure, usage));
    return expression instanceof Expr.Call call && call.operator().reads(procedure)
        ? Objects.requireNonNullElse(remainderOf(call, procedure, usage), call)
        : expression;
  }

  /** Returns code that does what the call does without the procedure, or null. */
  private static Expr remainderOf(Expr.Call call, Variable procedure, Usage usage) {
    if (call.arguments().stream().noneMatch(argument -> argument instanceof Expr.Constant)
        || !(usage.definitionOf((Global) procedure) instanceof Expr.Lambda lambda)) {
      return null;
    }
    Expr remainder = new PartialEvaluator(usage).apply(lambda, call.arguments());
    Expr body = remainder instanceof Expr.Let let ? let.body() : remainder;
    return body.size() <= LARGEST_REMAINDER && !body.mentionsAny(Set.of(procedure))
        ? remainder
        : null;
  }

  private static int sizeOf(Program program) {
    return program.forms().stream().mapToInt(Expr::size).sum();
  }
}
