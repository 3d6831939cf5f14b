package ribbit.host.x86.assembler;

import static ribbit.host.x86.assembler.Operand.UNSIZED;

import ribbit.host.x86.assembler.Operand.Immediate;
import ribbit.host.x86.assembler.Statement.Instruction;

/** Chooses the encoding of an instruction; where several would do, the one that NASM chooses. */
final class Encoder {
  /** The size to give the emitter for an operation that needs no prefix to have its size. */
  static final int NATURAL = 4;

  private final Emitter emitter;
  private final Operands operands;
  private final int code;

  private Encoder(Instruction instruction, Emitter emitter) {
    this.emitter = emitter;
    this.operands = new Operands(instruction.mnemonic(), instruction.operands());
    this.code = instruction.mnemonic().code();
  }

  static void encode(Instruction instruction, Emitter emitter) {
    if (instruction.repeatPrefix() != 0) {
      emitter.opcode(instruction.repeatPrefix());
    }
    new Encoder(instruction, emitter).encode();
  }

  private void encode() {
    switch (operands.mnemonic().form()) {
      case PLAIN, STRING -> plain(code);
      case ARITHMETIC -> arithmetic();
      case TEST -> test();
      case MOVE -> move();
      case EXTEND -> extend();
      case LOAD_ADDRESS -> loadAddress();
      case EXCHANGE -> exchange();
      case PUSH -> push();
      case POP -> stackOperation(0x58, 0x8f, 0);
      case UNARY -> unary();
      case MULTIPLY -> multiply();
      case SHIFT -> shift();
      case DOUBLE_SHIFT -> doubleShift();
      case BIT_TEST -> bitTest();
      case LOAD -> load(code);
      case STORE -> store(code);
      case BYTE_SWAP -> byteSwap();
      case SET -> set();
      case JUMP, CONDITIONAL_JUMP, LOOP, CALL -> Branches.encode(operands, emitter);
      case RETURN -> returnToCaller();
      case ENTER -> withImmediates(code, 2, 1);
      case INTERRUPT -> withImmediates(code, 1);
      case VECTOR_MOVE, VECTOR_PAIR, VECTOR_FROM_GENERAL -> Vectors.encode(operands, emitter);
      case SCALAR, SCALAR_FROM_INTEGER, SCALAR_TO_INTEGER -> Vectors.scalar(operands, emitter);
      case FLOAT_STACK -> FloatStack.encode(operands, emitter);
    }
  }

  private void plain(int opcode) {
    operands.expectCount(0);
    emitter.opcode(opcode);
  }

  private void arithmetic() {
    operands.expectCount(2);
    if (!operands.isImmediate(1)) {
      eitherDirection(8 * code);
      return;
    }
    int size = operands.sizeWithImmediate();
    if (size > 1 && takesSignedByte(1, size)) {
      emitter.withExtension(0x83, size, code, operands.place(0));
      emitter.immediate(value(1, operands.writtenSize(1)), 1, size);
    } else {
      withFullImmediate(8 * code + 4, 0x80, code, size);
    }
  }

  private void test() {
    operands.expectCount(2);
    if (operands.isImmediate(1)) {
      withFullImmediate(0xa8, 0xf6, 0, operands.sizeWithImmediate());
    } else {
      symmetric(0x84, operands.isRegister(1) ? 1 : 0);
    }
  }

  private void withFullImmediate(int accumulatorOpcode, int opcode, int extension, int size) {
    if (operands.isAccumulator(0)) {
      emitter.opcode(sized(accumulatorOpcode, size), size);
    } else {
      emitter.withExtension(sized(opcode, size), size, extension, operands.place(0));
    }
    fullImmediate(1, size);
  }

