package ribbit.cli.hosts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.Flags;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Tools;

/** The x86 host's assembly and the executable that it stands for. */
class AssemblyTest extends InWorkspace {
  private static final String RUN_TIME =
      """
      (define (f x) (guard (e (#t (list x))) (vector (expt x x) (sin x) (atan x) (apply bitwise-and x) (f (hash x)))))
      (##terminal 3)
      (write (f (call-with-input-file (car (command-line)) read)))
      """;

  @ParameterizedTest
  @FieldSource("ribbit.cli.harness.Flags#CROSSED")
  @ValueSource(strings = {"-O2", "-O2 -l r4rs", Flags.QUICK_OZ})
  void nasmMakesTheSameBytes(String flags) {
    // NASM takes half a minute over the native R7RS REPL, so this has only its run time.
    String large = flags.equals("-O2") ? RUN_TIME : "(repl)";
    for (String source : List.of(large, "(##putchar (##getchar))")) {
      space.compile(source, "-o @program.asm --heap 3g " + flags).ok();
      Outcome nasm =
          space.execute("", Tools.command("nasm"), "-f", "bin", "-o", "oracle", "program.asm");
      assertEquals(new Outcome(0, "", ""), nasm);
      assertArrayEquals(space.bytes("oracle"), space.bytes("program"));
    }
  }

  @Test
  void nasmTakesOverForAnInstructionThatWeLack() {
    Tools.command("nasm");
    assertEquals(
        "3",
        space.output(
            "(define-primitive (bits n) \"popcnt eax, eax\\nadd eax, eax\\nret\") (display (bits 11))",
            ""));
  }

  @Test
  void aMistakeInAPrimitiveShowsItsLine() {
    Outcome outcome = space.compile("(define-primitive (f) \"jmp nowhere\") (f)", "");
    outcome.assertFails(1, "program.scm:1:19: error: undefined symbol");
    outcome.assertFails(1, "in the host code `jmp nowhere`");
  }

  @Test
  void theMachineRunsThePublishedVectors() {
    String source =
        "(define (f x) (lambda () (##putchar (##+ (let ((y (##+ x 1))) (##< y y)) x)) x)) (f f)";
    Map<String, String> vectors =
        Map.of(
            "", "-;,uCvR@X$oDpvRC!-),Bk,Bl~Ad_a{}'!,:lkq!+:lkp!*:lko!):lkn!(:lkm!':lkly",
            "-f+ arity-check",
                "-;,uCvR@X%loDmpvRC!-),Bk,Bl~Ad_a{}'!,:lkq!+:lkp!*:lko!):lkn!(:lkm!':lkly");
    vectors.forEach(
        (flags, ribn) -> {
          String assembly =
              space
                  .translate(
                      source,
                      "-t x86 -l empty -Oz -f- compression/pack -f- known-no-arity -e original -o - "
                          + flags)
                  .ok();
          String bytes = ribn.chars().mapToObj(Integer::toString).collect(Collectors.joining(","));
          space.write("vector.asm", assembly.replaceFirst("\nribn:\n.*", "\nribn: db " + bytes));
          space.execute("", Tools.command("nasm"), "-f", "bin", "-o", "vector", "vector.asm").ok();
          assertTrue(space.file("vector").toFile().setExecutable(true));
          assertEquals("OK\n", space.execute("", space.file("vector").toString()).ok());
        });
  }
}
