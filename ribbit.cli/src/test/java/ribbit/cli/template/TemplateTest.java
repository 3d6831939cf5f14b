package ribbit.cli.template;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Workspace;

/** The annotation language, through templates given with {@code -r}. */
class TemplateTest extends InWorkspace {
  private static final String PRIMITIVES =
      """
      // @@(primitives (gen "case " index ": " body)
      dropped
      rib // @@(primitive (##rib a b c))@@
      id // @@(primitive (##id a))@@
      { // @@(primitive (##putchar c) (use stdio)
        put
      } // )@@
      // )@@
      code = "RIBN" // @@(replace RIBN (encode 92))@@
      """;

  private Outcome specialise(String template, String source, String flags) {
    space.write("vm.txt", template);
    return space.translate(source, "-t mine -l empty -r @vm.txt -o - " + flags);
  }

  @Test
  void keepsWhatTheProgramNeeds() {
    String template =
        """
        include // @@(feature stdio (use other))@@
        /* @@(feature (and other (not stdio)) @@ */
        never
        /* )@@ */
        // @@(location decl)@@
        // @@(replace "[0]" (list->host sizes "{" ";" "}")
        a[0] b[0] Text // @@(replace Text (rvm-code-to-bytes "AB" "+"))@@
        // )@@
        """;
    String text = Workspace.ribbit("", arguments(template + PRIMITIVES)).ok();
    assertEquals(
        "include\nint x;\na{1;2} b{1;2} 65+66\ncase 0: rib\ncase 1:   put\n}\n",
        text.substring(0, text.indexOf("code = \"")));
  }

  private List<String> arguments(String template) {
    space.write("vm.txt", template);
    space.write("p.scm", "(define-feature other (decl \"int x;\")) (##putchar 1)");
    List<String> words =
        new ArrayList<>(space.words("@p.scm -t c -l empty -r @vm.txt -o - -f= sizes"));
    words.add("(1 2)");
    return words;
  }

  @Test
  void refusesWhatALimitedTemplateCannotDo() {
    specialise(PRIMITIVES, "(##+ 1 (##putchar 1))", "")
        .assertFails(1, "1:2: error: this needs the primitive `##+`");
    specialise(PRIMITIVES, "(##+ 1 (##putchar 1))", "")
        .assertFails(1, "vm.txt:1:4: error: `##+` is not among these primitives");
    specialise(PRIMITIVES, "1", "-e optimal").assertFails(2, "only the `original` encoding");
    specialise(PRIMITIVES, "1", "-f+ compression/lzss/2b").assertFails(2, "cannot expand it");
    specialise(PRIMITIVES, "(##putchar 1)", "-f- stdio").assertFails(1, "vm.txt:5:");
  }

  @Test
  void textAfterTheBodyIsCodeUnlessThePrimitivesHaveItAlready() {
    String template =
        """
        # @@(primitives (gen "[" index " " body " END]")
        [0 # @@(primitive (##rib a b c)
         make END]
        # )@@
        [1 # @@(primitive (##id a)
         keep END]
        # )@@
        # )@@
        RIBN # @@(replace RIBN (encode 92))@@
        """;
    String source = "(define-primitive (mine) \"own\") (mine)";
    String text = specialise(template, source, "").ok();
    assertTrue(text.startsWith("[0  make END]\n[1 own END]\n"), text);
    text = specialise(template.replace(" END]\n", "\n"), source, "").ok();
    assertTrue(text.startsWith("[0  make\n END][1 own\n END]"), text);
  }

  @Test
  void aTemplateOfTheUsersIsCompressedOnlyIfAskedOrPromised() {
    String template =
        PRIMITIVES.replace("(encode 92)", "(encode-as-bytes 256 \"\" \",\" \"\")")
            + "expand // @@(feature compression/lzss/2b)@@\n";
    String source = "(##putchar 65) (##putchar 66)".repeat(200);
    assertFalse(specialise(template, source, "").ok().contains("expand"));
    assertTrue(specialise(template, source, "-f+ compression/lzss/2b").ok().contains("expand"));
    assertTrue(
        specialise(template + "// @@(feature well-behaved)@@", source, "").ok().contains("expand"));
  }

