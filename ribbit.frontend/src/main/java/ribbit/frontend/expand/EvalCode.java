package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import ribbit.api.Position;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.StandardPrimitives;

/** Collects the steps that set up {@code eval}. They count as the library's own code. */
final class EvalCode {
  final List<Expr> steps = new ArrayList<>();

  private final Unit unit;
  private final Position nowhere;

  EvalCode(Unit unit, Position nowhere) {
    this.unit = unit;
    this.nowhere = nowhere;
  }

  Expr call(String procedure, Expr... arguments) {
    return new Expander(unit, false).callLibrary(procedure, nowhere, List.of(arguments));
  }

  void run(String procedure, Expr... arguments) {
    steps.add(call(procedure, arguments));
  }

  /** Computes a value once, and returns a reference to it. */
  Expr hold(Expr value) {
    Global holder = unit.definitions.newHolder("meaning");
    steps.add(new Expr.Define(holder, value, nowhere));
    return get(holder);
  }

  Expr get(Global global) {
    return new Expr.Get(unit.definitions.reach(global), nowhere);
  }

  Expr constant(Datum datum) {
    return new Expr.Constant(datum, nowhere);
  }

  Expr symbol(String name) {
    return constant(new Datum.Symbol(name));
  }

  Expr list(List<Datum> items) {
    Datum empty = Datum.Special.EMPTY_LIST;
    return constant(items.isEmpty() ? empty : new Datum.Pairs(items, empty));
  }

  Expr cons(Expr car, Expr cdr) {
    Global rib = unit.primitives.global(StandardPrimitives.RIB);
    return Expr.call(rib, nowhere, car, cdr, Expr.integer(0, nowhere));
  }
}
