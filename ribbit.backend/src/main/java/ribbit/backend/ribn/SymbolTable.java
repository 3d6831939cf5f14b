package ribbit.backend.ribn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.backend.graph.Operand.Symbol;

/** The symbols of a RIBN in the order of their indexes, and how each step refers to its own. */
final class SymbolTable {
  /** In the incremental encoding, the argument for the next symbol that is mentioned only once. */
  static final int NEXT_LONE = 0;

  /** Likewise, for the first mention of the next of the others. */
  static final int NEXT_SHARED = 1;

  /** With ordered definitions, for the first mention of the next symbol that is defined later. */
  static final int NEXT_AHEAD = 2;

  /** Likewise, for the next of those to be defined. */
  static final int NEXT_DEFINED = 3;

  /** Likewise, for the symbol of the latest set, which is how a procedure calls itself. */
  static final int LATEST_SET = 4;

  final List<Symbol> symbols;

  /** The argument of each step. */
  final int[] arguments;

  /** For each argument that is no index, the index of the first symbol that it gives. */
  final int[] cursors;

  private SymbolTable(List<Symbol> symbols, int[] arguments, int... cursors) {
    this.symbols = symbols;
    this.arguments = arguments;
    this.cursors = cursors;
  }

  /** Refers to every symbol by its place in the given order. */
  static SymbolTable indexed(List<Flatten.Step> steps, List<Symbol> symbols) {
    Map<Symbol, Integer> indexes = new HashMap<>();
    symbols.forEach(symbol -> indexes.put(symbol, indexes.size()));
    return new SymbolTable(
        symbols,
        steps.stream()
            .mapToInt(step -> step.symbol() == null ? step.number() : indexes.get(step.symbol()))
            .toArray());
  }

  /** Orders the symbols by their first mentions, which then need no index. */
  static SymbolTable incremental(List<Flatten.Step> steps, List<Symbol> preset, boolean isOrdered) {
    boolean[] repeats = isOrdered ? repeatsOfLatestSet(steps) : new boolean[steps.size()];
    List<Flatten.Step> others = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      if (!repeats[i]) {
        others.add(steps.get(i));
      }
    }
    Map<Symbol, Integer> uses = uses(others, preset);
    Set<Symbol> ahead = mentionedAhead(others);
    List<Symbol> symbols = new ArrayList<>(preset);
    uses.keySet().stream().filter(s -> uses.get(s) > 1 && !ahead.contains(s)).forEach(symbols::add);
    int firstAhead = symbols.size();
    uses.keySet().stream().filter(ahead::contains).forEach(symbols::add);
    int firstLone = symbols.size();
    uses.keySet().stream().filter(symbol -> uses.get(symbol) == 1).forEach(symbols::add);

    int[] starts =
        isOrdered
            ? new int[] {firstLone, preset.size(), firstAhead, firstAhead, 0}
            : new int[] {firstLone, preset.size()};
    int[] next = starts.clone();
    int[] arguments = indexed(steps, symbols).arguments;
    for (int i = 0; i < arguments.length; i++) {
      if (repeats[i]) {
        arguments[i] = LATEST_SET;
      } else if (steps.get(i).symbol() != null) {
        int index = arguments[i];
        int cursor = index >= firstLone ? NEXT_LONE : index < firstAhead ? NEXT_SHARED : NEXT_AHEAD;
        cursor = cursor == NEXT_AHEAD && steps.get(i).defines() ? NEXT_DEFINED : cursor;
        boolean isNext = next[cursor] == index;
        next[cursor] += isNext ? 1 : 0;
        arguments[i] = isNext ? cursor : index + starts.length;
      }
    }
    return new SymbolTable(symbols, arguments, starts);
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

  private static boolean[] repeatsOfLatestSet(List<Flatten.Step> steps) {
    boolean[] repeats = new boolean[steps.size()];
    Symbol latest = null;
    for (int i = 0; i < repeats.length; i++) {
      Flatten.Step step = steps.get(i);
      repeats[i] = latest != null && latest.equals(step.symbol()) && !step.defines();
      latest = step.kind() == Kind.SET_SYMBOL ? step.symbol() : latest;
    }
    return repeats;
  }

  private static Set<Symbol> mentionedAhead(List<Flatten.Step> steps) {
    Set<Symbol> seen = new HashSet<>();
    Set<Symbol> ahead = new HashSet<>();
    for (Flatten.Step step : steps) {
      if (!seen.add(step.symbol()) && step.defines()) {
        ahead.add(step.symbol());
      }
    }
    return ahead;
  }
}
