package ribbit.host.x86.pack;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Looks for the model that predicts one image best, by keeping each small change that helps. */
final class ModelSearch {
  /** How many candidates are tried side by side. It is fixed, so that the result is too. */
  private static final int BATCH = 4;

  /** What a border adds to the unpacker. */
  private static final int BORDER_COST = 6;

  private static final int FEWEST_MASKS = 6;
  private static final int MOST_MASKS = 24;

  /**
   * Unpacking takes time for each byte under each mask. This many take about as long as Node to
   * start.
   */
  private static final int MOST_WORK = 240_000;

  /** The first table starts at its own size, which must be past the image. */
  private static final int LEAST_TABLE_BITS = 16;

  private final byte[] image;
  final int border;
  private final Map<Integer, Contexts> columns = new ConcurrentHashMap<>();
  private final int mostMasks;
  private Model best;
  private double least;
  private int trialsLeft;

  ModelSearch(byte[] image, int border) {
    this.image = image;
    this.border = border;
    this.mostMasks = Math.max(FEWEST_MASKS, Math.min(MOST_MASKS, MOST_WORK / (image.length + 1)));
    this.best = Model.USUAL.withMasks(Model.USUAL.masks().stream().limit(mostMasks).toList());
    this.least = cost(best);
  }

  /** Returns about how many bytes the best model so far gives, its masks included. */
  double least() {
    return least;
  }

  /** Returns the power of 2 that is the number of entries in each of the best model's tables. */
  int tableBits() {
    int most = best.masks().stream().mapToInt(mask -> column(mask).count).max().orElseThrow();
    return Math.max(LEAST_TABLE_BITS, Contexts.bitsFor(most));
  }

  /** Says whether the unpacker can follow the best model. */
  boolean isExact() {
    return best.masks().stream().allMatch(mask -> column(mask).isExact);
  }

  /** Returns the best model that this many trials find. */
  Model improve(int trials, DoubleConsumer progress) {
    trialsLeft = trials;
    List<Integer> masks =
        new ArrayList<>(IntStream.range(0, 0x80).map(bytes -> 2 * bytes + 1).boxed().toList());
    masks.sort(Comparator.comparingInt(ModelSearch::remoteness));
    int next = 0;
    for (int round = 0; trialsLeft > 0; round++) {
      tuneNumbers(round % 2 == 0 ? 1.25 : 1.1);
      if (best.masks().size() == mostMasks) {
        moveWeakestMaskLast();
      }
      for (int i = 0; i < 10 && trialsLeft > 0; i++, next = (next + BATCH) % masks.size()) {
        tryAll(masks.subList(next, next + BATCH).stream().map(this::toggling).toList());
        progress.accept(1 - Math.max(0, trialsLeft) / (double) trials);
      }
      columns.keySet().retainAll(best.masks());
    }
    progress.accept(1);
    return best;
  }

  /**
   * Takes a mask out if the model has it. Otherwise puts it in, if need be in place of the last.
   */
  private UnaryOperator<Model> toggling(int mask) {
    return model -> {
      List<Integer> masks = new ArrayList<>(model.masks());
      if (!masks.remove(Integer.valueOf(mask))) {
        masks.add(Math.min(masks.size(), mostMasks - 1), mask);
      }
      return model.withMasks(masks.stream().limit(mostMasks).toList());
    };
  }

  private void moveWeakestMaskLast() {
    List<Integer> masks = new ArrayList<>(best.masks());
    double[] without =
        masks.parallelStream().mapToDouble(mask -> cost(toggling(mask).apply(best))).toArray();
    trialsLeft -= without.length;
    int weakest = 0;
    for (int i = 0; i < without.length; i++) {
      weakest = without[i] < without[weakest] ? i : weakest;
    }
    masks.add(masks.remove(weakest));
    best = best.withMasks(masks);
  }

  /** Masks of few bytes, and of recent ones, are the likeliest to help. */
  private static int remoteness(int mask) {
    int reach = Integer.SIZE - Integer.numberOfLeadingZeros(mask);
    int runs = Integer.bitCount(mask & ~(mask >> 1) & ~1);
    return reach + Integer.bitCount(mask) + 2 * runs;
  }

  /** Scaling the weights and the step together changes only how fast the weights learn. */
  private void tuneNumbers(double factor) {
    boolean improved = true;
    while (improved && trialsLeft > 0) {
      List<UnaryOperator<Model>> changes = new ArrayList<>();
      for (double by : new double[] {factor, 1 / factor}) {
        changes.add(model -> scaled(model, by, 1, 1));
        changes.add(model -> scaled(model, by, by, 1));
        changes.add(model -> scaled(model, 1, 1, by));
      }
      improved = tryAll(changes);
    }
  }

  private static Model scaled(Model model, double weight, double step, double surprise) {
    return new Model(
        model.masks(),
        (int) (model.firstWeight() * weight),
        (int) Math.max(16, Math.min(1 << 12, model.step() * step)),
        (int) Math.min(1 << 14, model.surprise() * surprise));
  }

  /** Makes the changes that help, and says whether any did. */
  private boolean tryAll(List<UnaryOperator<Model>> changes) {
    Model start = best;
    double before = least;
    double[] costs =
        changes.parallelStream().mapToDouble(change -> cost(change.apply(start))).toArray();
    trialsLeft -= changes.size();
    for (int i = 0; i < costs.length; i++) {
      if (costs[i] < before) {
        Model changed = changes.get(i).apply(best);
        double cost = least == before ? costs[i] : cost(changed);
        if (cost < least) {
          best = changed;
          least = cost;
        }
      }
    }
    return least < before;
  }

  /** A number below 128 fits in an instruction that is three bytes shorter. */
  private double cost(Model model) {
    int count = model.masks().size();
    if (count == 0) {
      return Double.POSITIVE_INFINITY;
    }
    return run(model).cost(0, image.length)
        + count
        + (border == 0 ? 0 : BORDER_COST)
        + (model.step() < 128 ? 0 : 3)
        + (model.surprise() < 128 ? 0 : 3);
  }

  Mixer run(Model model) {
    return new Mixer(image, model, model.masks().stream().map(this::column).toList());
  }

  private Contexts column(int mask) {
    Contexts known = columns.get(mask);
    if (known == null) {
      known = new Contexts(image, border, mask);
      columns.put(mask, known);
    }
    return known;
  }
}
