package ribbit.backend.direct;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ribbit.api.Position;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;

/**
 * Bounds how many operands one call has and how many variables one form binds, so that a procedure
 * can be split anywhere. The operands of a wide call are gathered in a list, and the variables of a
 * wide form are the slots of an array that is made each time that the form runs.
 */
final class Narrow {
  /** A procedure with more parameters than this is packed: it has one, an array of them. */
  static final int WIDEST = 48;

  private record Slot(Local array, int index) {}

  private final Map<Variable, Slot> slots = new HashMap<>();
  private final int most;

  private Narrow(int most) {
    this.most = most;
  }

  /** {@code most} is about how many nodes a procedure may have. */
  static Program apply(Program program, int most) {
    return program.map(new Narrow(most)::rewrite);
  }

  static boolean isPacked(Expr.Lambda lambda) {
    return lambda.arity().least() > lambda.parameters().size();
  }

  private Expr rewrite(Expr expression) {
    Position position = expression.position();
    if (expression instanceof Expr.Get get && slots.containsKey(get.variable())) {
      Slot slot = slots.get(get.variable());
      return HostArrays.read(new Expr.Get(slot.array(), position), slot.index());
    }
    if (expression instanceof Expr.Store store && slots.containsKey(store.variable())) {
      Slot slot = slots.get(store.variable());
      Expr stored = HostArrays.write(slot.array(), slot.index(), rewrite(store.value()));
      return Expr.sequence(List.of(stored, Expr.unspecified(position)), position);
    }
    if (expression instanceof Expr.Lambda lambda && lambda.parameters().size() > WIDEST) {
      List<Local> packed = List.of(arrayOf(lambda.parameters()));
      return new Expr.Lambda(
          packed, lambda.hasRest(), lambda.arity(), rewrite(lambda.body()), position);
    }
    if (expression instanceof Expr.Letrec letrec && letrec.variables().size() > WIDEST) {
      return new Expr.Let(
          List.of(arrayOf(letrec.variables())),
          List.of(HostArrays.make(letrec.variables().size(), position)),
          rewrite(letrec.body()),
          position);
    }
    if (expression instanceof Expr.Let let && isWide(let.values())) {
      Arity arity = Arity.exactly(let.variables().size());
      Expr receiver = new Expr.Lambda(let.variables(), false, arity, let.body(), position);
      return throughList(new Expr.Call(receiver, let.values(), position));
    }
    if (expression instanceof Expr.Call call
        && call.primitive().isEmpty()
        && isWide(call.arguments())) {
      return throughList(call);
    }
    return expression.map(this::rewrite);
  }

  /** Any operand but a leaf may pause, and each pause has code to save the other operands. */
  private boolean isWide(List<Expr> operands) {
    long pauses = operands.stream().filter(operand -> !operand.children().isEmpty()).count();
    return operands.size() > WIDEST || pauses * operands.size() > most;
  }

  private Local arrayOf(List<Local> variables) {
    Local array = new Local("variables");
    for (int i = 0; i < variables.size(); i++) {
      slots.put(variables.get(i), new Slot(array, i));
    }
    return array;
  }

  /** As in any call, an operator that is a variable is read after the arguments. */
  private Expr throughList(Expr.Call call) {
    Position position = call.position();
    Expr reversed = new Expr.Constant(Datum.Special.EMPTY_LIST, position);
    for (Expr argument : call.arguments()) {
      reversed = Expr.primitive(DirectEngine.PUSH, position, reversed, rewrite(argument));
    }
    Expr operator = rewrite(call.operator());
    if (!(call.operator() instanceof Expr.Get)) {
      return Expr.primitive(DirectEngine.APPLY_REVERSED, position, operator, reversed);
    }
    Local arguments = new Local("arguments");
    Expr applied =
        Expr.primitive(
            DirectEngine.APPLY_REVERSED, position, operator, new Expr.Get(arguments, position));
    return new Expr.Let(List.of(arguments), List.of(reversed), applied, position);
  }
}
