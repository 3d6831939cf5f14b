package ribbit.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    specialise(PRIMITIVES, "((lambda x x))", "")
        .assertFails(1, "the feature `rest-param`, which the template lacks");
    specialise(PRIMITIVES, "1", "-e optimal").assertFails(2, "only the `original` encoding");
    specialise(PRIMITIVES, "1", "-f+ compression/lzss/2b").assertFails(2, "cannot expand it");
    specialise(PRIMITIVES, "(##putchar 1)", "-f- stdio").assertFails(1, "vm.txt:5:");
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
