package ribbit.cli.system;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import ribbit.cli.harness.OnEveryMachine;

/** Text that is read and written many characters at once, across the ends of the hosts' buffers. */
class LongTextTest extends OnEveryMachine {
  private static final String[] WORDS = {"a", "Frog", "pond-12", "é", "日本", "x.y", "_~", "42"};

  private static String word(Random random, int most) {
    StringBuilder word = new StringBuilder("w");
    for (int count = random.nextInt(most); count > 0; count--) {
      word.append(WORDS[random.nextInt(WORDS.length)]);
    }
    return word.toString();
  }

  @ParameterizedTest
  @MethodSource("checked")
  void linesAndDataComeBackWhole(String flags) {
    Random random = new Random(1);
    StringBuilder input = new StringBuilder("(");
    List<String> data = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      String symbol = word(random, 6);
      String text = word(random, 12);
      int number = random.nextInt(Integer.MAX_VALUE) >> random.nextInt(31);
      input.append("%s\"%s\\t(;\r\n\"%d[];\n".formatted(symbol, text, number));
      data.add("%s \"%s\\t(;\\n\" %d ()".formatted(symbol.toLowerCase(Locale.ROOT), text, number));
    }
    StringBuilder output = new StringBuilder("(" + String.join(" ", data) + ")");
    input.append(")");
    for (int i = 0; i < 60; i++) {
      String line = word(random, i % 10 == 0 ? 400 : 9) + "\t.";
      input.append(line).append(List.of("\n", "\r\n", "\r").get(i % 3));
      output.append(line).append("|\n");
    }
    space.write("input", input + "last");
    build(
        """
        (write (read))
        (do ((line (read-line) (read-line))) ((eof-object? line))
          (display line) (display "|") (newline))""",
        flags);
    assertEquals(output + "last|\n", shell("./program <input").ok());
  }

  @Test
  void aTranscriptSeesWhatGoesByBlock() {
    build("(transcript-on \"log\") (display (read-line)) (write (read)) (transcript-off)", "-Os");
    assertEquals("one twothree", shell("printf 'one two\\nthree ' | ./program").ok());
    assertEquals("one two\none twothree three", shell("cat log").ok());
  }

  @Test
  void anInputPortKeepsTheStringThatItWasGiven() {
    build(
        "(define s (string #\\a)) (define p (open-input-string s)) (string-set! s 0 #\\b) (write (read p))",
        "-Os");
    assertEquals("a", shell("./program").ok());
  }

  @Test
  void portsKeepTheirStringsFromAProgramsPrimitives() {
    build(
        """
        (define text (string #\\a))
        (define in (open-input-string text))
        (define out (open-output-string))
        (display text out)
        (##array-set! (##field0 text) 0 98)
        (write (list text (read in) (get-output-string out)))""",
        "-Os");
    assertEquals("(\"b\" a \"a\")", shell("./program").ok());
  }

  @Test
  void aNativeVectorOfFourItemsTakes48Bytes() {
    build(
        """
        (define (chain count rest) (if (= count 0) rest (chain (- count 1) (vector count 1 2 rest))))
        (define kept (chain (read) #f))
        (do ((i 0 (+ i 1))) ((= i 100)) (chain 1000 #f))
        (write (vector-ref kept 0))""",
        "-O2 --heap 16m");
    // Six of the 16 MB can be live.
    assertEquals("1", shell("./program <<<125000").ok());
  }
}
