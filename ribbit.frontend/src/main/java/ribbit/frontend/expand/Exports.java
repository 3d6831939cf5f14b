package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.ir.Global;
import ribbit.frontend.syntax.Identifier;

/** Decides which globals {@code eval} finds by name, from the {@code export} forms. */
final class Exports {
  private final Set<String> ofLibrary = new LinkedHashSet<>();

  /** The program's own {@code export} forms, or null if it has none. */
  private List<Identifier> narrowed;

  private boolean exportsAll;
  private Set<String> standard;

  /** Handles a name in an {@code export} form of the library. */
  void addFromLibrary(String name) {
    ofLibrary.add(name);
  }

  /** Handles an {@code export} form of the program, whose names need not mean anything. */
  void narrow(List<Identifier> names) {
    if (narrowed == null) {
      narrowed = new ArrayList<>();
    }
    if (names.size() == 1 && names.get(0).isNamed("*")) {
      exportsAll = true;
    }
    narrowed.addAll(names);
  }

  /** Says whether eval is to see the program's meaning of a name. */
  boolean includes(String name) {
    return narrowed == null || exportsAll || narrowed.stream().anyMatch(own -> own.isNamed(name));
  }

  boolean isFromLibrary(String name) {
    return ofLibrary.contains(name);
  }

  /** Returns the library's names that eval sees. The program must have been expanded. */
  Set<String> standardNames() {
    if (standard == null) {
      standard = new LinkedHashSet<>(ofLibrary);
      standard.removeIf(name -> !includes(name));
    }
    return standard;
  }

  /** Returns the exported globals by name, and marks them as reached. */
  Map<String, Global> resolve(Globals globals, Definitions definitions) {
    Map<String, Global> exports = new LinkedHashMap<>();
    for (String name : names(globals)) {
      globals.variableNamed(name).ifPresent(global -> exports.put(name, definitions.reach(global)));
    }
    return exports;
  }

  private Set<String> names(Globals globals) {
    Map<String, Global> variables = globals.programVariables();
    Set<String> names = new LinkedHashSet<>();
    if (narrowed == null || exportsAll) {
      names.addAll(ofLibrary);
      names.addAll(variables.keySet());
    }
    if (narrowed != null) {
      narrowed.forEach(name -> names.add(name.name()));
    }
    // What the program leaves undefined can come only from eval.
    variables.forEach(
        (name, global) -> {
          if (!globals.isBound(global)) {
            names.add(name);
          }
        });
    return names;
  }
}
