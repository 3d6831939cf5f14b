package ribbit.backend.optimize;

import java.util.List;
import java.util.Map;
import ribbit.api.ir.Builder;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.StandardPrimitives;

/** Computes calls of primitives on constants, where every host would give the same result. */
final class FoldConstants {
  private static final int INTEGER = -1;
  private static final int UNKNOWN = -2;
  private static final Map<Class<?>, Integer> TAGS =
      Map.of(
          Datum.Pairs.class, 0,
          Datum.Symbol.class, 2,
          Datum.Text.class, 3,
          Datum.Vector.class, 4,
          Datum.Special.class, 5,
          Datum.Char.class, 6);

  private FoldConstants() {}

  static Expr call(Expr.Call call) {
    List<Expr> arguments = call.arguments();
    if (arguments.size() == 1 && arguments.get(0) instanceof Expr.Constant only) {
      Datum result = fold(call.primitive(), only.value());
      return result == null ? call : new Expr.Constant(result, call.position());
    }
    if (call.primitive().equals(StandardPrimitives.FIELD0)
        && arguments.size() == 1
        && arguments.get(0) instanceof Expr.Call made
        && made.primitive().equals(StandardPrimitives.RIB)
        && made.arguments().size() == 3
        && made.arguments().stream().skip(1).allMatch(Expr::isPure)) {
      return made.arguments().get(0);
    }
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

  private static Datum fold(String primitive, Datum value) {
    int tag = tagOf(value);
    return switch (primitive) {
      case "##rib?" -> tag == UNKNOWN ? null : truth(tag != INTEGER);
      case "##field0" ->
          value instanceof Datum.Char known && known.codePoint() < 128
              ? Datum.of(known.codePoint())
              : null;
      case "##field2" -> tag < 0 ? null : Datum.of(tag);
      default -> null;
    };
  }

  /** Returns the third field of a constant, which the formats fix for all but large integers. */
  private static int tagOf(Datum datum) {
    if (datum instanceof Datum.Int number) {
      return isPortable(number) ? INTEGER : UNKNOWN;
    }
    return datum == Datum.Special.UNSPECIFIED
        ? UNKNOWN
        : TAGS.getOrDefault(datum.getClass(), UNKNOWN);
  }

  private static Datum fold(String primitive, Datum left, Datum right) {
    if (primitive.equals("##has-tag?") && tagOf(left) != UNKNOWN && right instanceof Datum.Int) {
      return truth(tagOf(left) != INTEGER && right.equals(Datum.of(tagOf(left))));
    }
    if (primitive.equals(StandardPrimitives.EQV)
        && tagOf(left) != tagOf(right)
        && tagOf(left) != UNKNOWN
        && tagOf(right) != UNKNOWN) {
      return Datum.Special.FALSE;
    }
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
