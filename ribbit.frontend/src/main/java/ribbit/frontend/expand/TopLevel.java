package ribbit.frontend.expand;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import ribbit.api.ir.Global;
import ribbit.frontend.syntax.Scope;

/** The top level of the program, or of one of the libraries that it imports. */
final class TopLevel {
  final Scope scope = Scope.forProgram();

  /** The name of the library, or "" for the program. */
  final String label;

  enum Kind {
    /** It sees all that the chosen library offers, and the shipped libraries. */
    OPEN,
    /** It sees only what it imports. */
    CLOSED,
    /**
     * Likewise; and its definitions, like the chosen library's, count only if code reaches them.
     */
    SHIPPED
  }

  final Kind kind;

  /** Its variables that start with the value of a shipped library's, though it imports none. */
  final Map<Global, Global> inherited = new HashMap<>();

  /** The names that it has used with a meaning from elsewhere. */
  final Set<String> borrowed = new HashSet<>();

  /** The names that its text plainly defines as variables, perhaps further on. */
  final Set<String> announced = new HashSet<>();

  /** Its variables by name, in the order of their first mention. */
  final Map<String, Global> variables = new LinkedHashMap<>();

  TopLevel(String label, Kind kind) {
    this.label = label;
    this.kind = kind;
  }

  boolean isOpen() {
    return kind == Kind.OPEN;
  }

  /** Returns a name that no variable of another top level has. */
  String qualify(String name) {
    return label.isEmpty() ? name : name + " of " + label;
  }
}
