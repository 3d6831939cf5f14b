package ribbit.host.jvm.runtime;

/** Gives a key for a {@code switch}, which is negative for a value of any other kind. */
public final class Choices {
  private Choices() {}

  /** Makes the symbols as {@link Machine} does, but with their indexes. */
  public static void makeSymbols(String names) {
    Machine.makeSymbols(names);
    for (int i = 0; i < Machine.symbols.length; i++) {
      Machine.symbols[i] = new IndexedSymbol(Machine.symbols[i], i);
    }
  }

  public static int keyOf(Object value) {
    return value instanceof Integer small ? small : -1;
  }

  public static int indexOf(Object value) {
    return value instanceof IndexedSymbol symbol ? symbol.index : -1;
  }
}
