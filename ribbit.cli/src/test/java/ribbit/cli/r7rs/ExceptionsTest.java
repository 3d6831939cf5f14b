package ribbit.cli.r7rs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;

/** The library's and the machine's errors as objects, and the ways in which a program ends. */
class ExceptionsTest extends InWorkspace {
  @ParameterizedTest
  @ValueSource(strings = {"", "-O2", "-t js", "-t js -O2", "-t python", "-t python -O2", "-t jvm"})
  void everyErrorIsAnObjectWithAMessage(String flags) {
    String program =
        """
        (define (try thunk)
          (guard (e (#t (write (list (error-object-message e) (error-object-irritants e)
                                     (file-error? e) (read-error? e)))
                        (newline)))
            (list (thunk))))
        (define things (list 1 car))
        (try (lambda () (+ 1 (car (car things)))))
        (try (lambda () (+ 1 (cadr things))))
        (try (lambda () ((car things))))
        (try (lambda () ((cadr things))))
        (try (lambda () (make-vector 1000000000 0)))
        (try (lambda () (open-input-file "none")))
        (try (lambda () (read (open-input-string ")"))))
        (try (lambda () (error 'mine "text" 1)))
        """;
    assertEquals(
        """
        ("car: expected a pair, got" (1) #f #f)
        ("+: expected a number, got" (#<procedure>) #f #f)
        ("call: expected a procedure, got" (1) #f #f)
        ("car: expected 1 argument, got" (0) #f #f)
        ("out of memory" () #f #f)
        ("open-input-file: cannot open \\"none\\": No such file or directory" () #t #f)
        ("read: unexpected )" () #f #t)
        (mine ("text" 1) #f #f)
        """,
        space.output(program, "--heap 64m " + flags));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(car 5)", "(error \"bad:\" \"x\" 'y)", "(open-input-file \"none\")", "((read))"})
  void anErrorThatNoClauseTakesIsPrintedAsIfThereWereNoGuard(String form) {
    Outcome plain = space.run("(define (f)\n" + form + ")\n(f)", "-g", "1");
    plain.assertFails(70, "program.scm:2: error: ");
    assertEquals(
        plain, space.run("(define (f)\n" + form + ")\n(guard (e ((string? e) 1)) (f))", "-g", "1"));
  }

  @Test
  void anErrorObjectInsideItsOwnIrritantIsWrittenOnce() {
    String program =
        "(define box (list 0)) (set-car! box (guard (e (#t e)) (error \"x\" box))) (write box)";
    assertEquals("(#<error x (#<error ...>)>)", space.output(program, ""));
  }

  @Test
  void aHandlerMayNotReturnFromAnError() {
    assertEquals(
        new Outcome(70, "h", "error: raise: the handler returned from #<error boom 1>\n"),
        space.run(
            "(with-exception-handler (lambda (e) (display 'h)) (lambda () (error \"boom\" 1)))",
            "",
            ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-O2", "-t js", "-t js -O2", "-t python", "-t python -O2", "-t jvm"})
  void exitUnwindsAndFlushesButEmergencyExitOnlyFlushes(String flags) {
    String program =
        """
        (define file (open-output-file "kept"))
        (dynamic-wind (lambda () (display "in "))
                      (lambda () (write 'body file) (if (read) (exit 3) (emergency-exit #f)))
                      (lambda () (display "out")))
        """;
    assertEquals(new Outcome(3, "in out", ""), space.run(program, flags, "#t"));
    assertEquals("body", space.read("kept"));
    assertEquals(new Outcome(1, "in ", ""), space.execute("#f", space.file("program").toString()));
  }

  @Test
  void anEscapeFromAFilesExtentMakesTheConsoleCurrentAgain() {
    assertEquals(
        "caught",
        space.output(
            "(guard (e (#t (display 'caught))) (with-output-to-file \"f\" (lambda () (raise 1))))",
            ""));
  }
}
