package ribbit.api.text;

import java.util.Arrays;
import java.util.Collection;

/** Finds the name that a user probably meant. */
public final class Spelling {
  private Spelling() {}

  /** Returns {@code ; did you mean `name`?} for the nearest candidate, or "" if none is near. */
  public static String suggestion(String typed, Collection<String> candidates) {
    String best = null;
    int bestDistance = Math.min(3, Math.max(1, typed.length() / 3)) + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - typed.length()) > bestDistance) {
        continue;
      }
      int distance = distance(typed, candidate);
      boolean nearer =
          distance < bestDistance
              || (distance == bestDistance && best != null && candidate.compareTo(best) < 0);
      if (nearer && distance > 0 && distance < typed.length()) {
        best = candidate;
        bestDistance = distance;
      }
    }
    return best == null ? "" : "; did you mean `" + best + "`?";
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] previous = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int[] spare = older;
      older = previous;
      previous = row;
      row = spare;
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
    }
    return row[b.length()];
  }
}
