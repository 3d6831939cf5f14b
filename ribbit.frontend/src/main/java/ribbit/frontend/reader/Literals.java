package ribbit.frontend.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.ir.Builder;
import ribbit.api.ir.Datum;
import ribbit.api.text.Spelling;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Syntax;

/** Gives the meaning of a token that the {@link Reader} has delimited. */
final class Literals {
  private static final Map<String, Integer> CHARACTER_NAMES =
      Map.ofEntries(
          Map.entry("space", 32),
          Map.entry("newline", 10),
          Map.entry("linefeed", 10),
          Map.entry("tab", 9),
          Map.entry("return", 13),
          Map.entry("page", 12),
          Map.entry("null", 0),
          Map.entry("nul", 0),
          Map.entry("alarm", 7),
          Map.entry("backspace", 8),
          Map.entry("escape", 27),
          Map.entry("delete", 127));

  private static final String ESCAPE_LETTERS = "abtnr\"\\|'";
  private static final String ESCAPE_MEANINGS = "\007\b\t\n\r\"\\|'";
  private static final String TYPOGRAPHIC_QUOTES = "“”„‘’«»";

  private Literals() {}

  /** Returns the boolean, character, number or identifier at {@code place}. */
  static Syntax token(Position place, Folding folding, boolean hasTower) {
    String written = textOf(place);
    if (isPlainWord(written)) {
      return new Identifier(written, place);
    }
    String token = fold(written);
    if (token.startsWith("#\\")) {
      return new Syntax.Atom(character(place), place);
    }
    if (token.equals("#t") || token.equals("#true")) {
      return new Syntax.Atom(Datum.Special.TRUE, place);
    }
    if (token.equals("#f") || token.equals("#false")) {
      return new Syntax.Atom(Datum.Special.FALSE, place);
    }
    Optional<Datum> number =
        hasTower || !isNewNumeral(token) ? number(token, place) : Optional.empty();
    if (number.isPresent()) {
      return new Syntax.Atom(number.get(), place);
    }
    checkIdentifier(token, place);
    return new Identifier(folding == Folding.ASCII ? token : folding.apply(written), place);
  }

  /** R4RS lacks the infinities and NaN, so a program for its libraries may have such names. */
  private static boolean isNewNumeral(String token) {
    return token.contains("inf.0") || token.contains("nan.0");
  }

  private static Optional<Datum> number(String token, Position place) {
    try {
      return "#+-.0123456789".indexOf(token.charAt(0)) < 0
          ? Optional.empty()
          : Numerals.parse(token, 10);
    } catch (ArithmeticException e) {
      throw new CompileException(place, "`" + token + "` has no value: " + e.getMessage());
    }
  }

  /** Most tokens start with a small letter, and have nothing that folds or is amiss. */
  private static boolean isPlainWord(String token) {
    for (int i = 0; i < token.length(); i++) {
      char c = token.charAt(i);
      if ((c < 'a' || c > 'z') && (i == 0 || c <= ' ' || c > '?')) {
        return false;
      }
    }
    return true;
  }

  private static void checkIdentifier(String token, Position place) {
    if (token.equals(".")) {
      throw new CompileException(place, "a dot may stand only before the last datum of a list");
    }
    if (token.equals("#lang")) {
      throw new CompileException(
          place, "`#lang` is Racket's; delete this line, since SICP's names need no import");
    }
    if (token.startsWith("#") && !(token.startsWith("##") && token.length() > 2)) {
      boolean numeric = token.length() > 1 && "bodxei".indexOf(token.charAt(1)) >= 0;
      throw new CompileException(
          place, (numeric ? "malformed number `" : "unknown syntax `") + token + "`");
    }
    for (int i = 0; i < token.length(); i++) {
      char c = token.charAt(i);
      String fault = null;
      if (TYPOGRAPHIC_QUOTES.indexOf(c) >= 0) {
        fault = "`" + c + "` is a typographic quote; write a plain `\"` or `'`";
      } else if ("{}|\\".indexOf(c) >= 0) {
        fault = "`" + c + "` cannot stand in a name";
      } else if ((c < ' ' || c > '~') && isInvisible(c)) {
        fault = String.format("invisible character U+%04X, %s", (int) c, Character.getName(c));
      }
      if (fault != null) {
        throw new CompileException(part(place, i, i + 1), fault);
      }
    }
  }

