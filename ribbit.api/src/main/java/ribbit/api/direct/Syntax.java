package ribbit.api.direct;

import java.util.List;
import ribbit.api.Position;
import ribbit.api.Source;

/**
 * How a language spells generated code. For a host that has one, the compiler writes a function for
 * each procedure, and gives the text to the template as the value of the feature {@code
 * output/program}.
 */
public interface Syntax {
  /** Returns the table of patterns, which may have annotations. See docs/patterns.md. */
  Source patterns();

  /**
   * Replaces the marks that the pattern {@code mark} has left in a finished program.
   *
   * @param places what the marks stand for, from the number 1 on. The mark 0 starts code that is
   *     not the user's.
   */
  default String resolveMarks(String program, List<Position> places) {
    return program;
  }
}
