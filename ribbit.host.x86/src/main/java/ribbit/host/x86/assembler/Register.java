package ribbit.host.x86.assembler;

import java.util.HashMap;
import java.util.Map;

/**
 * A general register.
 *
 * @param size the width in bytes
 * @param number the encoding from 0 to 15, whose fourth bit goes in the REX prefix
 */
record Register(String name, int size, int number) implements Operand, Expression {
  private static final Map<String, Register> BY_NAME = table();

  /** Returns the register with this lower-case name, or null. */
  static Register named(String name) {
    return BY_NAME.get(name);
  }

  boolean isAccumulator() {
    return number == 0;
  }

  /** Whether this is ah, ch, dh or bh, whose numbers mean spl to dil after a REX prefix. */
  boolean isHighByte() {
    return size == 1 && name.charAt(1) == 'h';
  }

  boolean needsRex() {
    return number >= 8 || (size == 1 && number >= 4 && !isHighByte());
  }

  private static Map<String, Register> table() {
    Map<String, Register> table = new HashMap<>(128);
    String[] words = {"ax", "cx", "dx", "bx", "sp", "bp", "si", "di"};
    for (int number = 0; number < 8; number++) {
      String word = words[number];
      if (number < 4) {
        add(table, word.charAt(0) + "l", 1, number);
        add(table, word.charAt(0) + "h", 1, number + 4);
      } else {
        add(table, word + "l", 1, number);
      }
      add(table, word, 2, number);
      add(table, "e" + word, 4, number);
      add(table, "r" + word, 8, number);
    }
    for (int number = 8; number < 16; number++) {
      add(table, "r" + number + "b", 1, number);
      add(table, "r" + number + "w", 2, number);
      add(table, "r" + number + "d", 4, number);
      add(table, "r" + number, 8, number);
    }
    return table;
  }

  private static void add(Map<String, Register> table, String name, int size, int number) {
    table.put(name, new Register(name, size, number));
  }
}