  private void move() {
    operands.expectCount(2);
    if (!operands.isImmediate(1)) {
      eitherDirection(0x88);
      return;
    }
    int size = operands.sizeWithImmediate();
    boolean signExtended = size == 8 && operands.writtenSize(1) == 4;
    if (operands.isMemory(0) || signExtended) {
      emitter.withExtension(sized(0xc6, size), size, 0, operands.place(0));
      emitter.immediate(value(1, signExtended ? 4 : size), Math.min(size, 4), size);
      return;
    }
    Immediate immediate = operands.immediate(1, size);
    Value value = emitter.evaluate(immediate.value());
    if (size == 8 && !immediate.strict() && emitter.mayShorten(value)) {
      if (value.number() >>> 32 == 0) {
        // Writing the low half of a register clears the high half.
        size = 4;
      } else if (value.number() == (int) value.number()) {
        emitter.withExtension(0xc7, 8, 0, operands.place(0));
        emitter.immediate(value, 4, 8);
        return;
      }
    }
    emitter.opcodeWithRegister(size == 1 ? 0xb0 : 0xb8, size, operands.register(0));
    emitter.immediate(value, size, size);
  }

  private void extend() {
    operands.expectCount(2);
    Register target = operands.register(0);
    Operand source = operands.place(1);
    if (code == 0x63 || (code == 0x0fbe && source.size() == 4)) {
      operands.require(target.size() == 8 && (source.size() == 4 || source.size() == UNSIZED));
      emitter.withRegister(0x63, 8, target, source);
    } else {
      int sourceSize = target.size() == 2 && source.size() == UNSIZED ? 1 : source.size();
      operands.require((sourceSize == 1 || sourceSize == 2) && sourceSize < target.size());
      emitter.withRegister(sized(code, sourceSize), target.size(), target, source);
    }
  }

  private void loadAddress() {
    operands.expectCount(2);
    Register target = operands.register(0);
    operands.require(target.size() > 1 && operands.isMemory(1));
    emitter.withRegister(code, target.size(), target, operands.place(1));
  }

  private void exchange() {
    operands.expectCount(2);
    int size = operands.commonSize();
    int other = operands.isAccumulator(0) ? 1 : 0;
    // The short form of `xchg eax, eax` is `nop`, which would not clear the high half of rax.
    if (size > 1
        && operands.isAccumulator(1 - other)
        && operands.isRegister(other)
        && !(size == 4 && operands.isAccumulator(other))) {
      emitter.opcodeWithRegister(0x90, size, operands.register(other));
    } else {
      symmetric(code, operands.isRegister(0) ? 0 : 1);
    }
  }

  private void push() {
    operands.expectCount(1);
    if (!operands.isImmediate(0)) {
      stackOperation(0x50, 0xff, 6);
      return;
    }
    int size = operands.writtenSize(0) == 2 ? 2 : 8;
    // `dword` names the width of the immediate; eight bytes are pushed all the same.
    boolean signedByte = takesSignedByte(0, operands.writtenSize(0) == 4 ? 4 : size);
    emitter.opcode(signedByte ? 0x6a : 0x68, size == 2 ? 2 : NATURAL);
    emitter.immediate(value(0, operands.writtenSize(0)), signedByte ? 1 : Math.min(size, 4), size);
  }

  private void stackOperation(int registerOpcode, int memoryOpcode, int extension) {
    operands.expectCount(1);
    operands.require(operands.writtenSize(0) == 2 || operands.writtenSize(0) == 8);
    int size = operands.size(0) == 2 ? 2 : NATURAL;
    if (operands.isRegister(0)) {
      emitter.opcodeWithRegister(registerOpcode, size, operands.register(0));
    } else {
      emitter.withExtension(memoryOpcode, size, extension, operands.place(0));
    }
  }

  private void unary() {
    operands.expectCount(1);
    int size = operands.size(0);
    emitter.withExtension(sized(code >> 8, size), size, code & 7, operands.place(0));
  }

  private void multiply() {
    int last = operands.count() - 1;
    if (last <= 0) {
      unary();
    } else if (!operands.isImmediate(last)) {
      load(0x0faf);
    } else {
      Register target = operands.register(0);
      int size = last == 1 ? target.size() : operands.commonSize();
      operands.require(last <= 2 && size > 1);
      if (takesSignedByte(last, size)) {
        emitter.withRegister(0x6b, size, target, operands.place(last - 1));
        emitter.immediate(value(last, operands.writtenSize(last)), 1, size);
      } else {
        emitter.withRegister(0x69, size, target, operands.place(last - 1));
        fullImmediate(last, size);
      }
    }
  }

