package ribbit.frontend.expand;

import java.util.HashSet;
import java.util.Set;

/** Names whose meaning was found to change after their first use. */
final class Claims {
  /** Names of the library that the program defines or assigns. */
  final Set<String> variables = new HashSet<>();

  /** Names that the program defines as primitives. */
  final Set<String> primitives = new HashSet<>();

  int count() {
    return variables.size() + primitives.size();
  }
}
