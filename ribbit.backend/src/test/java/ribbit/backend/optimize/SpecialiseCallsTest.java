package ribbit.backend.optimize;

import static ribbit.backend.optimize.Passes.assertLeaves;
import static ribbit.backend.optimize.Passes.assertRewrites;

import java.util.HashSet;
import org.junit.jupiter.api.Test;

class SpecialiseCallsTest {
  /** Defines a procedure that does little if its first argument is true. */
  private static String show(int operandsOtherwise) {
    return "(define show (lambda (simple x) (if simple (put x) (print"
        + " x".repeat(operandsOtherwise)
        + ")))) ";
  }

  @Test
  void replacesALargeProcedureByWhatALiteralLeadsTo() {
    assertRewrites(
        program -> SpecialiseCalls.apply(program, new HashSet<>()),
        show(50) + "(show #t 1) (show #t (get))",
        "(put 1) (let ((x (get))) (put x))");
  }

  @Test
  void leavesASmallProcedure() {
    assertLeaves(
        program -> SpecialiseCalls.apply(program, new HashSet<>()), show(5) + "(show #t 1)");
  }

  @Test
  void leavesACallThatLeadsToMuchCode() {
    assertLeaves(
        program -> SpecialiseCalls.apply(program, new HashSet<>()), show(50) + "(show #f 1)");
  }

  @Test
  void leavesCallsIfTheProgramWouldGrow() {
    assertLeaves(
        program -> SpecialiseCalls.apply(program, new HashSet<>()),
        show(50) + "(show #t (get)) (show (get) 1)");
  }
}
