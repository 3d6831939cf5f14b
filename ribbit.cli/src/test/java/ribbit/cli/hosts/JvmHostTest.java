package ribbit.cli.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static ribbit.cli.harness.Tools.JAVA;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Tools;
import ribbit.cli.harness.Workspace;

/** What the JVM host must do beyond the corpus. */
class JvmHostTest extends InWorkspace {

  @Test
  void aJarHoldsOnlyWhatItsProgramUses() throws IOException {
    assertEquals(
        "Hello, world!\n", space.runJar("(display \"Hello, world!\") (newline)", "-l r4rs").ok());
    // The JDK's own deflater decides the last few bytes.
    assertTrue(space.bytes("app.jar").length < 8000);
    assertTrue(
        space.entriesOf("app.jar").contains("Output.class")
            && !space.entriesOf("app.jar").contains("Input.class"),
        "" + space.entriesOf("app.jar"));
    byte[] first = space.bytes("app.jar");
    space.ribbit("@program.scm -o @app.jar -l r4rs").ok();
    assertArrayEquals(first, space.bytes("app.jar"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          (define (a n) (if (= n 0) 'done (b (- n 1)))) (define (b n) (a n)) (write (map a '(1)))(write (a 20000000)) (b 0) ==> (done)done
          (define (f n) (if (= n 0) 'done (apply f (list (- n 1))))) (write (f 20000000)) ==> done
          (define (f g n) (if (= n 0) 'done (g g (- n 1)))) (write (f f 20000000)) ==> done
          (define (f n) (if (= n 0) 'done (call-with-current-continuation (lambda (k) (f (- n 1)))))) (write (f 5000000)) ==> done
          """)
  void tailCallsTakeConstantSpace(String source, String expected) {
    assertEquals(expected, space.runJar(source, "--heap 8m").ok());
  }

  /** Copying the frames at each capture would take a million million steps. */
  @Test
  void aDeepStackIsCapturedAgainAndAgainAndResumedTwice() {
    String source =
        """
        (define saved #f)
        (define (deep n)
          (if (= n 0)
              (do ((i 0 (+ i 1))) ((= i 1000000) (call-with-current-continuation (lambda (k) (set! saved k) 0)))
                (call-with-current-continuation (lambda (k) k)))
              (+ 1 (deep (- n 1)))))
        (let ((result (deep 1000000))) (write result) (if (= result 1000000) (saved 1)))""";
    assertEquals("10000001000001", space.runJar(source, "").ok());
  }

  private static String each(int count, String pattern) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.replace("#n", "" + (i + 1)).replace("#i", "" + i))
        .collect(Collectors.joining(" "));
  }

  static Stream<Arguments> largePrograms() {
    String id = "(define (id x) x) (set! id id) ";
    return Stream.of(
        Arguments.of(
            id
                + "(define n 0)"
                + each(8000, "(define g#i (id #i)) (set! n (+ n g#i))")
                + "(write n)",
            "31996000"),
        Arguments.of("(write (length '(" + each(10000, "s#i \"#i\"") + ")))", "20000"),
        Arguments.of(
            id
                + "(define (f x) (cond "
                + each(3000, "((= x #i) (+ 1 (id #i)))")
                + ")) (write (map f '(2999 0)))",
            "(3000 1)"),
        Arguments.of(
            id
                + "(write (let* ((x0 0) "
                + each(1500, "(x#n (+ (id x#i) 1))")
                + ") (+ "
                + each(1500, "x#n")
                + ")))",
            "1125750"),
        Arguments.of(
            id
                + "(define (f) "
                + each(600, "(define (g#i n) (if (= n 0) #i (g#n (- n 1))))")
                + " (define (g600 n) n) (g0 599)) (write (f))",
            "599"),
        Arguments.of(
            id
                + "(define (f "
                + each(400, "a#i")
                + " . r) (set! a1 r) (list a0 a1 a399)) (write (f "
                + each(401, "(id #i)")
                + "))",
            "(0 (400) 399)"),
        Arguments.of(
            id
                + "(write (let loop ((i 0) (n 0)) "
                + each(1000, "(set! n (+ n (id #i)))")
                + " (if (= i 20000) n (loop (+ i 1) 0))))",
            "499500"));
  }

  @ParameterizedTest
  @MethodSource("largePrograms")
  void largeCodeIsSplit(String source, String expected) {
    assertEquals(expected, space.runJar(source, "").ok());
    assertTrue(Workspace.io(() -> ClassFiles.longestMethod(space.file("app.jar"))) <= 8000);
  }

  @Test
  void runsOnTheNewestJava() {
    Path newest =
        Tools.installed(
            System.getenv().getOrDefault("NEWEST_JAVA", JAVA), "that has the JDK in NEWEST_JAVA");
    space.translate("(repl)", "-o @app.jar").ok();
    assertEquals(
        "3\n", space.execute("(+ 1 2)", newest.toString(), "-Xverify:all", "-jar", "app.jar").ok());
  }

  private static final String FOREIGN =
      """
      (define-primitive (max-of a b) "java.lang.Math.max")
      (define-primitive (largest) "java.lang.Long.MAX_VALUE")
      (define-primitive (shout text) "java.lang.String.toUpperCase")
      (define-primitive (parse text) "java.lang.Integer.parseInt")
      (define-primitive (new-list) "java.util.ArrayList.new")
      (define-primitive (add! items item) "java.util.List.add")
      (define-primitive (sort! items order) "java.util.List.sort")
      (define-primitive (each items action) "java.lang.Iterable.forEach")
      (define-primitive (show object) "java.lang.String.valueOf(Object)")
      (define items (new-list))
      (for-each (lambda (item) (add! items item)) '(2 30 1))
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (list (max-of 1 5000000000) (+ (largest) 1) (shout "é🐸") (add! items #t)) ==> (5000000000 9223372036854775808 "É🐸" #t)
          (begin (sort! items (lambda (a b) (- b a))) (list (show items) items)) ==> ("[30, 2, 1]" #<object>)
          (call-with-current-continuation (lambda (k) (each items (lambda (a) (each items (lambda (b) (if (> b a) (k (list a b))))))))) ==> (2 30)
          (map parse '("1" "-2")) ==> (1 -2)
          """)
  void primitivesCallJava(String expression, String expected) {
    assertEquals(expected, space.runJar(FOREIGN + "(write " + expression + ")", "").ok());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (parse "x") ==> parse: java.lang.NumberFormatException: For input string: "x"
          (parse 1) ==> parse: expected arguments that Java takes as (String)
          (sort! items (lambda (a b) (car a))) ==> car: expected a pair, got 30
          """)
  void failuresInJavaAreSchemeErrors(String expression, String message) {
    assertEquals(
        new Outcome(70, "", "error: " + message + "\n"), space.runJar(FOREIGN + expression, ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          java.lang.Math.maximum ==> 1:19: error: java.lang.Math has no public member `maximum`
          java.lang.Maths.max ==> there is no Java class `java.lang.Maths`
          java.lang.Math.max ==> takes 1 arguments
          """)
  void aMissingMemberIsACompileTimeError(String code, String message) {
    space
        .translate("(define-primitive (f a) \"" + code + "\") (f 1)", "-o @app.jar")
        .assertFails(1, message);
  }

  @Test
  void ctrlCReturnsToThePrompt() throws IOException {
    space.translate("(repl)", "-o @app.jar -f+ interrupts").ok();
    Process repl =
        space.start(
            new ProcessBuilder("env", "--default-signal=INT", JAVA, "-jar", "app.jar")
                .redirectErrorStream(true));
    try (BufferedReader out = repl.inputReader(UTF_8);
        PrintStream in = new PrintStream(repl.getOutputStream(), true, UTF_8)) {
      in.println("(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))");
      in.println("(begin (display \"started\\n\") (flush-output-port) (fib 99)) (fib 10)");
      assertEquals("started", out.readLine());
      space.execute("", "sh", "-c", "kill -INT " + repl.pid()).ok();
      assertEquals("error: interrupted", out.readLine());
      assertEquals("55", out.readLine());
      in.println("(begin (display \"again\\n\") (flush-output-port) (expt 7 700000000))");
      assertEquals("again", out.readLine());
      space.execute("", "sh", "-c", "sleep 1; kill -INT " + repl.pid()).ok();
      assertEquals("error: interrupted", out.readLine());
    } finally {
      repl.destroyForcibly();
    }
  }
}
