package ribbit.backend.ribn;

/**
 * One way to write a RIBN.
 *
 * @param optimal whether the ranges are chosen for the program, with {@code SHARE}
 * @param base the number of codes: 92 for text, 256 for bytes, 186 under LZSS
 */
public record Format(boolean optimal, int base) {
  public static final int TEXT_BASE = 92;
  public static final int BYTE_BASE = 256;
  public static final int LZSS_BASE = 186;

  private static final int FIRST_CHARACTER = 35;
  private static final int BACKSLASH_CODE = '\\' - FIRST_CHARACTER;

  public boolean isText() {
    return base == TEXT_BASE;
  }

  /** Says whether a name can stand in the table of symbols. */
  public boolean canSpell(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean fits = isText() ? c == '!' || (c >= FIRST_CHARACTER && c != '\\') : c >= '\t';
      if (!fits || c > '~' || c == ',' || c == ';') {
        return false;
      }
    }
    return true;
  }

  /** Returns the code that is stored as this character or byte. */
  int codeOf(int stored) {
    if (!isText()) {
      return stored;
    }
    return stored == '!' ? BACKSLASH_CODE : stored - FIRST_CHARACTER;
  }

  /** Returns the character or byte that stores a code. */
  int storedAs(int code) {
    if (!isText()) {
      return code;
    }
    return code == BACKSLASH_CODE ? '!' : code + FIRST_CHARACTER;
  }
}
