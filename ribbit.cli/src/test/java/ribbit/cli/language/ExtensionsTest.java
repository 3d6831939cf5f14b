package ribbit.cli.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ribbit.cli.harness.InWorkspace;

/** The forms beyond R4RS. */
class ExtensionsTest extends InWorkspace {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (define (f . x) x) (define-expander (f form expand) `(f 0 ,@(map expand (cdr form)))) (write (f (f 1) (apply f '(2)))) ==> (0 (0 1) (2))
          (define-expander (fn form expand) `(lambda (car) ,(expand (cadr form)))) (write ((fn (car 5)) -)) ==> -5
          (define-macro (two) 2) (define-expander (known? form expand) (number? (expand (cadr form)))) (write (list (known? (two)) (known? x))) ==> (#t #f)
          (define (twice x) (list x x)) (define-macro m (lambda (x) (cons '+ (twice x)))) (write (m 4)) ==> 8
          (define-macro (m a (b 10) . c) `'(,a ,b ,c)) (write (list (m 1) (m 1 2 3))) ==> ((1 10 ()) (1 2 (3)))
          (define (f a (b (+ a 1)) (c 0)) (list a b c)) (write (list (f 1) (f 1 5) (f 1 5 6))) ==> ((1 2 0) (1 5 0) (1 5 6))
          (write (cond-expand ((host js) 'js) ((and ribbit (host asm) (not chez)) 'here) (else 'no))) ==> here
          (cond-expand ((primitive ##apply) (define a 1)) (else (define a 2))) (write a) ==> 1
          (define (dead) (use-feature big)) (write (if-feature big 'on 'off)) ==> off
          (define (f) (use-feature big)) (write (if-feature big 'on 'off)) (f) ==> on
          (define (g) (use-feature c)) (if-feature b (g)) (define-feature a (use b)) (use-feature a) (write (if-feature c 1 2)) ==> 1
          (if-feature a 0 (use-feature b)) (use-feature a) (write (if-feature b 'stale 'exact)) ==> exact
          (if-feature a 0 (use-feature a)) (write (if-feature a 'settled 'no)) ==> settled
          (if-feature (not rest-param) (define n 1) (define n (missing))) (write n) ==> 1
          (define (f) (twice 4)) (define-primitive (twice n) "add eax, eax\\nret") (write (cons (f) (map twice '(1 2)))) ==> (8 2 4)
          (define-feature (k) ((decl "answer equ 2 * 42"))) (define-primitive (f) (use k) "mov eax, answer\\nret") (write (f)) ==> 42
          (define-primitive (f) "xor eax, eax\\ninc eax ; @@(feature odd)@@\\nret") (write (f)) ==> 0
          (define-primitive (abs n) "add eax, eax\\nret") (write (list (abs -5) (eval '(abs -5)))) ==> (-10 -10)
          (define (f) 1) (define-macro (m) (f)) (m) (define (f) 2) (write (m)) ==> 2
          (define-primitive (twice n) "add eax, eax\\nret") (write (eval '(twice 4))) ==> 8
          """)
  void prints(String source, String expected) {
    assertEquals(expected, space.output(source, "-l r4rs"));
    assertEquals(expected, space.output(source, "-l r4rs -O0 -f+ arity-check -f+ prim-no-arity"));
  }

  @Test
  void flagsSetFeaturesAndValues() {
    String source =
        "(define-primitive (n) \"mov eax, 2 * N ; @@(replace N count)@@\\nret\") (write (if-feature loud (n) 'quiet))";
    assertEquals("quiet", space.output(source, "-f+ loud -f- loud"));
    assertEquals("7", space.output(source, "-f+ loud -f= count 7"));
    space.compile(source, "-f+ loud").assertFails(1, "the feature `count` has no value");
  }

  @Test
  void includesAreRelativeToTheirFile() {
    space.write("lib/a.scm", "(##include-once \"b.scm\") (display 'a)");
    space.write("lib/b.scm", "(display 'b)");
    assertEquals(
        "bab",
        space.output(
            "(##include \"lib/a.scm\") (##include-once \"lib/../lib/b.scm\") (##include \"lib/b.scm\")",
            ""));
  }

  @Test
  void aLibraryFileComesBeforeTheProgram() {
    space.write("mine.scm", "(define (shout) (##putchar 33))");
    assertEquals("!1", space.output("(shout) (display 1)", "-l @mine.scm"));
    assertEquals("!", space.output("(shout)", "-l empty -l @mine.scm"));
    space.compile("(display 1)", "-l empty").assertFails(1, "unbound variable `display`");
  }

  @Test
  void aResumedContinuationRebindsAssignedVariables() {
    String source =
        """
        (define k #f)
        (define n 0)
        (let ((a 1) (b (call-with-current-continuation (lambda (c) (set! k c) 0))))
          (set! a (+ a 1))
          (display a))
        (set! n (+ n 1))
        (if (< n 3) (k 0))""";
    assertEquals("222", space.output(source, ""));
  }
}
