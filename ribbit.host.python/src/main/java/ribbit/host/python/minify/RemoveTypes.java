package ribbit.host.python.minify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Removes type annotations, and the imports that only they needed.
 *
 * <p>Annotations stay where they may have an effect: in the user's code, among the fields of a
 * class, on a decorated function, and on a name that is given no value.
 */
final class RemoveTypes {
  private static final Set<String> CONTAINERS = Set.of("list", "dict", "set", "tuple");

  private RemoveTypes() {}

  static List<Line> apply(List<Line> lines) {
    for (Line line : lines) {
      if (line.tokens().contains("__annotations__") || line.tokens().contains("get_type_hints")) {
        return lines;
      }
    }
    Set<String> used = new HashSet<>();
    boolean isDecorated = false;
    for (Line line : lines) {
      if (!line.isForeign() && !isDecorated) {
        strip(line);
      }
      // What is left may name types that do not exist yet, and so needs the import of
      // `annotations`.
      if (mayHaveAnnotations(line)
          && (line.isForeign() || isDecorated || line.functionName() < 0)) {
        used.add("annotations");
      }
      isDecorated = line.at(0).equals("@");
      if (!isTypeImport(line)) {
        for (String token : line.tokens()) {
          used.addAll(Line.isString(token) ? Rename.wordsOf(token) : List.of(token));
        }
      }
    }
    List<Line> result = new ArrayList<>();
    for (Line line : lines) {
      if (!isTypeImport(line) || keepUsedImports(line, used)) {
        result.add(line);
      }
    }
    return result;
  }

  private static boolean mayHaveAnnotations(Line line) {
    if (line.functionName() >= 0) {
      return line.tokens().contains("->") || line.tokens().indexOf(":") < line.tokens().size() - 1;
    }
    return !Minifier.isCompound(line) && line.at(line.find(0, ":", "lambda")).equals(":");
  }

  private static void strip(Line line) {
    if (line.functionName() >= 0) {
      stripSignature(line);
    } else if (line.at(0).equals("class")
        && CONTAINERS.contains(line.at(3))
        && line.at(4).equals("[")) {
      line.remove(4, line.find(4, ",", ")"));
    } else if (!line.inClass()
        && !Minifier.isCompound(line)
        && Line.isWord(line.at(0))
        && !line.at(0).equals("lambda")
        && line.at(1).equals(":")) {
      int end = line.find(1, "=", ";");
      if (line.at(end).equals("=")) {
        line.remove(1, end);
      }
    }
  }

  private static void stripSignature(Line line) {
    int index = line.find(0, "(");
    while (index < line.tokens().size() && !line.at(index).equals(")")) {
      index = line.find(index + 1, ":", ",", ")", "lambda");
      if (line.at(index).equals("lambda")) {
        index = line.find(index, ":");
      } else if (line.at(index).equals(":")) {
        line.remove(index, line.find(index, "=", ",", ")"));
      }
    }
    if (line.at(index + 1).equals("->")) {
      line.remove(index + 1, line.find(index + 1, ":"));
    }
  }

  private static boolean isTypeImport(Line line) {
    return line.depth() == 0
        && !line.isForeign()
        && line.at(0).equals("from")
        && (line.at(1).equals("typing")
            || (line.at(1).equals("__future__") && line.at(3).equals("annotations")))
        && line.find(0, "as", "*", "(", ";") == line.tokens().size();
  }

  /** Cuts an import down to the names in use, and says whether there are any. */
  private static boolean keepUsedImports(Line line, Set<String> used) {
    List<String> imported = List.copyOf(line.tokens().subList(3, line.tokens().size()));
    line.remove(3, line.tokens().size());
    for (String name : imported) {
      if (Line.isWord(name) && used.contains(name)) {
        line.tokens().addAll(line.tokens().size() > 3 ? List.of(",", name) : List.of(name));
      }
    }
    return line.tokens().size() > 3;
  }
}
