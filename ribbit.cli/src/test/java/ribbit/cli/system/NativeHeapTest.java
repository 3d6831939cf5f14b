package ribbit.cli.system;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;

/** The collector of native code, which usually looks only at young objects. */
class NativeHeapTest extends InWorkspace {
  private static final String CHURN =
      "(define (churn) (do ((n 0 (+ n 1)) (junk '() (list n))) ((= n 300000) junk)))\n";

  /** Each way of storing puts a young list in an old object, which is then its only holder. */
  @ParameterizedTest
  @ValueSource(strings = {"-O2", "-O2 -f= gc/interval 1000"})
  void anOldObjectKeepsAYoungOne(String flags) {
    String source =
        """
        (define-record-type cell (make-cell item) cell? (item item set-item!))
        (define (young n) (list n (* n 1.5) (expt n 70)))
        (define holders
          (let ((captured #f))
            (list (cons 0 0) (make-vector 3 0) (make-vector 2 0) (make-vector 300 0) (make-cell 0)
                  (lambda new (if (pair? new) (set! captured (car new))) captured)
                  (delay (young 8)) (make-hash-table eq?))))
        (churn)
        (let-values (((pair one filled copied cell closure promise table) (apply values holders)))
          (set-car! pair (young 1))
          (set-cdr! pair (young 2))
          (vector-set! one 2 (young 3))
          (vector-fill! filled (young 4))
          (vector-copy! copied 200 (vector 0 (young 5)))
          (set-item! cell (young 6))
          (closure (young 7))
          (force promise)
          (hash-table-set! table pair (young 9))
          (churn)
          (write (equal? (list (car pair) (cdr pair) (vector-ref one 2) (vector-ref filled 1) (vector-ref copied 201)
                               (item cell) (closure) (force promise) (hash-table-ref table pair))
                         (map young (iota 9 1)))))""";
    assertEquals("#t", space.output(CHURN + source, flags));
  }

  /**
   * 2,900,000 pairs are 69% of the heap, and old garbage must go to make room for each new half.
   */
  @Test
  void liveDataMayFillMostOfTheHeap() {
    String source =
        """
        (define halves (vector #f #f))
        (do ((turn 0 (+ turn 1))) ((= turn 8))
          (vector-set! halves (modulo turn 2) #f)
          (vector-set! halves (modulo turn 2) (do ((n 0 (+ n 1)) (all '() (cons n all))) ((= n 1450000) all)))
          (churn))
        (write (vector-map length halves))""";
    assertEquals("#(1450000 1450000)", space.output(CHURN + source, "-O2 --heap 64m"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O2", "-Os"})
  void aProgramThatNeverLetsGoEnds(String flags) {
    String source =
        """
        (define all '())
        (define (hoard) (set! all (cons 1 all)) (hoard))
        (do () ((eof-object? all)) (guard (error (#t #f)) (hoard)))""";
    assertEquals(
        new Outcome(70, "", "error: out of memory\n"), space.run(source, "--heap 4m " + flags, ""));
  }

  @Test
  void aLoopKeepsNothingThatWasLiveOnlyBeforeIt() {
    String source =
        """
        (define (size items) (if (null? items) 0 (+ 1 (size (cdr items)))))
        (define (extend head)
          (do ((n (size head) (+ n 1)) (last head (begin (set-cdr! last (list n)) (cdr last)))) ((= n 3000000) (car last))))
        (write (extend (list 0)))""";
    assertEquals("2999999", space.output(source, "-O2 --heap 16m"));
  }

  @Test
  void dataMayNestAsDeeplyAsItLikes() {
    String source =
        """
        (define nest (do ((n 0 (+ n 1)) (inner '() (cons inner (list n)))) ((= n 3000000) inner)))
        (churn)
        (write (do ((rest nest (car rest)) (sum 0 (+ sum (cadr rest)))) ((null? rest) sum)))""";
    assertEquals("4499998500000", space.output(CHURN + source, "-O2"));
  }
}
