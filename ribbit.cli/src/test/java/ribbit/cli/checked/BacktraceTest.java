package ribbit.cli.checked;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;

/** The calls that {@code -g} shows after an error, and recursion that never ends. */
class BacktraceTest extends InWorkspace {
  private static final String PROGRAM =
      """
      (define (second items)
        (car (cdr items)))
      (define (walk n)
        (if (= n 0)
            (second '(1))
            (+ 1 (step n))))
      (define (step n) (* 2 (walk (- n 1))))
      (define (process x)
        (let loop ((i 0))
          (cond ((< i 3) (loop (+ i 1)))
                ((= x 2) (guard (e ((string? e) e)) (walk 100)))
                (else (helper x)))))
      (define (helper x) (* x x))
      (define (main)
        (for-each process '(1 2 3)))
      (main)
      """;

  private static final String TRACE =
      """
      FILE:2: error: car: expected a pair, got ()
        in second, at FILE:2
        in walk, at FILE:5
        in step, at FILE:7
        in walk, at FILE:6
        ... those 2 calls 99 more times
        in loop, at FILE:11
        in process, at FILE:9
        in main, at FILE:15
        at FILE:16
      """;

  private String errorOf(String source, String flags) {
    Outcome outcome = space.run(source, flags, "");
    assertEquals(70, outcome.status());
    return outcome.err().replace(space.folder + "/", "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-Os", "-O2", "-t js", "-t js -O2", "-t python", "-t python -O2", "-t jvm"})
  void compiledCodeSaysWhoCalled(String flags) {
    assertEquals(TRACE.replace("FILE", "program.scm"), errorOf(PROGRAM, "-g " + flags));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Os", "-t jvm"})
  void soDoesCodeThatIsLoadedFromBesideItsCaller(String flags) {
    space.write("parts/outer.scm", "\n(load \"inner.scm\")");
    space.write("parts/inner.scm", PROGRAM);
    assertEquals(
        TRACE.replace("FILE", "parts/inner.scm") + "  at parts/outer.scm:2\n  at program.scm:1\n",
        errorOf("(load \"parts/outer.scm\")", "-g " + flags));
  }

  @Test
  void aCallOnTheFailingLineIsCounted() {
    assertEquals(
        """
        program.scm:1: error: +: expected a number, got a
          in total, at program.scm:1
          in total, at program.scm:1
          at program.scm:2
        """,
        errorOf(
            "(define (total l) (if (null? l) 0 (+ (car l) (total (cdr l)))))\n(total '(5 a))",
            "-g"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"typo", "(let ((y)) y)"})
  void loadedCodeIsBlamedByItsOwnLine(String mistake) {
    space.write("part.scm", "(define (f x)\n (car x)\n " + mistake + "\n 0)\n(f '(1))");
    String error = errorOf("(load \"part.scm\")", "-g");
    assertTrue(error.startsWith("part.scm:3: error: "), error);
  }

  @Test
  void aLoadedLoopOfTailCallsKeepsItsCaller() {
    space.write(
        "part.scm",
        """
        (define (even n) (if (= n 0) (car n) (odd (- n 1))))
        (define (odd n) (even (- n 1)))
        (define (main) (even 100))
        (main)""");
    assertTrue(errorOf("(load \"part.scm\")", "-g").contains("  in main, at part.scm:3\n"));
  }

  @Test
  void loadedCodeIsToldHowToGetAShippedName() {
    space.write("part.scm", "(fold + 0 '())");
    assertTrue(
        errorOf("(load \"part.scm\")", "-g")
            .contains("unbound variable: fold; loaded code has it only with -f+ all-libraries\n"));
  }

  @Test
  void recursionThroughTheLibraryIsNamed() {
    String error = errorOf("(define (f n) (map f (list n))) (f 1)", "-g --heap 16m");
    assertTrue(error.startsWith("program.scm:1: error: the recursion is too deep in f\n"), error);
  }

  @Test
  void thePromptLooksBesideTheFileThatItLoaded() {
    space.write("parts/first.scm", "");
    space.write(
        "parts/a.sld",
        "(define-library (a) (import (scheme base)) (export x) (begin (define x 5)))");
    assertEquals("5\n", space.run("(repl \"parts/first.scm\")", "", "(import (a)) x").ok());
  }

  @Test
  void loadPrefersTheWorkingFolder() {
    space.write("parts/outer.scm", "(load \"a.scm\") (load \"b.scm\")");
    space.write("parts/a.scm", "(display 'near-a)");
    space.write("parts/b.scm", "(display 'near-b)");
    space.write("a.scm", "(display 'a)");
    assertEquals("anear-b", space.output("(load \"parts/outer.scm\")", ""));
  }

  @Test
  void tailCallsStayInConstantSpace() {
    String loops =
        """
        (define (ping n) (if (= n 0) 'done (pong (- n 1))))
        (define (pong n) (apply ping (list n)))
        (display (ping 1000000))
        """;
    space.write("loops.scm", loops);
    assertEquals("donedone", space.output(loops + "(load \"loops.scm\")", "-g --heap 4m"));
  }

  @Test
  void aShippedLibraryIsNotBlamed() {
    assertEquals(
        """
        program.scm:2: error: bit-count: expected an exact integer, got a
          in f, at program.scm:2
          at program.scm:3
        """,
        errorOf("(define (f x)\n (bit-count x))\n(f 'a)", "-g"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Os", "-O2", "-t js", "-t python", "-t jvm"})
  void aMissingBaseCaseIsNamed(String flags) {
    String source = "(define (count n)\n (+ 1 (count (- n 1))))\n(count 5)";
    String error = errorOf(source, "-g --heap 16m " + flags);
    assertTrue(
        error.startsWith("program.scm:2: error: the recursion is too deep in count\n"), error);
    assertTrue(error.endsWith("  at program.scm:3\n") && error.lines().count() < 8, error);
    String hoard =
        "(define (f x) x) (let grow ((all '())) (if (eof-object? all) (write all) (grow (cons (f 1) all))))";
    assertEquals("error: out of memory\n", errorOf(hoard, "--heap 16m " + flags));
  }

  /** These hosts would take many seconds to fill their memory. */
  @ParameterizedTest
  @ValueSource(strings = {"-t js", "-t jvm"})
  void aMillionCallsFitButNotManyMore(String flags) {
    String source =
        "(define (count n) (if (= n 0) 0 (+ 1 (count (- n 1))))) (display (count 1000000)) (count 6000000)";
    assertEquals(
        new Outcome(70, "1000000", "error: the recursion is too deep\n"),
        space.run(source, flags, ""));
  }

  @Test
  void aProgramThatCannotRecursePaysNothing() {
    String loop = "(define (count n) (if (< 0 n) (count (- n 1)))) (count (length (command-line)))";
    assertFalse(space.translate(loop, "--emit features").ok().contains("recursion"));
  }
}
