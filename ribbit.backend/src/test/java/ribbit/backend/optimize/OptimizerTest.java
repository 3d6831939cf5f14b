package ribbit.backend.optimize;

import static ribbit.backend.optimize.Passes.assertLeaves;
import static ribbit.backend.optimize.Passes.assertRewrites;

import java.util.Set;
import org.junit.jupiter.api.Test;
import ribbit.api.feature.FeatureNames;

/** How the passes work together, and which of them each build gets. */
class OptimizerTest {
  private static final String TWO_CALLS = "(define f (lambda (x) (##+ x 1))) (use (f 1) (f 2))";

  @Test
  void onePassOpensTheWayForTheNext() {
    assertRewrites(
        program -> Optimizer.apply(program, Set.of(), false),
        "(define n 3) (define f (lambda (x) (if (##< x 5) (##* x 2) (fail)))) (use (f n))",
        "(use 6)");
  }

  @Test
  void copiesSmallProceduresExceptInTheSmallestBuild() {
    assertRewrites(program -> Optimizer.apply(program, Set.of(), false), TWO_CALLS, "(use 2 3)");
    assertLeaves(
        program -> Optimizer.apply(program, Set.of(FeatureNames.SMALLEST), false), TWO_CALLS);
  }

  @Test
  void liftsLoopsOnlyForTheRvm() {
    String loop =
        "(use (letrec (next) (begin (define next (lambda (i) (next (get i)))) (next 0))))";
    assertRewrites(
        program -> Optimizer.apply(program, Set.of(), false),
        loop,
        "(define loop (lambda (i) (loop (get i)))) (use (loop 0))");
    assertLeaves(program -> Optimizer.apply(program, Set.of(FeatureNames.DIRECT), false), loop);
  }
}
