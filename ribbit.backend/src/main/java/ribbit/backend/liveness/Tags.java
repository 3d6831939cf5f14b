package ribbit.backend.liveness;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Builder;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.StandardPrimitives;
import ribbit.api.ir.Variable;

/**
 * Finds the tags of the ribs that code makes, as the features {@code tag/N}. Where it cannot tell,
 * the feature is {@code tag/any}. The library's test for a type is false without one of the two.
 */
final class Tags {
  private static final String PREFIX = "tag/";
  private static final String BIG_INTEGER = PREFIX + 10;

  /** For each primitive that is told a tag, which of its operands that is. */
  private static final Map<String, Integer> TAG_OPERANDS =
      Map.of(StandardPrimitives.RIB, 2, "##make-block", 2, "##recode", 1);

  private static final Map<Builder, String> OF_CONSTANTS =
      Map.of(Builder.STRING, PREFIX + 3, Builder.VECTOR, PREFIX + 4, Builder.CHARACTER, PREFIX + 6);

  /** The locals that were bound to a constant. The library assigns none that holds a tag. */
  private final Map<Variable, Datum> constants = new HashMap<>();

  /** Looks at the constant itself, not at its parts. */
  static Optional<String> madeBy(Datum datum) {
    return Optional.ofNullable(OF_CONSTANTS.get(Builder.of(datum)));
  }

  /** Must be shown an expression before its parts. */
  Optional<String> madeBy(Expr expression) {
    if (expression instanceof Expr.Let let) {
      for (int i = 0; i < let.variables().size(); i++) {
        constants.put(let.variables().get(i), valueOf(let.values().get(i)));
      }
    }
    if (!(expression instanceof Expr.Call call)) {
      return Optional.empty();
    }
    if (call.primitive().startsWith("##big-")) {
      return Optional.of(BIG_INTEGER);
    }
    if (call.primitive().equals(StandardPrimitives.INTEGER_TO_FLOAT)) {
      return Optional.of(FeatureNames.MAKES_FLOATS);
    }
    Integer place = TAG_OPERANDS.get(call.primitive());
    if (place == null || place >= call.arguments().size()) {
      return Optional.empty();
    }
    Expr operand = call.arguments().get(place);
    Datum tag = valueOf(operand);
    if (tag == null) {
      return Optional.of(PREFIX + "any");
    }
    return tag instanceof Datum.Int number
        ? Optional.of(PREFIX + number.value())
        : Optional.empty();
  }

  private Datum valueOf(Expr expression) {
    if (expression instanceof Expr.Call call && call.primitive().equals(StandardPrimitives.RIB)) {
      return Datum.Special.EMPTY_LIST;
    }
    if (expression instanceof Expr.Get get) {
      return constants.get(get.variable());
    }
    if (expression instanceof Expr.Call call && call.primitive().endsWith("?")) {
      // Whichever boolean it gives, that is no tag.
      return Datum.Special.FALSE;
    }
    return expression instanceof Expr.Constant constant ? constant.value() : null;
  }
}
