package ribbit.cli.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.OnEveryMachine;
import ribbit.cli.harness.Outcome;

/** The x86 host's primitives on whole sequences, called directly. */
class X86SequencesTest extends OnEveryMachine {
  private static final String ARRAYS =
      """
      (define (make count fill) (##rib (##make-array count fill) count 4))
      (define (size sequence) (##field1 sequence))
      (define (ref sequence index) (##array-ref (##field0 sequence) index))
      (define (put! sequence index value) (##array-set! (##field0 sequence) index value))
      """;

  private static final String BLOCKS =
      """
      (define (make count fill) (##make-block count fill 4))
      (define (size sequence) (##block-length sequence))
      (define (ref sequence index) (##block-ref sequence index))
      (define (put! sequence index value) (##block-set! sequence index value))
      """;

  /** {@code expect} prints only what is wrong. */
  private static final String HELPERS =
      """
      (define (expect holds . case) (if (not holds) (write case)))
      (define (times count use) (do ((i 0 (+ i 1))) ((= i count)) (use i)))
      (define (tabulate count item)
        (let ((sequence (make count 0)))
          (times count (lambda (i) (put! sequence i (item i))))
          sequence))
      (define (of . items) (tabulate (length items) (lambda (i) (list-ref items i))))
      (define (each items use) (for-each use items))
      """;

  static Stream<Arguments> machines() {
    return Stream.of(
        Arguments.of("-Os", ARRAYS),
        Arguments.of(SMALLEST + " -f- compression/pack", ARRAYS),
        Arguments.of("-O2", ARRAYS),
        Arguments.of("-O2", BLOCKS));
  }

  @ParameterizedTest
  @MethodSource("machines")
  void copiesAndCompares(String flags, String sequences) {
    build(
        sequences
            + HELPERS
            + """
            (define sizes '(0 1 2 3 4 5 8 9 63 64 65 127 128 129 600))
            (define (copy to from offset)
              (let ((target (make to #t)) (source (tabulate from -)))
                (expect (eq? target (##copy-elements! target source offset)) 'result)
                (times to
                  (lambda (i)
                    (expect (eqv? (ref target i) (or (not (< -1 (- i offset) from)) (- offset i)))
                            to from offset i)))
                (times from (lambda (i) (expect (eqv? (ref source i) (- i)) 'source i)))))
            (each sizes
              (lambda (to)
                (each sizes
                  (lambda (from)
                    (each (list 0 1 -1 3 -3 to (- to 1) (- from) (- 1 from) 1000000000 -1000000000)
                      (lambda (offset) (copy to from offset)))))))

            (define (before a b)
              (expect (negative? (##compare-sequences a b)) 'before (size a) (size b))
              (expect (positive? (##compare-sequences b a)) 'after (size a) (size b)))
            (each sizes
              (lambda (count)
                (let ((plain (make count 97)))
                  (expect (eqv? 0 (##compare-sequences plain (make count 97))) 'same count)
                  (before plain (make (+ count 1) 97))
                  (times count
                    (lambda (at)
                      (before plain (tabulate (+ at 1) (lambda (i) (if (= i at) 1114111 97))))
                      (before (tabulate 601 (lambda (i) (if (= i at) 0 97))) plain))))))
            (display "done")""",
        flags);
    assertEquals("done", shell("./program").ok());
  }

  @ParameterizedTest
  @MethodSource("machines")
  void writesAscii(String flags, String sequences) {
    build(
        sequences
            + HELPERS
            + """
            (define (send sequence start) (display (##write-ascii-fd sequence start (##stdout-fd))))
            (send (of) 0)
            (each '(0 1 3 4 5) (lambda (start) (send (of 97 0 127 128 98) start)))
            (send (of 97 353) 0)
            (##write-ascii-fd (of 69 70) 0 (##stderr-fd))
            (send (tabulate 40000 (lambda (i) (+ 97 (remainder i 5)))) 5)""",
        flags);
    String expected = "0a\0\1773\0\17733b55a1" + "abcde".repeat(7999) + "40000";
    assertEquals(new Outcome(0, expected, "EF"), shell("./program"));
    assertEquals(expected.replace("a1", "a1EF"), shell("./program 2>&1").ok());
    assertEquals(expected, shell("./program 2>/dev/full").ok());
    assertEquals(
        new Outcome(
            70, "", "error: write: cannot write to standard output: No space left on device\n"),
        shell("./program >/dev/full"));
  }

