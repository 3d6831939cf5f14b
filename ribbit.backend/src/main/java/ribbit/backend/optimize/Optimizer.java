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

  /**
   * Makes a program as quick as can be, for a host that generates code.
   *
   * @param primitives those that the host has, live or not
   */
  public static Program applyAll(Program shaken, Set<String> features, Set<String> primitives) {
    boolean isPlain = !features.contains(FeatureNames.FOREIGN);
    Program program = OpenSearches.apply(FlagEarlyProcedures.apply(shaken));
    program = simplify(SortDefinitions.apply(LiftDefinitions.apply(program)));
    if (shaken.exports().size() < MANY_EXPORTS) {
      program = SpecialiseCalls.apply(program, new HashSet<>());
    }
    if (features.contains("tag/" + Tag.VALUES) && isPlain) {
      program = ReturnValues.apply(program);
    }
    program =
        tidy(
            Callees.inline(
                program,
                form -> shaken.exports().size() < MANY_EXPORTS || !shaken.isFromLibrary(form),
                isPlain));
    program =
        tidy(
            MergeProcedures.apply(
                DropParameters.apply(program), features.contains(FeatureNames.CHECKED)));
    program = PeelBaseCases.apply(OpenSearches.apply(program));
    if (features.contains(FeatureNames.MAKES_FLOATS) && primitives.contains(FloatTree.MARK)) {
      program = SpeculateFloats.apply(program);
    }
    program =
        simplify(Simplify.apply(RemoveChecks.apply(PropagateCopies.apply(program), features)));
    return primitives.contains(DispatchCases.AMONG) ? DispatchCases.apply(program) : program;
  }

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
