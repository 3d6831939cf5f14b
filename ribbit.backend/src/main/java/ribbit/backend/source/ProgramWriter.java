package ribbit.backend.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import ribbit.api.Position;
import ribbit.api.direct.DirectProgram;
import ribbit.backend.direct.Notes;

/** Writes a converted program as source text, and holds what all its procedures share. */
final class ProgramWriter {
  final DirectProgram program;
  final Notes notes;
  final Patterns patterns;
  final Primitives primitives;
  final CallGraph graph;
  final List<Position> places = new ArrayList<>();
  final Map<String, Integer> shares = new TreeMap<>();

  /** The names of the program's top level. */
  final Identifiers names;

  /** What no new global may be called: the words of the template, and the names of locals. */
  private final Set<String> neighbours;

  private final String[] procedures;
  private final Map<Integer, String> makers = new HashMap<>();
  private final Map<Integer, String> globals = new TreeMap<>();
  private final Map<Integer, String> symbols = new TreeMap<>();

  /** How deep the deepest statement is. */
  int depth;

  ProgramWriter(DirectProgram program, Notes notes, Patterns patterns, String template) {
    this.program = program;
    this.notes = notes;
    this.patterns = patterns;
    this.names = new Identifiers(patterns);
    this.neighbours = Identifiers.wordsOf(template);
    this.procedures = new String[program.procedures().size()];
    // The user's procedures have the first choice of names.
    for (boolean isUsers : List.of(true, false)) {
      for (int index = 0; index < procedures.length; index++) {
        if (notes.procedurePlaces.containsKey(index) == isUsers) {
          procedures[index] = fresh(schemeNameOf(index));
        }
      }
    }
    notes.globals.forEach((index, name) -> globals.put(index, fresh(name)));
    this.primitives = new Primitives(program, patterns, this::fresh);
    this.graph = new CallGraph(program, patterns.has("slices"));
  }

  private String schemeNameOf(int index) {
    String own = notes.procedures.get(index);
    String holder = routine(index).name();
    if (index == 0 || !own.isEmpty()) {
      return index == 0 ? "top-level" : own;
    }
    return "in-" + (holder.startsWith("(") ? "top-level" : holder);
  }

  String fresh(String name) {
    return names.fresh(name, neighbours);
  }

  /** Names a variable of one function. */
  String local(Identifiers scope, String name) {
    String chosen = scope.fresh(name);
    neighbours.add(chosen);
    return chosen;
  }

  DirectProgram.Routine routine(int index) {
    return program.procedures().get(index);
  }

  String procedure(int index) {
    return procedures[index];
  }

  /** Returns the function that makes a procedure's closure from the values that it captures. */
  String maker(int index) {
    return makers.computeIfAbsent(index, key -> fresh("make-" + procedure(key)));
  }

  String global(int index) {
    return globals.get(index);
  }

  String symbol(int index) {
    return symbols.computeIfAbsent(index, key -> fresh("symbol-" + notes.symbols.get(key)));
  }

  /** Returns what goes before a statement, for a source map to find. */
  String mark(Position place) {
    if (place == null || !patterns.has("mark")) {
      return "";
    }
    places.add(place);
    return patterns.text("mark", Integer.toString(places.size()));
  }

  /** Returns what goes before a function, so that no earlier place is taken for it. */
  String markStart(Position place) {
    return place == null && patterns.has("mark") ? patterns.text("mark", "0") : mark(place);
  }

  String write() {
    StringBuilder functions = new StringBuilder();
    for (int index = 0; index < procedures.length; index++) {
      int start = functions.length();
      for (Lines function : new ProcedureWriter(this, index).write()) {
        depth = Math.max(depth, function.depth());
        function.appendTo(functions.append('\n'));
      }
      shares.merge(routine(index).name(), functions.length() - start, Integer::sum);
    }
    List<String> head = new ArrayList<>(primitives.definitions());
    head.add(patterns.text("symbols", symbolNames(), quoted(String.join(",", program.symbols()))));
    globals.values().forEach(name -> head.add(patterns.text("global", name)));
    if (patterns.has("roots")) {
      head.add(patterns.text("roots", String.join(", ", globals.values())));
    }
    return String.join("\n", head)
        + "\n"
        + functions
        + "\n"
        + markStart(null)
        + patterns.text("begin", procedure(0));
  }

  /** No names at all still make one symbol. */
  private String symbolNames() {
    List<String> all = new ArrayList<>();
    for (int index = 0; index < Math.max(1, program.symbols().size()); index++) {
      all.add(symbols.getOrDefault(index, patterns.has("unused") ? patterns.get("unused") : ""));
    }
    return String.join(", ", all);
  }

  private static String quoted(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      boolean isPlain =
          character >= ' ' && character <= '~' && character != '"' && character != '\\';
      literal.append(
          isPlain
              ? String.valueOf(character)
              : "\\x" + Integer.toHexString(0x100 + character).substring(1));
    }
    return literal.append('"').toString();
  }
}
