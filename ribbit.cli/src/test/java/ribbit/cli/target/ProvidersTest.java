package ribbit.cli.target;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.api.Diagnostic;
import ribbit.cli.Compilation;
import ribbit.cli.Ribbit;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Tools;
import ribbit.cli.harness.Workspace;

/** The Java API, checking a host, and hosts that are broken, doubled or missing. */
class ProvidersTest extends InWorkspace {
  @Test
  void theApiGivesTheCommandLinesBytesFromManyThreads() {
    Ribbit compiler = Ribbit.compiler().target("x86").library("r4rs");
    space.compile("(repl)", "-l r4rs").ok();
    IntStream.range(0, 8)
        .parallel()
        .forEach(
            i ->
                assertArrayEquals(
                    space.bytes("program"),
                    compiler.compile(space.file("program.scm")).executable().orElseThrow()));
  }

  @Test
  void theApiFindsLibrariesAndNotesLines() {
    space.write(
        "lib/one.sld",
        "(define-library (one) (import (scheme base)) (export first) (begin (define (first x) (car x))))");
    space.compile("(import (one)) (first 1)", "-g -I @lib").ok();
    Ribbit compiler =
        Ribbit.compiler().target("x86").libraryPath(space.file("lib")).withSourceLines();
    assertArrayEquals(
        space.bytes("program"),
        compiler.compile(space.file("program.scm")).executable().orElseThrow());
  }

  @Test
  void theApiReportsEveryFailureAsADiagnostic() {
    Ribbit compiler = Ribbit.compiler().target("js");
    Compilation typo = compiler.compile("typo.scm", "\n(dispaly 1)");
    assertFalse(typo.succeeded());
    assertEquals("typo.scm:2:2", typo.diagnostics().get(0).position().orElseThrow().toString());
    assertTrue(
        compiler
            .target("jz")
            .compile("a", "1")
            .diagnostics()
            .get(0)
            .message()
            .contains("did you mean `js`"));
    assertTrue(
        compiler
            .compile(space.file("absent"))
            .diagnostics()
            .get(0)
            .message()
            .contains("no such file"));
    Compilation warned = compiler.compile("a", "(car)");
    assertTrue(warned.succeeded());
    assertEquals(Diagnostic.Severity.WARNING, warned.diagnostics().get(0).severity());
  }

  @ParameterizedTest
  @ValueSource(strings = {"x86", "js", "python", "jvm"})
  void ourHostsConform(String host) {
    Tools.requireLinux();
    Tools.command(Map.of("js", "node", "python", "python3").getOrDefault(host, "sh"));
    assertTrue(space.ribbit("check-host " + host).ok().contains("ok       the checked REPL\n"));
  }

  @Test
  void aTemplateIsWarnedOfOnlyWhatIsIdle() {
    String template =
        Workspace.io(
            () ->
                Files.readString(
                    Workspace.ROOT.resolve(
                        "examples/c-host/src/main/resources/ribbit/host/c/rvm.c")));
    space.write("rvm.c", template);
    assertEquals("", space.translate("(newline)", "-t c -r @rvm.c -o @out.c").err());
    space.write("rvm.c", template.replace("(replace GREETING", "(replace GRETING"));
    assertTrue(
        space
            .translate("(newline)", "-t c -r @rvm.c -o @out.c")
            .err()
            .contains("warning: there is no `GRETING` here to replace"));
  }

  @Test
  void checkHostNamesTheFirstFailure() {
    Tools.command("python3");
    String template = Workspace.joinedTemplate("python");
    space.write("floor.py", template.replace("else -(-a // b)", "else a // b"));
    Outcome outcome = space.ribbit("check-host python -r @floor.py");
    assertEquals(1, outcome.status());
    assertTrue(
        outcome.out().contains("FAILED   ##quotient truncates")
            && outcome.out().endsWith("status 0 and \"AA\"\n"),
        outcome.out());
  }

  private String provider(String module, String members) {
    space.write(
        module + "/module-info.java",
        "module %s { requires ribbit.api; provides ribbit.api.HostProvider with %s.Host; }"
            .formatted(module, module));
    space.write(
        module + "/Host.java",
        ("package %s; import java.util.*; public class Host implements ribbit.api.HostProvider { %s"
                + " public String description() { return \"\"; } public Optional<byte[]> link(String p) { return Optional.empty(); }"
                + " public List<ribbit.api.Source> template() { throw new IllegalStateException(\"no template\"); } }")
            .formatted(module, members));
    return compileModule(module, "Host");
  }

