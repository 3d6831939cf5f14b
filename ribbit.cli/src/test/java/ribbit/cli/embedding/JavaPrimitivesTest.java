package ribbit.cli.embedding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static ribbit.cli.harness.Tools.JAVA;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ribbit.cli.harness.InWorkspace;

/** Compiled programs that call Java, the JDK's and a third party's. */
class JavaPrimitivesTest extends InWorkspace {

  private static final String GREETER =
      """
      (define-primitive (new-greeter) "fixture.Greeter.new")
      (define-primitive (greet greeter name) "fixture.Greeter.greet")
      (define-primitive (shared) "fixture.Greeter.shared")
      (write (list (greet (new-greeter) "you") (shared) (java-static "fixture.Greeter" 'shared)))
      """;

  private void compileFixture(String folder) {
    Path source =
        space.write(
            "Greeter.java",
            """
            package fixture;
            public class Greeter extends Hidden {}
            class Hidden {
              public final String greet(String name) { return "hello " + name; }
              public static int shared() { return 7; }
            }""");
    assertEquals(
        0,
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(System.out, System.err, "-d", space.file(folder).toString(), source.toString()));
  }

  @Test
  void everyKindOfMemberIsCalledDirectly() throws IOException {
    String source =
        """
        (define-primitive (path a) "java.nio.file.Path.of")
        (define-primitive (longer-path a b c) "java.nio.file.Path.of")
        (define-primitive (text path) "java.nio.file.Path.toString")
        (define-primitive (class-of items) "java.util.List.getClass")
        (define-primitive (entry key value) "java.util.AbstractMap.SimpleEntry.new")
        (define-primitive (key entry) "java.util.Map$Entry.getKey")
        (define-primitive (signature) "java.util.zip.ZipFile.LOCSIG")
        (define-primitive (point x y) "java.awt.Point.new")
        (define-primitive (x-of point) "java.awt.Point.x")
        (define-primitive (join glue items) "String.join(CharSequence, Iterable)")
        (define-primitive (fill! items rule) "java.util.Arrays.setAll(double[], IntToDoubleFunction)")
        (define-primitive (date text) "java.sql.Date.valueOf")
        (define-primitive (no-class) "java.lang.Void.TYPE")
        (define-primitive (same? a b) "java.util.Objects.equals")
        (define-primitive (or-else a b) "java.util.Objects.requireNonNullElse")
        (define halves (vector 0 0 0))
        (fill! halves (lambda (i) (/ i 2)))
        (write (list (text (path "a")) (text (longer-path "a" "b" "c")) (key (entry '(k) 1)) (signature) (x-of (point 3 4))
                     (join "," '("a" "b")) halves (same? (date "2020-01-02") (date "2020-1-2")) (or-else java-null 5)
                     (eq? (class-of '(1)) (no-class)) (eq? (no-class) (no-class))
                     (guard (e (#t (list (error-object-message e) (length (error-object-irritants e))))) (date "x"))))""";
    assertEquals(
        "(\"a\" \"a/b/c\" (k) 67324752 3 \"a,b\" #(0 0.5 1.0) #t 5 #f #t (\"date: java.lang.IllegalArgumentException\" 1))",
        space.runJar(source, "").ok());
    assertTrue(
        space.entriesOf("app.jar").contains("Callback0.class")
            && !space.entriesOf("app.jar").contains("JavaMembers.class"),
        "" + space.entriesOf("app.jar"));
  }

  @Test
  void aProgramThatHandsJavaNoProcedureHasNoCallbacks() throws IOException {
    String source =
        "(define-primitive (parse text) \"java.time.Year.parse(CharSequence)\") (parse \"2020\") (display 1)";
    assertEquals("1", space.runJar(source, "-l r4rs").ok());
    assertFalse(space.entriesOf("app.jar").contains("Callback.class"));
  }

