package ribbit.backend.optimize;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;

/**
 * Makes globals of the internal definitions that need no variable from around them. A body that
 * runs only once, as a module does, gives up the variables that its procedures share too.
 */
final class LiftDefinitions {
  /** A lone procedure may be a loop, which is better where it is. */
  private static final int FEWEST = 2;

  private final Usage usage;
  private final Map<Variable, Global> lifted = new HashMap<>();
  private final List<Expr> forms = new ArrayList<>();

  private LiftDefinitions(Usage usage) {
    this.usage = usage;
  }

  static Program apply(Program program) {
    Usage usage = new Usage(program);
    Reentry reentry = new Reentry(program, usage);
    LiftDefinitions pass = new LiftDefinitions(usage);
    boolean runsOnce = true;
    for (Expr form : program.forms()) {
      Expr rewritten = pass.rewrite(form, runsOnce);
      pass.forms.add(rewritten);
      runsOnce =
          runsOnce
              && !reentry.mayReturnAgain(
                  form instanceof Expr.Define define ? define.value() : form);
    }
    return program.withForms(pass.forms);
  }

  private Expr rewrite(Expr expression, boolean runsOnce) {
    Position at = expression.position();
    if (expression instanceof Expr.Get get && lifted.containsKey(get.variable())) {
      return new Expr.Get(lifted.get(get.variable()), at);
    }
    if (expression instanceof Expr.Store store && lifted.containsKey(store.variable())) {
      Global global = lifted.get(store.variable());
      Expr value = rewrite(store.value(), false);
      if (!isProcedure(store)) {
        return new Expr.Assign(global, value, at);
      }
      forms.add(new Expr.Define(global, value, at));
      return Expr.unspecified(at);
    }
    if (expression instanceof Expr.Letrec letrec && letrec.variables().size() >= FEWEST) {
      choose(letrec, runsOnce);
      List<Local> kept =
          letrec.variables().stream().filter(variable -> !lifted.containsKey(variable)).toList();
      Expr body = rewrite(letrec.body(), false);
      return kept.isEmpty() ? body : new Expr.Letrec(kept, body, at);
    }
    boolean leadsOn =
        expression instanceof Expr.Define
            || (expression instanceof Expr.Let let && let.variables().isEmpty());
    return expression.map(part -> rewrite(part, runsOnce && leadsOn));
  }

  /** Another name for a global procedure counts as one. */
  private boolean isProcedure(Expr.Store store) {
    return usage.isDefinedOnce(store.variable())
        && (store.value() instanceof Expr.Lambda
            || (store.value() instanceof Expr.Get get
                && get.variable() instanceof Global global
                && usage.definitionOf(global) instanceof Expr.Lambda));
  }

  /** Starts from all the procedures, and strikes out each that needs a variable which stays. */
  private void choose(Expr.Letrec letrec, boolean runsOnce) {
    Map<Variable, List<Variable>> users = new LinkedHashMap<>();
    Set<Variable> chosen = new LinkedHashSet<>();
    for (Expr step : letrec.body().children()) {
      if (step instanceof Expr.Define define && isProcedure(define)) {
        chosen.add(define.variable());
        Captures.in(define.value())
            .forEach(
                needed ->
                    users.computeIfAbsent(needed, key -> new ArrayList<>()).add(define.variable()));
      }
    }
    if (runsOnce && chosen.size() > FEWEST) {
      letrec.variables().stream().filter(users::containsKey).forEach(chosen::add);
    }
    Deque<Variable> staying = new ArrayDeque<>(users.keySet());
    staying.removeIf(variable -> chosen.contains(variable) || lifted.containsKey(variable));
    while (!staying.isEmpty()) {
      users.getOrDefault(staying.pop(), List.of()).stream()
          .filter(chosen::remove)
          .forEach(staying::push);
    }
    chosen.forEach(
        variable -> lifted.put(variable, new Global(variable.name(), Global.Kind.PROGRAM)));
  }
}
