package ribbit.cli.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.OnEveryMachine;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Tools;

/** What a program says when a file cannot be opened, read, written, closed or deleted. */
class FileFailuresTest extends OnEveryMachine {
  private static final String FILES =
      """
      touch file; mkdir folder; ln -s loop loop; ln -s absent dangling
      ln -s folder to-folder; ln -s file to-file""";

  /** Each form, and what the REPL prints for it. They run in this order. */
  private static final String FORMS =
      """
      (open-input-file "") ==> error: open-input-file: cannot open "": No such file or directory
      (open-input-file "folder") ==> error: open-input-file: cannot open "folder": Is a directory
      (open-input-file "file/") ==> error: open-input-file: cannot open "file/": Not a directory
      (open-input-file "loop") ==> error: open-input-file: cannot open "loop": Too many levels of symbolic links
      (open-input-file "LONG") ==> error: open-input-file: cannot open "LONG": File name too long
      (open-output-file "") ==> error: open-output-file: cannot open "": No such file or directory
      (open-output-file "folder") ==> error: open-output-file: cannot open "folder": Is a directory
      (open-output-file "new/") ==> error: open-output-file: cannot open "new/": Is a directory
      (open-output-file "absent/new/") ==> error: open-output-file: cannot open "absent/new/": No such file or directory
      (open-output-file "file/new") ==> error: open-output-file: cannot open "file/new": Not a directory
      (call-with-input-file "/proc/self/mem" read) ==> error: read: cannot read from "/proc/self/mem": Input/output error
      (call-with-output-file "/dev/full" newline) ==> error: write: cannot write to "/dev/full": No space left on device
      (map file-exists? '("" "file/" "dangling" "loop" "to-file/")) ==> (#f #f #f #f #f)
      (map file-exists? '("file" "folder/" "to-file" "to-folder/")) ==> (#t #t #t #t)
      (delete-file "") ==> error: delete-file: cannot delete "": No such file or directory
      (delete-file "file/") ==> error: delete-file: cannot delete "file/": Not a directory
      (delete-file "folder") ==> error: delete-file: cannot delete "folder": Is a directory
      (delete-file "folder/") ==> error: delete-file: cannot delete "folder/": Is a directory
      (delete-file "to-folder/") ==> error: delete-file: cannot delete "to-folder/": Not a directory
      (begin (for-each delete-file '("to-folder" "to-file" "dangling" "loop")) 'gone) ==> gone
      (map file-exists? '("to-folder" "folder" "to-file" "file")) ==> (#f #t #f #t)
      """
          .replace("LONG", "x".repeat(300));

  private static String column(int index) {
    return FORMS
        .lines()
        .map(line -> line.split(" ==> ", 2)[index] + "\n")
        .collect(Collectors.joining());
  }

  /** Runs the program so that closing the file called data fails. */
  private Outcome failingToClose(String input) {
    String script =
        """
        touch data
        "$1" -f -qq -o /dev/null -P "$PWD/data" -e trace=close -e inject=close:error=EIO ./program <<<"$2"
        """;
    return shell(script, Tools.command("strace"), input);
  }

