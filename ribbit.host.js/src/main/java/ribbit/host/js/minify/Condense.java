package ribbit.host.js.minify;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import ribbit.host.js.minify.Token.Kind;

/**
 * Turns statements into expressions, and removes parentheses. Each method rewrites the construct
 * that has just been read, which is the end of the recorded tokens.
 */
final class Condense {
  // How tightly an expression holds together, which its loosest operator decides.
  private static final int SEQUENCE = 0;
  private static final int ASSIGNMENT = 1;
  private static final int DISJUNCTION = 2;
  private static final int CONJUNCTION = 3;

  private static final Set<String> COMPARISONS = Set.of("==", "===", "!=", "!==", "<=", ">=");
  private static final Set<String> STATEMENT_OPENERS =
      Set.of("{", "function", "class", "let", "async");

  private final List<Token> taken;

  Condense(List<Token> taken) {
    this.taken = taken;
  }

  /**
   * Rewrites an {@code if} whose branches are expressions, and says whether that was worth doing.
   * The arguments are where the statement and its branches begin, with -1 for no {@code else}.
   */
  boolean conditional(int start, int consequent, int alternative) {
    List<Token> test = between(start + 2, consequent - 1);
    List<Token> first = between(consequent, alternative < 0 ? taken.size() : alternative - 1);
    Token terminator = first.remove(first.size() - 1);
    if (STATEMENT_OPENERS.contains(test.get(0).text)
        || (alternative < 0 && tightness(test) < CONJUNCTION && tightness(first) < CONJUNCTION)) {
      return false;
    }
    List<Token> second = alternative < 0 ? List.of() : between(alternative, taken.size());
    truncate(start);
    if (second.isEmpty()) {
      append(test, CONJUNCTION);
      append("&&");
      append(first, CONJUNCTION);
    } else {
      append(test, DISJUNCTION);
      append("?");
      append(first, ASSIGNMENT);
      append(":");
      append(second.subList(0, second.size() - 1), ASSIGNMENT);
    }
    taken.add(terminator);
    return true;
  }

  /** Rewrites an arrow's block, whose statements have been joined into one expression. */
  void arrowBlock(int start) {
    List<Token> body = between(start + 1, taken.size() - 2);
    truncate(start);
    append(body, body.get(0).text.equals("{") ? Integer.MAX_VALUE : ASSIGNMENT);
  }

  /** Removes parentheses around the whole of an argument, an element or an arrow's body. */
  void parentheses(int start) {
    if (!taken.get(start).text.equals("(")) {
      return;
    }
    int end = start;
    for (int nesting = 1; nesting > 0; ) {
      nesting += nestingOf(taken.get(++end));
    }
    List<Token> inner = between(start + 1, end);
    if (end == taken.size() - 1
        && !inner.isEmpty()
        && !inner.get(0).text.equals("{")
        && tightness(inner) >= ASSIGNMENT) {
      taken.get(start).remove();
      taken.get(end).remove();
    }
  }

  private List<Token> between(int start, int end) {
    List<Token> tokens = new ArrayList<>();
    for (Token token : taken.subList(start, end)) {
      if (!token.text.isEmpty()) {
        tokens.add(token);
      }
    }
    return tokens;
  }

  private void truncate(int size) {
    taken.subList(size, taken.size()).clear();
  }

  private void append(List<Token> expression, int leastTightness) {
    boolean isLoose = tightness(expression) < leastTightness;
    if (isLoose) {
      append("(");
    }
    taken.addAll(expression);
    if (isLoose) {
      append(")");
    }
  }

  private void append(String punctuator) {
    taken.add(new Token(Kind.PUNCTUATOR, punctuator, -1, false));
  }

  private static int tightness(List<Token> expression) {
    int tightness = CONJUNCTION;
    int nesting = 0;
    for (Token token : expression) {
      if (nesting == 0) {
        tightness = Math.min(tightness, tightness(token.text));
      }
      nesting += nestingOf(token);
    }
    return tightness;
  }

  private static int tightness(String operator) {
    return switch (operator) {
      // A bare `in` would be misread in the head of a loop.
      case ",", "in" -> SEQUENCE;
      case "?", "=>", "yield" -> ASSIGNMENT;
      case "||", "??" -> DISJUNCTION;
      default ->
          operator.endsWith("=") && !COMPARISONS.contains(operator) ? ASSIGNMENT : CONJUNCTION;
    };
  }

  private static int nestingOf(Token token) {
    return switch (token.text) {
      case "(", "[", "{" -> 1;
      case ")", "]", "}" -> -1;
      default -> 0;
    };
  }
}
