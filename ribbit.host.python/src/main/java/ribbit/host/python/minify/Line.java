package ribbit.host.python.minify;

import java.util.List;

/**
 * A logical line, which the passes edit in place.
 *
 * @param depth how many blocks enclose it
 * @param tokens its tokens, at least one
 * @param isForeign whether it begins in the user's code
 * @param inClass whether the names that it binds are attributes of a class
 */
record Line(int depth, List<String> tokens, boolean isForeign, boolean inClass) {
  /** Returns a token, or the empty string if there is none at the index. */
  String at(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : "";
  }

  /** Returns the index of the name that this line gives a function, or -1. */
  int functionName() {
    int keyword = at(0).equals("async") ? 1 : 0;
    return at(keyword).equals("def") ? keyword + 1 : -1;
  }

  /** Returns the index of the first of some tokens outside brackets, or else of the end. */
  int find(int start, String... wanted) {
    int nesting = 0;
    for (int index = start; index < tokens.size(); index++) {
      if (nesting == 0 && List.of(wanted).contains(at(index))) {
        return index;
      }
      nesting += nestingOf(at(index));
    }
    return tokens.size();
  }

  void remove(int start, int end) {
    tokens.subList(start, end).clear();
  }

  static int nestingOf(String token) {
    return switch (token) {
      case "(", "[", "{" -> 1;
      case ")", "]", "}" -> -1;
      default -> 0;
    };
  }

  static boolean isWordPart(char character) {
    return Character.isLetterOrDigit(character) || character == '_' || character > 127;
  }

  static boolean isString(String token) {
    return token.endsWith("\"") || token.endsWith("'");
  }

  static boolean isNumber(String token) {
    return !token.isEmpty()
        && Character.isDigit(token.charAt(token.length() > 1 && token.startsWith(".") ? 1 : 0));
  }

  static boolean isWord(String token) {
    return !token.isEmpty() && isWordPart(token.charAt(0)) && !isNumber(token) && !isString(token);
  }
}
