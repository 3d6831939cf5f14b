package ribbit.frontend.syntax;

import ribbit.api.Position;

/**
 * A symbol in source code. One that a macro inserted carries an alias, which keeps it apart from
 * every other identifier of that spelling and remembers what it meant where the macro was defined.
 *
 * @param name the spelling
 * @param alias null unless a hygienic macro inserted this identifier
 * @param position where it was written
 */
public record Identifier(String name, Alias alias, Position position) implements Syntax {
  public Identifier(String name, Position position) {
    this(name, null, position);
  }

  /** Returns what binding forms compare: a binding captures the identifiers with an equal key. */
  public Object key() {
    return alias == null ? name : alias;
  }

  /** One identifier of a macro's definition, as inserted by one use of that macro. */
  public static final class Alias {
    final Identifier original;
    final Scope scope;

    Alias(Identifier original, Scope scope) {
      this.original = original;
      this.scope = scope;
    }
  }
}
