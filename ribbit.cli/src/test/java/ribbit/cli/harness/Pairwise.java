package ribbit.cli.harness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Picks a few combinations of flags in which every two choices meet at least once. */
public final class Pairwise {
  private Pairwise() {}

  public static List<String> of(List<List<String>> factors) {
    List<List<String>> candidates = new ArrayList<>(List.of(List.of()));
    for (List<String> factor : factors) {
      candidates =
          candidates.stream()
              .flatMap(
                  row ->
                      factor.stream()
                          .map(choice -> Stream.concat(row.stream(), Stream.of(choice)).toList()))
              .toList();
    }
    Set<String> missing = new HashSet<>();
    candidates.forEach(row -> missing.addAll(pairs(row)));
    List<String> chosen = new ArrayList<>();
    while (!missing.isEmpty()) {
      List<String> best =
          Collections.max(
              candidates,
              Comparator.comparingLong(
                  row -> pairs(row).stream().filter(missing::contains).count()));
      missing.removeAll(pairs(best));
      chosen.add(String.join(" ", best));
    }
    return chosen;
  }

  private static Set<String> pairs(List<String> row) {
    Set<String> pairs = new HashSet<>();
    for (int i = 0; i < row.size(); i++) {
      for (int j = 0; j < i; j++) {
        pairs.add(i + row.get(i) + "|" + j + row.get(j));
      }
    }
    return pairs;
  }
}
