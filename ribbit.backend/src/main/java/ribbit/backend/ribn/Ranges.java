package ribbit.backend.ribn;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** How the codes of a base are divided among the decoding instructions. */
final class Ranges {
  /** Consecutive codes. In a long range, the offset starts a number that further codes finish. */
  record Range(Kind kind, boolean isLong, int start, int size) {}

  private final List<Range> ranges = new ArrayList<>();
  private final Map<Kind, Range> shorts = new EnumMap<>(Kind.class);
  private final Map<Kind, Range> longs = new EnumMap<>(Kind.class);
  private int end;

  private Ranges() {}

  static Ranges original() {
    Ranges table = new Ranges();
    table.addOriginal(Kind.JUMP_SYMBOL, 20, Kind.JUMP_SLOT, Kind.JUMP_SYMBOL);
    table.addOriginal(Kind.CALL_SYMBOL, 30, Kind.CALL_SLOT, Kind.CALL_SYMBOL);
    table.addOriginal(Kind.SET_SLOT, 0, Kind.SET_SLOT, Kind.SET_SYMBOL);
    table.addOriginal(Kind.GET_SLOT, 10, Kind.GET_SLOT, Kind.GET_SYMBOL);
    table.addOriginal(Kind.CONST_INTEGER, 11, Kind.CONST_INTEGER, Kind.CONST_SYMBOL);
    table.add(Kind.PROCEDURE, false, 4);
    table.add(Kind.PROCEDURE, true, 1);
    table.add(Kind.IF, false, 1);
    return table;
  }

  /** Takes the 25 sizes: a short and a long one for each kind, but only a short one for if. */
  static Ranges optimal(List<Integer> sizes) {
    Ranges table = new Ranges();
    Iterator<Integer> size = sizes.iterator();
    for (Kind kind : Kind.values()) {
      table.add(kind, false, size.next());
      if (kind != Kind.IF) {
        table.add(kind, true, size.next());
      }
    }
    return table;
  }

  private void addOriginal(Kind shortKind, int shortSize, Kind integer, Kind symbol) {
    add(shortKind, false, shortSize);
    add(integer, true, 1);
    add(symbol, true, 2);
  }

  private void add(Kind kind, boolean isLong, int size) {
    Range range = new Range(kind, isLong, end, size);
    ranges.add(range);
    (isLong ? longs : shorts).put(kind, range);
    end += size;
  }

  List<Integer> sizes() {
    List<Integer> sizes = new ArrayList<>();
    ranges.forEach(range -> sizes.add(range.size()));
    return sizes;
  }

  /** Returns how many symbols some instruction can name in a single code. */
  int shortSymbols() {
    int most = 0;
    for (Range range : shorts.values()) {
      most = Math.max(most, range.kind().takesSymbol ? range.size() : 0);
    }
    return most;
  }

  Range rangeOf(int code) {
    for (Range range : ranges) {
      if (code < range.start() + range.size()) {
        return range;
      }
    }
    throw new IllegalArgumentException("code " + code + " is in no range");
  }

  boolean canWrite(Kind kind, int argument) {
    return argument < shorts.get(kind).size() || longs.get(kind).size() > 0;
  }

  /** Writes one decoding instruction, in as few codes as its ranges allow. */
  void write(Kind kind, int argument, int base, ByteArrayOutputStream codes) {
    Range range = shorts.get(kind);
    if (range != null && argument < range.size()) {
      codes.write(range.start() + argument);
      return;
    }
    range = longs.get(kind);
    int half = base / 2;
    long scale = half;
    while (argument / scale >= range.size()) {
      scale *= half;
    }
    codes.write(range.start() + (int) (argument / scale));
    writeDigits(argument, scale, half, codes);
  }

  /** Writes a number whose accumulator starts from 0. */
  static void writeNumber(int number, int base, ByteArrayOutputStream codes) {
    long scale = base / 2;
    while (number >= scale) {
      scale *= base / 2;
    }
    writeDigits(number, scale, base / 2, codes);
  }

  /** Writes {@code number % limit}. Every digit but the last has {@code half} added. */
  private static void writeDigits(int number, long limit, int half, ByteArrayOutputStream codes) {
    for (long scale = limit / half; scale > 0; scale /= half) {
      codes.write((int) (number / scale % half) + (scale > 1 ? half : 0));
    }
  }
}
