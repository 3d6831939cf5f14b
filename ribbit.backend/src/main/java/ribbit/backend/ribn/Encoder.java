package ribbit.backend.ribn;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ribbit.backend.graph.Instruction;
import ribbit.backend.graph.Operand.Symbol;

/** Writes a code graph as a RIBN. */
public final class Encoder {
  private final List<Flatten.Step> steps;
  private final Format format;
  private final Map<Symbol, Integer> indexes = new HashMap<>();

  private Encoder(Instruction entry, Format format) {
    this.steps = Flatten.apply(entry, format.optimal());
    this.format = format;
  }

  public static Ribn encode(Instruction entry, Format format) {
    return new Encoder(entry, format).write();
  }

  private Ribn write() {
    List<Symbol> symbols = orderSymbols();
    Ranges ranges = rangesFor(symbols);
    ByteArrayOutputStream codes = new ByteArrayOutputStream();
    writeNames(symbols, codes);
    Map<String, Integer> shares = new LinkedHashMap<>();
    int names = codes.size();
    for (Flatten.Step step : steps) {
      int before = codes.size();
      ranges.write(step.kind(), argument(step), format.base(), codes);
      shares.put(step.owner(), shares.getOrDefault(step.owner(), 0) + codes.size() - before);
    }
    return new Ribn(format, codes.toByteArray(), ranges.sizes(), symbols, names, shares);
  }

  /**
   * The most used symbols come first, where one code can name them. Of the others, the nameless
   * come last, where they take no room in the table.
   */
  private List<Symbol> orderSymbols() {
    Map<Symbol, Integer> uses = new LinkedHashMap<>();
    for (Flatten.Step step : steps) {
      if (step.symbol() != null && !Symbol.FIXED.contains(step.symbol())) {
        uses.put(step.symbol(), uses.getOrDefault(step.symbol(), 0) + 1);
      }
    }
    List<Symbol> symbols = new ArrayList<>(uses.keySet());
    symbols.sort((a, b) -> Integer.compare(uses.get(b), uses.get(a)));
    symbols.addAll(0, Symbol.FIXED);
    int firstLong =
        Math.min(symbols.size(), Math.max(Symbol.FIXED.size(), rangesFor(symbols).shortSymbols()));
    symbols
        .subList(firstLong, symbols.size())
        .sort((a, b) -> Boolean.compare(a.name().isEmpty(), b.name().isEmpty()));
    return symbols;
  }

  private Ranges rangesFor(List<Symbol> symbols) {
    for (int i = 0; i < symbols.size(); i++) {
      indexes.put(symbols.get(i), i);
    }
    if (!format.optimal()) {
      return Ranges.original();
    }
    Map<Kind, int[]> arguments = new EnumMap<>(Kind.class);
    int[] found = new int[steps.size()];
    for (Kind kind : Kind.values()) {
      int count = 0;
      for (Flatten.Step step : steps) {
        if (step.kind() == kind) {
          found[count++] = argument(step);
        }
      }
      Arrays.sort(found, 0, count);
      arguments.put(kind, Arrays.copyOf(found, count));
    }
    return ChooseRanges.apply(arguments, format.base());
  }

  private int argument(Flatten.Step step) {
    return step.symbol() == null ? step.number() : indexes.get(step.symbol());
  }

  private void writeNames(List<Symbol> symbols, ByteArrayOutputStream codes) {
    int listed = symbols.size();
    while (listed > 1 && symbols.get(listed - 1).name().isEmpty()) {
      listed--;
    }
    Ranges.writeNumber(symbols.size() - listed, format.base(), codes);
    for (int index = listed - 1; index >= 0; index--) {
      String name = symbols.get(index).name();
      for (int i = name.length() - 1; i >= 0; i--) {
        codes.write(format.codeOf(name.charAt(i)));
      }
      codes.write(format.codeOf(index == 0 ? ';' : ','));
    }
  }
}
