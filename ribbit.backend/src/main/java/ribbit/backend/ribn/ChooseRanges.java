package ribbit.backend.ribn;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;

/** Finds the sizes of the {@code optimal} encoding's ranges that give the fewest codes. */
final class ChooseRanges {
  private static final int LARGEST_LONG = 16;
  private static final long IMPOSSIBLE = Long.MAX_VALUE / 32;

  private ChooseRanges() {}

  /** The best use of each number of codes by one kind: its cost, and the long range's share. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Offers(long[] costs, int[] longSizes) {}

  /** Solves the knapsack problem of sharing {@code base} codes among the kinds. */
  static Ranges apply(Map<Kind, int[]> sortedArguments, int base) {
    List<Kind> kinds = new ArrayList<>(EnumSet.complementOf(EnumSet.of(Kind.IF)));
    int room = base - 1;
    List<Offers> offers = new ArrayList<>();
    int[][] taken = new int[kinds.size()][room + 1];
    long[] best = new long[room + 1];
    for (int k = 0; k < kinds.size(); k++) {
      offers.add(offersFor(sortedArguments.get(kinds.get(k)), room, base / 2));
      long[] costs = offers.get(k).costs();
      long[] next = new long[room + 1];
      Arrays.fill(next, Long.MAX_VALUE);
      for (int mine = 0; mine <= room; mine++) {
        if (mine > 0 && costs[mine] >= costs[mine - 1]) {
          continue;
        }
        for (int total = mine; total <= room; total++) {
          if (best[total - mine] + costs[mine] < next[total]) {
            next[total] = best[total - mine] + costs[mine];
            taken[k][total] = mine;
          }
        }
      }
      best = next;
    }
    Deque<Integer> sizes = new ArrayDeque<>(List.of(1));
    for (int k = kinds.size() - 1; k >= 0; k--) {
      int mine = taken[k][room];
      int longSize = offers.get(k).longSizes()[mine];
      sizes.push(longSize);
      sizes.push(mine - longSize);
      room -= mine;
    }
    return Ranges.optimal(List.copyOf(sizes));
  }

  private static Offers offersFor(int[] arguments, int room, int half) {
    long[] costs = new long[room + 1];
    int[] longSizes = new int[room + 1];
    Arrays.fill(costs, IMPOSSIBLE);
    int[] beyondShort = new int[room + 1];
    Arrays.setAll(beyondShort, size -> countFrom(arguments, size));
    for (int longSize = 0; longSize <= LARGEST_LONG; longSize++) {
      // Each argument that reaches longSize * half^n needs one more digit.
      List<Integer> beyondLong = new ArrayList<>();
      for (long limit = (long) longSize * half;
          limit > 0 && countFrom(arguments, limit) > 0;
          limit *= half) {
        beyondLong.add(countFrom(arguments, limit));
      }
      for (int total = longSize; total <= room; total++) {
        int inLong = beyondShort[total - longSize];
        long cost = longSize == 0 && inLong > 0 ? IMPOSSIBLE : inLong;
        for (int count : beyondLong) {
          cost += Math.min(count, inLong);
        }
        if (cost < costs[total]) {
          costs[total] = cost;
          longSizes[total] = longSize;
        }
      }
      if (longSize > 0 && beyondLong.isEmpty()) {
        break;
      }
    }
    return new Offers(costs, longSizes);
  }

  /** Counts the arguments that are at least {@code limit}. */
  private static int countFrom(int[] sorted, long limit) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return sorted.length - low;
  }
}
