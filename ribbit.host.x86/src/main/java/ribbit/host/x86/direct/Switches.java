package ribbit.host.x86.direct;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes a choice among many constants: by a table where they lie close, and else by halving. */
final class Switches {
  private static final int FEWEST_IN_TABLE = 4;

  /** A table may have so many entries for each of its keys. */
  private static final int MOST_SPREAD = 6;

  private final Emitter emit;
  private final Code code;
  private final Block.Switch choice;
  private final Map<Block, String> labels;
  private final String key;

  Switches(Emitter emit, Block.Switch choice, Map<Block, String> labels) {
    this.emit = emit;
    this.code = emit.code;
    this.choice = choice;
    this.labels = labels;
    this.key = emit.inRegister(choice.operands().get(0), "rdx");
  }

  void write() {
    among(List.copyOf(choice.arms().keySet()));
  }

  private void among(List<Integer> indexes) {
    int first = indexes.get(0);
    int last = indexes.get(indexes.size() - 1);
    if (indexes.size() < FEWEST_IN_TABLE) {
      for (int index : indexes) {
        code.add("cmp", key, constant(index));
        code.jumpIf("e", labelFor(index));
      }
      code.jump(labels.get(choice.otherwise()));
    } else if (last - first < MOST_SPREAD * indexes.size()) {
      // Rotating makes any other kind of value huge.
      code.add("lea", "rax", "[" + key + " - " + constant(first) + "]");
      code.add("ror", "rax", choice.isOnSymbols() ? "symbol_bits" : "1");
      code.add("cmp", "rax", Integer.toString(last - first));
      code.jumpIf("a", labels.get(choice.otherwise()));
      code.jumpByTable(
          emit.newLabel("table"),
          IntStream.rangeClosed(first, last).mapToObj(this::labelFor).toList());
    } else {
      int middle = indexes.size() / 2;
      String upper = emit.newLabel("upper");
      code.add("cmp", key, constant(indexes.get(middle)));
      code.jumpIf("ge", upper);
      among(indexes.subList(0, middle));
      code.label(upper);
      among(indexes.subList(middle, indexes.size()));
    }
  }

  private String labelFor(int index) {
    return labels.get(choice.arms().getOrDefault(index, choice.otherwise()));
  }

  private String constant(int index) {
    return emit.frame.of(choice.isOnSymbols() ? Names.symbol(index) : new Value.Small(index));
  }
}
