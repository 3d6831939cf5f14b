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
 * @param ordersDefinitions whether a procedure's definition and its calls of itself need none
 *     either
 * @param marksKnown whether a procedure's argument also says that its calls pass no count
 * @param alphabet the character that stores each code, or "" if a code is a byte
 */
public record Format(
    boolean optimal,
    int base,
    boolean incremental,
    boolean ordersDefinitions,
    boolean marksKnown,
    String alphabet) {
  public static final int TEXT_BASE = 92;
  public static final int BYTE_BASE = 256;
  public static final int LZSS_BASE = 186;

  /** The characters from 35 on, with {@code !} in place of the backslash. */
  private static final String USUAL_ALPHABET =
      "#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[!]^_`abcdefghijklmnopqrstuvwxyz{|}~";

  /** Makes a format whose text, if it is in base 92, has the usual alphabet. */
  public Format(boolean optimal, int base, boolean incremental, boolean marksKnown) {
    this(optimal, base, incremental, false, marksKnown, base == TEXT_BASE ? USUAL_ALPHABET : "");
  }

  /** Makes one of the paper's formats. */
  public Format(boolean optimal, int base) {
    this(optimal, base, false, false);
  }

  public Format withBase(int changed) {
    return new Format(optimal, changed, incremental, marksKnown).withOrder(ordersDefinitions);
  }

  public Format withAlphabet(String changed) {
    return new Format(
        optimal, changed.length(), incremental, ordersDefinitions, marksKnown, changed);
  }

  public Format withExtensions(boolean isIncremental, boolean isMarked) {
    return new Format(
        optimal, base, isIncremental, isIncremental && ordersDefinitions, isMarked, alphabet);
  }

  /** Only the incremental encoding can order definitions. */
  public Format withOrder(boolean isOrdered) {
    return new Format(optimal, base, incremental, incremental && isOrdered, marksKnown, alphabet);
  }

  /** Returns the features that change the code which this format holds. */
  public Set<String> features() {
    Set<String> features = new TreeSet<>();
    if (incremental) {
      features.add(FeatureNames.INCREMENTAL);
    }
    if (ordersDefinitions) {
      features.add(FeatureNames.ORDERED);
    }
    if (marksKnown) {
      features.add(FeatureNames.KNOWN_NO_ARITY);
    }
    return features;
  }

  public boolean isText() {
    return !alphabet.isEmpty();
  }

  /** Says whether a name can stand in the table of symbols. */
  public boolean canSpell(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean fits = isText() ? alphabet.indexOf(c) >= 0 : c >= '\t';
      if (!fits || c > '~' || c == ',' || c == ';') {
        return false;
      }
    }
    return true;
  }

  /** Returns the code that is stored as this character or byte. */
  int codeOf(int stored) {
    return isText() ? alphabet.indexOf(stored) : stored;
  }

  /** Returns the character or byte that stores a code. */
  int storedAs(int code) {
    return isText() ? alphabet.charAt(code) : code;
  }
}
