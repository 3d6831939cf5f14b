package ribbit.host.x86.assembler;

import static ribbit.host.x86.assembler.Operand.UNSIZED;

import ribbit.host.x86.assembler.Mnemonic.Form;
import ribbit.host.x86.assembler.Operand.Immediate;
import ribbit.host.x86.assembler.Statement.Instruction;

/** Encodes jumps, calls and loops, and chooses between the short and the near form of a jump. */
final class Branches {
  static final int SHORT_SIZE = 2;

  private Branches() {}

  static void encode(Operands operands, Emitter emitter) {
    operands.expectCount(1);
    Form form = operands.mnemonic().form();
    int code = operands.mnemonic().code();
    if (!operands.isImmediate(0)) {
      int size = operands.writtenSize(0);
      operands.require((form == Form.JUMP || form == Form.CALL) && (size == UNSIZED || size == 8));
      emitter.withExtension(0xff, Encoder.NATURAL, form == Form.JUMP ? 4 : 2, operands.place(0));
      return;
    }
    Immediate operand = operands.target();
    Value target = emitter.evaluate(operand.value());
    boolean isShort = form == Form.LOOP || operand.reach() == 1;
    if (isRelaxable(form, operand)) {
      emitter.markUnsettled();
      isShort =
          target.isUnknown() || (target.isAddress() && reaches(emitter.start(), target.number()));
    }
    emitter.opcode(
        switch (form) {
          case JUMP -> isShort ? 0xeb : 0xe9;
          case CONDITIONAL_JUMP -> (isShort ? 0x70 : 0x0f80) + code;
          case CALL -> 0xe8;
          default -> code;
        });
    operands.require(form != Form.CALL || !isShort);
    operands.require(form != Form.LOOP || operand.reach() == UNSIZED);
    operands.require(!isShort || !target.isScalar() || target.stability() == Value.PROVISIONAL);
    emitter.relative(target, isShort ? 1 : 4);
  }

  /** Returns the target of a jump whose size is ours to choose, or null for any other statement. */
  static Expression relaxableTarget(Statement statement) {
    return statement instanceof Instruction instruction
            && instruction.operands().size() == 1
            && instruction.operands().get(0) instanceof Immediate operand
            && isRelaxable(instruction.mnemonic().form(), operand)
        ? operand.value()
        : null;
  }

  /** The size of a relaxable jump between two offsets. */
  static int size(Instruction jump, long from, long to) {
    return reaches(from, to) ? SHORT_SIZE : jump.mnemonic().form() == Form.JUMP ? 5 : 6;
  }

  /** How much further on the target of a short jump could be; negative if it is too far already. */
  static long slack(long from, long to) {
    return Byte.MAX_VALUE - (to - from - SHORT_SIZE);
  }

  private static boolean isRelaxable(Form form, Immediate operand) {
    return (form == Form.JUMP || form == Form.CONDITIONAL_JUMP)
        && operand.reach() == UNSIZED
        && !operand.strict();
  }

  private static boolean reaches(long from, long to) {
    long distance = to - from - SHORT_SIZE;
    return distance == (byte) distance;
  }
}
