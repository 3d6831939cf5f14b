package ribbit.backend.optimize;

import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;
import ribbit.backend.liveness.Shake;

/** Makes a shaken program smaller and faster, by a few rounds of small passes. */
public final class Optimizer {
  private static final int ROUNDS = 2;

  /** How large a body may be copied to its calls: about that of a call, */
  static final int FREE_TO_INLINE = 6;

  /** or in a checked program that of a check, */
  static final int SIZE_OF_A_CHECK = 11;

  /** or for speed far more. */
  private static final int WORTH_INLINING = 32;

  /**
   * An eval that keeps so much leaves specialising nothing to get rid of that is worth the time.
   */
  private static final int MANY_EXPORTS = 256;

  private Optimizer() {}

  public static Program apply(Program shaken, Set<String> features, boolean isForSpeed) {
    boolean isChecked = features.contains(FeatureNames.CHECKED);
    // A procedure that is called once would make its caller too large to specialise.
    Set<Variable> futile = new HashSet<>();
    UnaryOperator<Program> specialise =
        shaken.exports().size() < MANY_EXPORTS || features.contains(FeatureNames.SMALLEST)
            ? each -> SpecialiseCalls.apply(each, futile)
            : UnaryOperator.identity();
    Program program = tidy(specialise.apply(simplify(shaken)));
    for (int round = 0; round < ROUNDS; round++) {
      program = specialise.apply(program);
      program = DropParameters.apply(program);
      program = MergeProcedures.apply(program, isChecked);
      program = Shake.removeDeadDefinitions(program);
      if (!features.contains(FeatureNames.SMALLEST)) {
        program =
            InlineSmallCalls.apply(
                program,
                isForSpeed ? WORTH_INLINING : isChecked ? SIZE_OF_A_CHECK : FREE_TO_INLINE);
      }
      program = tidy(program);
    }
    program = Simplify.apply(RemoveChecks.apply(program, features));
    // Only now is it known which variables the checks alone were reading.
    program = Shake.removeDeadDefinitions(Simplify.apply(program));
    if (features.contains(FeatureNames.DIRECT)) {
      return program;
    }
    return DropResults.apply(
        features.contains(FeatureNames.SMALLEST) ? program : LiftLoops.apply(program));
  }

  private static Program tidy(Program program) {
    return simplify(Shake.removeDeadDefinitions(InlineSingleCalls.apply(program)));
  }

  private static Program simplify(Program program) {
    return Shake.removeDeadDefinitions(Simplify.apply(PropagateCopies.apply(program)));
  }
}
