package ribbit.host.x86.assembler;

/** A statement in its place in the program, with the size that the latest pass gave it. */
final class Slot {
  final Statement statement;
  final int line;
  int size;

  /** Whether no later pass needs to look at the statement's operands. */
  boolean settled;

  /** For a relaxable jump straight to a label, that label, once it is known to be one. */
  Symbol jumpTarget;

  boolean jumpsForward;

  Slot(Statement statement, int line, int size, boolean settled) {
    this.statement = statement;
    this.line = line;
    this.size = size;
    this.settled = settled;
  }
}
