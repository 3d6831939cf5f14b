package ribbit.backend.ribn;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ribbit.backend.graph.Instruction;
import ribbit.backend.graph.Operand.Symbol;

/** Writes a code graph as a RIBN. */
public final class Encoder {
  private final List<Flatten.Step> steps;
  private final Format format;
  private final SymbolTable table;

  /** The arguments of each kind of step, sorted. */
  private final Map<Kind, int[]> arguments;

  /**
   * Prepares to encode the code from {@code entry}. The machine sets the {@code preset} symbols.
   */
  public Encoder(Instruction entry, List<Symbol> preset, Format format) {
    this.steps = Flatten.apply(entry, format).steps();
    this.format = format;
    this.table =
        format.incremental()
            ? SymbolTable.incremental(steps, preset, format.ordersDefinitions())
            : byUse(preset);
    this.arguments = argumentsByKind(table);
  }

  /** Returns how many definitions the format has put in order. */
  public long orderedDefinitions() {
    return steps.stream().filter(Flatten.Step::defines).count();
  }

  /** Returns the RIBN with the fewest codes. */
  public Ribn write() {
    return write(densest(arguments));
  }

  Ribn write(List<Integer> sizes) {
    return write(Ranges.optimal(sizes));
  }

  List<Integer> densestSizes() {
    return densest(arguments).sizes();
  }

  /** Says whether the ranges of the {@code optimal} encoding can have these sizes. */
  boolean fits(List<Integer> sizes) {
    Ranges ranges = Ranges.optimal(sizes);
    return sizes.stream().mapToInt(size -> size).sum() <= format.base()
        && arguments.entrySet().stream()
            .allMatch(
                each ->
                    each.getValue().length == 0
                        || ranges.canWrite(
                            each.getKey(), each.getValue()[each.getValue().length - 1]));
  }

  private Ribn write(Ranges ranges) {
    ByteArrayOutputStream codes = new ByteArrayOutputStream();
    writeNames(codes);
    List<Ribn.Stretch> stretches = new ArrayList<>();
    String owner = Ribn.SYMBOLS;
    for (int i = 0; i < steps.size(); i++) {
      if (!owner.equals(steps.get(i).owner())) {
        stretches.add(new Ribn.Stretch(owner, codes.size()));
        owner = steps.get(i).owner();
      }
      ranges.write(steps.get(i).kind(), table.arguments[i], format.base(), codes);
    }
    stretches.add(new Ribn.Stretch(owner, codes.size()));
    return new Ribn(format, codes.toByteArray(), ranges.sizes(), table, stretches);
  }

  /**
   * The most used symbols come first, where one code can name them. Of the others, the nameless
   * come last, where they take no room in the table.
   */
  private SymbolTable byUse(List<Symbol> preset) {
    Map<Symbol, Integer> uses = SymbolTable.uses(steps, preset);
    List<Symbol> symbols = new ArrayList<>(uses.keySet());
    symbols.sort((a, b) -> Integer.compare(uses.get(b), uses.get(a)));
    symbols.addAll(0, preset);
    int inShortRanges =
        densest(argumentsByKind(SymbolTable.indexed(steps, symbols))).shortSymbols();
    symbols
        .subList(Math.min(symbols.size(), Math.max(preset.size(), inShortRanges)), symbols.size())
        .sort((a, b) -> Boolean.compare(a.name().isEmpty(), b.name().isEmpty()));
    return SymbolTable.indexed(steps, symbols);
  }

  private Map<Kind, int[]> argumentsByKind(SymbolTable symbols) {
    Map<Kind, int[]> found = new EnumMap<>(Kind.class);
    for (Kind kind : Kind.values()) {
      found.put(
          kind,
          IntStream.range(0, steps.size())
              .filter(i -> steps.get(i).kind() == kind)
              .map(i -> symbols.arguments[i])
              .sorted()
              .toArray());
    }
    return found;
  }

  private Ranges densest(Map<Kind, int[]> sorted) {
    return format.optimal() ? ChooseRanges.apply(sorted, format.base()) : Ranges.original();
  }

  private void writeNames(ByteArrayOutputStream codes) {
    List<Symbol> symbols = table.symbols;
    int listed = symbols.size();
    if (!format.incremental()) {
      while (listed > 1 && symbols.get(listed - 1).name().isEmpty()) {
        listed--;
      }
      Ranges.writeNumber(symbols.size() - listed, format.base(), codes);
    }
    for (int index = listed - 1; index >= 0; index--) {
      String name = symbols.get(index).name();
      for (int i = name.length() - 1; i >= 0; i--) {
        codes.write(format.codeOf(name.charAt(i)));
      }
      codes.write(format.codeOf(index == 0 ? ';' : ','));
    }
  }
}
