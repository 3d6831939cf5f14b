package ribbit.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Tools;
import ribbit.cli.harness.Workspace;

class CommandLineTest extends InWorkspace {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          -v ==> no program was given
          @p.scm --size-reprot ==> did you mean `--size-report`?
          @p.scm -t ==> `-t` needs the name of a host
          @p.scm -t x68 ==> did you mean `x86`?
          @p.scm -l r4sr ==> did you mean `r4rs`?
          @p.scm -e best ==> one of original, optimal
          @p.scm -t x86 -f+ gc/stres ==> did you mean `gc/stress`?
          @p.scm -t x86 -f= encoding/ribn-base 64 ==> must be 92 or 256
          @p.scm --heap lots ==> a size such as 64m
          @p.scm -t rvm --heap 8m ==> cannot limit its memory
          @p.scm -t rvm -x @out ==> cannot make an executable
          @p.scm -t rvm -m ==> has no minifier
          @p.scm -t x86 -o @p.scm ==> would replace an input
          @p.scm -t x86 -o @a -x @a ==> both name
          @p.scm @p.scm ==> two programs
          - -t x86 ==> needs `-o` or `-x`
          """)
  void wrongUsageExitsWithTwo(String flags, String message) {
    space.write("p.scm", "1");
    space.ribbit(flags).assertFails(2, message);
    assertEquals("1", space.read("p.scm"));
  }

  @Test
  void withNoOutputNamedTheExtensionIsDropped() {
    space.write("hello.scm", "(display 1)");
    space.ribbit("-t x86 @hello.scm").ok();
    assertEquals("1", space.execute("", space.file("hello").toString()).ok());
  }

  @Test
  void theOutputsExtensionChoosesTheTarget() {
    Workspace.ribbit("1", space.words("- -o @a.rvm")).ok();
    Workspace.ribbit("1", space.words("- --output=" + "-" + " --target=rvm")).ok();
    assertEquals(1, space.read("a.rvm").lines().count());
  }

  @Test
  void aFailureLeavesEveryOutputAsItWas() {
    space.write("old.asm", "old");
    space.translate("1", "-o @old.asm -x @absent/program").assertFails(1, "no such file or folder");
    assertEquals("old", space.read("old.asm"));
    assertEquals(Set.of("old.asm", "program.scm"), Set.of(space.folder.toFile().list()));
  }

  @Test
  void aMissingInputIsNamed() {
    space.ribbit("@absent.scm -t x86").assertFails(1, "absent.scm`: no such file");
  }

  @Test
  void outputIsTheSameEveryTime() {
    assertEquals(
        space.translate("(repl)", "-t x86 -o -").ok(),
        space.translate("(repl)", "-o - -t asm").ok());
  }

  @Test
  void theReferencesLibraryNamesAreAliases() {
    String tiny = space.translate("(display 1)", "-t rvm -o - -l r4rs").ok();
    assertEquals(
        tiny,
        space
            .translate("(display 1)", "-t rvm -o - -l min -l define-macro -l r4rs/io -l max")
            .ok());
  }

  @Test
  void runGivesTheProgramsStatus() {
    Tools.requireLinux();
    assertEquals(7, Workspace.ribbit("(##exit 7)", List.of("run", "-", "-t", "x86")).status());
  }

  @Test
  void hostsHelpAndVersionPrint() {
    assertTrue(space.ribbit("hosts").ok().contains("x86 (asm): "));
    assertTrue(space.ribbit("--help").ok().startsWith("Usage: "));
    assertTrue(space.ribbit("--version").ok().startsWith("ribbit "));
  }
}
