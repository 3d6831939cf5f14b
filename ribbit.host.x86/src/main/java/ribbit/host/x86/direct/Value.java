package ribbit.host.x86.direct;

/** An operand of the flow graph. */
sealed interface Value {
  /** {@code #f} is always in a register. */
  Fixed FALSE = new Fixed("rbp");

  Fixed TRUE = new Fixed("true_value");
  Fixed EMPTY_LIST = new Fixed("empty_list_value");

  /** A variable, which is given its value in one place. */
  record Variable(int number) implements Value {}

  /** An integer whose tagged form fits in an instruction. */
  record Small(int value) implements Value {}

  /** An address that the assembler knows. */
  record Fixed(String name) implements Value {}
}
