package ribbit.cli.hosts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Workspace;

/** The examples of foreign code, the helpers that convert values, and tracing. */
class ForeignCodeTest extends InWorkspace {
  private String example(String name, String flags, String input, String... arguments) {
    space
        .compile(
            Workspace.io(
                () -> Files.readString(Workspace.ROOT.resolve("examples/" + name + ".scm"))),
            flags)
        .ok();
    return space
        .execute(
            input,
            Stream.concat(Stream.of(space.file("program").toString()), Stream.of(arguments))
                .toArray(String[]::new))
        .ok();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-l r4rs/tc", "-l r4rs"})
  void theExamplesWork(String library) {
    space.write("dossier é/fiché", "");
    for (String level : List.of(" -Os", " -O2")) {
      assertEquals(
          Set.of(".", "..", "fiché"),
          Set.copyOf(example("system-call", library + level, "", "dossier é").lines().toList()));
    }
    assertEquals(
        "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad\n",
        example("node-module", library + " -m -t js", "abc\n"));
    assertEquals(
        "léngth\n",
        example("python-module", library + " -m -t python", "", "lénght", "list", "léngth"));
    assertEquals(
        "2024-03-01 FRIDAY\n", example("java-class", library + " -t jvm", "", "2024-02-28", "2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          x86 ==> call from_list\\nmov edx, ecx\\ndec eax\\njmp to_list ==> call from_boolean\\nxor al, 1\\njmp to_boolean
          js ==> (items) => toList(fromList(items).slice(0, -1)) ==> (truth) => toBoolean(!fromBoolean(truth))
          python ==> lambda items: to_list(from_list(items)[:-1]) ==> lambda truth: to_boolean(not from_boolean(truth))
          """)
  void listsAndBooleansConvert(String host, String butLast, String negate) {
    String source =
        "(define-primitive (but-last items) (use %s/convert) \"%s\") (define-primitive (negate truth) (use %s/convert) \"%s\")"
            .formatted(host, butLast, host, negate);
    assertEquals(
        "((a 2 \"c\") #t #f)",
        space.output(
            source + "(write (list (but-last '(a 2 \"c\" d)) (negate #f) (negate 0)))",
            "-t " + host));
    space.compile(source + "(write 1)", "-t " + host).ok();
    int withUnused = space.bytes("program").length;
    space.compile("(write 1)", "-t " + host).ok();
    assertEquals(space.bytes("program").length, withUnused);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x86", "js", "python"})
  void debugTracesEachInstruction(String host) {
    Outcome outcome =
        space.run("(define (f n) (##putchar n) n) (f 65)", "-l empty -O0 -f+ debug -t " + host, "");
    assertEquals("A", outcome.ok());
    assertTrue(
        outcome
            .err()
            .endsWith(
                "const\nset %f\nconst 65\ncall %f\nget 0\ncall ##putchar\nset 0\ncall ##id\nhalt\n"),
        outcome.err());
  }
}
