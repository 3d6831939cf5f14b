package ribbit.api;

import java.util.Locale;
import java.util.Optional;

/**
 * A message for the user about their input.
 *
 * @param severity whether compilation can go on
 * @param message the cause, as a lower-case phrase with no final full stop
 * @param position the place, if the cause has one
 */
public record Diagnostic(Severity severity, String message, Optional<Position> position) {
  /** How much of a long line is shown on each side of the place. */
  private static final int CONTEXT = 80;

  /** Whether compilation can go on. */
  public enum Severity {
    WARNING,
    ERROR
  }

  /** Returns an error at a place. */
  public static Diagnostic error(Position position, String message) {
    return new Diagnostic(Severity.ERROR, message, Optional.of(position));
  }

  /** Returns a warning at a place. */
  public static Diagnostic warning(Position position, String message) {
    return new Diagnostic(Severity.WARNING, message, Optional.of(position));
  }

  /** Returns the message as a compiler prints it, with the source line and a caret. */
  @Override
  public String toString() {
    String text = severity.name().toLowerCase(Locale.ROOT) + ": " + printable(message);
    if (position.isEmpty()) {
      return "ribbit: " + text;
    }
    return position.get() + ": " + text + "\n" + excerpt(position.get());
  }

  private static String excerpt(Position place) {
    Source source = place.source();
    int lineStart = source.startOfLine(place.line());
    int lineEnd = source.endOfLine(place.line());
    int from = Math.max(lineStart, place.start() - CONTEXT);
    int to = Math.min(lineEnd, place.start() + CONTEXT);
    String text = source.text();
    String before = (from > lineStart ? "..." : "") + text.substring(from, place.start());
    String after = text.substring(place.start(), to) + (to < lineEnd ? "..." : "");

    StringBuilder caret = new StringBuilder();
    before.codePoints().forEach(c -> caret.append(c == '\t' ? '\t' : ' '));
    int width = text.codePointCount(place.start(), Math.min(place.end(), to));
    caret.append("^".repeat(Math.max(1, width)));

    String number = Integer.toString(place.line());
    String margin = " ".repeat(Math.max(5, number.length()));
    return margin.substring(number.length())
        + number
        + " | "
        + printable(before + after)
        + "\n"
        + margin
        + " | "
        + caret;
  }

  /** Keeps control characters in the input from acting on the terminal. */
  private static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .map(c -> Character.isISOControl(c) && c != '\t' && c != '\n' ? 0xFFFD : c)
        .forEach(shown::appendCodePoint);
    return shown.toString();
  }
}
