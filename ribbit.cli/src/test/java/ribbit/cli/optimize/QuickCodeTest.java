package ribbit.cli.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.InWorkspace;

/** What the machine code of a procedure `f` does without, under {@code -O2}. */
class QuickCodeTest extends InWorkspace {
  private static final String ALLOCATION = "add edi, ";

  /** The procedure is kept whole by being a value. */
  private String codeOf(String source) {
    space.translate(source + "(write ((car (list-copy (list f))) (read)))", "-O2 -o @f.asm").ok();
    String assembly = space.read("f.asm");
    String code =
        Arrays.stream(assembly.split("\n\n; ", -1))
            .filter(part -> part.startsWith("f\n"))
            .collect(Collectors.joining("\n"));
    assertTrue(code.contains("ret"), assembly);
    return code;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(define (g a . more) (if (null? more) a (+ a (car more)))) (define (f x) (+ (g x) (g x 2)))",
        "(define (g a (b 2)) (+ a b)) (define (f x) (+ (g x) (g x 3)))",
        "(define g (case-lambda ((a) (g a 1)) ((a b) (* a b)))) (define (f x) (+ (g x) (g x x)))",
        "(define (f x) (call-with-values (lambda () (if (< x 0) (values x 1) (values 2 x))) (lambda (a b) (- a b))))",
        "(define (f x) (define (g n) (if (= n 0) (values 0 1) (let-values (((a b) (g (- n 1)))) (values b (+ a b))))) (let-values (((a b) (g x))) (- a b)))",
        "(define (f x) (apply + x (list x 3)))",
        "(define (f x) (+ (max x 1 2) (min x 3)))",
        "(define (f x) (for-each (lambda (item) (vector-set! item 0 x)) x))",
        "(define-record-type p (make a b) p? (a a set-a!) (b b)) (write (make 1 2)) (define (f x) (set-a! x (b x)))"
      })
  void makesNoListOrClosure(String source) {
    String code = codeOf(source);
    assertFalse(code.contains(ALLOCATION), code);
  }

  @Test
  void mapMakesOnlyItsResult() {
    String code = codeOf("(define (f x) (map (lambda (item) (eq? item x)) x))");
    assertEquals(1, code.lines().filter(line -> line.contains(ALLOCATION)).count(), code);
  }

  @Test
  void aLoopBoxesOnlyItsResult() {
    String code =
        codeOf("(define (f n) (do ((i 0 (+ i 1)) (x 1. (+ (* x x .25) .5))) ((= i n) x)))");
    assertEquals(1, code.lines().filter(line -> line.contains("float_header")).count(), code);
    assertTrue(code.contains("mulsd") && code.contains("addsd"), code);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(p) (q) (r) (s)", "(1) (2) (3) (5)", "(#\\a) (#\\b #\\c) (#\\d) (#\\e)"})
  void caseJumpsThroughATable(String keys) {
    String[] each = keys.split("(?<=\\)) ", -1);
    String code =
        codeOf(
            "(define (f x) (case x (%s 10) (%s 20) (%s 30) (%s 40) (else 50)))"
                .formatted((Object[]) each));
    assertTrue(code.contains("jmp rax"), code);
  }
}
