package ribbit.host.x86.assembler;

/** Encodes the few SSE instructions that fill and copy memory, and those on one double. */
final class Vectors {
  private static final int OPERAND_SIZE_PREFIX = 0x66;
  private static final int LOAD_DOUBLE = 0xf30f7e;
  private static final int STORE_DOUBLE = 0x660fd6;

  private Vectors() {}

  static void encode(Operands operands, Emitter emitter) {
    operands.expectCount(2);
    int code = operands.mnemonic().code();
    switch (operands.mnemonic().form()) {
      case VECTOR_MOVE -> {
        int place = operands.isMemory(0) ? 0 : 1;
        operands.require(
            !operands.isMemory(place) || operands.writtenSize(place) == Operand.UNSIZED);
        emitter.withExtension(
            code + 1 - place,
            Encoder.NATURAL,
            operands.vector(1 - place),
            operands.isMemory(place) ? operands.place(place) : asPlace(operands));
      }
      case VECTOR_PAIR ->
          emitter.withExtension(code, Encoder.NATURAL, operands.vector(0), asPlace(operands));
      default -> {
        if (operands.isMemory(0)) {
          operands.require(operands.place(0).size() % Long.BYTES == 0);
          emitter.withExtension(
              STORE_DOUBLE, Encoder.NATURAL, operands.vector(1), operands.place(0));
          return;
        }
        if (operands.isMemory(1)) {
          withDouble(LOAD_DOUBLE, operands, emitter);
          return;
        }
        operands.require(operands.register(1).size() == Long.BYTES);
        emitter.opcode(OPERAND_SIZE_PREFIX);
        emitter.withExtension(code, Long.BYTES, operands.vector(0), operands.register(1));
      }
    }
  }

  static void scalar(Operands operands, Emitter emitter) {
    operands.expectCount(2);
    withDouble(operands.mnemonic().code(), operands, emitter);
  }

  private static void withDouble(int code, Operands operands, Emitter emitter) {
    if (operands.mnemonic().form() == Mnemonic.Form.SCALAR_FROM_INTEGER) {
      Register source = operands.register(1);
      operands.require(source.size() >= Integer.BYTES);
      emitter.withExtension(code, source.size(), operands.vector(0), source);
      return;
    }
    Operand source = operands.isMemory(1) ? operands.place(1) : asPlace(operands);
    operands.require(!operands.isMemory(1) || source.size() % Long.BYTES == 0);
    if (operands.mnemonic().form() != Mnemonic.Form.SCALAR_TO_INTEGER) {
      emitter.withExtension(code, Encoder.NATURAL, operands.vector(0), source);
    } else {
      operands.require(operands.register(0).size() >= Integer.BYTES);
      emitter.withRegister(code, operands.size(0), operands.register(0), source);
    }
  }

  /** The second operand is encoded as the general register of the same number is. */
  private static Register asPlace(Operands operands) {
    return new Register("xmm", Encoder.NATURAL, operands.vector(1));
  }
}
