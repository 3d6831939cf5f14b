package ribbit.backend.direct;

import ribbit.api.Position;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Local;

/** Makes the expressions that keep variables in one of the host's arrays. */
final class HostArrays {
  private HostArrays() {}

  static Expr make(int size, Position position) {
    return Expr.primitive(
        "##make-array", position, Expr.integer(size, position), Expr.integer(0, position));
  }

  static Expr read(Expr array, int index) {
    Position position = array.position();
    return Expr.primitive("##array-ref", position, array, Expr.integer(index, position));
  }

  static Expr write(Local array, int index, Expr value) {
    Position position = value.position();
    return Expr.primitive(
        "##array-set!",
        position,
        new Expr.Get(array, position),
        Expr.integer(index, position),
        value);
  }
}
