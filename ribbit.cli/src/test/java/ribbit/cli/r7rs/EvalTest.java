package ribbit.cli.r7rs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;

/** What eval sees of the program that it is compiled into. */
class EvalTest extends InWorkspace {
  @ParameterizedTest
  @ValueSource(strings = {"", "-O2", "-t jvm"})
  void seesMacrosAndKeepsThemHygienic(String flags) {
    space.write(
        "early.scm", "(define-macro (twice x) (let ((v (gensym))) `(let ((,v ,x)) (* 2 ,v))))");
    String program =
        """
        (define-library (counter)
          (import (scheme base))
          (export count! (rename total counted))
          (begin (define total 0)
                 (define-syntax step (syntax-rules () ((_ n) (+ total n))))
                 (define-syntax count! (syntax-rules (by) ((_ by n) (set! total (step n)))))))
        (import (prefix (scheme base) s:) (scheme eval) (scheme repl) (scheme write) (counter))
        (s:define-syntax define-getter
          (s:syntax-rules ()
            ((_ name value) (s:begin (s:define hidden value)
                                     (s:define-syntax name (s:syntax-rules () ((_) hidden)))))))
        (define-getter seven 7)
        (s:define (car x) 'mine)
        (s:define (run form) (write (eval form (interaction-environment))))
        (s:define-syntax quote (s:syntax-rules () ((_ x) (s:quote x))))
        (run '(let ((total 100) (+ -) (hidden 0)) (count! by 2) (list counted (seven) (twice 4))))
        (write counted)
        (run '(list (car 1) (s:car '(1)) (s:cond (#f 1) (s:else 2))))
        (write (eval '(car '(3)) (environment '(scheme base))))
        """
            .replace("'mine", "0");
    assertEquals("(2 7 8)2(0 1 2)3", space.output(program, "-l @early.scm " + flags));
  }

  @Test
  void seesPrimitives() {
    space.write("early.scm", "(define-primitive (half n) \"(n) => n / 2\")");
    String program =
        "(define-primitive (##twice n) \"(n) => 2 * n\") (write (eval '(map half (list (##twice 3) 2))))";
    assertEquals("(3 1)", space.output(program, "-t js -l @early.scm"));
  }

  @Test
  void exportNarrowsMacrosToo() {
    String program =
        """
        (export next)
        (define (helper n) (+ n 1))
        (define-syntax next (syntax-rules () ((_ n) (helper n))))
        (define-syntax other (syntax-rules () ((_) 1)))
        (repl)
        """;
    assertEquals(
        new Outcome(0, "2\n", "error: unbound variable: other\nerror: unbound variable: guard\n"),
        space.run(program, "", "(next 1) (other) (guard (e) 1)"));
  }

  @Test
  void reportsAnUnboundOperatorBeforeItsOperands() {
    String input =
        """
        (define-structure point (x y) ())
        (define (f) (missing (display "operand") y))
        (f)
        """;
    assertEquals(
        new Outcome(
            0, "", "error: unbound variable: define-structure\nerror: unbound variable: missing\n"),
        space.execute(input, Repl.PATH));
  }

  @Test
  void theReplUnwindsAfterAnErrorAndPrintsEachValue() {
    String input =
        """
        (define p (make-parameter 1))
        (parameterize ((p 2) (current-output-port (open-output-string)))
          (dynamic-wind list (lambda () (raise 'oops)) (lambda () (display (p) (current-error-port)))))
        (values (p) "two") (values)
        (define-record-type <point> (point x) point? (x px))
        (point 1) (px 1) '#0=(a . #0#)
        (guard (e (#t e)) (car 1))
        """;
    assertEquals(
        new Outcome(
            0,
            "1\n\"two\"\n#<record <point>>\n#0=(a . #0#)\n#<error car: expected a pair, got 1>\n",
            "error: uncaught exception: oops\n2error: px: expected a record of type <point>, got 1\n"),
        space.execute(input, Repl.PATH));
  }
}
