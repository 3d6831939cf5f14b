package ribbit.host.x86.direct;

import java.util.List;

/** The roles and names of registers. An operand is its text: a register, memory or a constant. */
final class Registers {
  /** These hold variables, and in this order the first arguments of a call. */
  static final List<String> VARIABLES =
      List.of("rsi", "rbx", "r8", "r9", "r10", "r11", "r14", "r15");

  static final String RESULT = VARIABLES.get(0);

  /** These hold nothing between steps. Primitives take their arguments in them, in this order. */
  static final List<String> SCRATCH = List.of("rax", "rdx", "rcx");

  private Registers() {}

  static boolean isRegister(String operand) {
    return VARIABLES.contains(operand) || SCRATCH.contains(operand) || operand.equals("rbp");
  }

  static boolean isMemory(String operand) {
    return operand.endsWith("]");
  }

  static boolean isConstant(String operand) {
    return !isRegister(operand) && !isMemory(operand);
  }

  /** Returns where a call puts an argument. */
  static String argument(int index) {
    return index < VARIABLES.size()
        ? VARIABLES.get(index)
        : "qword [arguments + " + Long.BYTES * index + "]";
  }

  static String half(String register) {
    return Character.isDigit(register.charAt(1)) ? register + "d" : "e" + register.substring(1);
  }

  static String lowByte(String register) {
    if (Character.isDigit(register.charAt(1))) {
      return register + "b";
    }
    return register.substring(1, register.endsWith("x") ? 2 : 3) + "l";
  }
}
