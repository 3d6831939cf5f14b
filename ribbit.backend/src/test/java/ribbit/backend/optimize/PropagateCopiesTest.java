package ribbit.backend.optimize;

import static ribbit.backend.optimize.Passes.assertLeaves;
import static ribbit.backend.optimize.Passes.assertRewrites;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropagateCopiesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (define n 127) (use n n) ==> (use 127 127)
          (define n 128) (use n) ==> (use 128)
          (define a (get)) (define b a) (use b b) ==> (define a (get)) (use a a)
          (lambda (x) (let ((y x)) (use y))) ==> (lambda (x) (let ((y x)) (use x)))
          # A primitive replaces only an operator.
          (define add ##+) (add 1 2) (use add) ==> (define add ##+) (##+ 1 2) (use add)
          """)
  void replaces(String source, String expected) {
    assertRewrites(PropagateCopies::apply, source, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          (define n 128) (use n n)
          (define n 1) (set! n 2) (use n)
          (lambda (x) (let ((y x)) (begin (set! x 1) y)))
          """)
  void leaves(String source) {
    assertLeaves(PropagateCopies::apply, source);
  }
}
