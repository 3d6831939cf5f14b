package ribbit.host.js.minify;

import java.util.ArrayList;
import java.util.List;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.Source;
import ribbit.host.js.minify.Token.Kind;

/**
 * Cuts JavaScript into tokens on demand, and records those that are taken.
 *
 * <p>Only the grammar knows whether a slash divides and whether a brace resumes a template literal,
 * so the parser asks for those tokens to be read again.
 */
final class Tokens {
  private static final List<String> OPERATORS =
      List.of(
          ("... >>>= === !== **= <<= >>= >>> &&= ||= ??= => "
                  + "== != <= >= && || ?? ?. ++ -- += -= *= /= %= &= |= ^= << >> **")
              .split(" "));

  final List<Token> taken = new ArrayList<>();
  Token next;
  private final Source source;
  private final String text;
  private int offset;
  private String marks = "";

  Tokens(Source source) {
    this.source = source;
    text = source.text();
    if (text.startsWith("#!")) {
      skipLine();
    }
    next = scan();
  }

  static boolean isWordPart(char character) {
    return Character.isLetterOrDigit(character)
        || "_$\\#".indexOf(character) >= 0
        || (character > 127 && !isSpace(character));
  }

  private static boolean isSpace(char character) {
    return Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || character == 0xfeff;
  }

  private static boolean isLineEnd(char character) {
    return character == '\n' || character == 0x2028 || character == 0x2029;
  }

  boolean at(String expected) {
    return next.text.equals(expected);
  }

  Token take() {
    if (next.kind == Kind.END) {
      throw unexpected();
    }
    taken.add(next);
    next = scan();
    return last();
  }

  Token last() {
    return taken.get(taken.size() - 1);
  }

  boolean accept(String expected) {
    boolean found = at(expected);
    if (found) {
      take();
    }
    return found;
  }

  Token expect(String expected) {
    if (!at(expected)) {
      throw error(next.start, "expected `" + expected + "`");
    }
    return take();
  }

  /** Returns the token after the next. */
  Token peek() {
    int saved = offset;
    Token token = scan();
    offset = saved;
    return token;
  }

  /** Ends a statement with a semicolon, whether or not the source has left it implicit. */
  void terminate() {
    int start = next.start;
    if (at(";")) {
      next = scan();
    } else if (!next.startsLine && !at("}") && next.kind != Kind.END) {
      throw unexpected();
    }
    taken.add(new Token(Kind.TERMINATOR, ";", start, false));
  }

  /** Takes the regular expression that begins at the next token. */
  void takeRegex() {
    offset = next.start + 1;
    for (boolean inClass = false; inClass || charAt(offset) != '/'; offset++) {
      if (offset >= text.length() || isLineEnd(charAt(offset))) {
        throw error(next.start, "this regular expression does not end");
      }
      switch (charAt(offset)) {
        case '\\' -> offset++;
        case '[' -> inClass = true;
        case ']' -> inClass = false;
        default -> {}
      }
    }
    offset++;
    skipWord();
    takeAgain(Kind.REGEX);
  }

  /** Takes the literal part of a template, and says whether a substitution follows. */
  boolean takeTemplatePart() {
    offset = next.start + 1;
    while (charAt(offset) != '`' && !text.startsWith("${", offset)) {
      if (offset >= text.length()) {
        throw error(next.start, "this template literal does not end");
      }
      offset += charAt(offset) == '\\' ? 2 : 1;
    }
    boolean continues = charAt(offset) == '$';
    offset += continues ? 2 : 1;
    takeAgain(Kind.TEMPLATE);
    return continues;
  }

  private void takeAgain(Kind kind) {
    next = new Token(kind, text.substring(next.start, offset), next.start, next.startsLine);
    take();
  }

  CompileException unexpected() {
    return error(
        next.start,
        next.kind == Kind.END ? "the code ends too soon" : "unexpected `" + next.text + "`");
  }

  CompileException error(int start, String message) {
    return new CompileException(
        new Position(source, start, Math.min(start + 1, text.length())),
        "cannot minify: " + message);
  }

  private Token scan() {
    marks = "";
    boolean startsLine = skipSpace();
    int start = offset;
    Kind kind = offset < text.length() ? skipToken() : Kind.END;
    Token token = new Token(kind, text.substring(start, offset), start, startsLine);
    token.marks = marks;
    return token;
  }

  private Kind skipToken() {
    int start = offset;
    char first = charAt(offset);
    if (isDigit(offset) || (first == '.' && isDigit(offset + 1))) {
      skipNumber();
      return Kind.NUMBER;
    }
    if (isWordPart(first)) {
      skipWord();
      return Kind.WORD;
    }
    offset++;
    if (first == '"' || first == '\'') {
      while (charAt(offset) != first) {
        if (offset >= text.length() || charAt(offset) == '\n') {
          throw error(start, "this string does not end");
        }
        offset += charAt(offset) == '\\' ? 2 : 1;
      }
      offset++;
      return Kind.STRING;
    }
    for (String operator : OPERATORS) {
      if (text.startsWith(operator, start) && !(operator.equals("?.") && isDigit(start + 2))) {
        offset = start + operator.length();
        break;
      }
    }
    return Kind.PUNCTUATOR;
  }

  private void skipNumber() {
    boolean isHexadecimal = text.regionMatches(true, offset, "0x", 0, 2);
    skipWord();
    if (isHexadecimal) {
      return;
    }
    if (charAt(offset) == '.') {
      offset++;
      skipWord();
    }
    if ("eE".indexOf(charAt(offset - 1)) >= 0 && "+-".indexOf(charAt(offset)) >= 0) {
      offset++;
      skipWord();
    }
  }

  private void skipWord() {
    while (isWordPart(charAt(offset))) {
      int escapeEnd = text.startsWith("\\u{", offset) ? text.indexOf('}', offset) : offset;
      offset = Math.max(offset, escapeEnd) + 1;
    }
  }

  /** Skips spaces and comments, and says whether a line ended among them. */
  private boolean skipSpace() {
    int start = offset;
    while (true) {
      if (isSpace(charAt(offset))) {
        offset++;
      } else if (text.startsWith("//", offset)) {
        skipLine();
      } else if (text.startsWith("/*", offset)) {
        int end = text.indexOf("*/", offset + 2);
        if (end < 0) {
          throw error(offset, "this comment does not end");
        }
        marks += text.startsWith("/*§", offset) ? text.substring(offset, end + 2) : "";
        offset = end + 2;
      } else {
        break;
      }
    }
    while (start < offset && !isLineEnd(charAt(start))) {
      start++;
    }
    return start < offset;
  }

  private void skipLine() {
    while (offset < text.length() && !isLineEnd(charAt(offset))) {
      offset++;
    }
  }

  private boolean isDigit(int index) {
    return charAt(index) >= '0' && charAt(index) <= '9';
  }

  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : 0;
  }
}
