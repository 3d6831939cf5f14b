package ribbit.backend.optimize;

import static ribbit.backend.optimize.Passes.assertLeaves;
import static ribbit.backend.optimize.Passes.assertRewrites;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ribbit.api.ir.Program;

class MergeProceduresTest {
  private static Program pass(Program program) {
    return MergeProcedures.apply(program, false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (define f (lambda (x) (##+ x 1))) (define g (lambda (y) (##+ y 1))) (f 1) (g 2) ==> (define f (lambda (x) (##+ x 1))) (define g f) (f 1) (g 2)
          # Each calls itself.
          (define f (lambda (x) (f 0))) (define g (lambda (y) (g 0))) (f 1) (g 2) ==> (define f (lambda (x) (f 0))) (define g f) (f 1) (g 2)
          # A procedure that only hands on its arguments is skipped.
          (define f (lambda (x y) (##+ x y))) (f 1 2) ==> (define f (lambda (x y) (##+ x y))) (##+ 1 2)
          """)
  void merges(String source, String expected) {
    assertRewrites(MergeProceduresTest::pass, source, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          (define f (lambda (x) (##+ x 1))) (define g (lambda (x) (##+ x 2))) (f 1) (g 2)
          (define f (lambda (x y) x)) (define g (lambda (x y) y)) (f 1 2) (g 1 2)
          (define f (lambda (x y) (##- y x))) (f 1 2)
          # The program can tell the two apart.
          (define f (lambda (x) x)) (define g (lambda (x) x)) (##eqv? f g)
          """)
  void leaves(String source) {
    assertLeaves(MergeProceduresTest::pass, source);
  }
}
