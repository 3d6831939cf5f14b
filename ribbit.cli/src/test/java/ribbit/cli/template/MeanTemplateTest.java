package ribbit.cli.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.Corpus;
import ribbit.cli.harness.Flags;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Tools;
import ribbit.cli.harness.Workspace;

/** Runs programs on templates that promise no more than the formats make them. */
class MeanTemplateTest extends InWorkspace {
  private static final Path FOLDER = Workspace.ROOT.resolve("ribbit.cli/src/test/templates/mean");

  /** The template with its companions, which has rest parameters and does not say so. */
  private static final String WHOLE = "-r @whole/rvm.js -f+ rest-param ";

  /** With no companions, no counts of arguments and no annotation but the program's. */
  private static final String CORE = "-r @core/rvm.js ";

  private static final int TURNS = Integer.getInteger("turns", 6);

  private static String resource(String name) {
    return Workspace.io(() -> Files.readString(FOLDER.resolve(name)));
  }

  private static Outcome translate(Workspace space, String source, String flags) {
    String template = resource("rvm.js");
    space.write("whole/rvm.js", template.replaceAll(".*// only when fixed\n", ""));
    for (String companion : List.of("lib/prim-io.scm", "lib/prim-apply.scm")) {
      space.write("whole/" + companion, resource(companion));
    }
    space.write(
        "core/rvm.js",
        template
            .replaceAll("(?s)// @@\\(feature [a-z-]+\\)\n.*?\\)@@", "")
            .replaceAll(".*@@\\(feature.*|// @@\\((primitive|location).*|// \\)@@", ""));
    return space.translate(source, "-t mean -o @out.js " + flags);
  }

  private static Outcome run(Workspace space, String source, String flags, String input) {
    translate(space, source, flags).ok();
    return space.execute(input, Tools.command("node"), "out.js");
  }

  private String output(String source, String flags) {
    return run(space, source, flags, "").ok();
  }

  private static boolean usesFiles(Corpus.Case each) {
    return each.source().matches("(?s).*(-file|\\(load |transcript-).*");
  }

  @TestFactory
  Stream<DynamicTest> corpus() {
    List<Corpus.Case> cases = Corpus.in("essential", "r4rs", "compiled");
    List<String> rows =
        List.of(
            WHOLE + "-l r4rs",
            WHOLE + "-l r4rs/tc -O0",
            "-r @whole/rvm.js -l r4rs -O2",
            CORE + "-l r4rs -O0",
            CORE + "-l r4rs " + Flags.QUICK_OZ,
            CORE + "-l r4rs/tc");
    return rows.stream()
        .flatMap(
            flags ->
                cases.stream()
                    .filter(each -> (cases.indexOf(each) + rows.indexOf(flags)) % TURNS == 0)
                    .filter(each -> !(flags.startsWith(CORE) && usesFiles(each)))
                    .filter(each -> !each.name().equals("r4rs/gc-live-data"))
                    .map(
                        each ->
                            DynamicTest.dynamicTest(
                                each.name() + " " + flags, () -> check(each, flags))));
  }

