package ribbit.backend.ribn;

import java.util.Set;
import java.util.TreeSet;
import ribbit.api.feature.FeatureNames;

/**
 * One way to write a RIBN.
 *
 * @param optimal whether the ranges are chosen for the program, with {@code SHARE}
 * @param base the number of codes: 92 for text, 256 for bytes, 186 under LZSS
 * @param incremental whether the first mention of a symbol needs no index
 * @param marksKnown whether a procedure's argument also says that its calls pass no count
 */
public record Format(boolean optimal, int base, boolean incremental, boolean marksKnown) {
  public static final int TEXT_BASE = 92;
  public static final int BYTE_BASE = 256;
  public static final int LZSS_BASE = 186;

  private static final int FIRST_CHARACTER = 35;
  private static final int BACKSLASH_CODE = '\\' - FIRST_CHARACTER;

  /** Makes one of the paper's formats. */
  public Format(boolean optimal, int base) {
    this(optimal, base, false, false);
  }

  public Format withBase(int changed) {
    return new Format(optimal, changed, incremental, marksKnown);
  }

  /** Returns the features that change the code which this format holds. */
  public Set<String> features() {
    Set<String> features = new TreeSet<>();
    if (incremental) {
      features.add(FeatureNames.INCREMENTAL);
    }
    if (marksKnown) {
      features.add(FeatureNames.KNOWN_NO_ARITY);
    }
    return features;
  }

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