  private String compileModule(String module, String provider) {
    String api = Workspace.ROOT.resolve("ribbit.api/target/classes").toString();
    List<String> arguments = new ArrayList<>(List.of("-p", api));
    arguments.addAll(
        space.words(
            "-d @%s/out @%s/module-info.java @%s/%s.java"
                .formatted(module, module, module, provider)));
    assertEquals(
        0,
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(System.out, System.err, arguments.toArray(String[]::new)));
    return space.file(module + "/out").toString();
  }

  /** Returns the command line, with these modules in place of the JavaScript and JVM hosts. */
  private Function<String, Outcome> ribbitWith(String... modules) {
    List<String> path = new ArrayList<>();
    for (String module :
        List.of("api", "frontend", "backend", "stdlib", "host.x86", "host.python", "cli")) {
      path.add(Workspace.ROOT.resolve("ribbit." + module + "/target/classes").toString());
    }
    path.addAll(List.of(modules));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> start =
        List.of(
            java, "-p", String.join(File.pathSeparator, path), "-m", "ribbit.cli/ribbit.cli.Main");
    return flags ->
        space.execute(
            "", Stream.concat(start.stream(), Stream.of(flags.split(" "))).toArray(String[]::new));
  }

  @Test
  void aModuleMayShipLibrariesToImport() {
    space.write(
        "extra/module-info.java",
        "module extra { requires ribbit.api; provides ribbit.api.LibraryProvider with extra.Extra; }");
    space.write(
        "extra/Extra.java",
        """
        package extra;
        import java.util.*;
        import ribbit.api.*;
        public class Extra implements LibraryProvider {
          public List<String> names() { return List.of(); }
          public Optional<Library> find(String name) { return Optional.empty(); }
          public List<String> importable() { return List.of("extra/1.sld"); }
          public Optional<Source> included(String name) {
            return Optional.ofNullable(Map.of(
                "extra/1.sld", "(define-library (extra 1) (import (scheme base)) (export Twice) (include \\"1.scm\\"))",
                "extra/1.scm", "(define (Twice n) (* 2 n))").get(name)).map(text -> new Source(name, text));
          }
        }
        """);
    Function<String, Outcome> ribbit = ribbitWith(compileModule("extra", "Extra"));
    space.write("p.scm", "(import (scheme write) (extra 1)) (display (Twice 2))");
    assertEquals("4", ribbit.apply("run p.scm").ok());
    space.write("p.scm", "(import (scheme write)) (display (Twice 2))");
    ribbit.apply("p.scm").assertFails(1, "it needs (import (extra 1))");
    space.write("p.scm", "(display (eval '(|Twice| 3) (environment '(extra 1))))");
    assertEquals("6", ribbit.apply("run p.scm -f+ all-libraries").ok());
  }

  @Test
  void brokenDoubledAndMissingHostsLeaveTheOthersWorking() {
    Function<String, Outcome> ribbit =
        ribbitWith(
            provider("twin", "public String name() { return \"python\"; }"),
            provider("late", "public String name() { return \"late\"; }"),
            provider(
                "early",
                "public Host() { throw new IllegalStateException(\"no licence\"); } public String name() { return \"early\"; }"));
    space.write("p.scm", "(display 1)");

    assertEquals(new Outcome(0, "1", ""), ribbit.apply("run p.scm"));
    Map.of(
            "p.scm -t python", "two hosts are called `python`, from ribbit.host.python and twin",
            "p.scm -t late",
                "the host `late`, from late, failed: java.lang.IllegalStateException: no template",
            "p.scm -t early", "no licence",
            "p.scm -t js", "Is a host's jar missing",
            "p.scm -o p.js", "no host writes `.js` files")
        .forEach(
            (flags, message) -> {
              Outcome outcome = ribbit.apply(flags);
              assertTrue(
                  outcome.status() != 0
                      && outcome.err().contains(message)
                      && !outcome.err().contains("\tat "),
                  outcome.err());
            });
    Outcome listed = ribbit.apply("hosts");
    assertTrue(
        listed.ok().contains("x86 (asm)")
            && listed.err().contains("no licence")
            && listed.err().contains("two hosts"),
        listed.err());
  }
}
