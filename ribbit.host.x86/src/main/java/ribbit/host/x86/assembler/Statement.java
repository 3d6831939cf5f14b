package ribbit.host.x86.assembler;

import java.util.List;

/** What a line puts into the program. */
sealed interface Statement {
  record Label(Symbol symbol) implements Statement {}

  record Equate(Symbol symbol, Expression value) implements Statement {}

  /** Bytes that are final, except for the fields that hold the values of expressions. */
  record Data(ByteSink bytes, List<Field> fields) implements Statement {}

  record Field(int offset, int width, Expression value) {}

  /**
   * An instruction.
   *
   * @param repeatPrefix the byte for {@code rep} or {@code repne}, or 0
   */
  record Instruction(int repeatPrefix, Mnemonic mnemonic, List<Operand> operands)
      implements Statement {}

  /** {@code times}, or {@code resb} and its kin. The body is data or an instruction. */
  record Repeat(Expression count, Statement body) implements Statement {}

  /** Padding to a power of two. The filler is one byte of data or code. */
  record Align(int alignment, Statement filler) implements Statement {}
}
