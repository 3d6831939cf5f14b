package ribbit.backend.ribn;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import ribbit.backend.graph.Instruction;
import ribbit.backend.graph.Operand;
import ribbit.backend.graph.Operand.Symbol;

/** Reads a RIBN into a code graph, as a virtual machine does when it starts. */
final class Decoder {
  private final byte[] stored;
  private final Format format;
  private final Ranges ranges;
  private final Instruction.Table table;
  private int at;

  /** The indexes that the incremental encoding gives next, by the argument that asks for them. */
  private int[] cursors = {};

  /** Takes the RIBN after any decompression. {@code sizes} matter only to {@code optimal}. */
  Decoder(byte[] stored, Format format, List<Integer> sizes, Instruction.Table table) {
    this.stored = stored;
    this.format = format;
    this.ranges = format.optimal() ? Ranges.optimal(sizes) : Ranges.original();
    this.table = table;
  }

  /** Says where the cursors of the incremental encoding start. */
  Decoder startingAt(int[] starts) {
    cursors = starts.clone();
    return this;
  }

  /**
   * Returns the program's first instruction.
   *
   * @param known the symbols that were encoded, which are kept, labels and all, if their names
   *     agree
   */
  Instruction decode(List<Symbol> known) {
    List<String> names = names();
    List<Symbol> symbols = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      boolean agrees = i < known.size() && known.get(i).name().equals(name);
      symbols.add(agrees ? known.get(i) : new Symbol(name, name.isEmpty() ? "symbol" + i : name));
    }
    return instructions(symbols);
  }

  private List<String> names() {
    List<String> names =
        new ArrayList<>(Collections.nCopies(format.incremental() ? 0 : number(0), ""));
    StringBuilder name = new StringBuilder();
    for (int c = 0; c != ';'; ) {
      c = stored[at++] & 0xFF;
      if (c == ',' || c == ';') {
        names.add(name.reverse().toString());
        name.setLength(0);
      } else {
        name.append((char) c);
      }
    }
    Collections.reverse(names);
    return names;
  }

  private Instruction instructions(List<Symbol> symbols) {
    Deque<Instruction> stack = new ArrayDeque<>();
    while (true) {
      int code = code();
      Ranges.Range range = ranges.rangeOf(code);
      Kind kind = range.kind();
      int argument = range.isLong() ? number(code - range.start()) : code - range.start();
      Operand operand;
      if (kind == Kind.SHARE) {
        Instruction tail = stack.element();
        for (int i = 0; i < argument; i++) {
          tail = tail.next();
        }
        stack.push(tail);
        continue;
      } else if (kind == Kind.PROCEDURE && stack.size() == 1) {
        return stack.pop();
      } else if (kind == Kind.PROCEDURE) {
        operand =
            format.marksKnown()
                ? new Operand.Procedure(argument / 2, argument % 2 == 1, stack.pop())
                : new Operand.Procedure(argument, false, stack.pop());
      } else if (kind == Kind.IF) {
        operand = stack.pop();
      } else {
        operand =
            kind.takesSymbol ? symbols.get(indexOf(kind, argument)) : new Operand.Index(argument);
      }
      stack.push(table.make(kind.op, operand, kind.op == Instruction.Op.JUMP ? null : stack.pop()));
    }
  }

  private int indexOf(Kind kind, int argument) {
    int index = argument < cursors.length ? cursors[argument] : argument - cursors.length;
    if (argument < Math.min(cursors.length, SymbolTable.LATEST_SET)) {
      cursors[argument]++;
    }
    if (kind == Kind.SET_SYMBOL && format.ordersDefinitions()) {
      cursors[SymbolTable.LATEST_SET] = index;
    }
    return index;
  }

  private int code() {
    return format.codeOf(stored[at++] & 0xFF);
  }

  private int number(int start) {
    int half = format.base() / 2;
    int accumulator = start;
    int code = code();
    for (; code >= half; code = code()) {
      accumulator = accumulator * half + code - half;
    }
    return accumulator * half + code;
  }
}
