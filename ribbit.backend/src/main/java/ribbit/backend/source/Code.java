package ribbit.backend.source;

import java.util.List;

/**
 * The text of an expression.
 *
 * @param level how tightly it binds
 * @param nesting how deep it is; 0 for a name or a numeral, which may be repeated or moved
 */
record Code(String text, int level, int nesting) {
  static final int LOOSE = 1;
  static final int COMPARISON = 2;
  static final int PRIMARY = 3;

  static Code atom(String text) {
    return new Code(text, PRIMARY, 0);
  }

  static Code numeral(int value) {
    return new Code(Integer.toString(value), value < 0 ? COMPARISON : PRIMARY, 0);
  }

  /** Joins arguments, as one operand of a pattern. */
  static Code list(List<Code> items) {
    return new Code(
        String.join(", ", items.stream().map(Code::text).toList()),
        PRIMARY,
        items.stream().mapToInt(Code::nesting).max().orElse(0));
  }

  boolean isAtom() {
    return nesting == 0;
  }

  /**
   * Says whether this is made of numerals alone, so that the host's compiler knows it for a number.
   */
  boolean isNumeral() {
    return text.chars().noneMatch(each -> Character.isLetter(each) || each == '_');
  }
}