  @Test
  void theLibraryCostsNothingUnlessUsedAndOnlyTheJvmHasIt() {
    String program =
        "(import (scheme base) (scheme write) %s) (display (cond-expand ((library (ribbit java)) 1) (else 0)))";
    assertEquals("1", space.runJar(program.formatted(""), "").ok());
    byte[] plain = space.bytes("app.jar");
    space.translate(program.formatted("(ribbit java)"), "-o @app.jar -cp @.").ok();
    assertArrayEquals(plain, space.bytes("app.jar"));
    assertEquals("0", space.output(program.formatted(""), ""));
    space
        .compile(program.formatted("(ribbit java)"), "")
        .assertFails(1, "(ribbit java) needs `-t jvm`");
  }

  @Test
  void aCallbackFromAnotherThreadIsRefusedWhateverTheProgramWaitsIn() {
    String source =
        """
        (define pool (java-static "java.util.concurrent.Executors" 'newCachedThreadPool))
        (define (try wait)
          (guard (e (#t (display (string-contains (error-object-message e) "a program has only one thread"))))
            (wait (java-call pool 'submit list))))
        (try (lambda (task) (java-call task 'get)))
        (try (lambda (task) (java-call (java-new "java.util.concurrent.CountDownLatch" 1) 'await)))
        (try (lambda (task) (do () (#f))))""";
    assertTrue(space.runJar(source, "").ok().matches("\\d{6}"));
  }

  @Test
  void aWaitThatIgnoresInterruptsEndsTheProgram() {
    String source =
        """
        (define future "java.util.concurrent.CompletableFuture")
        (define later (java-static future 'delayedExecutor 300 (java-static-field "java.util.concurrent.TimeUnit" 'MILLISECONDS)))
        (define never (java-new future))
        (java-static future 'runAsync list later)
        (java-call never 'join)""";
    space.runJar(source, "").assertFails(70, "a program has only one thread");
    space.ribbit("run @program.scm").assertFails(70, "a program has only one thread");
  }

  @Test
  void aJarFindsItsClassPathWhereverBothAreMoved() throws IOException {
    String classes = "my lib%/" + "long".repeat(20);
    compileFixture("old/" + classes);
    space.write("old/program.scm", GREETER);
    Files.createDirectory(space.file("old/bin"));
    List<String> compiler =
        List.of(
            JAVA, "-p", System.getProperty("jdk.module.path"), "-m", "ribbit.cli/ribbit.cli.Main");
    List<String> command = new ArrayList<>(List.of("env", "CLASSPATH=absent.jar:old/" + classes));
    command.addAll(compiler);
    command.addAll(List.of("old/program.scm", "-o", "old/bin/app.jar"));
    space.execute("", command.toArray(String[]::new)).ok();
    Files.move(space.file("old"), space.file("new"));
    assertEquals("(\"hello you\" 7 7)", space.execute("", JAVA, "-jar", "new/bin/app.jar").ok());
  }

  @Test
  void runHasTheClassPath() {
    compileFixture("classes");
    space.write("program.scm", GREETER);
    assertEquals("(\"hello you\" 7 7)", space.ribbit("run @program.scm -cp @classes").ok());
    space
        .ribbit("run @program.scm")
        .assertFails(1, "there is no Java class `fixture.Greeter`; is its jar missing from `-cp`?");
    space.ribbit("run @program.scm -cp @absent.jar").assertFails(2, "neither a file nor a folder");
    space.ribbit("run @program.scm -t js -cp @classes").assertFails(2, "`-cp` does not apply");
    assertTrue(space.file("classes/fixture/Hidden.class").toFile().delete());
    space
        .ribbit("run @program.scm -cp @classes")
        .assertFails(1, "needs the Java class `fixture.Hidden`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          java.util.AbstractList.new ==> is abstract
          java.lang.AbstractStringBuilder.length ==> is not public
          jdk.internal.misc.VM.isBooted ==> is not public
          java.util.ArrayList.of ==> has no public member `of`
          java.lang.Math.abs(String) ==> there is abs(double), abs(float), abs(int), abs(long)
          """)
  void aMemberThatCannotBeCalledIsRefused(String code, String message) {
    space
        .translate("(define-primitive (f a) \"" + code + "\") (f 1)", "-o @app.jar -l r4rs")
        .assertFails(1, message);
  }
}
