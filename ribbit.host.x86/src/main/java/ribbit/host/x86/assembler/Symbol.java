package ribbit.host.x86.assembler;

/** A label or a name defined by {@code equ}, with the value that the latest pass gave it. */
final class Symbol implements Expression {
  final String name;

  /** The line that first mentions the symbol. */
  final int line;

  /** For a label, the stretch of fixed sizes that it lies in; see {@link Evaluator#stretch}. */
  int stretch;

  private Value value;
  private Block block;

  /** Leaves out the drift of the block, so that all the labels of a block can move at once. */
  private long offset;

  Symbol(String name, int line) {
    this.name = name;
    this.line = line;
  }

  boolean isDefined() {
    return value != null || block != null;
  }

  boolean isLabel() {
    return block != null;
  }

  /** The distance of a label from the start of the program. */
  long offset() {
    return offset + block.drift;
  }

  Value value() {
    if (block != null) {
      return Value.address(offset());
    }
    return value != null ? value : Value.UNKNOWN;
  }

  void place(Block home, long newOffset) {
    block = home;
    offset = newOffset - home.drift;
  }

  void equate(Value newValue) {
    value = newValue;
  }
}
