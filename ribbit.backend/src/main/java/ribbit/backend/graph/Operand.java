package ribbit.backend.graph;

import java.util.List;
import ribbit.api.ir.StandardPrimitives;

/** The second field of an instruction. */
public sealed interface Operand
    permits Instruction, Operand.Index, Operand.Symbol, Operand.Procedure {
  /** A stack slot, or for {@code const} a natural number. */
  record Index(int value) implements Operand {}

  /**
   * A constant procedure.
   *
   * @param arity twice the required parameters, plus 1 for a rest
   * @param isKnown whether its calls pass no count, though other calls do
   */
  record Procedure(int arity, boolean isKnown, Instruction entry) implements Operand {}

  /** A symbol, which may also hold a global variable. */
  final class Symbol implements Operand {
    public static final Symbol RIB = new Symbol("", StandardPrimitives.RIB);
    public static final Symbol FALSE = new Symbol("", "#f");
    public static final Symbol TRUE = new Symbol("", "#t");
    public static final Symbol EMPTY_LIST = new Symbol("", "()");

    /** The symbols that the machine sets, by their indexes. */
    public static final List<Symbol> FIXED = List.of(RIB, FALSE, TRUE, EMPTY_LIST);

    private final String name;
    private final String label;

    /** Makes a symbol with a {@code name} at run time, or "", and a {@code label} in listings. */
    public Symbol(String name, String label) {
      this.name = name;
      this.label = label;
    }

    public String name() {
      return name;
    }

    public String label() {
      return label;
    }
  }
}
