package ribbit.backend.optimize;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Local;

/** The locals that each {@code lambda} takes from around it. */
public final class Captures {
  private final IdentityHashMap<Expr.Lambda, List<Local>> captured = new IdentityHashMap<>();

  public Captures(List<Expr> forms) {
    for (Expr form : forms) {
      collect(form, new LinkedHashSet<>());
    }
  }

  /** Returns the locals that any expression takes from around it. */
  public static List<Local> in(Expr expression) {
    Set<Local> free = new LinkedHashSet<>();
    new Captures(List.of()).collect(expression, free);
    return List.copyOf(free);
  }

  public List<Local> of(Expr.Lambda lambda) {
    return captured.get(lambda);
  }

  private void collect(Expr expression, Set<Local> free) {
    if (expression instanceof Expr.Lambda lambda) {
      Set<Local> inner = new LinkedHashSet<>();
      collect(lambda.body(), inner);
      lambda.parameters().forEach(inner::remove);
      captured.put(lambda, List.copyOf(inner));
      free.addAll(inner);
      return;
    }
    if (expression instanceof Expr.Get get && get.variable() instanceof Local local) {
      free.add(local);
    } else if (expression instanceof Expr.Store store && store.variable() instanceof Local local) {
      free.add(local);
    }
    for (Expr child : expression.children()) {
      collect(child, free);
    }
    expression.boundVariables().forEach(free::remove);
  }
}
