package ribbit.cli.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.Corpus;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Workspace;

/** Source files as people save them, large ones, and damaged ones. */
class SourceFilesTest extends InWorkspace {
  private static final String CLEAN =
      "; é\n(define (f x) ; note\n  (let ((y \"é\n\"))\n    (list x y)))\n(write (f 'a))\n";
  private static final String PRINTED = "(a \"é\\n\")";
  private static final String NAME = "my files/café.scm";

  static Stream<String> sameMeaning() {
    return Stream.of(
        CLEAN,
        "\ufeff" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("  ", "\t").replace("(write", "\f(write"),
        CLEAN + "; no final newline",
        CLEAN.strip(),
        "\ufeff#!/usr/bin/env -S ribbit run\r\n" + CLEAN,
        CLEAN.replace("define", "DEFINE").replace("let", "Let").replace("'a", "'A"),
        CLEAN.replace("((y", "([y").replace("\"))", "\"])"));
  }

  private Outcome compile(byte[] bytes) {
    return Workspace.ribbit(
        "",
        List.of(
            space.write(NAME, bytes).toString(),
            "-t",
            "x86",
            "-x",
            space.file("direct").toString()));
  }

  private Outcome load() {
    return space.run("(load \"" + NAME + "\")", "", "");
  }

  @ParameterizedTest
  @MethodSource("sameMeaning")
  void theCompilerAndLoadAgree(String text) {
    compile(text.getBytes(UTF_8)).ok();
    assertEquals(PRINTED, space.execute("", space.file("direct").toString()).ok());
    assertEquals(PRINTED, load().ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void utf16IsReadIfItHasAMark(String charset) {
    compile(("\ufeff" + CLEAN).getBytes(Charset.forName(charset))).ok();
    assertEquals(PRINTED, space.execute("", space.file("direct").toString()).ok());
    assertEquals(PRINTED, load().ok());
    compile("(write 1)".getBytes(Charset.forName(charset)))
        .assertFails(1, "UTF-16 with no byte-order mark");
    load().assertFails(70, "UTF-16");
  }

  @Test
  void latin1AndTypographicQuotesAreNamed() {
    compile("1\n(display \"é\")".getBytes(StandardCharsets.ISO_8859_1))
        .assertFails(1, ":2:11: error: byte 0xE9 is not valid UTF-8 (is the file in Latin-1");
    load().assertFails(70, "Latin-1 or another code page at " + NAME + ":2");
    compile("\n\n(display “hello”)".getBytes(UTF_8)).assertFails(1, "typographic quote");
    load().assertFails(70, "typographic quote: “ at " + NAME + ":3");
  }

  @Test
  void theLimitsAreEnforced() {
    int deep = 9000;
    assertEquals(
        "1",
        space.output(
            "(display " + "(car (list ".repeat(deep / 4) + "1" + "))".repeat(deep / 4) + ")", ""));
    assertEquals(
        "#t", space.output("(display (pair? '" + "(".repeat(deep) + ")".repeat(deep) + "))", ""));
    space.compile("(".repeat(1000000), "").assertFails(1, "nesting passed the limit of 10000");
    space.compile(" ".repeat((64 << 20) + 1), "").assertFails(1, "larger than the limit of 64 MB");
  }

  @Test
  void aHundredThousandLinesAndElementsCompile() {
    StringBuilder source = new StringBuilder("(define total 0)\n(define (f0 x) x)\n");
    for (int i = 1; i <= 33333; i++) {
      source.append(
          "(define (f%d x)\n  (if (< x 0) (f%d \"%d\") (+ x %d)))\n(set! total (f%d total))\n"
              .formatted(i, i - 1, i, i, i));
    }
    String items =
        IntStream.range(0, 100000)
            .mapToObj(i -> i % 2 == 0 ? "s" + i : "" + i)
            .collect(Collectors.joining(" "));
    source.append(
        "(write (list total (length '(" + items + ")) (vector-ref '#(" + items + ") 99998)))");
    assertEquals("(555561111 100000 s99998)", space.output(source.toString(), ""));
  }

  private static byte[] mutate(String source, Random random) {
    List<String> pieces = new ArrayList<>(List.of(source.split("(?<=[()\\s])|(?=[()\\s])")));
    List<String> extras =
        List.of(
            "(",
            ")",
            ".",
            "'",
            "`",
            ",",
            ",@",
            "#",
            "#(",
            "#\\",
            "#;",
            "#|",
            "\"",
            "\\",
            "...",
            "=>",
            "else",
            "define",
            "lambda",
            "()",
            "[",
            "#x",
            "é",
            "\0",
            "|",
            "#u8(",
            "#0=",
            "#0#",
            "#!fold-case",
            "import",
            "define-library",
            "rename");
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(pieces.size());
      boolean keepsBalance = random.nextInt(4) > 0;
      String piece =
          random.nextBoolean()
              ? extras.get(random.nextInt(extras.size()))
              : pieces.get(random.nextInt(pieces.size()));
      if (!keepsBalance || !(pieces.get(at) + piece).matches("(?s).*[()].*")) {
        pieces.set(
            at,
            random.nextInt(3) == 0
                ? ""
                : random.nextBoolean() ? piece : pieces.get(at) + " " + piece + " ");
      }
    }
    byte[] bytes = String.join("", pieces).getBytes(UTF_8);
    if (random.nextInt(10) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }

  @Test
  void damagedProgramsGetMessagesFromTheCompilerAndFromRead() {
    space.compile("(do ((x (read) (read))) ((eof-object? x)) (write x))", "").ok();
    Random random = new Random(Long.getLong("seed", 1));
    int refused = 0;
    space.copy(Corpus.FOLDER.resolve("r7rs/parts"), "parts");
    for (Corpus.Case each :
        Corpus.in("essential", "r4rs", "macros", "compiled", "checked", "r7rs")) {
      for (int round = 0; round < Integer.getInteger("rounds", 2); round++) {
        byte[] damaged = mutate(each.source(), random);
        space.write("damaged.scm", damaged);
        Outcome compiled = space.ribbit("@damaged.scm -t x86 -o @damaged.asm");
        if (compiled.status() != 0) {
          compiled.assertFails(1, each.source().contains("parts") ? ": error: " : "damaged.scm:");
          refused++;
        }
        Outcome read = space.execute(damaged, space.file("program").toString());
        if (read.status() != 0) {
          read.assertFails(70, "error: read: ");
        }
      }
    }
    assertTrue(refused > 50, "the mutations are too mild");
  }
}