  @ParameterizedTest
  @MethodSource("checked")
  void everyHostGivesTheSameReasons(String flags) {
    build("(repl)", flags);
    space.write("forms", column(0));
    assertEquals(new Outcome(0, column(1), ""), shell(FILES + "\n./program <forms 2>&1"));

    // The second attempt finds the port closed, and so leaves alone whatever now has its handle.
    assertEquals(
        new Outcome(0, "", "error: close: cannot close \"data\": Input/output error\n".repeat(2)),
        failingToClose(
            """
            (define port (open-output-file "data"))
            (close-output-port port) (close-output-port port)
            (close-input-port (open-input-file "data"))"""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Os", "-O2", "-t js", "-t python", "-t jvm"})
  void aWriteThatFailsElsewhereIsNotLost(String flags) {
    build(
        """
        (define full (open-output-file "/dev/full"))
        (write 'report full)
        (guard (e (#t #f)) (open-input-file "absent"))
        (write (guard (e (#t (file-error? e))) (close-port full) 'saved))
        (call-with-output-file "fine" newline)""",
        flags);
    assertEquals("#t", shell("./program").ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Os", "-O2", "-l r4rs", "-t js", "-t python", "-t jvm"})
  void aFileDoesNotTakeThePlaceOfClosedOutput(String flags) {
    build(
        "(define data (open-output-file \"data\")) (write 1 data) (write 2) (close-output-port data)",
        flags);
    shell("./program >&-");
    assertEquals("1", space.read("data"));
  }

  @ParameterizedTest
  @MethodSource("checked")
  void aFailedReadIsNotTheEnd(String flags) {
    build(COPY, flags);
    String message = "error: read: cannot read from standard input: ";
    assertEquals(new Outcome(70, "", message + "Bad file descriptor\n"), shell("./program 0>out"));
    // Python itself refuses to start with a folder as its input.
    if (!flags.contains("python")) {
      assertEquals(new Outcome(70, "", message + "Is a directory\n"), shell("./program </"));
    }
    assertEquals(
        new Outcome(70, "", "error: write: cannot write to standard output: File too large\n"),
        shell("seq 1000 >in; trap '' XFSZ; ulimit -f 1; ./program <in >out"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -Os | cannot read: errno 9 | cannot write: errno 28 | cannot close: errno 5 | : errno 2
          -O2 | cannot read: errno 9 | cannot write: errno 28 | cannot close: errno 5 | : errno 2
          -Os -f+ essential-only | I/O error | I/O error | I/O error | ''
          -Oz -f= optimize/effort 0 | I/O error | I/O error | I/O error | ''
          -t js | cannot read: EBADF | cannot write: ENOSPC | cannot close: EIO | : ENOENT
          -t python | cannot read: Bad file descriptor | cannot write: No space left on device \
            | cannot close: Input/output error | : No such file or directory
          -t jvm | error: read: cannot read from standard input: Bad file descriptor \
            | error: write: cannot write to standard output: No space left on device \
            | error: close: cannot close a file: Input/output error | : No such file or directory
          -t c | error: read: cannot read from standard input: Bad file descriptor \
            | error: write: cannot write to standard output: No space left on device \
            | error: close: cannot close a file: Input/output error | : No such file or directory
          """)
  void theTinyLibraryStopsToo(String flags, String read, String write, String close, String open) {
    build(
        """
        (case (read-char)
          ((#\\w) (newline))
          ((#\\c) (call-with-output-file "data" newline))
          ((#\\o) (open-input-file "absent")))""",
        flags + TINY);
    assertEquals(new Outcome(70, "", read + "\n"), shell("./program 0>out"));
    assertEquals(new Outcome(70, "", write + "\n"), shell("./program <<<w >/dev/full"));
    assertEquals(new Outcome(70, "", close + "\n"), failingToClose("c"));
    assertEquals(new Outcome(70, "", "cannot open absent" + open + "\n"), shell("./program <<<o"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Os", "-O2", "-t js"})
  void aRareReasonIsGivenByItsNumber(String flags) {
    build("(call-with-output-file \"data\" newline)", flags);
    String script =
        "touch data; \"$1\" -f -qq -o /dev/null -P \"$PWD/data\" -e inject=write:error=$2 ./program";
    String message = "error: write: cannot write to \"data\": ";
    String strace = Tools.command("strace");
    assertEquals(new Outcome(70, "", message + "errno 121\n"), shell(script, strace, "EREMOTEIO"));
    assertEquals(
        new Outcome(70, "", message + "Disk quota exceeded\n"), shell(script, strace, "EDQUOT"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Os", "-O2", "-t js"})
  void aProgramWithNoFilesHasOnlyTheConsolesReasons(String flags) {
    build(COPY + "(close-input-port (current-input-port))", flags);
    String program = new String(space.bytes("program"), ISO_8859_1);
    assertTrue(program.contains("No space left on device"));
    for (String reason : List.of("No such file", "Permission denied", "Not a directory")) {
      assertFalse(program.contains(reason), reason);
    }
  }
}
