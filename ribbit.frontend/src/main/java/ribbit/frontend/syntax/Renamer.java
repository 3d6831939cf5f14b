package ribbit.frontend.syntax;

import java.util.HashMap;
import java.util.Map;
import ribbit.api.Position;

/** Gives aliases to the identifiers that one use of a hygienic macro inserts. */
public final class Renamer {
  private final Scope definitionScope;
  private final Map<Object, Identifier.Alias> aliases = new HashMap<>();

  public Renamer(Scope definitionScope) {
    this.definitionScope = definitionScope;
  }

  public Identifier rename(Identifier original, Position position) {
    Identifier.Alias alias = aliases.get(original.key());
    if (alias == null) {
      alias = new Identifier.Alias(original, definitionScope);
      aliases.put(original.key(), alias);
    }
    return new Identifier(original.name(), alias, position);
  }
}
