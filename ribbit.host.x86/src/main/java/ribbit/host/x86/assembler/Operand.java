package ribbit.host.x86.assembler;

/** An operand of an instruction, as written. */
sealed interface Operand
    permits Register, Operand.Vector, Operand.Stacked, Operand.Memory, Operand.Immediate {
  /** The size of an operand that has no size keyword. */
  int UNSIZED = 0;

  /** The width in bytes, or {@link #UNSIZED}. */
  int size();

  /** An SSE register. */
  record Vector(int number) implements Operand {
    @Override
    public int size() {
      return 16;
    }
  }

  /** An x87 register. */
  record Stacked(int number) implements Operand {
    @Override
    public int size() {
      return 10;
    }
  }

  /**
   * An address in brackets.
   *
   * @param displacementSize the size keyword within the brackets
   * @param relative whether {@code rel} applies, by keyword or by default
   */
  record Memory(int size, Expression address, int displacementSize, boolean relative)
      implements Operand {}

  /**
   * A number or the target of a branch.
   *
   * @param strict whether the operand must keep its size even if a shorter form would do
   * @param reach the size of the displacement that {@code short} or {@code near} asks for
   */
  record Immediate(int size, Expression value, boolean strict, int reach) implements Operand {}
}
