package ribbit.api;

/**
 * A stretch of a source.
 *
 * @param source the text
 * @param start the offset of the first character
 * @param end the offset after the last character
 */
public record Position(Source source, int start, int end) {
  /** Returns the line of the first character, counted from 1. */
  public int line() {
    return source.lineAt(start);
  }

  /** Returns the column of the first character, counted in code points from 1. */
  public int column() {
    return source.text().codePointCount(source.startOfLine(line()), start) + 1;
  }

  /** Returns {@code file:line:column}. */
  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
