package ribbit.frontend.reader;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.Source;
import ribbit.api.ir.Datum;
import ribbit.frontend.syntax.Budget;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Syntax;

/** Reads Scheme's external syntax. */
public final class Reader {
  private final Source source;
  private final String text;
  private final int end;
  private final Labels labels = new Labels();
  private Folding folding;
  private boolean hasTower = true;
  private int at;
  private int depth;

  private Reader(Source source, int start, int end, Folding folding) {
    this.folding = folding;
    this.source = source;
    this.text = source.text();
    this.at = start;
    this.end = end;
  }

  /** Starts after a first line that names an interpreter. */
  private static Reader atStartOf(Source source, Folding folding) {
    Reader reader = new Reader(source, 0, source.text().length(), folding);
    if (reader.looksAt("#!") && reader.directive() == null) {
      int lineEnd = reader.text.indexOf('\n');
      reader.at = lineEnd < 0 ? reader.end : lineEnd;
    }
    return reader;
  }

  /** Reads every datum of a source. */
  public static List<Syntax> readAll(Source source, Folding folding) {
    return atStartOf(source, folding).readRest();
  }

  /** Likewise, but without {@code hasTower} such a token as {@code +inf.0} is an identifier. */
  public static List<Syntax> readAll(Source source, Folding folding, boolean hasTower) {
    Reader reader = atStartOf(source, folding);
    reader.hasTower = hasTower;
    return reader.readRest();
  }

  /** Reads every datum in a stretch of a source. */
  public static List<Syntax> readAll(Position stretch) {
    return new Reader(stretch.source(), stretch.start(), stretch.end(), Folding.ASCII).readRest();
  }

  /** Returns the token that heads the first form of a source, or "" if that is no list. */
  public static String firstWord(Source source) {
    Reader reader = atStartOf(source, Folding.NONE);
    if (!reader.skipBlanks() || "([".indexOf(reader.text.charAt(reader.at++)) < 0) {
      return "";
    }
    reader.skipBlanks();
    int start = reader.at;
    reader.skipToken();
    return reader.folding.apply(reader.text.substring(start, reader.at));
  }

  private List<Syntax> readRest() {
    List<Syntax> data = new ArrayList<>();
    while (skipBlanks()) {
      labels.clear();
      data.add(datum());
    }
    return data;
  }

  /** Passes over white space and comments, and says whether anything follows. */
  private boolean skipBlanks() {
    while (at < end) {
      char c = text.charAt(at);
      if (isBlank(c)) {
        at++;
      } else if (c == ';') {
        while (at < end && text.charAt(at) != '\n') {
          at++;
        }
      } else if (c == '#' && looksAt("#|")) {
        skipBlockComment();
      } else if (c == '#' && looksAt("#;")) {
        operandOf(2);
      } else if (c == '#' && directive() != null) {
        folding = directive();
        skipToken();
      } else {
        return true;
      }
    }
    return false;
  }

  /** Returns the folding that the next token asks for, or null if it is no such directive. */
  private Folding directive() {
    return isToken("#!fold-case") ? Folding.FULL : isToken("#!no-fold-case") ? Folding.NONE : null;
  }

  private boolean isToken(String word) {
    return text.regionMatches(true, at, word, 0, word.length()) && endsToken(at + word.length());
  }

  private void skipToken() {
    while (!endsToken(at)) {
      at++;
    }
  }

  private void skipBlockComment() {
    int start = at;
    int open = 0;
    do {
      if (at >= end) {
        throw error(start, 2, "this block comment is never closed with `|#`");
      }
      int change = looksAt("#|") ? 1 : looksAt("|#") ? -1 : 0;
      open += change;
      at += change == 0 ? 1 : 2;
    } while (open > 0);
  }

  private Syntax datum() {
    int start = at;
    char c = text.charAt(at);
    return switch (c) {
      case '(', '[' -> sequence(1);
      case ')', ']' -> throw error(start, 1, "this `" + c + "` closes nothing");
      case '\'' -> abbreviation("quote", 1);
      case '`' -> abbreviation("quasiquote", 1);
      case ',' -> looksAt(",@") ? abbreviation("unquote-splicing", 2) : abbreviation("unquote", 1);
      case '"' -> new Syntax.Atom(new Datum.Text(quoted("string")), from(start));
      case '|' -> new Identifier(quoted("`|`"), from(start));
      case '#' -> afterNumberSign();
      default -> token();
    };
  }

