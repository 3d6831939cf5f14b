package ribbit.cli.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.Flags;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;

/** Memory and buffering on x86, with either engine. */
class MachineTest extends InWorkspace {
  /** Runs a program that prints a line and then waits for input, and returns a figure in KB. */
  private long memoryAtEnd(String source, String expectedLine, String field) throws IOException {
    return Math.max(
        memoryAtEnd(source, "-Os", expectedLine, field),
        memoryAtEnd(source, "-O2", expectedLine, field));
  }

  private long memoryAtEnd(String source, String level, String expectedLine, String field)
      throws IOException {
    space.compile(source + "(newline) (read-char)", "-l r4rs " + level).ok();
    Process process = space.start(new ProcessBuilder(space.file("program").toString()));
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      assertEquals(expectedLine, lines.readLine());
      String status = Files.readString(Path.of("/proc", Long.toString(process.pid()), "status"));
      return Long.parseLong(status.replaceFirst("(?s).*" + field + ":\\s*(\\d+).*", "$1"));
    } finally {
      process.destroy();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(define (loop n x) (if (= n 0) 'done (loop (- n 1) (list n n))))",
        "(define (loop n x) (if (= n 0) 'done (loop (- n 1) (lambda () n))))",
        "(define (loop n x) (if (= n 0) 'done (apply loop (list (- n 1) x))))",
        "(define (loop n x) (if (= n 0) 'done (call-with-current-continuation (lambda (k) (loop (- n 1) k)))))",
        "(define (from n) (cons n (delay (from (+ n 1)))))"
            + "(define (loop n x) (if (= n 0) 'done (loop (- n 1) (force (cdr (or x (from 0)))))))"
      })
  void aLoopThatKeepsLittleStaysSmall(String loop) throws IOException {
    assertTrue(memoryAtEnd(loop + "(display (loop 2000000 #f))", "done", "VmHWM") < 16 * 1024);
    assertTrue(
        memoryAtEnd(
                "(eval '(begin "
                    + loop.replace("(lambda () n)", "n")
                    + "(display (loop 500000 #f))))",
                "done",
                "VmHWM")
            < 16 * 1024);
  }

  @Test
  void everyTailPositionOfEvalIsProper() throws IOException {
    String loop =
        """
        (eval '(define (loop n)
          (cond ((= n 0) 'done)
                ((- n 1) => (lambda (m) (and #t (or #f (case 1 ((1) (let* ((a m)) (letrec ((b a))
                              (do () (#t (let again () (begin (if #t (eval (list 'loop b))))))))))))))))))
        (display (eval '(loop 300000)))""";
    assertTrue(memoryAtEnd(loop, "done", "VmHWM") < 16 * 1024);
  }

  @Test
  void tenMillionLiveElementsWorkAndTheirMemoryIsGivenBack() throws IOException {
    String source =
        """
        (define (build n) (if (= n 0) '() (cons n (build (- n 1)))))
        (display (length (build 10000000)))
        (do ((i 0 (+ i 1)) (last '(0) (cons i i))) ((= i 60000000) (if (negative? (car last)) (display last))))""";
    assertTrue(memoryAtEnd(source, "10000000", "VmRSS") < 16 * 1024);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Os", "-O2", Flags.QUICK_OZ})
  void endlessRecursionEndsWithAMessage(String level) {
    Outcome outcome =
        space.run("(display 'before) (define (f) (+ 1 (f))) (f)", "-l r4rs --heap 8m " + level, "");
    assertEquals(new Outcome(70, "before", "out of memory\n"), outcome);
  }

  @ParameterizedTest
  @CsvSource({"-Os,1", "-Oz,100", "-Oz -f+ buffered-io,1"})
  void outputIsBufferedExceptUnderOz(String flags, String writes) {
    // The kernel counts this process's writes, and opening a file flushes the buffer.
    String source =
        """
        (define (writes)
          (let ((counts (open-input-file "/proc/self/io")))
            (do () ((eq? (read counts) 'syscw:) (read counts)))))
        (define before (writes))
        (do ((i 0 (+ i 1))) ((= i 100)) (write-char #\\space))
        (display (- (writes) before))""";
    assertEquals(writes, space.output(source, "-l r4rs " + flags).strip());
  }

  @Test
  void aMissingFileIsNamed() {
    assertEquals(
        new Outcome(70, "", "cannot open absent.scm: errno 2\n"),
        space.run("(load \"absent.scm\")", "-l r4rs", ""));
  }

  @Test
  void aTranscriptHoldsBothSidesOfTheConsole() {
    String source =
        "(transcript-on \"log\") (display \"? \") (write (read)) (transcript-off) (display 'after)";
    assertEquals("? (a b)after", space.run(source, "-l r4rs", "(A B)").ok());
    assertEquals("? (A B)(a b)", space.read("log"));
  }

  @Test
  void bytesAndOddNamesPassThroughEveryBase() {
    String source =
        "(write (list 'é (eq? 'é (string->symbol \"é\")) (string-length \"é\") \"a, b;\\\\\" 'a,b -1073741824))";
    for (String flags : List.of("-e original", "-e optimal")) {
      assertEquals(
          "(é #t 2 \"a, b;\\\\\" a,b -1073741824)", space.output(source, "-l r4rs " + flags));
    }
  }
}
