package ribbit.cli.r7rs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.Flags;
import ribbit.cli.harness.InWorkspace;

/** Loops through R7RS's forms run in constant space, and large data take linear time. */
class SpaceTest extends InWorkspace {
  private static final String LOOPS =
      """
      (define turns 1000000)
      (define (chain n) (if (= n 0) (delay 'forced) (delay-force (chain (- n 1)))))
      (define (by-values n)
        (if (= n 0) 'values (call-with-values (lambda () (values n 1)) (lambda (a b) (by-values (- a b))))))
      (define (by-let n) (let-values (((a . b) (values n 1))) (if (= a 0) 'let (by-let (- a 1)))))
      (define by-count (case-lambda ((n) (by-count n 1)) ((n step) (if (= n 0) 'count (by-count (- n step))))))
      (define (by-case n) (case n ((0) 'case) (else => (lambda (n) (by-case (- n 1))))))
      (define (by-guard n) (guard (e ((= e 0) 'guard) (else (by-guard (- e 1)))) (raise n)))
      (define (by-fault n) (if (= n 0) 'fault (by-fault (guard (e (#t (- n 1))) (n)))))
      (write (list (force (chain turns)) (by-values turns) (by-let turns) (by-count turns) (by-case turns)
                   (by-guard (quotient turns 5)) (by-fault (quotient turns 5))))
      """;

  private static final String LOOPED = "(forced values let count case guard fault)";

  @ParameterizedTest
  @ValueSource(strings = {"", "-O2", "-t jvm", "-t js", "-t js -O2"})
  void loopsFitInASmallHeap(String flags) {
    assertEquals(LOOPED, space.output(LOOPS, "--heap 8m " + flags));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", Flags.QUICK_OZ, "-O2", "-t jvm", "-t js", "-t js -O2"})
  void aFilteredStreamLetsGoOfWhatItHasPassed(String flags) {
    String program =
        """
        (define (from n) (delay (cons n (from (+ n 1)))))
        (define (keep wanted? stream)
          (delay-force (let ((cell (force stream)))
                         (if (wanted? (car cell))
                             (delay (cons (car cell) (keep wanted? (cdr cell))))
                             (keep wanted? (cdr cell))))))
        (write (car (force (keep (lambda (n) (= n 500000)) (from 0)))))
        """;
    assertEquals("500000", space.output(program, "--heap 8m " + flags));
  }

  @Test
  void loopsFitInTheReplToo() {
    assertEquals(LOOPED, space.execute(LOOPS, Repl.PATH).ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-O2"})
  void largeGraphsAreComparedWrittenAndRead(String flags) {
    String program =
        """
        (define (ring n)
          (let ((items (make-list n 'a))) (set-cdr! (list-tail items (- n 1)) items) items))
        (define (doubled n) (if (= n 0) '() (let ((half (doubled (- n 1)))) (vector half half))))
        (define (again writer datum)
          (let ((port (open-output-string)))
            (writer datum port)
            (read (open-input-string (get-output-string port)))))
        (define twice (let ((items (map list (make-list 50000 1)))) (append items items)))
        (write (list (equal? (ring 300000) (ring 299999))
                     (equal? (ring 300000) (append (make-list 400000 'a) (list 'b)))
                     (equal? (doubled 100) (doubled 100))
                     (equal? (again write (ring 300000)) (ring 1))
                     (let ((copy (again write-shared twice))) (eq? (list-ref copy 49999) (list-ref copy 99999)))
                     (let deep ((n 200000)) (if (= n 0) 0 (+ 1 (dynamic-wind list (lambda () (deep (- n 1))) list))))))
        """;
    assertEquals("(#t #f #t #t #t 200000)", space.output(program, flags));
  }
}
