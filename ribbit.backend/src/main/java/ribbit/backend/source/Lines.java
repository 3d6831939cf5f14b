package ribbit.backend.source;

import java.util.ArrayList;
import java.util.List;

/** Statements, each with its depth. */
final class Lines {
  private record Line(int depth, String text) {}

  private final Patterns patterns;
  private final List<Line> lines = new ArrayList<>();

  /** If these are just one {@code if}: its test, and the mark before it. */
  private Code onlyTest;

  private String onlyMark;

  Lines(Patterns patterns) {
    this.patterns = patterns;
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  int depth() {
    return lines.stream().mapToInt(Line::depth).max().orElse(0);
  }

  void add(String text) {
    onlyTest = null;
    lines.add(new Line(0, text));
  }

  /** Adds a line, unless the language has no need of it. */
  void addOptional(String key, String... parts) {
    if (patterns.has(key)) {
      add(patterns.text(key, parts));
    }
  }

  /** Takes away the last statement, if it is this one. */
  void dropLast(String text) {
    if (!isEmpty()
        && lines.get(lines.size() - 1).depth == 0
        && lines.get(lines.size() - 1).text.equals(text)) {
      lines.remove(lines.size() - 1);
    }
  }

  void addAll(Lines others) {
    onlyTest = isEmpty() ? others.onlyTest : others.isEmpty() ? onlyTest : null;
    onlyMark = isEmpty() ? others.onlyMark : onlyMark;
    lines.addAll(others.lines);
  }

  void addIndented(Lines body) {
    onlyTest = null;
    body.lines.forEach(line -> lines.add(new Line(line.depth + 1, line.text)));
    if (body.isEmpty() && patterns.has("nothing")) {
      lines.add(new Line(1, patterns.get("nothing")));
    }
  }

  void addIf(String mark, Code test, Lines then, Lines otherwise) {
    boolean isAlone = isEmpty();
    add(mark + patterns.text("if", test.text()));
    addIndented(then);
    if (otherwise.onlyTest != null) {
      add(patterns.text("else-if", otherwise.onlyMark + otherwise.onlyTest.text()));
      lines.addAll(otherwise.lines.subList(1, otherwise.lines.size()));
    } else {
      if (!otherwise.isEmpty()) {
        add(patterns.get("else"));
        addIndented(otherwise);
      }
      addOptional("end");
    }
    onlyTest = isAlone ? test : null;
    onlyMark = mark;
  }

  /** Adds {@code if (test) statement}. */
  void addGuarded(Code test, String statement) {
    add(patterns.text("short-if", test.text(), statement));
  }

  void appendTo(StringBuilder text) {
    String step = " ".repeat(Integer.parseInt(patterns.get("indent")));
    lines.forEach(line -> text.append(step.repeat(line.depth)).append(line.text).append('\n'));
  }
}
