package ribbit.host.x86.assembler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static ribbit.host.x86.assembler.AssemblyException.invalid;
import static ribbit.host.x86.assembler.AssemblyException.notSupported;

import java.util.Locale;

/**
 * Cuts the source into tokens, one line at a time. The current token is held in fields, so that a
 * line of a million items needs no list of tokens.
 */
final class Lexer {
  // A one-character operator is its own kind, so the other kinds lie above the characters.
  static final int END_OF_LINE = 256;
  static final int WORD = 257;
  static final int NUMBER = 258;
  static final int STRING = 259;
  static final int SECTION_START = 260;
  static final int SHIFT_LEFT = 261;
  static final int SHIFT_RIGHT = 262;
  static final int SIGNED_DIVIDE = 263;
  static final int SIGNED_REMAINDER = 264;

  private static final int CONTROL_Z = 0x1a;

  /** Ends with a newline, so that no scan needs to check for the end of the array. */
  private final byte[] text;

  private int position;
  private int tokenStart;
  private int line;
  private int kind;
  private String word = "";
  private String keyword = "";
  private long number;
  private byte[] string = {};

  Lexer(String source) {
    text = (source + "\n").getBytes(UTF_8);
  }

  /** Moves to the first token of the next line, if there is one. */
  boolean nextLine() {
    if (position == text.length) {
      return false;
    }
    line++;
    advance();
    return true;
  }

  int line() {
    return line;
  }

  int kind() {
    return kind;
  }

  /** The current {@link #WORD} as written, since symbols are case-sensitive. */
  String word() {
    return word;
  }

  /** The current {@link #WORD} in lower case, or the empty string for any other token. */
  String keyword() {
    return kind == WORD ? keyword : "";
  }

  long number() {
    return number;
  }

  byte[] string() {
    return string;
  }

  /** Whether the current token is the last of an item in a list. */
  boolean endsItem() {
    byte next = peek();
    return next == ',' || next == ';' || next == '\n' || next == '\r';
  }

  /** Whether the current token is a sign and the next a string. */
  boolean startsSignedString() {
    return (kind == '+' || kind == '-') && isQuote(peek());
  }

  private byte peek() {
    int next = position;
    while (isBlank(text[next])) {
      next++;
    }
    return text[next];
  }

  boolean accept(int expected) {
    if (kind != expected) {
      return false;
    }
    advance();
    return true;
  }

  void expect(int expected) {
    if (!accept(expected)) {
      throw unexpected();
    }
  }

  /** NASM's grammar is larger than ours, so a token out of place may still be valid. */
  AssemblyException unexpected() {
    return notSupported(
        kind == END_OF_LINE ? "unexpected end of line" : "unexpected `" + tokenText() + "`");
  }

  /** Moves to the next token. Must not be called at {@link #END_OF_LINE}. */
  void advance() {
    while (isBlank(text[position])) {
      position++;
    }
    tokenStart = position;
    byte first = text[position];
    if (isWordStart(first)) {
      scanWord();
    } else if (isDigit(first)) {
      skipWordCharacters();
      number = Literals.number(text, tokenStart, position);
      kind = NUMBER;
    } else if (first == '\n' || first == '\r' || first == ';') {
      skipRestOfLine();
    } else if (isQuote(first)) {
      scanString(first);
    } else {
      scanOperator(first);
    }
  }

  private void scanWord() {
    boolean hasUpperCase = skipWordCharacters();
    word = tokenText();
    keyword = hasUpperCase ? word.toLowerCase(Locale.ROOT) : word;
    kind = WORD;
  }

  /** Returns whether there was an upper-case letter among them. */
  private boolean skipWordCharacters() {
    boolean hasUpperCase = false;
    for (byte c = text[position]; (c >= 'a' && c <= 'z') || isWordPart(c); c = text[++position]) {
      hasUpperCase |= c >= 'A' && c <= 'Z';
    }
    return hasUpperCase;
  }

  private void skipRestOfLine() {
    int last = position;
    for (byte c = text[position]; c != '\n'; c = text[++position]) {
      if (c < ' ') {
        checkControlCharacter();
      }
      if (c != '\r') {
        last = position;
      }
    }
    // NASM joins lines before it looks for comments.
    if (text[last] == '\\') {
      throw notSupported("line continuation is not supported");
    }
    position++;
    kind = END_OF_LINE;
  }

  private void scanString(byte quote) {
    boolean escaped = false;
    for (byte c = text[++position]; c != quote || escaped; c = text[++position]) {
      if (c == '\n') {
        boolean continued = text[position - (text[position - 1] == '\r' ? 2 : 1)] == '\\';
        throw continued
            ? notSupported("line continuation is not supported")
            : invalid("unterminated string");
      }
      checkControlCharacter();
      escaped = quote == '`' && c == '\\' && !escaped;
    }
    string = Literals.string(text, tokenStart + 1, position++, quote == '`');
    kind = STRING;
  }

  /** NASM ends a line at these characters, even within a comment or a string. */
  private void checkControlCharacter() {
    byte c = text[position];
    if (c == 0 || c == CONTROL_Z || (c == '\r' && text[position + 1] != '\n')) {
      throw notSupported("control character in the source");
    }
  }

  private void scanOperator(byte first) {
    kind = first;
    if (text[++position] == first) {
      kind =
          switch (first) {
            case '$' -> SECTION_START;
            case '<' -> SHIFT_LEFT;
            case '>' -> SHIFT_RIGHT;
            case '/' -> SIGNED_DIVIDE;
            case '%' -> SIGNED_REMAINDER;
            default -> first;
          };
      position += kind == first ? 0 : 1;
    }
    // Anything else after a percent sign makes a token of NASM's preprocessor.
    if (first == '%' && !isBlank(text[position])) {
      throw notSupported("the preprocessor is not supported");
    }
  }

  private String tokenText() {
    return new String(text, tokenStart, position - tokenStart, UTF_8);
  }

  private static boolean isBlank(byte c) {
    return c == ' ' || c == '\t';
  }

  private static boolean isQuote(byte c) {
    return c == '\'' || c == '"' || c == '`';
  }

  private static boolean isDigit(byte c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isWordStart(byte c) {
    return (c >= 'a' && c <= 'z') || (c >= '?' && c <= 'Z') || c == '_' || c == '.' || c < 0;
  }

  private static boolean isWordPart(byte c) {
    return isDigit(c) || isWordStart(c) || c == '$' || c == '#' || c == '~';
  }
}
