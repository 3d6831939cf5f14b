package ribbit.backend.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes names in the host's style from Scheme's, each different from all before it. */
final class Identifiers {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^A-Za-z0-9_]+");
  private static final Pattern NO_ASCII_WORD = Pattern.compile("[^A-Za-z0-9]+");
  private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}0-9]+");
  private static final Pattern LAST_OPERATOR = Pattern.compile("(\\w.*?)([<>]?=|[<>+])");
  private static final int MOST_WORDS = 6;

  private static final Map<String, String> OPERATORS =
      Map.of(
          "+",
          "plus",
          "-",
          "minus",
          "*",
          "times",
          "/",
          "over",
          "<",
          "less",
          ">",
          "greater",
          "=",
          "equal",
          "<=",
          "at-most",
          ">=",
          "at-least");

  private final boolean isCamel;
  private final Identifiers outer;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> counts = new HashMap<>();

  Identifiers(Patterns patterns) {
    this(patterns.get("style").equals("camel"), null);
    avoid(patterns.text());
  }

  private Identifiers(boolean isCamel, Identifiers outer) {
    this.isCamel = isCamel;
    this.outer = outer;
  }

  /** Returns names that hide none of these. */
  Identifiers inner() {
    return new Identifiers(isCamel, this);
  }

  static Set<String> wordsOf(String text) {
    return new HashSet<>(List.of(BETWEEN_WORDS.split(text, -1)));
  }

  static String inWords(String name) {
    return OPERATORS.getOrDefault(name, name).replace("->", "-to-");
  }

  void avoid(String text) {
    taken.addAll(wordsOf(text));
  }

  private boolean isTaken(String name) {
    return taken.contains(name) || (outer != null && outer.isTaken(name));
  }

  /** Spells a name that others will use: whole, and with the letters of any alphabet. */
  String spellForExport(String name) {
    return spell(name, NO_WORD, Integer.MAX_VALUE);
  }

  String fresh(String name) {
    return fresh(name, Set.of());
  }

  String fresh(String name, Set<String> others) {
    String stem = spell(name, NO_ASCII_WORD, MOST_WORDS);
    String result = stem;
    while (isTaken(result) || others.contains(result)) {
      boolean endsInDigit = Character.isDigit(stem.charAt(stem.length() - 1));
      result = stem + (endsInDigit ? "_" : "") + (counts.merge(stem, 1, Integer::sum) + 1);
    }
    taken.add(result);
    return result;
  }

  /**
   * Spells {@code add-up} as addUp or add_up, {@code empty?} as isEmpty, and {@code a->b} as aToB.
   */
  private String spell(String name, Pattern between, int most) {
    String bare = name.replaceFirst("^(##|public )", "");
    boolean isTest = bare.endsWith("?") && !bare.startsWith("is-") && !bare.startsWith("has-");
    String stem = bare.endsWith("?") ? bare.substring(0, bare.length() - 1) : bare;
    Matcher last = LAST_OPERATOR.matcher(stem);
    String text =
        (isTest ? "is-" : "")
            + inWords(last.matches() ? last.group(1) + "-" + inWords(last.group(2)) : stem);
    List<String> words = new ArrayList<>();
    for (String word : between.split(text, -1)) {
      if (!word.isEmpty() && words.size() < most) {
        boolean isCapital = isCamel && !words.isEmpty();
        words.add(
            isCapital ? word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1) : word);
      }
    }
    String joined = String.join(isCamel ? "" : "_", words);
    return joined.isEmpty() || Character.isDigit(joined.charAt(0)) ? "x" + joined : joined;
  }
}