  private Syntax afterNumberSign() {
    int start = at;
    if (looksAt("#(")) {
      return sequence(2);
    }
    if (looksAt("#u8(") || looksAt("#U8(")) {
      Datum bytes = Literals.bytevector(((Syntax.Vector) sequence(4)).items());
      return new Syntax.Atom(bytes, from(start));
    }
    int mark = start + 1;
    while (mark < end && text.charAt(mark) >= '0' && text.charAt(mark) <= '9') {
      mark++;
    }
    if (mark == start + 1 || mark == end || "=#".indexOf(text.charAt(mark)) < 0) {
      return token();
    }
    BigInteger number = new BigInteger(text.substring(start + 1, mark));
    Position label = new Position(source, start, mark + 1);
    if (text.charAt(mark) == '=') {
      return labels.define(number, label, () -> operandOf(label.end() - start));
    }
    at = label.end();
    return labels.refer(number, label);
  }

  private Syntax abbreviation(String keyword, int length) {
    int start = at;
    Syntax operand = operandOf(length);
    Syntax head = new Identifier(keyword, new Position(source, start, start + length));
    return Syntax.listOf(List.of(head, operand), from(start));
  }

  /** Passes over a prefix of {@code length} characters, and reads the datum that it needs. */
  private Syntax operandOf(int length) {
    int start = at;
    descend();
    at += length;
    if (!skipBlanks() || isCloser(text.charAt(at))) {
      String prefix = text.substring(start, start + length);
      throw error(start, length, "expected a datum after `" + prefix + "`");
    }
    Syntax operand = datum();
    depth--;
    return operand;
  }

  /** Reads a list, or a vector if the opening bracket has more than one character. */
  private Syntax sequence(int openerLength) {
    int start = at;
    boolean vector = openerLength > 1;
    descend();
    at += openerLength;
    List<Syntax> items = new ArrayList<>();
    Syntax tail = null;
    while (skipBlanks() && !isCloser(text.charAt(at))) {
      if (tail != null) {
        throw error(at, 1, "only one datum may follow the dot of a list");
      }
      if (looksAt(".") && endsToken(at + 1) && !vector && !items.isEmpty()) {
        tail = operandOf(1);
      } else {
        items.add(datum());
      }
    }
    close(start, openerLength, items);
    depth--;
    if (vector) {
      return new Syntax.Vector(items, from(start));
    }
    return tail == null
        ? Syntax.listOf(items, from(start))
        : Syntax.chain(items, tail, from(start));
  }

  private void close(int start, int openerLength, List<Syntax> items) {
    String opener = text.substring(start, start + openerLength);
    if (at >= end) {
      throw error(start, openerLength, "this `" + opener + "` is never closed" + hint(items));
    }
    char closer = text.charAt(at);
    if (closer != (opener.equals("[") ? ']' : ')')) {
      int line = new Position(source, start, start).line();
      throw error(
          at, 1, "this `" + closer + "` does not match the `" + opener + "` on line " + line);
    }
    at++;
  }

  /** A form at the left margin was probably meant to be at top level. */
  private static String hint(List<Syntax> items) {
    for (Syntax item : items) {
      int start = item.position().start();
      if (item instanceof Syntax.Pair
          && item.position().source().text().charAt(start - 1) == '\n') {
        return "; is a `)` missing before line " + item.position().line() + "?";
      }
    }
    return "";
  }

  /** Reads a string, or a symbol between bars. */
  private String quoted(String what) {
    int start = at++;
    while (at < end && text.charAt(at) != text.charAt(start)) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    if (at >= end) {
      throw error(start, 1, "this " + what + " is never closed");
    }
    at++;
    return Literals.quoted(from(start));
  }

  private Syntax token() {
    int start = at;
    if (looksAt("#\\")) {
      if (at + 2 >= end) {
        throw error(start, 2, "expected a character after `#\\`");
      }
      at = text.offsetByCodePoints(at + 2, 1);
      if (!Character.isLetterOrDigit(text.codePointBefore(at))) {
        return new Syntax.Atom(Literals.character(from(start)), from(start));
      }
    }
    skipToken();
    return Literals.token(from(start), folding, hasTower);
  }

  private void descend() {
    if (++depth > Budget.MAX_DEPTH) {
      throw error(at, 1, "nesting passed the limit of " + Budget.MAX_DEPTH + " levels");
    }
  }

  private boolean endsToken(int offset) {
    return offset >= end
        || isBlank(text.charAt(offset))
        || "()[]\";".indexOf(text.charAt(offset)) >= 0
        || (text.charAt(offset) == '|' && folding != Folding.ASCII);
  }

  private static boolean isBlank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  private static boolean isCloser(char c) {
    return c == ')' || c == ']';
  }

  private boolean looksAt(String prefix) {
    return at + prefix.length() <= end && text.startsWith(prefix, at);
  }

  private Position from(int start) {
    return new Position(source, start, at);
  }

  private CompileException error(int start, int length, String message) {
    return new CompileException(new Position(source, start, start + length), message);
  }
}
