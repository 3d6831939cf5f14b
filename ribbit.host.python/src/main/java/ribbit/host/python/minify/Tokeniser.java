package ribbit.host.python.minify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.Source;

/** Cuts Python into logical lines of tokens. A string of any kind is one token. */
final class Tokeniser {
  private static final Set<String> PREFIXES =
      Set.of("", "r", "b", "u", "f", "t", "br", "rb", "fr", "rf", "tr", "rt");

  private record Block(int column, boolean inClass) {}

  private final Source source;
  private final String text;
  private final List<Position> foreign;
  private final Deque<Block> blocks = new ArrayDeque<>(List.of(new Block(0, false)));
  private final List<Line> lines = new ArrayList<>();
  private int offset;
  private int nextForeign;

  Tokeniser(Source source, List<Position> foreign) {
    this.source = source;
    this.foreign = foreign;
    text = source.text();
    offset = charAt(0) == 0xfeff ? 1 : 0;
  }

  List<Line> lines() {
    for (; offset < text.length(); offset++) {
      int column = 0;
      for (; " \t\f".indexOf(charAt(offset)) >= 0; offset++) {
        column =
            charAt(offset) == ' ' ? column + 1 : charAt(offset) == '\t' ? column / 8 * 8 + 8 : 0;
      }
      int start = offset;
      List<String> tokens = tokens();
      if (!tokens.isEmpty()) {
        indent(column, start);
        lines.add(new Line(blocks.size() - 1, tokens, isForeign(start), blocks.peek().inClass));
      }
    }
    return lines;
  }

  private boolean isForeign(int start) {
    while (nextForeign < foreign.size() && foreign.get(nextForeign).end() <= start) {
      nextForeign++;
    }
    return nextForeign < foreign.size() && foreign.get(nextForeign).start() <= start;
  }

  private void indent(int column, int start) {
    Line header = lines.isEmpty() ? null : lines.get(lines.size() - 1);
    if (header != null && header.at(header.tokens().size() - 1).equals(":")) {
      if (column <= blocks.peek().column) {
        throw error(start, "expected an indented block");
      }
      blocks.push(
          new Block(
              column,
              header.at(0).equals("class") || (header.inClass() && header.functionName() < 0)));
    }
    while (column < blocks.peek().column) {
      blocks.pop();
    }
    if (column != blocks.peek().column) {
      throw error(start, "this indentation matches no block");
    }
  }

  private List<String> tokens() {
    List<String> tokens = new ArrayList<>();
    Deque<Integer> brackets = new ArrayDeque<>();
    while (offset < text.length() && (charAt(offset) != '\n' || !brackets.isEmpty())) {
      int start = offset;
      if (charAt(offset) == '#') {
        int end = text.indexOf('\n', offset);
        offset = end < 0 ? text.length() : end;
      } else if (text.startsWith("\\\n", offset)) {
        offset += 2;
      } else if (Character.isWhitespace(charAt(offset))) {
        offset++;
      } else {
        String token = token();
        tokens.add(token);
        if (Line.nestingOf(token) > 0) {
          brackets.push(start);
        } else if (Line.nestingOf(token) < 0 && brackets.poll() == null) {
          throw error(start, "this bracket closes nothing");
        }
      }
    }
    if (!brackets.isEmpty()) {
      throw error(brackets.peek(), "this bracket is not closed");
    }
    return tokens;
  }

  private String token() {
    int start = offset;
    skipWord();
    String word = text.substring(start, offset).toLowerCase(Locale.ROOT);
    if ("'\"".indexOf(charAt(offset)) >= 0 && PREFIXES.contains(word)) {
      skipString(word.contains("f") || word.contains("t"));
    } else if (Character.isDigit(charAt(charAt(start) == '.' ? start + 1 : start))) {
      if (charAt(offset) == '.') {
        offset++;
        skipWord();
      }
    } else if (text.startsWith("...", start)) {
      offset += 3;
    } else if (word.isEmpty()) {
      // Other operators may be cut up, since their parts are joined again without spaces.
      boolean isDouble =
          text.startsWith("->", start)
              || text.startsWith("**", start)
              || ("=!<>:+-*/%&|^@".indexOf(charAt(start)) >= 0 && charAt(start + 1) == '=');
      offset += isDouble ? 2 : 1;
    }
    return text.substring(start, offset);
  }

  private void skipWord() {
    while (Line.isWordPart(charAt(offset))) {
      offset++;
    }
  }

  private void skipString(boolean isFormatted) {
    int start = offset;
    String single = text.substring(offset, offset + 1);
    String quote = text.startsWith(single.repeat(3), offset) ? single.repeat(3) : single;
    offset += quote.length();
    while (!text.startsWith(quote, offset)) {
      if (offset >= text.length() || (charAt(offset) == '\n' && quote.length() == 1)) {
        throw error(start, "this string does not end");
      }
      if (text.startsWith("{{", offset) || (charAt(offset) == '\\' && charAt(offset + 1) != '{')) {
        offset += 2;
      } else if (charAt(offset++) == '{' && isFormatted) {
        skipField();
      }
    }
    offset += quote.length();
  }

  /** Skips an f-string's expression, in which Python 3.12 allows the string's own quotes. */
  private void skipField() {
    int nesting = 0;
    while (offset < text.length() && (nesting > 0 || ":}".indexOf(charAt(offset)) < 0)) {
      nesting += Line.nestingOf(token());
    }
  }

  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : 0;
  }

  private CompileException error(int start, String message) {
    return new CompileException(
        new Position(source, start, start + 1), "cannot minify: " + message);
  }
}
