package ribbit.cli.hosts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.api.HostProvider;
import ribbit.api.Source;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Tools;
import ribbit.cli.harness.Workspace;

/** What the hosts that run on another language's machine must do beyond the corpus. */
class ScriptHostsTest extends InWorkspace {
  private static final String COPY =
      "(do ((c (read-char) (read-char))) ((eof-object? c)) (write-char c))";

  private Outcome shell(String command) {
    return space.execute("", "bash", "-c", command);
  }

  @ParameterizedTest
  @CsvSource({"node,js", "python3,python"})
  void theTemplateRunsAsItStands(String interpreter, String host) {
    space.write("rvm", Workspace.joinedTemplate(host));
    Outcome outcome = space.execute("", Tools.command(interpreter), "rvm");
    assertEquals(new Outcome(0, "Ribbit!\n", ""), outcome);
  }

  @ParameterizedTest
  @ValueSource(strings = {"js", "python"})
  void theHostJoinsEveryPartInTheOrderOfTheirNames(String host) {
    String offered =
        ServiceLoader.load(HostProvider.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(provider -> provider.name().equals(host))
            .flatMap(provider -> provider.template().stream())
            .filter(part -> part.name().contains("/rvm/"))
            .map(Source::text)
            .collect(Collectors.joining());
    assertEquals(Workspace.joinedTemplate(host), offered);
  }

  @ParameterizedTest
  @CsvSource({"node,p.js", "node,p.mjs", "node,p.cjs", "python3,p.py"})
  void theExtensionChoosesTheHost(String interpreter, String file) {
    space.translate("(display (expt 2 100))", "-o @" + file).ok();
    assertEquals(
        BigInteger.TWO.pow(100).toString(),
        space.execute("", Tools.command(interpreter), file).ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-t js", "-t js -O2", "-t python", "-t python -O2", "-t jvm"})
  void nothingDependsOnTheHostsRecursionLimit(String host) {
    String source =
        "(define (build n) (if (= n 0) '() (cons n (build (- n 1)))))"
            + "(define long (build 1000000)) (write (car long)) (set! long #f)"
            + "(write (string-length \""
            + "x, ".repeat(50000)
            + "\")) (write (string-length (make-string 1000000 #\\a)))";
    assertEquals("10000001500001000000", space.output(source, host));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-t x86", "-O2", "-t js", "-t python", "-t jvm"})
  void slowPipesLoseNothingEvenIfTheyDoNotBlock(String host) {
    space.compile(COPY, host).ok();
    String text = "é0123456789\n".repeat(12000);
    space.write("text", text);
    String unblock =
        Tools.command("python3")
            + " -c 'import os; os.set_blocking(0, False); os.set_blocking(1, False)'";
    Outcome outcome =
        shell(
            "(head -c 1 text; sleep 0.3; tail -c +2 text) | ("
                + unblock
                + "; ./program) | (sleep 0.6; cat)");
    assertEquals(new Outcome(0, text, ""), outcome);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-t x86", "-O2", "-t js", "-t python", "-t jvm"})
  void aPipeThatClosesEarlyEndsTheProgramQuietly(String host) {
    space.compile("(let loop () (display 'y) (loop))", host).ok();
    assertEquals(
        new Outcome(0, "yyy141\n", ""),
        shell("env --default-signal=PIPE ./program | head -c 3; echo ${PIPESTATUS[0]}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-t x86", "-O2", "-t js", "-t python", "-t jvm"})
  void charReadyKnowsWhenAPipeIsEmpty(String host) {
    space.compile("(write (list (read-char) (char-ready?) (read-char) (char-ready?)))", host).ok();
    assertEquals(
        "(#\\a #t #\\b #f)",
        shell("mkfifo pipe; exec 3<>pipe; printf ab >&3; ./program <pipe").ok());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          js ==> const  note = `a  // ${1 + 1}`; ==> (count) => note.length + count + /[/*]/.source.length
          python ==> note = f'a  # {1 + 1}.' ==> lambda count: len(note) + count + len('[/*]')
          """)
  void usersPrimitivesKeepTheirMeaning(String host, String declaration, String code) {
    String source =
        "(define-feature notes (decl \"%s\")) (define-primitive (f n) (use notes) \"%s\") (write (f 100))"
            .formatted(declaration, code);
    assertEquals("111", space.output(source, "-t " + host));
    assertEquals("111", space.output(source, "-m -t " + host));
    assertEquals("111", space.output(source, "-O2 -m -t " + host));
  }
}
