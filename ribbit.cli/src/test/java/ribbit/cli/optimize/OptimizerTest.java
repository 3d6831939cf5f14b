package ribbit.cli.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ribbit.cli.harness.InWorkspace;

/** What each pass of the optimiser removes, and what it must leave. */
class OptimizerTest extends InWorkspace {
  /** Returns the optimised program on one line, having checked that it prints what it should. */
  private String core(String source, String flags, String expected) {
    assertEquals(expected, space.output(source, flags + " -O0"));
    assertEquals(expected, space.output(source, flags));
    return space.translate(source, "-t x86 --emit core " + flags).ok().replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (define (f x idle) (if (< x 67) (begin (##putchar x) (f (+ x 1) idle)))) (f 65 1) (f 66 2) | ABB | idle
          (define (f x step) (##putchar (+ x step))) (f 64 1) (f 65 1) | AB | step
          (define (f x) (##putchar (+ x 1))) (define (twin y) (##putchar (+ y 1))) (f 64) (f 65) (twin 66) (twin 67) | ABCD | twin
          (define (relay x) (##putchar x)) (relay 65) (relay 66) | AB | relay
          (define (f x) (##putchar x) (##putchar x) 'result) (f 65) (f 66) | AABB | result
          (##putchar (if (##rib? "text") (* 5 13) 'never)) | A | never
          (define (say text) (display text)) (say "hi") (say "hi") | hihi | print
          (display "a" (current-output-port)) (display 42) (display 'b) | a42b | print
          """)
  void removes(String source, String output, String gone) {
    String core = core(source, "-l r4rs", output);
    assertFalse(core.contains(gone), core);
  }

  @Test
  void aCheckedGreetingNeedsNoPrinter() {
    String core = core("(display \"Hello\") (newline)", "", "Hello\n");
    assertFalse(core.contains("print") || core.contains("digit"), core);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (define (f idle) 0) (f (display 1)) (f (display 2)) | 12
          (define (f x) (set! x (+ x 1)) (display x)) (f 1) (f 1) | 22
          (define n 1) (define (f x) (set! n 5) (display x)) (f n) (set! n 2) (f n) | 12
          (define (f a b n) (if (> n 0) (f b a (- n 1)) (display a))) (f 1 2 1) (f 1 2 2) | 21
          (define (f x) x) (define (g x) x) (display (eq? f g)) | #f
          (define (f x) (display x) 7) (define (g x) (display x) (f x)) (f 1) (g 2) (display (g 3)) | 122337
          (define (f x) (let ((y (+ x 1))) (if (odd? y) (lambda () x) (lambda () 0)))) (display ((f 2))) (f 3) | 2
          (define (f x) (if (zero? x) (set! x 3)) x) (display (f 0)) (display (f 1)) | 31
          """)
  void keepsWhatAProgramCanSee(String source, String output) {
    for (String flags : List.of("-l r4rs", "-l r4rs/tc", "-l r4rs -e original")) {
      assertEquals(output, space.output(source, flags), flags);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (if (pair? x) (car x) 0) | 0
          (if (and (pair? x) (pair? y)) (cons (car x) (car y)) 0) | 0
          (if (not (pair? x)) 0 (car x)) | 0
          (list (cdr x) (car x) (lambda () (car x))) | 0
          (let ((z (cons x y))) (list z (car z))) | 0
          (if (pair? x) 0 (car x)) | 1
          (if (or (pair? x) (pair? y)) (car x) 0) | 1
          (list (if y (cdr x) 0) (car x)) | 1
          (list (lambda () (cdr x)) (car x)) | 1
          (if (pair? x) (begin (set! x y) (car x)) 0) | 1
          """)
  void checksGoOnlyWhereTheyCannotFail(String body, int left) {
    String source = "(define (f x y) " + body + ") (write f)";
    for (String target : List.of("x86", "jvm")) {
      String core = space.translate(source, "--emit core -t " + target).ok();
      assertEquals(left, core.split("##car\\s+[xyz]\\b", -1).length - 1, target);
    }
  }

  @Test
  void onlyAProcedureThatEscapesIsPassedACount() {
    String source =
        "(define (f x) (if (< x 67) (f (##putchar (+ x 1))))) (define (g . xs) (f (car xs))) (f 64) (g 65) (g 66)";
    assertEquals("ABCBCC", space.output(source, "-l r4rs"));
    String graph = space.translate(source, "-t x86 -l r4rs --emit graph").ok();
    assertTrue(graph.contains("procedure/1 known"), graph);
    assertFalse(graph.contains("+ known"), graph);
  }
}
