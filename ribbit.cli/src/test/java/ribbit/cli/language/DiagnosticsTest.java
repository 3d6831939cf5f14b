package ribbit.cli.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;

class DiagnosticsTest extends InWorkspace {
  @Test
  void showsThePlaceTheLineAndACaret() {
    Outcome outcome = space.compile("(define (f placed)\n\t(= (lenght placed) 1))", "");
    String expected =
        space.file("program.scm")
            + ":2:6: error: unbound variable `lenght`; did you mean `length`?\n"
            + "    2 | \t(= (lenght placed) 1))\n"
            + "      | \t    ^^^^^^\n";
    assertEquals(new Outcome(1, "", expected), outcome);
    assertFalse(Files.exists(space.file("program")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (let ((total 1)) totl) ==> 1:18: error: unbound variable `totl`; did you mean `total`?
          (set! nowhere 1) ==> 1:7: error: unbound variable `nowhere`
          (define (dead) (load "x") ghost) ==> 1:27: error: unbound variable `ghost`
          (if) ==> 1:1: error: malformed `if`
          (let ((a 1 2)) a) ==> 1:7: error: malformed `let`
          (lambda (a a) a) ==> 1:12: error: `a` is bound twice
          (lambda (a) (define b a)) ==> 1:1: error: this body needs an expression
          (list (define a 1)) ==> 1:7: error: `define` is not allowed where an expression
          (list if) ==> 1:7: error: `if` is syntax
          (list ()) ==> 1:7: error: `()` is not an expression
          (list . 1) ==> 1:1: error: a call cannot have a dot
          (cond (else 1) (2 3)) ==> 1:7: error: the `else` clause must be the last
          (list ,a) ==> 1:7: error: `unquote` (a comma)
          `,@(list) ==> 1:2: error: `,@` must stand among
          (display 1073741824) ==> 1:10: error: this integer does not fit in the 31 bits
          (display #\\é) ==> 1:10: error: `#\\é` is not ASCII
          (define (f) (m)) (define-macro (m) 1) ==> 1:14: error: the macro `m` is used before
          (define-syntax m (syntax-rules () ((_ a) a))) (m) ==> 1:47: error: no rule of `m` matches
          (define-syntax m (syntax-rules () ((_ a ...) a))) ==> 1:46: error: `a` needs as many ellipses
          (define-syntax m (syntax-rules () ((_ a) (a ...)))) ==> 1:43: error: this template has more ellipses
          (define-macro (m) (car 5)) (m) ==> 1:28: error: in the macro `m`: car: expected a pair, got 5
          (define-macro (m) (error "bad" 'use)) (m) ==> 1:39: error: in the macro `m`: bad use
          (define-macro (m) (open-input-file "x")) (m) ==> 1:20: error: `open-input-file` is not available to macros
          (define-macro (m) (load "x")) (m) ==> 1:20: error: `load` is not available to macros
          (define-macro (m) (##putchar 65)) (m) ==> 1:20: error: `##putchar` is not available to macros
          (define-macro (m) (let ((x (list 1))) (set-cdr! x x) x)) (m) ==> cannot be circular
          (define-macro (m) car) (m) ==> a macro put a procedure in its result
          (define-macro (m) (let loop () (loop))) (m) ==> 1:41: error: macro expansion passed the limit
          (define-syntax m (syntax-rules () ((_ a) (m (a a))))) (m 1) ==> macro expansion passed the limit
          1 #lang sicp ==> 1:3: error: `#lang` is Racket's
          (define-syntax m (syntax-rules () ((_) (list (m))))) (m) ==> nesting passed the limit
          (##include "program.scm") ==> 1:12: error: cyclic include
          (##include "absent.scm") ==> 1:12: error: cannot include `absent.scm`: no such file
          (define-primitive (p a b c d) "ret") ==> 1:19: error: on x86 a primitive takes at most 3
          (define-feature on (nowhere "nop")) (use-feature on) ==> 1:21: error: the template has no location `nowhere`
          """)
  void refuses(String source, String message) {
    space.compile(source, "-l r4rs").assertFails(1, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          (load "x") (later) ==> 1:13: warning: unbound variable `later`
          (define (f a) a) (f 1 2) ==> 1:18: warning: `f` takes 1 argument, but is given 2
          (let loop ((i 0)) (loop)) ==> 1:19: warning: `loop` takes 1 argument, but is given 0
          (car 1 2) ==> 1:1: warning: `car` takes 1 argument, but is given 2
          (pair?) ==> 1:1: warning: `pair?` takes 1 argument, but is given 0
          (display 1 2 3) ==> 1:1: warning: `display` takes 1 to 2 arguments, but is given 3
          (max) ==> 1:1: warning: `max` takes at least 1 argument, but is given 0
          """)
  void warns(String source, String message) {
    Outcome outcome = space.compile(source, "-l r4rs");
    assertEquals(0, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains(message), outcome.err());
  }

  @Test
  void aReassignedProcedureIsNotKnown() {
    assertEquals(new Outcome(0, "", ""), space.compile("(define (f a) a) (set! f +) (f 1 2)", ""));
  }

  @Test
  void aForbiddenFeatureIsBlamedOnTheUsersCode() {
    space
        .compile("(newline)\n(eval 1)", "-f- eval")
        .assertFails(1, "program.scm:2:2: error: this needs the feature `eval`");
  }
}
