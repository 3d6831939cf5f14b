package ribbit.frontend.expand;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MacrosTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (define-syntax m (syntax-rules () ((_ (a b) ...) (f a ... b ...)))) (m (1 2) (3 4)) ==> (f 1 3 2 4)
          (define-syntax m (syntax-rules (to) ((_ to) 1) ((_ x) 2))) (m to) (m from) (lambda (to) (m to)) ==> 1 2 (lambda (to) 2)
          (define-macro (m a b) `(f ,b ,a)) (m 1 2) ==> (f 2 1)
          (define (flip a b) `(,b ,a)) (define-macro (m a b) (flip a b)) (m 1 f) ==> (define flip (lambda (a b) (##rib b (##rib a () 0) 0))) (f 1)
          """)
  void rewrites(String source, String expected) {
    assertEquals(expected, Expansions.listing("", source));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (define-syntax m (syntax-rules () ((_ e) (let ((t 1)) (f t e))))) (lambda (t) (m t)) ==> (lambda (t) (let ((t.2 1)) (f t.2 t)))
          (lambda (x) (let-syntax ((m (syntax-rules () ((_) x)))) (lambda (x) (m)))) ==> (lambda (x) (lambda (x.2) x))
          (define-syntax m (syntax-rules () ((_) (and 1 2)))) (lambda (and) (m)) ==> (lambda (and) (if 1 2 #f))
          """)
  void isHygienic(String source, String expected) {
    assertEquals(expected, Expansions.listing("", source));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (define-syntax m 1) ==> 18 ERROR expected `(syntax-rules (LITERAL ...) (PATTERN TEMPLATE) ...)`
          (syntax-rules ()) ==> 1 ERROR `syntax-rules` is allowed only where a macro is defined
          """)
  void refuses(String source, String expected) {
    assertEquals(expected, Expansions.refusal(source));
  }
}
