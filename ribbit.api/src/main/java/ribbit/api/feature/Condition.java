package ribbit.api.feature;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/** A test of which features are on. */
public sealed interface Condition {
  boolean holds(Set<String> enabled);

  /** Adds every feature that the condition names to {@code names}. */
  void collectNames(Set<String> names);

  /** Holds if the feature is on. */
  record Named(String feature) implements Condition {
    @Override
    public boolean holds(Set<String> enabled) {
      return enabled.contains(feature);
    }

    @Override
    public void collectNames(Set<String> names) {
      names.add(feature);
    }

    @Override
    public String toString() {
      return feature;
    }
  }

  /** {@code and}, {@code or} or {@code not}. */
  record Compound(Operator operator, List<Condition> operands) implements Condition {
    @Override
    public boolean holds(Set<String> enabled) {
      int holding = 0;
      for (Condition operand : operands) {
        holding += operand.holds(enabled) ? 1 : 0;
      }
      return operator.holds(holding, operands.size());
    }

    @Override
    public void collectNames(Set<String> names) {
      for (Condition operand : operands) {
        operand.collectNames(names);
      }
    }

    @Override
    public String toString() {
      StringJoiner text = new StringJoiner(" ", "(", ")");
      text.add(operator.name().toLowerCase(Locale.ROOT));
      operands.forEach(operand -> text.add(operand.toString()));
      return text.toString();
    }
  }

  /** How a {@link Compound} combines its operands. */
  enum Operator {
    AND,
    OR,
    NOT;

    /** Gives the result, when {@code holding} of {@code count} operands hold. */
    public boolean holds(int holding, int count) {
      return switch (this) {
        case AND -> holding == count;
        case OR -> holding > 0;
        case NOT -> holding == 0;
      };
    }
  }
}
