package ribbit.backend.optimize;

import static ribbit.backend.optimize.Passes.assertLeaves;
import static ribbit.backend.optimize.Passes.assertRewrites;

import org.junit.jupiter.api.Test;
import ribbit.api.ir.Program;

/** The passes that only a host with a code generator gets. */
class SpeedPassesTest {
  private static Program inline(Program program) {
    return Callees.inline(program, form -> true, true);
  }

  @Test
  void aPairThatIsOnlyReadIsNotMade() {
    assertRewrites(
        SpeedPassesTest::inline,
        "(lambda (a) (let ((p (##rib a 2 0))) (use (##car p) (##cdr p))))",
        "(lambda (a) (use a 2))");
  }

  @Test
  void aPairThatHasEscapedIsRead() {
    assertLeaves(
        SpeedPassesTest::inline,
        "(lambda (a) (let ((p (##rib a 2 0))) (begin (use p) (##car p))))");
  }

  @Test
  void aKnownProcedureGetsALoopOfItsOwn() {
    String each = "(define each (lambda (f n) (if n (each f (f n)) 0)))";
    assertRewrites(
        SpeedPassesTest::inline,
        each + " (lambda (a) (each (lambda (x) (##+ x a)) a))",
        each
            + " (lambda (a) (let () (begin (define each (lambda (n) (if n (each (##+ n a)) 0))) (each a))))");
  }

  @Test
  void aChainOfTestsBecomesAChoice() {
    assertRewrites(
        DispatchCases::apply,
        "(if (if (##eqv? k 1) #t (##eqv? k 2)) a (if (##eqv? 3 k) b (if (##eqv? k 4) c d)))",
        "(let ((key k)) (if (##among? key 1 2) a (if (##among? key 3) b (if (##among? key 4) c d))))");
    assertLeaves(
        DispatchCases::apply,
        "(if (##eqv? k 1) a (if (##eqv? k 2) b (if (##eqv? j 3) c (if (##eqv? k 4) d e))))");
  }

  @Test
  void definitionsAreBoundWhenTheyAreNeeded() {
    assertRewrites(
        SortDefinitions::apply,
        "(letrec (f x unused) (begin (define f (lambda () x)) (define x (get)) (define unused (lambda () 1)) (use f)))",
        "(let ((x (get))) (let ((f (lambda () x))) (use f)))");
  }

  @Test
  void aProcedureThatNeedsNothingIsLifted() {
    assertRewrites(
        LiftDefinitions::apply,
        "(lambda (a) (letrec (f g) (begin (define f (lambda () 1)) (define g (lambda () a)) (use f g))))",
        "(define f (lambda () 1)) (lambda (a) (let () (begin #<unspecified> (define g (lambda () a)) (use f g))))");
  }

  @Test
  void theBaseCaseIsTestedBeforeTheCall() {
    assertRewrites(
        PeelBaseCases::apply,
        "(define f (lambda (t) (if t (begin (f a) (f b)) 0)))",
        "(define f (lambda (t) (if t (begin (let ((t.2 a)) (if t.2 (f t.2) 0)) (f b)) 0)))");
  }
}
