package ribbit.cli.checked;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.Flags;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Tools;
import ribbit.cli.harness.Workspace;

class CheckedReplTest extends InWorkspace {
  private Outcome repl(String input) {
    return space.run("(repl)", "--heap 16m", input);
  }

  @Test
  void printsOnlyValuesWhenPiped() {
    assertEquals(
        new Outcome(0, "3\nhi\"x\"\n", ""),
        repl(
            "(define x\n 1)\n(+ x\n 2) (set! x 2) (if #f #f) (display 'hi) (for-each car '()) \"x\""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-t x86", "-O2", "-t js", "-t python", "-t jvm"})
  void survivesEveryMistakeAndKeepsItsDefinitions(String host) {
    List<String> mistakes =
        new ArrayList<>(
            RunTimeErrorsTest.CASES.lines().map(line -> line.split(" ==> ", 2)[0]).toList());
    mistakes.removeIf(
        mistake -> mistake.startsWith("(newline (open") || mistake.startsWith("(close-output"));
    mistakes.addAll(
        List.of(
            ")",
            "]",
            "(list 1]",
            "(display 1/0)",
            "#\\nonsense",
            "\"\\q\"",
            "(a . b c)",
            "'(')",
            "#?",
            "(if)",
            "(let ((1 2)) 3)",
            "(lambda (x x) x)",
            "(cond (1 =>))",
            "(case 1 (2 3))",
            "if",
            "()",
            "(#f car)",
            "(list (define a 1))",
            "(define-syntax m (syntax-rules () ((_) (m)))) (m)",
            "(define-syntax m (syntax-rules () ((_ a ...) a))) (m 1)",
            "(define-macro (m x) (car x)) (m 1)",
            "(with-output-to-file \"f\" (lambda () (car 1)))",
            "(define held '()) (let grow () (set! held (cons 1 held)) (grow)) (set! held '())"));
    Outcome outcome =
        space.run(
            "(repl)",
            "--heap 16m " + host,
            "(define kept 'kept)"
                + mistakes.stream()
                    .map(mistake -> mistake + " kept\n")
                    .collect(Collectors.joining()));
    assertEquals(
        mistakes.size(),
        outcome.err().lines().filter(line -> line.startsWith("error: ")).count(),
        outcome.err());
    assertEquals(
        mistakes.size(), outcome.ok().lines().filter("kept"::equals).count(), outcome.out());
  }

  @Test
  void mistakesLeaveNothingBehind() {
    String input =
        """
        (define when (car 1)) (when 1 'kept)
        (call-with-current-continuation (lambda (k) (with-output-to-file "f" (lambda () (k 1))))) (display 'console)
        (define form (list 'if '(m) 2 3)) (define-macro (m) (set-cdr! (cdr form) 5) 1) (eval form)
        (define ring (list 1)) (set-cdr! ring ring) (memq 2 ring)
        (define (unless n) (if (= n 0) 'own (unless 0))) (unless 1)""";
    Outcome outcome = repl(input);
    assertEquals("kept\n1\nconsole2\nown\n", outcome.ok());
    assertTrue(outcome.err().contains("error: memq: expected a list"), outcome.err());
  }

  @Test
  void endsCleanlyInsideADatum() {
    assertEquals(
        new Outcome(0, "1\n", "error: read: the input ends inside the list\n"),
        repl("1 (display \"x\""));
  }

  @Test
  void redefiningStandardNamesChangesNothingElse() {
    String wreck =
        Stream.of(
                "car", "cons", "append", "list", "memv", "eqv?", "eval", "read", "write", "apply",
                "if", "lambda")
            .map(name -> "(define " + name + " 0)")
            .collect(Collectors.joining());
    assertEquals(
        new Outcome(0, "(1 2 3)\nyes\n(2)\n", ""),
        repl(wreck + "`(1 ,@'(2) ,(+ 1 2)) (case 2 ((2) 'yes)) (let ((x '((1 2)))) (map cadr x))"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-l r4rs/tc", Flags.QUICK_OZ})
  void withNoEditorItOnlyPromptsOnATerminal(String flags) {
    space.compile("(repl)", flags).ok();
    String screen =
        space
            .execute(
                "(display 12)\n(+ 1 2)\n",
                Tools.command("script"),
                "-qE",
                "never",
                "-c",
                "./program",
                "/dev/null")
            .ok();
    assertEquals("> 12\n> 3\n> \n", screen.replace("\r", ""));
  }

  @Test
  void runsSlib() {
    Tools.installed("/usr/share/slib/require.scm", "slib");
    space.write(
        "init.scm",
        Workspace.io(() -> Files.readString(Workspace.ROOT.resolve("examples/slib-init.scm"))));
    String input =
        """
        (load "init.scm")
        (for-each require '(sort common-list-functions format pretty-print hash-table rev4-optional-procedures))
        (sort '(3 1 2) <)
        (reduce + (remove-duplicates '(1 2 1)))
        (format #f "~a ~s ~5d ~r ~{~a~^-~}" "x" "y" 42 19 '(1 2))
        (begin (pretty-print '(define (f x) x)) 'printed)
        (define table (make-hash-table 7))
        (begin ((hash-associator equal?) table "key" 1) ((hash-inquirer equal?) table "key"))
        (list (provided? 'rev4-optional-procedures) (string-copy "copy") (list-tail '(1 2) 1))
        (for-each require '(printf root math-real dft color random-inexact daylight charplot))
        (map provided? '(inexact rational real complex))
        (list (sprintf #f "%.3f %e" 3.14159 1234.5) (format #f "~,2f" 2.718) (real-log 2 8))
        (newton:find-root (lambda (x) (- (* x x) 2)) (lambda (x) (* 2 x)) 1. 1e-15)
        """;
    String expected =
        """
        (1 2 3)
        3
        "x \\"y\\"    42 nineteen 1-2"
        (define (f x) x)
        printed
        1
        (#t "copy" (2))
        (#t #t #t #t)
        ("3.142 1.234500e+03" "2.72" 3.0)
        1.4142135623730951
        """;
    assertEquals(new Outcome(0, expected, ""), repl(input));
  }
}
