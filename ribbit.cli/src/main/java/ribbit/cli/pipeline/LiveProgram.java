package ribbit.cli.pipeline;

import java.util.Set;
import ribbit.api.feature.Template;
import ribbit.api.ir.Program;
import ribbit.backend.liveness.FeatureSolver;
import ribbit.backend.liveness.Shake;

/**
 * A program with nothing dead in it, and what decided that.
 *
 * @param template the machine's template, with what the program adds to it
 * @param solver works out the features of that template
 */
record LiveProgram(Shake.Shaken shaken, Template template, FeatureSolver solver) {
  Program program() {
    return shaken.program();
  }

  /** Returns all the features that are on. */
  Set<String> features() {
    return shaken.features();
  }
}
