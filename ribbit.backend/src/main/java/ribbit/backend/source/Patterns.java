package ribbit.backend.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import ribbit.api.CompileException;

/**
 * A language's table of lines such as {@code assign := $0 = $1;}. Of two for a key, the later wins.
 */
public final class Patterns {
  private static final String SEPARATOR = " := ";

  /** The features that say which patterns the code has, so that the template can support them. */
  final Set<String> used = new TreeSet<>();

  private final Map<String, String> table = new HashMap<>();

  public Patterns(String text) {
    text.lines()
        .filter(line -> line.contains(SEPARATOR) && !line.startsWith(";"))
        .forEach(
            line -> {
              int at = line.indexOf(SEPARATOR);
              table.put(
                  line.substring(0, at).strip(), line.substring(at + SEPARATOR.length()).strip());
            });
  }

  /**
   * Returns the primitives that may have to wait, and so are called as the control primitives are.
   */
  Set<String> waiting() {
    return has("waiting") ? Set.of(get("waiting").split(" ", -1)) : Set.of();
  }

  boolean has(String key) {
    return table.containsKey(key);
  }

  String get(String key) {
    if (!has(key)) {
      throw new CompileException("the host's syntax has no pattern `" + key + "`");
    }
    used.add("uses/" + key);
    return table.get(key);
  }

  /** Returns all the text of the patterns, whose words generated names must avoid. */
  String text() {
    return String.join("\n", table.values());
  }

  /** Fills a pattern with texts that need no brackets. */
  String text(String key, String... parts) {
    return fill(get(key), List.of(parts).stream().map(Code::atom).toList(), Code.PRIMARY).text();
  }

  /** Fills a pattern of logic, in which a comparison needs no brackets. */
  Code logic(String key, Code... operands) {
    return fill(get(key), List.of(operands), Code.COMPARISON);
  }

  Code code(String key, Code... operands) {
    return fill(get(key), List.of(operands), Code.PRIMARY);
  }

  /**
   * An operand below the level {@code least} gets brackets, unless it stands between delimiters.
   */
  static Code fill(String pattern, List<Code> operands, int least) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < pattern.length(); at += isHole(pattern, at) ? 2 : 1) {
      if (!isHole(pattern, at)) {
        text.append(pattern.charAt(at));
        continue;
      }
      Code operand = operands.get(pattern.charAt(at + 1) - '0');
      if (pattern.length() == 2) {
        return operand;
      }
      boolean isBare = operand.level() >= least || isDelimited(pattern, at);
      text.append(isBare ? operand.text() : "(" + operand.text() + ")");
    }
    int nesting = operands.stream().mapToInt(Code::nesting).max().orElse(0) + 1;
    return new Code(text.toString(), levelOf(pattern), nesting);
  }

  private static boolean isHole(String pattern, int at) {
    return pattern.charAt(at) == '$'
        && at + 1 < pattern.length()
        && Character.isDigit(pattern.charAt(at + 1));
  }

  private static boolean isDelimited(String pattern, int at) {
    String before = pattern.substring(0, at).stripTrailing();
    String after = pattern.substring(at + 2);
    boolean opens =
        before.endsWith("(")
            || before.endsWith("[")
            || before.endsWith(",")
            || before.endsWith(" =");
    return opens && (after.isEmpty() || ")],;".indexOf(after.charAt(0)) >= 0);
  }

  /** Judges by what stands outside all brackets. */
  private static int levelOf(String pattern) {
    StringBuilder outside = new StringBuilder(" ");
    int depth = 0;
    for (int i = 0; i < pattern.length(); i++) {
      char character = pattern.charAt(i);
      depth +=
          character == '(' || character == '[' ? 1 : character == ')' || character == ']' ? -1 : 0;
      if (depth == 0) {
        outside.append(character);
      }
    }
    for (String operator : List.of("?", "??", "&&", "||", "=", "=>", "if", "and", "or", "not")) {
      if (outside.toString().replace(" is not ", " is ").contains(" " + operator + " ")) {
        return Code.LOOSE;
      }
    }
    return outside.lastIndexOf(" ") > 0 ? Code.COMPARISON : Code.PRIMARY;
  }

  /** Says whether an operand must be a name: it is used twice, late or not at all. */
  static boolean needsName(String pattern, int index) {
    int first = pattern.indexOf("$" + index);
    return first < 0
        || pattern.indexOf("$" + index, first + 1) >= 0
        || pattern.lastIndexOf("$" + (index + 1), first) >= 0
        || levelOf(pattern) == Code.LOOSE;
  }

  /**
   * Says whether an operand is looked into or asked for its identity, which a numeral may not be.
   */
  static boolean opens(String pattern, int index) {
    return Stream.of("$#.", "$#[", "$# is ", " is $#")
        .anyMatch(use -> pattern.contains(use.replace("#", Integer.toString(index))));
  }
}
