package ribbit.frontend.template;

import java.util.ArrayList;
import java.util.List;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.Source;
import ribbit.api.feature.Fragment;
import ribbit.frontend.syntax.Budget;

/** Splits host code into lines and the annotations that cover them. */
public final class TemplateParser {
  private static final String OPEN = "@@(";
  private static final String CLOSE = ")@@";
  private static final List<String> LINE_COMMENTS = List.of(";", ";;", "#", "//", "--", "%");

  private final Source source;
  private final String text;
  private int lineStart;
  private int depth;

  private TemplateParser(Source source) {
    this.source = source;
    this.text = source.text();
  }

  public static List<Fragment> parse(Source source) {
    return new TemplateParser(source).fragments(null);
  }

  /** Reads through the line that closes {@code opener}, or to the end if that is null. */
  private List<Fragment> fragments(Position opener) {
    List<Fragment> fragments = new ArrayList<>();
    while (lineStart < text.length()) {
      int start = lineStart;
      int end = text.indexOf('\n', start);
      String line = text.substring(start, end < 0 ? text.length() : end);
      lineStart += line.length() + 1;

      int open = line.indexOf(OPEN);
      int close = line.indexOf(CLOSE);
      if (open >= 0) {
        fragments.add(annotation(line, start, open));
      } else if (close < 0) {
        fragments.add(new Fragment.Line(line + "\n"));
      } else if (opener == null) {
        throw new CompileException(
            new Position(source, start + close, start + close + CLOSE.length()),
            "this `)@@` closes no annotation");
      } else {
        fragments.add(new Fragment.Line(without(line, close, close + CLOSE.length())));
        return fragments;
      }
    }
    if (opener != null) {
      throw new CompileException(opener, "this annotation is never closed with `)@@`");
    }
    return fragments;
  }

  private Fragment annotation(String line, int offset, int open) {
    int first = open + OPEN.length();
    int last = endOfArguments(line, first);
    boolean closed = line.startsWith(CLOSE, last);
    int end = closed ? last + CLOSE.length() : endOfOpener(line, last);
    Position whole = new Position(source, offset + open, offset + end);
    if (line.indexOf(OPEN, end) >= 0) {
      throw new CompileException(whole, "a line may hold only one annotation");
    }
    if (++depth > Budget.MAX_DEPTH) {
      throw new CompileException(whole, "annotations nest too deeply");
    }
    Annotations.Covered covered =
        new Annotations.Covered(without(line, open, end), closed ? List.of() : fragments(whole));
    depth--;
    return Annotations.parse(new Position(source, offset + first, offset + last), whole, covered);
  }

  private static int endOfOpener(String line, int last) {
    return line.startsWith(")", last) ? last + 1 : Math.min(line.length(), last + 2);
  }

  /**
   * Finds what follows an annotation's arguments: {@code )@@}, {@code @@}, the end of the line, or
   * a surplus {@code )}, which closes nothing.
   */
  private static int endOfArguments(String line, int first) {
    int open = 0;
    boolean inString = false;
    for (int at = first; at < line.length(); at++) {
      char c = line.charAt(at);
      if (inString && c == '\\') {
        at++;
      } else if (c == '"') {
        inString = !inString;
      } else if (!inString) {
        boolean isLast = open == 0 && c == ')';
        if (line.startsWith("@@", at)
            || (isLast && (line.startsWith(CLOSE, at) || line.indexOf("@@", at) < 0))) {
          return at;
        }
        open += c == '(' ? 1 : c == ')' ? -1 : 0;
      }
    }
    return line.length();
  }

  /** Cuts an annotation out of its line, and with it a line comment that is then empty. */
  private static String without(String line, int from, int to) {
    String before = line.substring(0, from).stripTrailing();
    String after = line.substring(to);
    int word = Math.max(before.lastIndexOf(' '), before.lastIndexOf('\t')) + 1;
    if (after.isBlank() && LINE_COMMENTS.contains(before.substring(word))) {
      String code = before.substring(0, word).stripTrailing();
      return code.isEmpty() ? "" : code + "\n";
    }
    return line.substring(0, from) + after + "\n";
  }
}
