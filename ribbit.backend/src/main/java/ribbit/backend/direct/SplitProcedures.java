package ribbit.backend.direct;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import ribbit.api.Position;
import ribbit.api.Source;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;

/** Moves parts of large procedures into procedures of their own. The result has one form. */
final class SplitProcedures {
  /** What the call that replaces a part weighs. */
  private static final int CALL_WEIGHT = 3;

  /**
   * A part this light stays where it is. Reading a variable from a frame weighs no more, and as a
   * call it would be a pause, with code to save all the other operands.
   */
  private static final int LIGHT = 12;

  private record Piece(Expr code, int weight) {}

  private final int most;

  private SplitProcedures(int most) {
    this.most = most;
  }

  static Program apply(Program program, int most) {
    Position nowhere = new Position(new Source("", ""), 0, 0);
    return program.withForms(
        List.of(new SplitProcedures(most).split(Expr.sequence(program.forms(), nowhere)).code()));
  }

  private Piece split(Expr expression) {
    List<Piece> pieces = new ArrayList<>();
    for (Expr child : expression.children()) {
      pieces.add(split(child));
    }
    if (expression instanceof Expr.Sequence) {
      return sequence(pieces, expression.position());
    }
    // A procedure's body is code of its own, unless it is local and so may become a loop.
    boolean mayBeLoop =
        expression instanceof Expr.Define define && define.variable() instanceof Local;
    int weight =
        expression instanceof Expr.Call call && call.primitive().isEmpty() ? CALL_WEIGHT : 1;
    for (int i = 0; i < pieces.size(); i++) {
      if (pieces.get(i).code() instanceof Expr.Lambda && !mayBeLoop) {
        pieces.set(i, new Piece(pieces.get(i).code(), CALL_WEIGHT));
      }
      weight += pieces.get(i).weight();
    }
    while (weight > most && !mayBeLoop && !pieces.isEmpty()) {
      Piece heaviest = Collections.max(pieces, Comparator.comparingInt(Piece::weight));
      if (heaviest.weight() <= LIGHT) {
        break;
      }
      int index = 0;
      while (pieces.get(index).weight() != heaviest.weight()) {
        index++;
      }
      pieces.set(index, outline(heaviest));
      weight -= heaviest.weight() - CALL_WEIGHT;
    }
    Iterator<Piece> next = pieces.iterator();
    return new Piece(expression.map(child -> next.next().code()), weight);
  }

  /** Groups the steps, and then the groups, until few enough are left. */
  private Piece sequence(List<Piece> steps, Position position) {
    List<Piece> groups = new ArrayList<>();
    List<Expr> group = new ArrayList<>();
    int weight = 0;
    for (Piece step : steps) {
      if (weight + step.weight() > most && !group.isEmpty()) {
        groups.add(outline(new Piece(Expr.sequence(group, position), weight)));
        group = new ArrayList<>();
        weight = 0;
      }
      group.add(step.code());
      weight += step.weight();
    }
    Piece last = new Piece(Expr.sequence(group, position), weight);
    if (groups.isEmpty()) {
      return last;
    }
    groups.add(outline(last));
    return sequence(groups, position);
  }

  private static Piece outline(Piece piece) {
    Position position = piece.code().position();
    Local part = new Local("part");
    Expr thunk = new Expr.Lambda(List.of(), false, Arity.exactly(0), piece.code(), position);
    Expr call = new Expr.Call(new Expr.Get(part, position), List.of(), position);
    return new Piece(new Expr.Let(List.of(part), List.of(thunk), call, position), CALL_WEIGHT);
  }
}
