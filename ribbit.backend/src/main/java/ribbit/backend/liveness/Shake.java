package ribbit.backend.liveness;

import ribbit.api.feature.FeatureNames;
import java.util.Map;
import ribbit.api.Position;
import ribbit.api.ir.Program;
import java.util.Set;
/** Finds the definitions and features that a program needs, each of which decides the other. */
public final class Shake {
  private Shake() {}

  /**
   * A program with nothing dead in it.
   *
   * @param program has no {@code if-feature} or {@code use-feature}, and no exports without eval
   * @param used the features that its code asks for, other than primitives, with a place for each
   * @param features all the features that are on
   */
  public record Shaken(Program program, Map<String, Position> used, Set<String> features) {}

  public static Shaken apply(Program program, FeatureSolver solver) {
    Set<String> features =
        FeatureSolver.fixedPoint(
            solver.solve(Map.of()), current -> solver.solve(new Reach(program, current).used()));
    Reach reach = new Reach(program, features);
    solver.check(reach.used(), features);
    return new Shaken(reach.liveProgram(), reach.usedFeatures(), features);
  }

  /** Drops the definitions that an optimisation has left unused. */
  public static Program removeDeadDefinitions(Program shaken) {
    return new Reach(shaken, Set.of(FeatureNames.EVAL)).liveProgram();
  }
}
