package ribbit.frontend.syntax;

import ribbit.api.ir.Variable;

/** What an identifier means. */
public interface Binding {
  /**
   * A variable.
   *
   * @param variable the variable
   * @param expander rewrites calls of the variable, or is null
   */
  record Value(Variable variable, Macro expander) implements Binding {}

  /** A keyword that rewrites the forms that it heads. */
  interface Macro extends Binding {
    /** Rewrites {@code form}, which stands in {@code scope}, by one step. */
    Syntax rewrite(Syntax.Pair form, Scope scope);
  }
}
