package ribbit.backend.optimize;

import java.util.List;
import ribbit.api.ir.Builder;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.StandardPrimitives;

/** Computes calls of primitives on constants, where every host would give the same result. */
final class FoldConstants {
  private FoldConstants() {}

  static Expr call(Expr.Call call) {
    List<Expr> arguments = call.arguments();
    if (arguments.size() == 2
        && arguments.get(0) instanceof Expr.Constant left
        && arguments.get(1) instanceof Expr.Constant right) {
      Datum result = fold(call.primitive(), left.value(), right.value());
      if (result != null) {
        return new Expr.Constant(result, call.position());
      }
    }
    return call;
  }

  private static Datum fold(String primitive, Datum left, Datum right) {
    if (left instanceof Datum.Int a
        && right instanceof Datum.Int b
        && isPortable(a)
        && isPortable(b)) {
      long x = a.value().longValue();
      long y = b.value().longValue();
      Datum result =
          switch (primitive) {
            case "##+", "##add" -> Datum.of(x + y);
            case "##-", "##subtract" -> Datum.of(x - y);
            case "##*", "##multiply" -> Datum.of(x * y);
            case "##quotient" -> y == 0 ? null : Datum.of(x / y);
            case "##<" -> truth(x < y);
            case "##eqv?" -> truth(x == y);
            default -> null;
          };
      return result instanceof Datum.Int number && !isPortable(number) ? null : result;
    }
    if (primitive.equals(StandardPrimitives.EQV) && hasIdentity(left) && hasIdentity(right)) {
      return truth(
          left == right
              || (left instanceof Datum.Symbol a
                  && right instanceof Datum.Symbol b
                  && a.name().equals(b.name())));
    }
    return null;
  }

  private static boolean hasIdentity(Datum datum) {
    return datum instanceof Datum.Symbol
        || (datum instanceof Datum.Special && datum != Datum.Special.UNSPECIFIED);
  }

  private static boolean isPortable(Datum.Int number) {
    return Builder.of(number) == Builder.NONE;
  }

  private static Datum truth(boolean value) {
    return value ? Datum.Special.TRUE : Datum.Special.FALSE;
  }
}
