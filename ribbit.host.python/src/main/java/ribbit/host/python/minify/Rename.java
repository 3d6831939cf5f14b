package ribbit.host.python.minify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives the busiest variables the shortest names.
 *
 * <p>The program is divided into regions: each top-level function, and everything else. Within a
 * region a name is always replaced in the same way, so nested scopes need no analysis. Variables
 * that never appear in the same region may share a name.
 */
final class Rename {
  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final String PREDEFINED =
      """
      False None True and as assert async await break case class continue def del elif else except
      finally for from global if import in is lambda match nonlocal not or pass raise return try
      while with yield Ellipsis NotImplemented KeyboardInterrupt abs aiter all anext any ascii bin
      bool breakpoint bytearray bytes callable chr classmethod compile complex copyright credits
      delattr dict divmod enumerate exit filter float format frozendict frozenset getattr hasattr
      hash help hex id input int isinstance issubclass iter len license list map max memoryview min
      next object oct open ord pow print property quit range repr reversed round set setattr slice
      sorted staticmethod str sum super tuple type zip""";
  private static final List<String> EXCEPTION_ENDINGS =
      List.of("Error", "Exception", "Exit", "Group", "Iteration", "Warning");
  private static final Set<String> REFLECTIVE =
      Set.of(
          "eval",
          "exec",
          "globals",
          "locals",
          "vars",
          "dir",
          "modules",
          "__main__",
          "__all__",
          "f_locals",
          "f_globals",
          "__globals__",
          "co_varnames");

  private record Use(Line line, int index, int region) {}

  private static final class Variable implements Comparable<Variable> {
    final List<Use> uses = new ArrayList<>();
    final Set<Integer> regions = new HashSet<>();

    @Override
    public int compareTo(Variable other) {
      return other.uses.size() - uses.size();
    }
  }

  private final Set<String> kept = new HashSet<>(wordsOf(PREDEFINED));
  private final Set<String> globals = new HashSet<>();
  private final List<Use> uses = new ArrayList<>();
  private final Map<String, Set<Integer>> regionsByNewName = new HashMap<>();
  private boolean keepsAll;

  private Rename() {}

  static void apply(List<Line> lines, List<String> foreignWords) {
    Rename rename = new Rename();
    rename.kept.addAll(foreignWords);
    rename.kept.add(Minifier.UNPACKED);
    int region = 0;
    for (int number = 0; number < lines.size(); number++) {
      Line line = lines.get(number);
      if (line.depth() == 0) {
        region = line.functionName() < 0 ? 0 : number + 1;
      }
      rename.survey(line, region);
    }
    if (!rename.keepsAll) {
      for (Variable variable : rename.variables()) {
        rename.rename(variable);
      }
    }
  }

  static List<String> wordsOf(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      if (end == text.length() || !Line.isWordPart(text.charAt(end))) {
        if (end > start) {
          words.add(text.substring(start, end));
        }
        start = end + 1;
      }
    }
    return words;
  }

  private void survey(Line line, int region) {
    int function = line.functionName();
    boolean isImport = line.tokens().contains("import");
    boolean isGlobal = region == 0 || line.tokens().contains("global");
    boolean bindsAttributes =
        (line.inClass() && function < 0)
            || (line.at(0).equals("class") && line.find(0, ":") < line.tokens().size() - 1);
    int nesting = 0;
    int signatureEnd = function < 0 ? 0 : line.find(0, ":");
    for (int index = 0; index < line.tokens().size(); index++) {
      String token = line.at(index);
      String before = line.at(index - 1);
      nesting += Line.nestingOf(token);
      boolean isArgument =
          nesting > (index < signatureEnd ? 1 : 0) && (before.equals("(") || before.equals(","));
      keepsAll |=
          REFLECTIVE.contains(token)
              || (isArgument && token.equals("**"))
              || (before.equals("import") && token.equals("*"));
      if (Line.isString(token)
          && token.indexOf('{') > 0
          && Line.isWordPart(token.charAt(0))
          && token.charAt(0) != 'b') {
        for (String word : wordsOf(token)) {
          kept.add(word);
          keepsAll |= REFLECTIVE.contains(word);
        }
      } else if (Line.isWord(token)) {
        if (isImport
            || bindsAttributes
            || (line.inClass() && index == function)
            || (isArgument && line.at(index + 1).equals("="))
            || isSpecial(token)) {
          kept.add(token);
        } else if (!before.equals(".")) {
          uses.add(new Use(line, index, region));
          if (isGlobal || (line.depth() == 0 && index == function)) {
            globals.add(token);
          }
        }
      }
    }
  }

  private static boolean isSpecial(String name) {
    for (String ending : EXCEPTION_ENDINGS) {
      if (name.endsWith(ending)) {
        return true;
      }
    }
    return name.startsWith("_");
  }

  /** Returns the variables that may be renamed, the busiest first. */
  private List<Variable> variables() {
    Map<String, Variable> byKey = new LinkedHashMap<>();
    for (Use use : uses) {
      String name = use.line.at(use.index);
      if (!kept.contains(name)) {
        int home = globals.contains(name) ? 0 : use.region;
        String key = name + " " + home;
        byKey.putIfAbsent(key, new Variable());
        Variable variable = byKey.get(key);
        variable.uses.add(use);
        variable.regions.add(home);
        variable.regions.add(use.region);
      }
    }
    List<Variable> variables = new ArrayList<>(byKey.values());
    Collections.sort(variables);
    return variables;
  }

  private void rename(Variable variable) {
    for (int index = 0; ; index++) {
      String name = spell(index);
      regionsByNewName.putIfAbsent(name, new HashSet<>());
      Set<Integer> occupied = regionsByNewName.get(name);
      if (!kept.contains(name)
          && !REFLECTIVE.contains(name)
          && Collections.disjoint(occupied, variable.regions)) {
        occupied.addAll(variable.regions);
        for (Use use : variable.uses) {
          use.line.tokens().set(use.index, name);
        }
        return;
      }
    }
  }

  private static String spell(int index) {
    int base = LETTERS.length();
    return (index < base ? "" : spell(index / base - 1)) + LETTERS.charAt(index % base);
  }
}
