package ribbit.backend.direct;

import ribbit.api.Position;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Local;

/** Makes the expressions that keep variables in one of the host's arrays. */
final class HostArrays {
  private HostArrays() {}

  static Expr make(int size, Position position) {
    return DirectEngine.primitive(
        "##make-array", position, number(size, position), number(0, position));
  }

  static Expr read(Expr array, int index) {
    Position position = array.position();
    return DirectEngine.primitive("##array-ref", position, array, number(index, position));
  }

  static Expr write(Local array, int index, Expr value) {
    Position position = value.position();
    return DirectEngine.primitive(
        "##array-set!", position, new Expr.Get(array, position), number(index, position), value);
  }

  private static Expr number(int value, Position position) {
    return new Expr.Constant(Datum.of(value), position);
  }
}
