package ribbit.backend.ribn;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;

/**
 * Searches for the ranges that cost least once the RIBN is packed. Those are seldom the ones with
 * the fewest codes: a packer gains more when codes that mean alike share their leading bits.
 */
public final class TuneRanges {
  /** Layouts in base 256 that many programs end near. */
  private static final List<List<Integer>> STARTS =
      List.of(
          List.of(
              5, 2, 16, 2, 0, 1, 120, 4, 2, 1, 2, 5, 15, 3, 12, 4, 15, 1, 12, 4, 15, 1, 8, 1, 1),
          List.of(8, 1, 41, 6, 13, 1, 78, 2, 4, 2, 39, 1, 18, 9, 8, 2, 16, 1, 0, 1, 0, 1, 2, 1, 1),
          List.of(64, 1, 16, 1, 2, 1, 62, 1, 0, 1, 2, 1, 11, 1, 2, 1, 11, 4, 5, 1, 0, 1, 0, 1, 1));

  private static final int[] SHORT_SIZES = {0, 2, 5, 8, 16, 32, 64};
  private static final int[] LONG_SIZES = {1, 2, 4};

  private final Encoder encoder;
  private final ToDoubleFunction<byte[]> cost;
  private List<Integer> best;
  private double least = Double.POSITIVE_INFINITY;
  private int trials;

  private TuneRanges(Encoder encoder, ToDoubleFunction<byte[]> cost) {
    this.encoder = encoder;
    this.cost = cost;
  }

  /** Returns the best RIBN that about {@code budget} trials find. */
  public static Ribn apply(
      Encoder encoder, ToDoubleFunction<byte[]> cost, int budget, DoubleConsumer progress) {
    TuneRanges search = new TuneRanges(encoder, cost);
    List<List<Integer>> starts = new ArrayList<>(STARTS);
    starts.add(encoder.densestSizes());
    search.tryAll(starts);
    int count = search.best.size() - 1;
    for (int turn = 0, idle = 0; idle < count && search.trials < budget; turn++) {
      idle = search.tryAll(search.resized(turn % count)) ? 0 : idle + 1;
      progress.accept(Math.min(1, search.trials / (double) budget));
    }
    return encoder.write(search.best);
  }

  private List<List<Integer>> resized(int range) {
    List<List<Integer>> candidates = new ArrayList<>();
    for (int size : range % 2 == 0 ? SHORT_SIZES : LONG_SIZES) {
      if (size != best.get(range)) {
        List<Integer> sizes = new ArrayList<>(best);
        sizes.set(range, size);
        candidates.add(sizes);
      }
    }
    return candidates;
  }

  private boolean tryAll(List<List<Integer>> candidates) {
    List<List<Integer>> fitting = candidates.stream().filter(encoder::fits).toList();
    double[] costs =
        fitting.parallelStream()
            .mapToDouble(sizes -> cost.applyAsDouble(encoder.write(sizes).stored()))
            .toArray();
    trials += costs.length;
    double before = least;
    for (int i = 0; i < costs.length; i++) {
      if (costs[i] < least) {
        least = costs[i];
        best = fitting.get(i);
      }
    }
    return least < before;
  }
}
