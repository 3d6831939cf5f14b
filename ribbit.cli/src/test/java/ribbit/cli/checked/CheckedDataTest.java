package ribbit.cli.checked;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.Flags;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Workspace;

/** Text, large data, and what scripts need. */
class CheckedDataTest extends InWorkspace {
  @Test
  void invalidBytesBecomeReplacementCharacters() {
    space.compile("(do ((c (read-char) (read-char))) ((eof-object? c)) (write-char c))", "").ok();
    int[] pool = {
      0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc2, 0xdf, 0xe0, 0xe1, 0xef, 0xf0, 0xf1,
      0xf4, 0xf5, 0xff
    };
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new Random(1).ints(20000, 0, pool.length).forEach(index -> bytes.write(pool[index]));
    bytes.write(0xe1);
    assertEquals(
        bytes.toString(UTF_8),
        space.execute(bytes.toByteArray(), space.file("program").toString()).ok());
    byte[] surrogate = {(byte) 0xed, (byte) 0xa0, (byte) 0x80};
    assertEquals(
        "\ufffd".repeat(3), space.execute(surrogate, space.file("program").toString()).ok());
  }

  @Test
  void everyChangeOfCaseAgreesWithJava() {
    String source =
        """
        (do ((n 0 (+ n 1))) ((= n #x2000))
          (let ((c (integer->char n)))
            (write (list (char->integer (char-upcase c)) (char->integer (char-downcase c))))
            (newline)))""";
    List<String> lines = space.output(source, "").lines().toList();
    for (int n = 0; n < 0x2000; n++) {
      String same = "(" + n + " " + n + ")";
      String known = "(" + Character.toUpperCase(n) + " " + Character.toLowerCase(n) + ")";
      boolean isCommon = "azAZéÉÿŸłŁžŽλΛςжЖёЁաԱệỆ".indexOf(n) >= 0;
      assertTrue(
          lines.get(n).equals(known) || (!isCommon && lines.get(n).equals(same)),
          n + " gave " + lines.get(n));
    }
  }

  /** A quadratic algorithm would not finish, and a wasteful one would pass the cap. */
  @Test
  void aMillionElementsFit() {
    String source =
        Workspace.io(() -> Files.readString(Workspace.ROOT.resolve("bench/scaling.scm")));
    space.compile(source, "--heap 768m").ok();
    for (String task :
        List.of(
            "index", "read-write", "equal", "append", "map", "apply", "string-append", "intern")) {
      assertEquals(
          "1000000\n",
          space.execute("", space.file("program").toString(), task, "1000000").ok(),
          task);
    }
  }

  @Test
  void aLargeArrayIsCollectedForBeforeItIsRefused() {
    assertEquals(
        "done",
        space.output(
            "(do ((i 0 (+ i 1))) ((= i 50) (display 'done)) (make-vector 1200000 i))",
            "--heap 16m"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-l r4rs/tc",
        "-l r4rs",
        Flags.QUICK_OZ,
        "-t js",
        "-t python",
        "-O2",
        "-t jvm",
        "-t jvm -l r4rs",
        "-t js -l r4rs",
        "-t python -l r4rs"
      })
  void scriptsHaveWhatTheyNeed(String flags) {
    String source =
        """
        (write (cdr (command-line)))
        (write (map get-environment-variable '("GREETING" "GREET")))
        (write (let* ((a (read-line)) (b (read-line)) (c (read-line))) (list a b c (eof-object? (read-line)))))
        (when (file-exists? "old") (delete-file "old"))
        (unless (file-exists? "old") (display "gone" (current-error-port)))
        (flush-output-port)
        (exit 3)""";
    space.compile(source, flags).ok();
    space.write("old", "");
    Outcome outcome =
        space.execute(
            "one\r\n\nthree",
            "sh",
            "-c",
            "GREETING=a=b ./program 'x y' '' \"$(printf '\\303\\251')\"");
    assertEquals(
        new Outcome(3, "(\"x y\" \"\" \"é\")(\"a=b\" #f)(\"one\" \"\" \"three\" #t)", "gone"),
        outcome);
  }

  @Test
  void stringPortsCarryUnicode() {
    String source =
        """
        (define out (open-output-string))
        (write '(é "🐸\\n" #\\λ) out)
        (write (list (string-length (get-output-string out)) (read (open-input-string (get-output-string out)))))""";
    assertEquals("(13 (é \"🐸\\n\" #\\λ))", space.output(source, ""));
  }
}
