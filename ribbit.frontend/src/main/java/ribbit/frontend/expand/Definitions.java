package ribbit.frontend.expand;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;

/** The top-level definitions, unexpanded, and which of the library's the code has reached. */
final class Definitions {
  /** A top-level definition, which can be expanded for run time or for use by macros. */
  record Definition(Function<Expander, Expr> value) {}

  private final Map<Global, Definition> definitions = new LinkedHashMap<>();
  private final Set<Global> holders = new HashSet<>();
  private final Set<Global> reached = new HashSet<>();
  private final Deque<Global> unexpanded = new ArrayDeque<>();

  boolean has(Global global) {
    return definitions.containsKey(global) || holders.contains(global);
  }

  /** Returns a global of the compiler's own, whose definition it places itself. */
  Global newHolder(String name) {
    Global holder = new Global(name, Global.Kind.LIBRARY);
    holders.add(holder);
    return holder;
  }

  void define(Global global, Definition definition) {
    definitions.put(global, definition);
  }

  /** Returns the latest definition of a global, or null. */
  Definition of(Global global) {
    return definitions.get(global);
  }

  /** Returns the library's globals in the order of their definitions. */
  List<Global> libraryGlobals() {
    List<Global> defined = new ArrayList<>(definitions.keySet());
    defined.removeIf(global -> global.kind() == Global.Kind.PROGRAM);
    return defined;
  }

  /** Notes that run-time code mentions a global, so that its definition will be expanded. */
  Global reach(Global global) {
    if (global.kind() != Global.Kind.PROGRAM
        && definitions.containsKey(global)
        && reached.add(global)) {
      unexpanded.add(global);
    }
    return global;
  }

  /** Returns a library global that is mentioned and not yet expanded, or null. */
  Global nextReached() {
    return unexpanded.poll();
  }
}
