package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import ribbit.api.ir.Expr;
import ribbit.frontend.evaluate.Invocation;
import ribbit.frontend.syntax.Binding;
import ribbit.frontend.syntax.Renamer;
import ribbit.frontend.syntax.Scope;
import ribbit.frontend.syntax.Syntax;

/**
 * A macro of {@code define-macro} or {@code define-expander}: a procedure that runs in the
 * compiler. The symbols that it makes mean what they mean at its use, except for the library's
 * macros, whose symbols always mean what they do in the library.
 */
final class ProcedureMacro implements Binding.Macro {
  private final Function<Expander, Expr> code;
  private final boolean isExpander;
  private final Scope home;
  private final Unit unit;
  private Syntax procedure;

  ProcedureMacro(Function<Expander, Expr> code, boolean isExpander, Scope home, Unit unit) {
    this.code = code;
    this.isExpander = isExpander;
    this.home = home;
    this.unit = unit;
  }

  boolean isExpander() {
    return isExpander;
  }

  boolean isFromLibrary() {
    return home.isLibrary();
  }

  /** Returns the macro's procedure as code of the program, for eval. */
  Expr forRunTime() {
    return code.apply(new Expander(unit, false));
  }

  @Override
  public Syntax rewrite(Syntax.Pair form, Scope scope) {
    Invocation invocation =
        new Invocation(
            unit.evaluator, form, isFromLibrary() ? new Renamer(home) : null, isExpander);
    if (procedure == null) {
      unit.budget.enter(1, form.position());
      procedure = invocation.evaluate(code.apply(new Expander(unit, true)));
      unit.budget.leave(1);
    }
    if (!isExpander) {
      return invocation.run(procedure, form.cdr().list("the arguments of a macro, with no dot"));
    }
    Syntax expand =
        invocation.procedure(
            "expand", part -> new Expander(unit, false).rewriteHead(reopen(part), scope, false));
    Syntax result = invocation.run(procedure, List.of(form, expand));
    return result == form ? new Syntax.Pair(form.car(), form.cdr(), form.position(), true) : result;
  }

  /**
   * Makes what an expander has built subject to macros again. Only the head is rewritten now: the
   * rest waits until it stands in its final scope.
   */
  private Syntax reopen(Syntax form) {
    List<Syntax> items = new ArrayList<>();
    Syntax rest = form;
    unit.budget.enter(1, form.position());
    while (rest instanceof Syntax.Pair pair && pair.isExpanded()) {
      items.add(reopen(pair.car()));
      rest = pair.cdr();
    }
    unit.budget.leave(1);
    return Syntax.chain(items, rest, form.position());
  }
}
