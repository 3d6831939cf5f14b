package ribbit.backend.optimize;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;

/** Removes the parameters that nothing reads, and those for which every call passes one value. */
final class DropParameters {
  private final Usage usage;

  /** For each procedure that changes, the positions of the parameters that go. */
  private final Map<Variable, BitSet> droppedAt = new HashMap<>();

  private final Set<Variable> dropped = new HashSet<>();
  private final Map<Variable, Expr> values = new HashMap<>();

  private DropParameters(Usage usage) {
    this.usage = usage;
  }

  static Program apply(Program program) {
    Usage usage = new Usage(program);
    OnlyCalled known = new OnlyCalled(program, usage);
    DropParameters pass = new DropParameters(usage);
    known
        .procedures()
        .forEach((variable, lambda) -> pass.consider(variable, lambda, known.callsOf(variable)));
    return pass.dropped.isEmpty() ? program : usage.rewrite(program, pass::rewrite);
  }

  private void consider(Variable procedure, Expr.Lambda lambda, List<Expr.Call> calls) {
    for (int i = 0; i < lambda.parameters().size(); i++) {
      Local parameter = lambda.parameters().get(i);
      // A procedure that hands a parameter on to itself learns nothing from that.
      List<Expr> given = new ArrayList<>();
      for (Expr.Call call : calls) {
        if (!call.arguments().get(i).reads(parameter)) {
          given.add(call.arguments().get(i));
        }
      }
      if (given.isEmpty() || !usage.isFixed(parameter)) {
        continue;
      }
      if (given.stream().allMatch(value -> isSameEverywhere(value, given.get(0)))) {
        values.put(parameter, given.get(0));
      } else if (usage.reads(parameter) > calls.size() - given.size()
          || !given.stream().allMatch(Expr::isPure)) {
        continue;
      }
      dropped.add(parameter);
      droppedAt.computeIfAbsent(procedure, key -> new BitSet()).set(i);
    }
  }

  private boolean isSameEverywhere(Expr value, Expr first) {
    if (value instanceof Expr.Constant constant) {
      return first instanceof Expr.Constant other && constant.value().equals(other.value());
    }
    return value instanceof Expr.Get get
        && get.variable() instanceof Global global
        && first.reads(global)
        && usage.isFixed(global)
        && !usage.isExported(global);
  }

  private Expr rewrite(Expr expression) {
    if (expression instanceof Expr.Get get) {
      return values.getOrDefault(get.variable(), get);
    }
    if (expression instanceof Expr.Call call
        && call.operator() instanceof Expr.Get get
        && droppedAt.containsKey(get.variable())) {
      List<Expr> arguments = new ArrayList<>();
      for (int i = 0; i < call.arguments().size(); i++) {
        if (!droppedAt.get(get.variable()).get(i)) {
          arguments.add(rewrite(call.arguments().get(i)));
        }
      }
      return new Expr.Call(get, arguments, call.position());
    }
    if (expression instanceof Expr.Lambda lambda
        && lambda.parameters().stream().anyMatch(dropped::contains)) {
      List<Local> kept = new ArrayList<>(lambda.parameters());
      kept.removeAll(dropped);
      return new Expr.Lambda(
          kept, false, Arity.exactly(kept.size()), rewrite(lambda.body()), lambda.position());
    }
    return expression.map(this::rewrite);
  }
}
