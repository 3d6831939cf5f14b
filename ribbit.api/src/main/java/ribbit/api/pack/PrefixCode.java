package ribbit.api.pack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A canonical Huffman code whose lengths have a limit. */
final class PrefixCode {
  /** A symbol, or else a pair of lighter items. */
  private record Item(long weight, int symbol, Item left, Item right) {}

  private final int[] lengths;

  /** Finds the best lengths by package-merge. Inflaters want a code of at least two symbols. */
  PrefixCode(int[] counts, int limit) {
    lengths = new int[counts.length];
    long missing = 2 - Arrays.stream(counts).filter(count -> count > 0).count();
    List<Item> leaves = new ArrayList<>();
    for (int symbol = 0; symbol < counts.length; symbol++) {
      if (counts[symbol] > 0 || missing-- > 0) {
        leaves.add(new Item(counts[symbol], symbol, null, null));
      }
    }
    leaves.sort(Comparator.comparingLong(Item::weight));
    List<Item> row = leaves;
    for (int level = 1; level < limit; level++) {
      List<Item> next = new ArrayList<>(leaves);
      for (int i = 0; i + 1 < row.size(); i += 2) {
        Item left = row.get(i);
        Item right = row.get(i + 1);
        next.add(new Item(left.weight + right.weight, -1, left, right));
      }
      next.sort(Comparator.comparingLong(Item::weight));
      row = next;
    }
    row.subList(0, 2 * leaves.size() - 2).forEach(this::deepen);
  }

  private void deepen(Item item) {
    if (item.left == null) {
      lengths[item.symbol]++;
    } else {
      deepen(item.left);
      deepen(item.right);
    }
  }

  /** Returns the length of a symbol's code, or 0 if it has none. */
  int length(int symbol) {
    return lengths[symbol];
  }

  /** Returns each symbol's code, with its first bit lowest. */
  int[] codes() {
    int[] codes = new int[lengths.length];
    int next = 0;
    for (int length = 1; length < Short.SIZE; length++, next *= 2) {
      for (int symbol = 0; symbol < lengths.length; symbol++) {
        if (lengths[symbol] == length) {
          codes[symbol] = Integer.reverse(next++) >>> (Integer.SIZE - length);
        }
      }
    }
    return codes;
  }
}
