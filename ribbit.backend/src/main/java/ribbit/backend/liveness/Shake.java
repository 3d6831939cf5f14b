package ribbit.backend.liveness;

import java.util.HashSet;
import java.util.Set;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Program;

/** Finds the definitions and features that a program needs, each of which decides the other. */
public final class Shake {
  private Shake() {}

  /**
   * A program with nothing dead in it.
   *
   * @param program has no {@code if-feature} or {@code use-feature}, and no exports without eval
   * @param used the features that its code asks for, other than primitives
   * @param features all the features that are on
   */
  public record Shaken(Program program, Set<String> used, Set<String> features) {}

  public static Shaken apply(Program program, FeatureSolver solver) {
    Set<String> features =
        FeatureSolver.fixedPoint(
            solver.solve(Set.of(), Set.of()),
            current -> solver.solve(new Reach(program, current).used().keySet(), Set.of()));
    Reach reach = new Reach(program, features);
    solver.check(reach.used(), features);
    // How calls are made is settled now, even if the optimiser drops the code that decided it.
    Set<String> used = new HashSet<>(Set.of(FeatureNames.ARITY_CHECK, FeatureNames.ARGUMENT_LISTS));
    used.retainAll(features);
    used.addAll(reach.usedFeatures().keySet());
    return new Shaken(reach.liveProgram(), used, features);
  }

  /** Drops the definitions that an optimisation has left unused. */
  public static Program removeDeadDefinitions(Program shaken) {
    return Reach.ofShaken(shaken).liveProgram();
  }
}
