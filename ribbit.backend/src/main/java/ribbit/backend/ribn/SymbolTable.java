package ribbit.backend.ribn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ribbit.backend.graph.Operand.Symbol;

/** The symbols of a RIBN in the order of their indexes, and how each step refers to its own. */
final class SymbolTable {
  /** In the incremental encoding, the argument for the next symbol that is mentioned only once. */
  static final int NEXT_LONE = 0;

  /** Likewise, for the first mention of the next of the others. */
  static final int NEXT_SHARED = 1;

  /** Likewise, what is added to an index. */
  static final int INDEX_BIAS = 2;

  final List<Symbol> symbols;

  /** The argument of each step. */
  final int[] arguments;

  /** The index of the first symbol that {@link #NEXT_LONE} gives. */
  final int firstLone;

  private SymbolTable(List<Symbol> symbols, int[] arguments, int firstLone) {
    this.symbols = symbols;
    this.arguments = arguments;
    this.firstLone = firstLone;
  }

  /** Refers to every symbol by its place in the given order. */
  static SymbolTable indexed(List<Flatten.Step> steps, List<Symbol> symbols) {
    Map<Symbol, Integer> indexes = indexesOf(symbols);
    return new SymbolTable(
        symbols,
        steps.stream()
            .mapToInt(step -> step.symbol() == null ? step.number() : indexes.get(step.symbol()))
            .toArray(),
        symbols.size());
  }

  /** Orders the symbols by their first mentions, which then need no index. */
  static SymbolTable incremental(List<Flatten.Step> steps, List<Symbol> preset) {
    Map<Symbol, Integer> uses = uses(steps, preset);
    List<Symbol> symbols = new ArrayList<>(preset);
    uses.keySet().stream().filter(symbol -> uses.get(symbol) > 1).forEach(symbols::add);
    int firstLone = symbols.size();
    uses.keySet().stream().filter(symbol -> uses.get(symbol) == 1).forEach(symbols::add);
    int[] arguments = indexed(steps, symbols).arguments;
    int nextShared = preset.size();
    for (int i = 0; i < arguments.length; i++) {
      if (steps.get(i).symbol() == null) {
        continue;
      }
      if (arguments[i] >= firstLone) {
        arguments[i] = NEXT_LONE;
      } else if (arguments[i] == nextShared) {
        arguments[i] = NEXT_SHARED;
        nextShared++;
      } else {
        arguments[i] += INDEX_BIAS;
      }
    }
    return new SymbolTable(symbols, arguments, firstLone);
  }

  /** Counts the mentions of each symbol that is not preset, in the order of the first ones. */
  static Map<Symbol, Integer> uses(List<Flatten.Step> steps, List<Symbol> preset) {
    Map<Symbol, Integer> uses = new LinkedHashMap<>();
    for (Flatten.Step step : steps) {
      if (step.symbol() != null) {
        uses.merge(step.symbol(), 1, Integer::sum);
      }
    }
    preset.forEach(uses::remove);
    return uses;
  }

  private static Map<Symbol, Integer> indexesOf(List<Symbol> symbols) {
    Map<Symbol, Integer> indexes = new HashMap<>();
    symbols.forEach(symbol -> indexes.put(symbol, indexes.size()));
    return indexes;
  }
}
