package ribbit.frontend.expand;

import java.util.HashSet;
import java.util.Set;

/** Names whose meaning was found to change after their first use. */
final class Claims {
  /** Names of the library that the program defines or assigns. */
  final Set<String> variables = new HashSet<>();

  /** Names that the program defines as primitives. */
  final Set<String> primitives = new HashSet<>();

  /** The template's primitives that the program defines anew. */
  final Set<String> replaced = new HashSet<>();

  /** Whether the program has to do with primitives, so that the library keeps to plain ribs. */
  boolean isForeign;

  int count() {
    return variables.size() + primitives.size() + replaced.size() + (isForeign ? 1 : 0);
  }
}