  @Test
  void aFormatThatTheCompilerCannotWriteIsRefused() {
    for (String feature : List.of("compression/lzss/tag", "encoding/other")) {
      specialise(PRIMITIVES + "// @@(feature " + feature + ")@@", "1", "-f+ " + feature)
          .assertFails(2, "`" + feature + "` needs help");
    }
  }

  @Test
  void aUseOrAPartThatNamesNothingGetsAWarning() {
    String source = "(define-feature alpha (decl \"\")) (define-primitive (p) (use alpah) \"ret\")";
    space.compile(source, "").assertFails(0, "warning: nothing has a feature `alpah`");
    space.compile("(use-feature nowhere)", "").assertFails(0, "1:1: warning: nothing has");
    specialise(PRIMITIVES, "1", "").assertFails(0, "vm.txt:5:19: warning: nothing has");
    space.compile("1", "-l r4rs/tcc").assertFails(0, "no part `r4rs/tcc`, and is used whole");
    assertEquals("", space.compile(source.replace("alpah", "alpha"), "-l r4rs/io").err());
    space.compile("1", "-t cobol").assertFails(2, "`-r PATH`");
  }

  @Test
  void flagsOfThePapersImplementation() {
    space.translate("(display 1)", "-t x86 -e auto -f= buffered-io #f -o @a.s -x").ok();
    assertEquals("1", space.execute("", space.file("a.s.exe").toString()).ok());
    space.translate("(display 1)", "-t x86 -f- buffered-io --executable @b").ok();
    assertArrayEquals(space.bytes("a.s.exe"), space.bytes("b"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-l r4rs", "-l r4rs/tc", "-O2", "-t jvm", "-t js -l r4rs", "-t python"})
  void programsForThePapersImplementation(String flags) {
    String source =
        """
        (export else _ space car)
        (define-feature on (import "") (end ""))
        (define (never) (missing 1))
        (if (eof-object? (peek-char)) (display (call/cc (lambda (k) (k 1)))) (never))
        """;
    space.compile(source, flags).assertFails(1, "error: unbound variable `missing`");
    Outcome compiled = space.compile(source, flags + " -f+ allow-unbound");
    compiled.assertFails(0, "warning: unbound variable `missing`");
    assertEquals("1", space.execute("", space.file("program").toString()).ok());
    if (!flags.endsWith("r4rs")) {
      space.execute("x", space.file("program").toString()).assertFails(70, "unbound variable");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -t js | const last = 7; | process.exit(last);
          -t js -m | const last = 7; | process.exit(last);
          -t python | last = 7 | os._exit(last)
          -t python -m | last = 7 | os._exit(last)
          -t x86 | last equ 7 | push last
          -t x86 -O2 | last equ 7 | push last
          """)
  void codeAtTheEndRunsAfterTheProgram(String flags, String first, String last) {
    String source = "(define-feature (and) (import \"%s\") (end \"%s\")) (display 1)";
    assertEquals(new Outcome(7, "1", ""), space.run(source.formatted(first, last), flags, ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          // @@(feature a ==> vm.txt:10:4: error: this annotation is never closed
          // )@@ ==> vm.txt:10:4: error: this `)@@` closes no annotation
          // @@(featur a)@@ ==> vm.txt:10:7: error: unknown annotation `featur`; did you mean `feature`?
          // @@(feature (a b))@@ ==> vm.txt:10:15: error: expected a feature
          // @@(replace a)@@ ==> vm.txt:10:4: error: expected `replace PATTERN EXPRESSION`
          // @@(replace a (encode))@@ ==> vm.txt:10:17: error: this function takes 1 argument
          // @@(replace a (encode 64))@@ ==> cannot be written in base 64
          """)
  void aMalformedAnnotationIsPlaced(String line, String message) {
    specialise(PRIMITIVES + line, "1", "").assertFails(1, message);
  }
}
