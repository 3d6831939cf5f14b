package ribbit.backend.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A node of the code graph. Those of one {@link Table} are equal only if they are the same. */
public final class Instruction implements Operand {
  /** The operations. A jump is a call with no next instruction. */
  public enum Op {
    JUMP,
    CALL,
    SET,
    GET,
    CONST,
    IF
  }

  private final Op op;
  private final Operand operand;
  private final Instruction next;
  private final int length;
  private final int treeSize;

  /** A later instruction, so placed that any suffix is a logarithmic number of leaps away. */
  private final Instruction leap;

  private Instruction(Op op, Operand operand, Instruction next) {
    this.op = op;
    this.operand = operand;
    this.next = next;
    this.length = next == null ? 1 : next.length + 1;
    if (next == null) {
      this.leap = this;
    } else {
      boolean leapsMatch =
          next.length - next.leap.length == next.leap.length - next.leap.leap.length;
      this.leap = leapsMatch ? next.leap.leap : next;
    }
    Instruction inner = inner();
    long size = 1L + (next == null ? 0 : next.treeSize) + (inner == null ? 0 : inner.treeSize);
    this.treeSize = (int) Math.min(size, Integer.MAX_VALUE);
  }

  public Op op() {
    return op;
  }

  public Operand operand() {
    return operand;
  }

  /**
   * Returns the next instruction (for an {@code if}, when the test fails), or null after a jump.
   */
  public Instruction next() {
    return next;
  }

  /** Returns the other branch of an {@code if}, the entry of a constant procedure, or null. */
  public Instruction inner() {
    if (operand instanceof Operand.Procedure procedure) {
      return procedure.entry();
    }
    return operand instanceof Instruction branch ? branch : null;
  }

  /** Returns how many instructions following {@link #next} passes, this one included. */
  public int length() {
    return length;
  }

  /** Returns the end of this chain that has at most so many instructions, and at least one. */
  public Instruction suffix(int most) {
    Instruction at = this;
    while (at.length > most) {
      at = at.leap.length >= most ? at.leap : at.next;
    }
    return at;
  }

  /** Returns how many instructions this one leads to if every join is copied. */
  public int treeSize() {
    return treeSize;
  }

  /** Returns every instruction that this one leads to, once each, itself first. */
  public List<Instruction> reachable() {
    Set<Instruction> seen = new LinkedHashSet<>();
    Deque<Instruction> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      for (Instruction at = pending.poll(); at != null && seen.add(at); at = at.next) {
        if (at.inner() != null) {
          pending.add(at.inner());
        }
      }
    }
    return new ArrayList<>(seen);
  }

  /** Makes instructions by hash-consing, so that equal tails of code are shared. */
  public static final class Table {
    private final Map<List<Object>, Instruction> made = new HashMap<>();

    /** Returns the instruction with these fields. {@code next} is null for a jump. */
    public Instruction make(Op op, Operand operand, Instruction next) {
      Object detail = operand;
      if (operand instanceof Operand.Index index) {
        detail = index.value();
      } else if (operand instanceof Operand.Procedure procedure) {
        detail = List.of(procedure.arity(), procedure.isKnown(), procedure.entry());
      }
      List<Object> key = Arrays.asList(op, detail, next);
      Instruction instruction = made.get(key);
      if (instruction == null) {
        instruction = new Instruction(op, operand, next);
        made.put(key, instruction);
      }
      return instruction;
    }
  }
}