  private static boolean isInvisible(char c) {
    return Character.isISOControl(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT;
  }

  static Datum character(Position place) {
    String written = textOf(place).substring(2);
    if (written.codePointCount(0, written.length()) == 1) {
      return new Datum.Char(written.codePointAt(0));
    }
    String name = fold(written);
    int code =
        CHARACTER_NAMES.getOrDefault(name, name.startsWith("x") ? scalar(name.substring(1)) : -1);
    if (code < 0) {
      throw new CompileException(
          place,
          "unknown character name `"
              + written
              + "`"
              + Spelling.suggestion(name, CHARACTER_NAMES.keySet()));
    }
    return new Datum.Char(code);
  }

  /** Returns the text between the quotes of a string, or the bars of a symbol. */
  static String quoted(Position place) {
    String written = textOf(place);
    StringBuilder value = new StringBuilder();
    int at = 1;
    while (at < written.length() - 1) {
      if (written.charAt(at) == '\\') {
        at = escape(written, at, value, place);
      } else {
        value.append(written.charAt(at++));
      }
    }
    return value.toString();
  }

  /** Appends the meaning of the escape at {@code start}, and returns where it ends. */
  private static int escape(String written, int start, StringBuilder value, Position place) {
    char letter = written.charAt(start + 1);
    int simple = ESCAPE_LETTERS.indexOf(letter);
    if (simple >= 0) {
      value.append(ESCAPE_MEANINGS.charAt(simple));
      return start + 2;
    }
    if (letter == 'x' || letter == 'X') {
      int semicolon = written.indexOf(';', start);
      int code = semicolon < 0 ? -1 : scalar(fold(written.substring(start + 2, semicolon)));
      if (code < 0) {
        throw new CompileException(
            part(place, start, start + 2),
            "expected the hexadecimal code of a character and `;`, as in `\\x41;`");
      }
      value.appendCodePoint(code);
      return semicolon + 1;
    }
    int lineEnd = skipSpaces(written, start + 1);
    if (written.charAt(lineEnd) == '\n') {
      return skipSpaces(written, lineEnd + 1);
    }
    String shown = Character.toString(written.codePointAt(start + 1));
    throw new CompileException(
        part(place, start, start + 1 + shown.length()),
        "unknown escape `\\" + shown + "`; write `\\\\` for a backslash");
  }

  private static int skipSpaces(String written, int start) {
    int at = start;
    while (written.charAt(at) == ' ' || written.charAt(at) == '\t') {
      at++;
    }
    return at;
  }

  /** Returns the Unicode scalar value with these hexadecimal digits, or -1. */
  private static int scalar(String digits) {
    if (digits.length() > 7 || !Numerals.areDigits(digits, 16)) {
      return -1;
    }
    int code = Integer.parseInt(digits, 16);
    return code > Character.MAX_CODE_POINT || (code >= 0xD800 && code <= 0xDFFF) ? -1 : code;
  }

  /** Returns the bytevector with these items. */
  static Datum bytevector(List<Syntax> items) {
    List<Datum> bytes = new ArrayList<>();
    for (Syntax item : items) {
      if (!(item instanceof Syntax.Atom atom
          && atom.value() instanceof Datum.Int number
          && number.value().signum() >= 0
          && number.value().bitLength() <= Byte.SIZE)) {
        throw item.error("a bytevector holds only integers from 0 to 255");
      }
      bytes.add(number);
    }
    Datum empty = Datum.Special.EMPTY_LIST;
    return new Datum.Built(
        Builder.BYTEVECTOR, bytes.isEmpty() ? empty : new Datum.Pairs(bytes, empty));
  }

  /** Case matters in nothing but identifiers. */
  private static String fold(String token) {
    return Folding.ASCII.apply(token);
  }

  private static String textOf(Position place) {
    return place.source().text().substring(place.start(), place.end());
  }

  private static Position part(Position place, int from, int to) {
    return new Position(place.source(), place.start() + from, place.start() + to);
  }
}
