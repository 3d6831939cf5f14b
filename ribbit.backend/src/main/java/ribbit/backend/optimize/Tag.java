package ribbit.backend.optimize;

import java.util.Objects;
import ribbit.api.ir.Builder;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.StandardPrimitives;

/** The tags of ribs that the optimiser knows. */
final class Tag {
  static final int PAIR = 0;
  static final int PROCEDURE = 1;
  static final int VECTOR = 4;
  static final int CHARACTER = 6;
  static final int FLOAT = 50;
  static final int RECORD = 54;
  static final int VALUES = 57;

  private Tag() {}

  /** Returns the tag of the rib that an expression makes at once, or null. */
  static Integer madeBy(Expr expression) {
    return expression instanceof Expr.Call call
            && call.primitive().equals(StandardPrimitives.RIB)
            && call.arguments().size() == 3
        ? lastOf(call)
        : null;
  }

  static boolean isMadeBy(Expr expression, int tag) {
    return Objects.equals(madeBy(expression), tag);
  }

  /** Returns a call's last argument if that is a literal tag, or else null. */
  static Integer lastOf(Expr.Call call) {
    return call.arguments().get(call.arguments().size() - 1) instanceof Expr.Constant constant
            && constant.isImmediate()
            && constant.value() instanceof Datum.Int number
            && number.value().signum() >= 0
        ? number.value().intValue()
        : null;
  }

  static boolean isFloat(Datum datum) {
    return Builder.of(datum) == Builder.FLOAT;
  }
}
