package ribbit.backend.ribn;

import ribbit.backend.graph.Instruction;
import ribbit.backend.graph.Operand;

/** The decoding instructions, in the order of their ranges in the {@code optimal} encoding. */
enum Kind {
  JUMP_SLOT(Instruction.Op.JUMP, false),
  JUMP_SYMBOL(Instruction.Op.JUMP, true),
  CALL_SLOT(Instruction.Op.CALL, false),
  CALL_SYMBOL(Instruction.Op.CALL, true),
  SET_SLOT(Instruction.Op.SET, false),
  SET_SYMBOL(Instruction.Op.SET, true),
  GET_SLOT(Instruction.Op.GET, false),
  GET_SYMBOL(Instruction.Op.GET, true),
  CONST_INTEGER(Instruction.Op.CONST, false),
  CONST_SYMBOL(Instruction.Op.CONST, true),
  PROCEDURE(Instruction.Op.CONST, false),
  SHARE(null, false),
  IF(Instruction.Op.IF, false);

  /** The instruction that this one makes; null for {@code SHARE}. */
  final Instruction.Op op;

  final boolean takesSymbol;

  Kind(Instruction.Op op, boolean takesSymbol) {
    this.op = op;
    this.takesSymbol = takesSymbol;
  }

  static Kind of(Instruction instruction) {
    if (instruction.operand() instanceof Operand.Procedure) {
      return PROCEDURE;
    }
    boolean symbol = instruction.operand() instanceof Operand.Symbol;
    return switch (instruction.op()) {
      case JUMP -> symbol ? JUMP_SYMBOL : JUMP_SLOT;
      case CALL -> symbol ? CALL_SYMBOL : CALL_SLOT;
      case SET -> symbol ? SET_SYMBOL : SET_SLOT;
      case GET -> symbol ? GET_SYMBOL : GET_SLOT;
      case CONST -> symbol ? CONST_SYMBOL : CONST_INTEGER;
      case IF -> IF;
    };
  }
}
