package ribbit.cli.system;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.OnEveryMachine;
import ribbit.cli.harness.Outcome;

/** The optional primitives that work on many elements of a sequence at once, called directly. */
class SequencePrimitivesTest extends OnEveryMachine {
  private static final String PRELUDE =
      """
      (define (filled count code) (##rib (##make-array count code) count 4))
      (define (store! sequence index code) (##array-set! (##field0 sequence) index code))
      (define (of . codes)
        (do ((sequence (filled (length codes) 0)) (index 0 (+ index 1)) (codes codes (cdr codes)))
            ((null? codes) sequence)
          (store! sequence index (car codes))))
      (define (front sequence count) (##rib (##field0 sequence) count 4))
      (define (items sequence)
        (do ((index (- (##field1 sequence) 1) (- index 1))
             (items '() (cons (##array-ref (##field0 sequence) index) items)))
            ((< index 0) items)))
      (define (show . values) (write values) (newline))
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-t js",
        "-t js -m",
        "-t python",
        "-t python -m",
        "-t jvm",
        "-t js -O2",
        "-t python -O2"
      })
  void copiesAndCompares(String flags) {
    build(
        PRELUDE
            + """
            (define (copied source offset) (items (##copy-elements! (of 0 0 0) source offset)))
            (define (sign n) (cond ((< n 0) '<) ((> n 0) '>) (else '=)))
            (define (order a b) (list (sign (##compare-sequences a b)) (sign (##compare-sequences b a))))
            (define two (of 1 2))
            (define five (of 1 2 3 4 5))
            (show (copied two 0) (copied two 1) (copied two 2) (copied two 3) (copied two 1000))
            (show (copied two -1) (copied two -2) (copied two -3) (copied two -1000))
            (show (copied five 0) (copied five -1) (copied five -4) (copied (front five 1) 1))
            (show (copied (of) 1) (items (##copy-elements! (of) two 0)) (copied (of 'a "b") 0))
            (show (eq? five (##copy-elements! five two 9))
                  (items (##copy-elements! (front five 3) two 2)) (items two))
            (show (items five))
            (show (order (of) (of)) (order two (of 1 2)) (order two two) (order two (front five 2)))
            (show (order (of) (of 0)) (order two five) (order five (of 2)) (order (of 9) (of 10)))
            (show (order (of 1 65535) (of 1 65536)) (order (of 1114111 0) (of 1114111 1)))
            (define long (filled 20000 955))
            (define longer (##copy-elements! (filled 20001 0) long 1))
            (show (order longer long) (order (##copy-elements! (filled 20000 0) longer -1) long))
            """,
        flags);
    assertEquals(
        """
        ((1 2 0) (0 1 2) (0 0 1) (0 0 0) (0 0 0))
        ((2 0 0) (0 0 0) (0 0 0) (0 0 0))
        ((1 2 3) (2 3 4) (5 0 0) (0 1 0))
        ((0 0 0) () (a "b" 0))
        (#t (1 2 1) (1 2))
        ((1 2 1 4 5))
        ((= =) (= =) (= =) (= =))
        ((< >) (< >) (< >) (< >))
        ((< >) (< >))
        ((< >) (= =))
        """,
        shell("./program").ok());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-t js",
        "-t js -m",
        "-t python",
        "-t python -m",
        "-t python " + SMALLEST,
        "-t jvm"
      })
  void writesAsciiInOrderWithOtherOutput(String flags) {
    build(
        PRELUDE
            + """
            (define (put sequence start) (show (##write-ascii-fd sequence start (##stdout-fd))))
            (define mixed (of 97 0 127 128 98 955 99 100))
            (for-each (lambda (start) (put mixed start)) '(0 3 4 6 8))
            (put (front mixed 1) 0)
            (put (of) 0)
            (##write-char-fd 60 (##stdout-fd))
            (##write-ascii-fd (of 101 102) 0 (##stderr-fd))
            (define long (filled 40000 120))
            (put long 1)
            (store! long 20000 256)
            (put long 0)
            """,
        flags);
    assertEquals(
        "a\0\177(3)\n(3)\nb(5)\ncd(8)\n(8)\na(1)\n(0)\n<ef"
            + ("x".repeat(39999) + "(40000)\n")
            + ("x".repeat(20000) + "(20000)\n"),
        shell("./program 2>&1").ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-t js", "-t python", "-t jvm"})
  void aFailedWriteIsAFaultOfThatCall(String flags) {
    build(
        PRELUDE + "(##write-ascii-fd (filled 16385 120) 0 (##stdout-fd)) (let hang () (hang))",
        flags);
    assertEquals(
        new Outcome(
            70, "", "error: write: cannot write to standard output: No space left on device\n"),
        shell("LC_ALL=C timeout 60 ./program >/dev/full"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-t js", "-t js -m", "-t python", "-t python -m", "-t jvm"})
  void readsOnlyPrintableBytesThatAreBuffered(String flags) {
    build(
        PRELUDE
            + """
            (define (take room start handle)
              (let* ((sequence (filled (+ room 1) 0))
                     (end (##read-ascii-fd (front sequence room) start handle)))
                (show end (items sequence))))
            (define (step room start)
              (write (##read-char-fd (##stdin-fd)))
              (take room start (##stdin-fd)))
            (take 2 1 (##stdin-fd))
            (step 3 1)
            (take 1 1 (##stdin-fd))
            (take 3 0 (##stdin-fd))
            (step 2 0) (step 2 0) (step 2 0) (step 2 0)
            (take 2 0 (##stdin-fd))
            (write (##char-ready-fd? (##stdin-fd)))
            (take 2 0 (##stdin-fd))
            (define file (##get-fd-input-file (##rib '(102) 1 3)))
            (take 2 0 file)
            (write (##read-char-fd file))
            (take 3 0 file)
            (write (##read-char-fd file))
            (take 1 0 file)
            """,
        flags);
    space.write("f", "xyz");
    // The pipe stays open, so a read that waited would never return.
    String input = "printf 'abc ~\\037d\\177\\200e\\nf'";
    assertEquals(
        """
        (1 (0 0 0))
        97(3 (0 98 99 0))
        (1 (0 0))
        (2 (32 126 0 0))
        31(1 (100 0 0))
        127(0 (0 0 0))
        128(1 (101 0 0))
        10(1 (102 0 0))
        (0 (0 0 0))
        #f(0 (0 0 0))
        (0 (0 0 0))
        120(2 (121 122 0 0))
        ()(0 (0 0))
        """,
        shell("mkfifo pipe; exec 3<>pipe; " + input + " >&3; timeout 60 ./program <pipe").ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-t x86", "-t x86 -O2", "-t js", "-t python -m", "-t jvm"})
  void readsARunThroughATable(String flags) {
    build(
        """
        (define table (make-vector 256 #f))
        (vector-set! table 97 1)
        (vector-set! table 200 'high)
        (define (run) (write (##read-run table (##stdin-fd))))
        (define (step) (write (##read-char-fd (##stdin-fd))) (run))
        (run) (step) (run) (step) (step)
        """,
        flags);
    assertEquals(
        "()97(1 high 1)()98()99(1)",
        shell("mkfifo pipe; exec 3<>pipe; printf 'aa\\310abca' >&3; timeout 60 ./program <pipe")
            .ok());
  }

  @Test
  void aProgramsOwnPrimitiveForBytesSeesWholeStrings() {
    build(
        """
        (define-primitive (##write-char-fd byte handle) (use js/output)
          "(byte, handle) => writeByte(byte + 1, handle)")
        (display (string-append "ab" "c"))
        """,
        "-t js");
    assertEquals("bcd", shell("./program").ok());
  }
}
