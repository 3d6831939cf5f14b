package ribbit.backend.direct;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ribbit.api.Position;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;

/**
 * Bounds how many variables are in scope and how many arguments a call has, so that any piece of a
 * procedure can be split off. Variables beyond the bound are kept in an array of their procedure's.
 */
final class Narrow {
  /** A procedure with more parameters than this is packed: it has one, an array of them. */
  static final int MOST_VARIABLES = 48;

  /** The array of one run of a procedure. */
  private static final class Overflow {
    final Local array = new Local("overflow");
    int size;
  }

  private record Slot(Local array, int index) {}

  private final Map<Variable, Slot> slots = new HashMap<>();

  private Narrow() {}

  static Program apply(Program program) {
    Narrow pass = new Narrow();
    return program.map(form -> pass.body(form, 0));
  }

  private Expr body(Expr body, int inScope) {
    Overflow overflow = new Overflow();
    Expr narrowed = rewrite(body, inScope, overflow);
    if (overflow.size == 0) {
      return narrowed;
    }
    Position position = body.position();
    Expr array =
        DirectEngine.primitive(
            DirectEngine.MAKE_ARRAY,
            position,
            number(overflow.size, position),
            number(0, position));
    return new Expr.Let(List.of(overflow.array), List.of(array), narrowed, position);
  }

  private Expr rewrite(Expr expression, int inScope, Overflow overflow) {
    Position position = expression.position();
    if (expression instanceof Expr.Get get && slots.containsKey(get.variable())) {
      Slot slot = slots.get(get.variable());
      return DirectEngine.primitive(
          DirectEngine.ARRAY_REF,
          position,
          new Expr.Get(slot.array(), position),
          number(slot.index(), position));
    }
    if (expression instanceof Expr.Store store && slots.containsKey(store.variable())) {
      Expr stored = store(store.variable(), rewrite(store.value(), inScope, overflow));
      return Expr.sequence(List.of(stored, Expr.unspecified(position)), position);
    }
    if (expression instanceof Expr.Lambda lambda) {
      return lambda(lambda, inScope);
    }
    if (expression instanceof Expr.Call call && call.arguments().size() > MOST_VARIABLES) {
      Expr reversed = new Expr.Constant(Datum.Special.EMPTY_LIST, position);
      for (Expr argument : call.arguments()) {
        reversed =
            DirectEngine.primitive(
                DirectEngine.PUSH, position, reversed, rewrite(argument, inScope, overflow));
      }
      return DirectEngine.primitive(
          DirectEngine.APPLY_REVERSED,
          position,
          rewrite(call.operator(), inScope, overflow),
          reversed);
    }
    List<Local> bound =
        expression instanceof Expr.Let let
            ? let.variables()
            : expression instanceof Expr.Letrec letrec ? letrec.variables() : List.of();
    if (bound.isEmpty() || inScope + bound.size() <= MOST_VARIABLES) {
      return expression.map(child -> rewrite(child, inScope + bound.size(), overflow));
    }
    bound.forEach(variable -> slots.put(variable, new Slot(overflow.array, overflow.size++)));
    List<Expr> steps = new ArrayList<>(expression.children());
    steps.replaceAll(child -> rewrite(child, inScope, overflow));
    for (int i = 0; i < steps.size() - 1; i++) {
      steps.set(i, store(bound.get(i), steps.get(i)));
    }
    return Expr.sequence(steps, position);
  }

  private Expr lambda(Expr.Lambda lambda, int inScope) {
    List<Local> parameters = lambda.parameters();
    if (parameters.size() <= MOST_VARIABLES) {
      return lambda.map(body -> body(body, inScope + parameters.size()));
    }
    Local packed = new Local("arguments");
    for (int i = 0; i < parameters.size(); i++) {
      slots.put(parameters.get(i), new Slot(packed, i));
    }
    return new Expr.Lambda(
        List.of(packed),
        lambda.hasRest(),
        lambda.arity(),
        body(lambda.body(), inScope + 1),
        lambda.position());
  }

  static boolean isPacked(Expr.Lambda lambda) {
    return lambda.arity().least() > lambda.parameters().size();
  }

  private Expr store(Variable variable, Expr value) {
    Slot slot = slots.get(variable);
    Position position = value.position();
    return DirectEngine.primitive(
        DirectEngine.ARRAY_SET,
        position,
        new Expr.Get(slot.array(), position),
        number(slot.index(), position),
        value);
  }

  private static Expr number(int value, Position position) {
    return new Expr.Constant(Datum.of(value), position);
  }
}
