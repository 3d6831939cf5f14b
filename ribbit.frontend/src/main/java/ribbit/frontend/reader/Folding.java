package ribbit.frontend.reader;

import java.util.Locale;

/** What a reader does to the case of identifiers. */
public enum Folding {
  /** Keeps it, as in an R7RS program. */
  NONE,
  /** Makes ASCII letters small, as in any other program. */
  ASCII,
  /** Folds all letters, as after {@code #!fold-case}. */
  FULL;

  private static final int DOTLESS_I = 0x131;

  String apply(String token) {
    if (this == NONE) {
      return token;
    }
    StringBuilder folded = new StringBuilder(token.length());
    for (int at = 0; at < token.length(); at = token.offsetByCodePoints(at, 1)) {
      int code = token.codePointAt(at);
      if (code < 0x80) {
        folded.append(Character.toLowerCase((char) code));
      } else if (this == ASCII || code == DOTLESS_I) {
        folded.appendCodePoint(code);
      } else {
        folded.append(fold(code));
      }
    }
    return folded.toString();
  }

  /** Cherokee folds to its capitals. Any other letter folds to the small form of its capital. */
  private static String fold(int code) {
    String upper = Character.toString(code).toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT);
    StringBuilder lower = new StringBuilder();
    upper.codePoints().map(Character::toLowerCase).forEach(lower::appendCodePoint);
    return Character.UnicodeScript.of(code) == Character.UnicodeScript.CHEROKEE
        ? upper
        : lower.toString();
  }
}
