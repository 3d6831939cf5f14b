package ribbit.backend.optimize;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;

/**
 * Splits a body of definitions into nested bindings, with each procedure just before the first step
 * that needs it. Then only what really is recursive stays in a {@code letrec}, and so may need a
 * box.
 */
final class SortDefinitions {
  /** More nested bindings than this would cost more than boxes do. */
  private static final int MOST_VARIABLES = 40;

  private final Usage usage;
  private final Reentry reentry;

  private SortDefinitions(Usage usage, Reentry reentry) {
    this.usage = usage;
    this.reentry = reentry;
  }

  static Program apply(Program program) {
    Usage usage = new Usage(program);
    return program.map(new SortDefinitions(usage, new Reentry(program, usage))::rewrite);
  }

  private Expr rewrite(Expr original) {
    Expr expression = original.map(this::rewrite);
    return expression instanceof Expr.Letrec letrec
            && letrec.variables().size() > 1
            && letrec.variables().size() <= MOST_VARIABLES
            && letrec.body() instanceof Expr.Sequence sequence
            && !(sequence.steps().get(sequence.steps().size() - 1) instanceof Expr.Define)
        ? new Body(letrec).sort(sequence.steps())
        : expression;
  }

  private final class Body {
    private final Set<Local> unbound;
    private final Position at;
    private final Map<Local, Expr.Define> waiting = new LinkedHashMap<>();

    /** What each procedure leads to among the others, once that has been asked. */
    private final Map<Local, Set<Local>> reached = new HashMap<>();

    private final Map<Local, List<Local>> needs = new HashMap<>();
    private final Set<Local> mentioned = new HashSet<>();
    private final Prefix prefix = new Prefix();

    Body(Expr.Letrec letrec) {
      this.unbound = new LinkedHashSet<>(letrec.variables());
      this.at = letrec.position();
    }

    Expr sort(List<Expr> steps) {
      List<Expr> others = new ArrayList<>();
      for (Expr step : steps) {
        if (step instanceof Expr.Define define
            && define.value() instanceof Expr.Lambda
            && usage.isDefinedOnce(define.variable())) {
          waiting.put((Local) define.variable(), define);
          needs.put((Local) define.variable(), Captures.in(define.value()));
        } else {
          others.add(step);
        }
      }
      boolean comesOnce = true;
      for (Expr step : others.subList(0, others.size() - 1)) {
        Expr work = step instanceof Expr.Define define ? define.value() : step;
        provide(Captures.in(work));
        comesOnce = comesOnce && !reentry.mayReturnAgain(work);
        if (comesOnce
            && step instanceof Expr.Define define
            && !mentioned.contains(define.variable())) {
          unbound.remove(define.variable());
          prefix.bind((Local) define.variable(), work);
        } else {
          prefix.run(step);
        }
      }
      Expr last = others.get(others.size() - 1);
      provide(Captures.in(last));
      waiting.keySet().forEach(unbound::remove);
      Expr nested = prefix.around(last);
      return unbound.isEmpty() ? nested : new Expr.Letrec(List.copyOf(unbound), nested, at);
    }

    /** Binds the procedures among these variables, each after those that it needs. */
    private void provide(List<Local> variables) {
      mentioned.addAll(variables);
      for (Local variable : variables) {
        if (waiting.containsKey(variable)) {
          List<Local> cycle =
              waiting.keySet().stream()
                  .filter(
                      other ->
                          other == variable
                              || (reachedFrom(variable).contains(other)
                                  && reachedFrom(other).contains(variable)))
                  .toList();
          List<Expr> definitions = cycle.stream().<Expr>map(waiting::remove).toList();
          cycle.forEach(member -> provide(needs.get(member)));
          cycle.forEach(unbound::remove);
          if (reachedFrom(variable).contains(variable)) {
            prefix.bindRecursively(cycle, definitions);
          } else {
            prefix.bind(variable, ((Expr.Define) definitions.get(0)).value());
          }
        }
      }
    }

    private Set<Local> reachedFrom(Local start) {
      return reached.computeIfAbsent(
          start,
          key -> {
            Set<Local> found = new HashSet<>();
            Deque<Local> pending = new ArrayDeque<>(List.of(start));
            while (!pending.isEmpty()) {
              needs.getOrDefault(pending.pop(), List.of()).stream()
                  .filter(found::add)
                  .forEach(pending::push);
            }
            return found;
          });
    }
  }
}
