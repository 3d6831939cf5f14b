package ribbit.host.jvm.runtime;

/** A symbol of the program's text, which knows its place in {@link Machine#symbols}. */
final class IndexedSymbol extends Rib {
  final int index;

  IndexedSymbol(Rib plain, int index) {
    super(plain.field0, plain.field1, plain.field2);
    this.index = index;
  }
}
