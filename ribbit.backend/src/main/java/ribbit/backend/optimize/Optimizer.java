package ribbit.backend.optimize;

import ribbit.api.ir.Program;
import ribbit.backend.liveness.Shake;

/** Makes a shaken program smaller and faster, by a few rounds of small passes. */
public final class Optimizer {
  private static final int ROUNDS = 3;

  private Optimizer() {}

  public static Program apply(Program shaken) {
    Program program = shaken;
    for (int round = 0; round < ROUNDS; round++) {
      program = Shake.removeDeadDefinitions(InlineSingleCalls.apply(program));
      program = PropagateCopies.apply(program);
      program = Shake.removeDeadDefinitions(Simplify.apply(program));
    }
    return program;
  }
}
