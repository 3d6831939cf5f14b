package ribbit.backend.ribn;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ribbit.backend.graph.Instruction;
import ribbit.backend.graph.Operand;

/** Lists the decoding instructions that rebuild a code graph, which they do from its end. */
final class Flatten {
  /** What is not inside a named procedure. */
  static final String TOP_LEVEL = "(top level and constants)";

  /**
   * One decoding instruction.
   *
   * @param symbol its argument, or null if that is {@code number}
   * @param owner the top-level procedure that it is part of
   * @param defines whether it is the set of a definition that a {@link Layout} keeps apart
   */
  record Step(Kind kind, Operand.Symbol symbol, int number, String owner, boolean defines) {
    Step(Kind kind, Operand.Symbol symbol, int number, String owner) {
      this(kind, symbol, number, owner, false);
    }
  }

  private final List<Step> steps = new ArrayList<>();
  private final Format format;

  private Flatten(Format format) {
    this.format = format;
  }

  static Layout apply(Instruction entry, Format format) {
    List<List<Step>> definitions = new ArrayList<>();
    Set<Operand.Symbol> defined = new HashSet<>();
    Instruction rest = entry;
    while (format.ordersDefinitions()
        && rest.operand() instanceof Operand.Procedure
        && rest.next().op() == Instruction.Op.SET
        && rest.next().operand() instanceof Operand.Symbol symbol
        && defined.add(symbol)) {
      Flatten definition = new Flatten(format);
      definition.steps.add(new Step(Kind.SET_SYMBOL, symbol, 0, TOP_LEVEL, true));
      definition.add(rest, TOP_LEVEL);
      definitions.add(definition.steps);
      rest = rest.next().next();
    }
    Collections.reverse(definitions);
    Flatten pass = new Flatten(format);
    pass.sequence(rest, null, TOP_LEVEL);
    return Layout.of(pass.steps, definitions);
  }

  /** Pushes the code from {@code first} on a decoding stack whose top is {@code sibling}. */
  private void sequence(Instruction first, Instruction sibling, String owner) {
    Instruction join = format.optimal() && sibling != null ? join(first, sibling) : null;
    if (join != null) {
      steps.add(new Step(Kind.SHARE, null, sibling.length() - join.length(), owner));
    }
    Deque<Instruction> reversed = new ArrayDeque<>();
    for (Instruction at = first; at != join; at = at.next()) {
      reversed.push(at);
    }
    for (Instruction instruction : reversed) {
      add(instruction, owner);
    }
  }

  private void add(Instruction instruction, String owner) {
    Kind kind = Kind.of(instruction);
    Operand operand = instruction.operand();
    if (operand instanceof Instruction then) {
      sequence(then, instruction.next(), owner);
      steps.add(new Step(kind, null, 0, owner));
    } else if (operand instanceof Operand.Procedure procedure) {
      Instruction next = instruction.next();
      String name =
          owner.equals(TOP_LEVEL)
                  && next.op() == Instruction.Op.SET
                  && next.operand() instanceof Operand.Symbol symbol
              ? symbol.label()
              : owner;
      sequence(procedure.entry(), null, name);
      int marked = 2 * procedure.arity() + (procedure.isKnown() ? 1 : 0);
      steps.add(new Step(kind, null, format.marksKnown() ? marked : procedure.arity(), name));
    } else if (operand instanceof Operand.Symbol symbol) {
      steps.add(new Step(kind, symbol, 0, owner));
    } else {
      steps.add(new Step(kind, null, ((Operand.Index) operand).value(), owner));
    }
  }

  /** Returns where two chains meet, or null. A lone jump is as short as sharing it. */
  private static Instruction join(Instruction first, Instruction second) {
    Instruction a = first.suffix(second.length());
    Instruction b = second.suffix(first.length());
    while (a != b && a.next() != null) {
      a = a.next();
      b = b.next();
    }
    return a == b && a.next() != null ? a : null;
  }
}