  private static void check(Corpus.Case each, String flags) {
    try (Workspace space = new Workspace()) {
      assertEquals(
          new Outcome(0, each.expected(), ""),
          run(space, each.source(), flags, each.input()),
          each.name() + " " + flags);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {WHOLE + "-l r4rs", WHOLE + "-l r4rs/tc", CORE + "-l r4rs", CORE + "-l r4rs/tc"})
  void theReplHasTheWholeLanguage(String flags) {
    String session =
        """
        (define (f a b c d . rest) (list a b c d rest))
        (define k #f)
        (define p (list 1 2))
        (for-each display
          (list (apply f 1 2 '(3 4 5)) (map + '(1 2) '(3 4) '(5 6)) (eq? p (apply list p))
                (+ 1 (call-with-current-continuation (lambda (c) (c 2)))) (read)
                (procedure? (set-car! p 3)) (procedure? (write-char #\\.))
                (eq? 'fresh (string->symbol "fresh")) (number->string 255 16)))
        unheard-of
        """;
    String printed = run(space, "(repl)", flags, session).ok();
    assertTrue(printed.contains(".(1 2 3 4 (5))(9 12)#f3unheard-of#f#f#tff"), printed);
  }

  @ParameterizedTest
  @ValueSource(strings = {WHOLE + "-l r4rs", CORE + "-l r4rs -O0", CORE + "-l r4rs/tc"})
  void optionalParametersAndUnspecifiedResults(String flags) {
    String source =
        """
        (define (f a (b 2) . c) (list a b c))
        (define p (list 0))
        (write (list (f 1) (f 1 3 4) (apply f '(5)) (map procedure? (map set-car! (list p) '(7)))
                     (procedure? (newline)) (apply cons p '(1))))
        """;
    assertEquals("\n((1 2 ()) (1 3 (4)) (5 2 ()) (#f) #f ((7) . 1))", output(source, flags));
  }

  @Test
  void theCheckedLibraryCountsAListOfArguments() {
    run(space, "(define (f a b) a) (apply f '(1 2 3))", CORE, "").assertFails(70, "");
    assertEquals("error: f: expected 2 arguments, got 3\n", space.read(".out"));
  }

  @ParameterizedTest
  @ValueSource(strings = {WHOLE, CORE, CORE + "-O0"})
  void theLibraryChecksCallsWhereTheMachineDoesNot(String flags) {
    String hidden = "(define l (list (lambda (a b) a) 5)) (set-cdr! (cdr l) l) ";
    run(space, hidden + "((car l) (display 1) 2 3)", flags, "");
    assertTrue(space.read(".out").matches("(?s)1.*expected 2 arguments, got 3\n"));
    run(space, hidden + "((cadr l))", flags, "");
    assertEquals("error: call: expected a procedure, got 5\n", space.read(".out"));
    String printed = run(space, "(repl)", flags + " -l r4rs/tc", "(5 1) ((lambda (a) a)) 99").ok();
    assertTrue(printed.matches("(?s).*a procedure, got 5.*1 argument, got 0.*99\n"), printed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-t x86", "-t js", "-t python"})
  void ourOwnMachinesCanPassListsToo(String target) {
    String source = "(define (f . x) x) (write (apply f 1 '(2))) ((car (f 5)))";
    Outcome outcome = space.run(source, target + " -f+ argument-lists", "");
    outcome.assertFails(70, "expected a procedure, got 5");
    assertEquals("(1 2)", outcome.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {WHOLE, "-r @whole/rvm.js -O0 "})
  void aMachineWithNoExitHalts(String flags) {
    assertEquals(
        "1", output("(for-each (lambda (x) (display x) (exit)) '(1 2))", flags + "-l r4rs"));
    assertEquals("A", output("(##putchar 65) (##exit 0) (##putchar 66)", flags + "-l empty"));
  }

  @Test
  void closingGivesAValueWhereverItIsCalled() {
    String source =
        """
        (define (shut handle) (##close-input-fd handle))
        (call-with-output-file "data" (lambda (port) (write 5 port)))
        (write (list 1 (begin (shut (##get-fd-input-file "data")) 2)
                     (procedure? (##close-output-fd (##get-fd-input-file "data")))
                     (call-with-input-file "data" read)))
        """;
    assertEquals("(1 2 #f 5)", output(source, WHOLE + "-l r4rs"));
  }

  @Test
  void aCompanionThatIsNamedTooIsReadOnce() {
    String flags = WHOLE + "-l r4rs -l @whole/lib/prim-io.scm";
    assertEquals("#t", output("(write (input-port? (open-input-file \"out.js\")))", flags));
    assertEquals(1, space.read("out.js").split("function openFile", -1).length - 1);
  }

  @Test
  void textAfterTheBodyEndsOnlyAUsersPrimitive() {
    String source = "(define-primitive (seven) \"() => push(7)\") (display (seven))";
    assertEquals("7", output(source, WHOLE + "-l r4rs"));
    assertTrue(space.read("out.js").contains("() => push(7)],\n"));
    assertFalse(space.read("out.js").contains("],\n],"));
  }

  @Test
  void whatCannotWorkIsRefusedByName() {
    translate(space, "1", WHOLE + "-f+ flat-closure").assertFails(2, "`flat-closure` needs help");
    translate(space, "(use-feature flat-closure)", WHOLE).assertFails(1, "`flat-closure` needs");
    translate(space, "(define-primitive (mine) \"0\") (mine)", CORE)
        .assertFails(1, "no `primitives` annotation, so `mine` cannot be added");
    translate(space, "(open-input-file \"a\")", CORE).assertFails(1, "`##get-fd-input-file`");
  }
}