  private void shift() {
    operands.expectCount(2);
    operands.require(operands.writtenSize(0) != UNSIZED);
    int size = operands.size(0);
    if (operands.isCl(1)) {
      emitter.withExtension(sized(0xd2, size), size, code, operands.place(0));
      return;
    }
    Immediate immediate = operands.immediate(1, 1);
    Value count = emitter.evaluate(immediate.value());
    boolean byOne =
        immediate.size() == UNSIZED
            && emitter.mayShorten(count)
            && (count.isUnknown() ? !immediate.strict() : count.number() == 1);
    emitter.withExtension(sized(byOne ? 0xd0 : 0xc0, size), size, code, operands.place(0));
    if (!byOne) {
      emitter.immediate(count, 1, 1);
    }
  }

  private void doubleShift() {
    operands.expectCount(3);
    int opcode = operands.isCl(2) ? code + 1 : code;
    emitter.withRegister(
        opcode, operands.commonWideSize(), operands.register(1), operands.place(0));
    if (!operands.isCl(2)) {
      emitter.immediate(value(2, UNSIZED), 1, 1);
    }
  }

  private void bitTest() {
    operands.expectCount(2);
    if (operands.isImmediate(1)) {
      operands.require(operands.writtenSize(0) > 1);
      emitter.withExtension(0x0fba, operands.size(0), code, operands.place(0));
      emitter.immediate(value(1, 1), 1, 1);
    } else {
      emitter.withRegister(
          0x0f83 + 8 * code, operands.commonWideSize(), operands.register(1), operands.place(0));
    }
  }

  private void load(int opcode) {
    operands.expectCount(2);
    emitter.withRegister(
        opcode, operands.commonWideSize(), operands.register(0), operands.place(1));
  }

  private void store(int byteOpcode) {
    operands.expectCount(2);
    symmetric(byteOpcode, 1);
  }

  private void byteSwap() {
    operands.expectCount(1);
    operands.require(operands.register(0).size() >= 4);
    emitter.opcodeWithRegister(code, operands.size(0), operands.register(0));
  }

  private void set() {
    operands.expectCount(1);
    operands.require(operands.writtenSize(0) <= 1);
    emitter.withExtension(code, 1, 0, operands.place(0));
  }

  private void returnToCaller() {
    if (operands.count() == 0) {
      plain(0xc3);
    } else {
      withImmediates(0xc2, 2);
    }
  }

  private void withImmediates(int opcode, int... widths) {
    operands.expectCount(widths.length);
    emitter.opcode(opcode);
    for (int i = 0; i < widths.length; i++) {
      emitter.immediate(
          value(i, operands.count() == 1 ? widths[i] : UNSIZED), widths[i], widths[i]);
    }
  }

  /** Encodes a pair of opcodes of which the second, two higher, loads the first operand. */
  private void eitherDirection(int storeOpcode) {
    boolean loads = operands.isMemory(1);
    symmetric(loads ? storeOpcode + 2 : storeOpcode, loads ? 0 : 1);
  }

  /** Encodes two operands of one size, with the given one in the register field. */
  private void symmetric(int byteOpcode, int register) {
    int size = operands.commonSize();
    emitter.withRegister(
        sized(byteOpcode, size), size, operands.register(register), operands.place(1 - register));
  }

  private boolean takesSignedByte(int index, int size) {
    if (operands.writtenSize(index) == 1) {
      return true;
    }
    Immediate immediate = operands.immediate(index, size);
    Value value = emitter.evaluate(immediate.value());
    return !immediate.strict()
        && emitter.mayShorten(value)
        && Emitter.extendsTo(value.number(), 1, Math.min(size, 4));
  }

  /** Writes an immediate as wide as the operation, or of four bytes if that has eight. */
  private void fullImmediate(int index, int size) {
    emitter.immediate(value(index, size), Math.min(size, 4), size);
  }

  private Value value(int index, int allowedSize) {
    return emitter.evaluate(operands.immediate(index, allowedSize).value());
  }

  /** An opcode for bytes is followed by the one for all the wider sizes. */
  private static int sized(int byteOpcode, int size) {
    return size == 1 ? byteOpcode : byteOpcode + 1;
  }
}
