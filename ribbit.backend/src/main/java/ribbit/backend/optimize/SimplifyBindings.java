package ribbit.backend.optimize;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Local;

/** Removes local variables that are not needed, and weakens {@code letrec} to {@code let}. */
final class SimplifyBindings {
  /** How many operands across, and how many levels down, a variable's one use is looked for. */
  private static final int SEARCH_LIMIT = 16;

  /** How many definitions of one body may become nested {@code let} forms. */
  private static final int MOST_NESTED = 64;

  private final Usage usage;
  private final Reentry reentry;

  SimplifyBindings(Usage usage, Reentry reentry) {
    this.usage = usage;
    this.reentry = reentry;
  }

  Expr let(Expr.Let let) {
    List<Local> variables = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    boolean allFixed = true;
    for (int i = 0; i < let.variables().size(); i++) {
      Local variable = let.variables().get(i);
      if (usage.isObserved(variable) || !let.values().get(i).isPure()) {
        variables.add(variable);
        values.add(let.values().get(i));
        allFixed &= usage.isFixed(variable);
      }
    }
    // The last value can move into the body as long as it is still evaluated first there.
    Expr body = let.body();
    for (int last = variables.size() - 1; last >= 0 && allFixed; last--) {
      Expr merged =
          switch (usage.reads(variables.get(last))) {
            case 0 -> Simplify.sequence(List.of(values.get(last), body), let.position());
            case 1 -> substituteFirst(body, variables.get(last), values.get(last), 0);
            default -> null;
          };
      if (merged == null) {
        break;
      }
      body = merged;
      variables.remove(last);
      values.remove(last);
    }
    return variables.isEmpty() ? body : new Expr.Let(variables, values, body, let.position());
  }

  /** Returns null unless reading {@code variable} is the first thing that {@code code} does. */
  private Expr substituteFirst(Expr code, Local variable, Expr value, int depth) {
    if (code.reads(variable)) {
      return value;
    }
    if (code instanceof Expr.Lambda || code instanceof Expr.Letrec || depth == SEARCH_LIMIT) {
      return null;
    }
    List<Expr> children = code.children();
    int reachable =
        code instanceof Expr.If
            ? 1
            : code instanceof Expr.Let let ? let.values().size() : children.size();
    for (int i = 0; i < Math.min(reachable, SEARCH_LIMIT); i++) {
      Expr child = children.get(i);
      Expr replaced = substituteFirst(child, variable, value, depth + 1);
      if (replaced != null) {
        return replaceChild(code, i, replaced);
      }
      if (!(child instanceof Expr.Constant
          || (child instanceof Expr.Get get && usage.isFixed(get.variable())))) {
        break;
      }
    }
    return null;
  }

  private static Expr replaceChild(Expr parent, int index, Expr replacement) {
    int[] next = {0};
    return parent.map(child -> next[0]++ == index ? replacement : child);
  }

  /**
   * A leading definition that mentions neither itself nor a later one is an ordinary binding, if
   * its value comes only once. A second value would have to go to the same location.
   */
  Expr letrec(Expr.Letrec letrec) {
    if (!(letrec.body() instanceof Expr.Sequence sequence)) {
      return letrec.variables().isEmpty() ? letrec.body() : letrec;
    }
    List<Expr> steps = sequence.steps();
    Set<Local> remaining = new LinkedHashSet<>(letrec.variables());
    int plain = 0;
    while (plain < Math.min(MOST_NESTED, steps.size() - 1)
        && steps.get(plain) instanceof Expr.Define define
        && define.variable() instanceof Local local
        && remaining.contains(local)
        && !reentry.mayReturnAgain(define.value())
        && !define.value().mentionsAny(remaining)) {
      remaining.remove(local);
      plain++;
    }
    Position position = letrec.position();
    Expr result = Expr.sequence(steps.subList(plain, steps.size()), position);
    if (!remaining.isEmpty()) {
      result = new Expr.Letrec(List.copyOf(remaining), result, position);
    }
    for (int i = plain - 1; i >= 0; i--) {
      Expr.Define define = (Expr.Define) steps.get(i);
      result =
          new Expr.Let(
              List.of((Local) define.variable()), List.of(define.value()), result, position);
    }
    return result;
  }
}
