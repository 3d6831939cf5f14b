package ribbit.cli.checked;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import ribbit.cli.harness.Flags;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Programs;

/** What a compiled, checked program says when it goes wrong. */
class RunTimeErrorsTest extends InWorkspace {
  static final String CASES =
      """
      (car 5) ==> car: expected a pair, got 5
      (cadr '(1)) ==> cadr: expected a pair, got ()
      (+ 1 "a") ==> +: expected a number, got "a"
      (>= #\\a 1) ==> >=: expected a number, got #\\a
      (< 2 1 'a) ==> <: expected a number, got a
      (vector-ref (vector 1 2) 2) ==> vector-ref: expected an index of at least 0 and below 2, got 2
      (vector-set! (vector 1) -1 0) ==> vector-set!: expected an index of at least 0 and below 1, got -1
      (string-ref "é" 4294967296) ==> string-ref: expected an index of at least 0 and below 1, got 4294967296
      (substring "abc" 2 1) ==> substring: expected an index of at least 2 and below 4, got 1
      (length '(1 . 2)) ==> length: expected a list, got (1 . 2)
      (list-ref '(1) 1) ==> list-ref: expected a longer list, got (1)
      (integer->char 55296) ==> integer->char: expected a Unicode scalar value, got 55296
      (quotient 7 0) ==> quotient: division by zero: (quotient 7 0)
      (modulo (expt 2 70) 0) ==> modulo: division by zero: (modulo 1180591620717411303424 0)
      (remainder (exact 7.0) 0) ==> remainder: division by zero: (remainder 7 0)
      (/ 7/3 0) ==> /: division by zero: (/ 7/3 0)
      (make-vector 2.0) ==> make-vector: expected an exact integer, got 2.0
      `(1 ,@(car '(2)) 3) ==> unquote-splicing: expected a list, got 2
      ((car '(5)) 1) ==> call: expected a procedure, got 5
      (define (f a b) a) (f 1) ==> f: expected 2 arguments, got 1
      (define (f a . b) a) (apply f '()) ==> f: expected at least 1 argument, got 0
      (define c (list 0)) (set-car! c car) ((car c) 1 2) ==> car: expected 1 argument, got 2
      (map cons '(1)) ==> cons: expected 2 arguments, got 1
      (apply newline '(1 2)) ==> newline: expected at most 1 argument, got 2
      (define (f) late) (f) (define late 1) ==> variable used before its definition: late
      (define (f) (define a (+ b 1)) (define b 1) a) (f) ==> variable used before its definition: b
      (letrec ((a (lambda () b)) (b (a))) b) ==> variable used before its definition: b
      (eval 1) (display nowhere) ==> unbound variable: nowhere
      (eval 1) (set! nowhere 1) ==> unbound variable: nowhere
      (let ((p (open-input-string ""))) (close-input-port p) (read-char p)) ==> read-char: expected an open port, got #<port>
      (close-output-port (current-output-port)) (newline) ==> newline: expected an open port, got #<port>
      (open-input-file "absent") ==> open-input-file: cannot open "absent": No such file or directory
      (load ".") ==> load: cannot open ".": Is a directory
      (delete-file "absent") ==> delete-file: cannot delete "absent": No such file or directory
      (call-with-output-file "/dev/full" newline) ==> write: cannot write to "/dev/full": No space left on device
      (newline (open-output-file "/dev/full")) ==> write: cannot write to "/dev/full": No space left on device
      (define (f) (+ 1 (f))) (f) ==> the recursion is too deep
      (make-vector 100000000) ==> out of memory
      (make-string 10000000000000) ==> out of memory
      (error "not found:" 'key "text" #\\a) ==> not found: key "text" #\\a
      (error 'parse "stuck at" 3) ==> parse: stuck at 3
      """;

  /** The two builds that pass counts to primitives take about half of the cases each. */
  static Stream<Arguments> cases() {
    return Stream.of(
            "",
            "-O0 -f- prim-no-arity -e original",
            Flags.QUICK_OZ,
            "-O2",
            "-t js",
            "-t python",
            "-t jvm",
            "-t js -Oz -f= optimize/effort 0 -f- prim-no-arity")
        .flatMap(
            flags ->
                CASES
                    .lines()
                    .filter(
                        line ->
                            !flags.contains("-f- prim-no-arity")
                                || (line + flags).hashCode() % 2 == 0)
                    .map(line -> line.split(" ==> ", 2))
                    .map(parts -> Arguments.of(parts[0], parts[1], flags)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void flushesNamesTheCauseAndExitsWith70(String source, String message, String flags) {
    Outcome outcome = space.run("(display 'before) " + source, "--heap 16m " + flags, "");
    assertEquals(new Outcome(70, "before", "error: " + message + "\n"), outcome);
  }

  @ParameterizedTest
  @CsvSource({"-Os", Flags.QUICK_OZ, "-O2", "-t js", "-t python", "-t jvm"})
  void aFullStandardOutputIsAnError(String flags) {
    space.compile("(display 1)", flags).ok();
    Outcome outcome = space.execute("", "sh", "-c", "./program >/dev/full");
    assertEquals(
        new Outcome(
            70, "", "error: write: cannot write to standard output: No space left on device\n"),
        outcome);
    space.compile("(car 1)", flags).ok();
    assertEquals(70, space.execute("", "sh", "-c", "./program 2>/dev/full").status());
  }

  @Test
  void aCircularValueIsCutShort() {
    Outcome outcome = space.run("(define x (list 1)) (set-cdr! x x) (length x)", "", "");
    outcome.assertFails(70, "length: expected a list, got (1 1 1 ");
    assertTrue(outcome.err().endsWith(" 1 ...\n"), outcome.err());
  }

  @Test
  void debugNamesTheUsersFileAndLine() {
    space.write("part.scm", "\n\n(define (second items)\n  (list-ref items\n    (+ 0 1)))");
    Outcome included = space.run("(##include \"part.scm\")\n(second '(1))", "-g", "");
    assertEquals(
        space.file("part.scm") + ":4: error: list-ref: expected a longer list, got (1)",
        included.err().lines().findFirst().orElseThrow());

    Outcome mapped = space.run("(define (f x) x)\n(map car\n  (f '(1)))", "-g", "");
    assertEquals(
        space.file("program.scm") + ":2: error: car: expected a pair, got 1\n", mapped.err());

    space.write("loaded.scm", "1\n; a comment\n\n(error \"stop\")");
    for (String flags : List.of("-g", "-g -l r4rs/tc")) {
      String error = space.run("(load \"loaded.scm\")", flags, "").err();
      assertTrue(error.startsWith("loaded.scm:4: error: stop\n  at loaded.scm:4\n"), error);
    }
  }

  @Test
  void aProgramKeepsOnlyTheChecksThatItCanReach() {
    String report = space.compile(Programs.FIB, "-O0 --size-report").ok();
    assertTrue(report.contains("a-number"), report);
    for (String absent :
        List.of("a-pair", "a-string", "an-index", "big-multiply", "decode", "wrong-count")) {
      assertFalse(report.contains(absent), report);
    }
  }
}
