package ribbit.backend.optimize;

import java.util.Set;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Program;
import ribbit.backend.liveness.Shake;

/** Makes a shaken program smaller and faster, by a few rounds of small passes. */
public final class Optimizer {
  private static final int ROUNDS = 3;

  private Optimizer() {}

  public static Program apply(Program shaken, Set<String> features) {
    Program program = tidy(shaken);
    for (int round = 1; round < ROUNDS; round++) {
      program = SpecialiseCalls.apply(program);
      program = DropParameters.apply(program);
      program = MergeProcedures.apply(program, features.contains(FeatureNames.CHECKED));
      program = tidy(Shake.removeDeadDefinitions(program));
    }
    return features.contains(FeatureNames.DIRECT) ? program : DropResults.apply(program);
  }

  private static Program tidy(Program program) {
    Program inlined = Shake.removeDeadDefinitions(InlineSingleCalls.apply(program));
    return Shake.removeDeadDefinitions(Simplify.apply(PropagateCopies.apply(inlined)));
  }
}