  @ParameterizedTest
  @MethodSource("machines")
  void readsOnlyPlainBytesThatAreBuffered(String flags, String sequences) {
    build(
        sequences
            + HELPERS
            + """
            (define line (make 4 0))
            (define (take start)
              (let ((end (##read-ascii-fd line start (##stdin-fd))))
                (do ((i start (+ i 1))) ((= i end)) (write-char (integer->char (ref line i))))
                (write (list end (##read-char-fd (##stdin-fd))))))
            (each '(0 0 1 4 2 0 0 0 0) take)""",
        flags);
    String buffered = "(0 97) ~(2 31)bcd(4 101)(4 102)(2 127)g(1 195)(0 169)h(1 ())(0 ())";
    String unbuffered = "(0 97)(0 32)(1 126)(4 31)(2 98)(0 99)(0 100)(0 101)(0 102)";
    space.write("input", "a ~\37bcdef\177géh");
    assertEquals(flags.startsWith("-Oz") ? unbuffered : buffered, shell("./program <input").ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O2", "-O2 -f+ gc/stress"})
  void blocksSurviveCollections(String flags) {
    build(
        BLOCKS
            + HELPERS
            + """
            (define-syntax in-line
              (syntax-rules ()
                ((_ count ...) (list (cons count (##make-block count (list count) 4)) ...))))
            (define blocks
              (append (in-line 0 1 2 3 4 5 16 17)
                      (map (lambda (count) (cons count (make count (list count))))
                           '(0 1 2 3 4 5 6 7 8 255 256 257 1001))))
            (define ring (##make-block 1 #f 3))
            (define others (list (##rib 1 2 -7) (##rib 1 2 ring) (##rib '(97) 1 3)))
            (expect (eq? ring (##block-set! ring 0 ring)) 'result)
            (times 100 (lambda (i) (make 9000 (list i))))
            (each blocks
              (lambda (entry)
                (let ((count (car entry)) (block (cdr entry)))
                  (expect (and (##rib? block) (##has-tag? block 4) (not (##has-tag? block 3))
                               (not (pair? block)) (eqv? 4 (##field2 block)) (eqv? count (size block))
                               (not (eqv? block (make count 0))))
                          'shape count)
                  (times count
                    (lambda (i)
                      (expect (equal? (vector-ref block i) (list count)) 'fill count i)
                      (expect (eq? (ref block i) (ref block 0)) 'shared count i))))))
            (write (list (eq? ring (##block-ref ring 0)) (##field2 (car others))
                         (eq? ring (##field2 (cadr others))) (##has-tag? (caddr others) 3)))""",
        flags);
    assertEquals("(#t -7 #t #t)", shell("./program").ok());
  }

  @Test
  void aProgramsOwnBlocksLeaveTheLibrarysVectorsWorking() {
    build(
        """
        (define choice (read))
        (define block (##make-block 3 9 4))
        (define plain (vector 1 2))
        (case choice
          ((valid) (vector-set! block 2 (vector-ref plain 1))
                   (vector-set! plain (read) (vector-ref block 0))
                   (write (list (vector-ref block (read)) plain)))
          ((constant) (vector-ref plain 2))
          (else (vector-set! plain choice 0)))""",
        "-O2");
    assertEquals("(2 #(9 2))", shell("./program <<<'valid 0 2'").ok());
    for (String choice : "constant 2 -1 4294967296 x".split(" ", -1)) {
      Outcome outcome = shell("./program <<<" + choice);
      assertEquals(70, outcome.status(), choice);
      assertTrue(outcome.err().startsWith("error: vector-"), outcome.err());
    }
  }

  @Test
  void blocksCountTowardsTheHeap() {
    build(
        """
        (define (chain count rest) (if (= count 0) rest (chain (- count 1) (##make-block 4 rest 4))))
        (define kept (chain (read) #f))
        (define large (##make-block (read) kept 4))
        (do ((i 0 (+ i 1))) ((= i 100)) (chain 1000 #f))
        (write (list (##block-length large) (eq? kept (##block-ref large 0))))""",
        "-O2 --heap 16m");
    // Twelve of the 16 MB can be live: 250,000 blocks of 48 bytes, or 1,500,000 elements.
    assertEquals("(1 #t)", shell("./program <<<'250000 1'").ok());
    assertEquals("(1500000 #t)", shell("./program <<<'1 1500000'").ok());
    for (String sizes :
        new String[] {"300000 1", "1 2200000", "200000 1000000", "1 2305843009213693952"}) {
      assertEquals(
          new Outcome(70, "", "error: out of memory\n"), shell("./program <<<'" + sizes + "'"));
    }
  }
}
