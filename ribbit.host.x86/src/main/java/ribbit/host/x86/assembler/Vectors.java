package ribbit.host.x86.assembler;

/** Encodes the few SSE instructions that fill and copy memory. */
final class Vectors {
  private static final int OPERAND_SIZE_PREFIX = 0x66;

  private Vectors() {}

  static void encode(Operands operands, Emitter emitter) {
    operands.expectCount(2);
    int code = operands.mnemonic().code();
    switch (operands.mnemonic().form()) {
      case VECTOR_MOVE -> {
        int memory = operands.isMemory(0) ? 0 : 1;
        operands.require(
            operands.isMemory(memory) && operands.writtenSize(memory) == Operand.UNSIZED);
        emitter.withExtension(
            code + 1 - memory,
            Encoder.NATURAL,
            operands.vector(1 - memory),
            operands.place(memory));
      }
      case VECTOR_PAIR -> {
        // It is encoded as the general register of the same number is.
        Register source = new Register("xmm", Encoder.NATURAL, operands.vector(1));
        emitter.withExtension(code, Encoder.NATURAL, operands.vector(0), source);
      }
      default -> {
        operands.require(operands.register(1).size() == Long.BYTES);
        emitter.opcode(OPERAND_SIZE_PREFIX);
        emitter.withExtension(code, Long.BYTES, operands.vector(0), operands.register(1));
      }
    }
  }
}
