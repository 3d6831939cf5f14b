package ribbit.frontend.reader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ribbit.api.CompileException;
import ribbit.api.Diagnostic;
import ribbit.api.Source;
import ribbit.frontend.syntax.Budget;
import ribbit.frontend.syntax.Quoting;
import ribbit.frontend.syntax.Syntax;

class ReaderTest {
  private static List<Syntax> read(String text) {
    return Reader.readAll(new Source("t.scm", text), Folding.ASCII);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          (A . (b . ())) => (a b)
          [a (b . c)] => (a (b . c))
          '#(1 #T #f) => (quote #(1 #t #f))
          `(,a ,@b) => (quasiquote ((unquote a) (unquote-splicing b)))
          (+ - ... -5 +5 1+ -x .a) => (+ - ... -5 5 1+ -x .a)
          (#xFf #b-101 #o17 #d9 #e#x10 #x#e10) => (255 -5 15 9 16 16)
          (#\\a #\\A #\\SPACE #\\( #\\) #\\; #\\x41 #\\x) => (#\\a #\\A #\\x20 #\\( #\\) #\\; #\\A #\\x)
          "a\\n\\x41;\\\\\\"" => "a\\nA\\\\\\""
          (a #| b #| c |# |# d #;(e) #;#;f g h) => (a d h)
          (a . #;b c #;d) => (a . c)
          (a"b"c) => (a "b" c)
          (|A b| |\\x41;| #u8(1 #xff)) => (A b A #u8(1 255))
          (A #!no-fold-case Ä B|c| #!fold-case ÄẞB) => (a Ä B c ässb)
          (#1=(a) #1#) => ((a) (a))
          #5=(a . #5#) => #circular (#= 0 (a #= 0))
          """)
  void reads(String text, String expected) {
    assertEquals(expected, Quoting.toDatum(read(text).get(0), new Budget()).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          (a (b) => 1 => never closed
          a) => 2 => closes nothing
          (a] => 3 => does not match
          a "b => 3 => string is never closed
          a #| b => 3 => block comment is never closed
          (. a) => 2 => a dot may stand only
          (a . b c) => 8 => only one datum
          (a .) => 4 => expected a datum
          (') => 2 => expected a datum
          a |b => 3 => never closed
          #u8(1 256) => 7 => only integers from 0 to 255
          #0=a #0# => 6 => no datum before this has the label
          a 1/0 => 3 => divides by zero
          a #e1e999999999 => 3 => passes the limit
          a #xg => 3 => malformed number
          a #\\spac => 3 => did you mean `space`
          "\\q" => 2 => unknown escape
          "\\xd800;" => 2 => hexadecimal code
          (a “b”) => 4 => typographic quote
          a\u00a0b => 2 => NO-BREAK SPACE
          """)
  void refuses(String text, int column, String cause) {
    Diagnostic error = assertThrows(CompileException.class, () -> read(text)).diagnostics().get(0);
    assertTrue(error.message().contains(cause), error.message());
    assertEquals(column, error.position().orElseThrow().column());
  }

  @Test
  void everyDatumKnowsItsPlace() {
    List<Syntax> items = read("; é\r\n(🐸\r\t(b) 'c)").get(0).elements();
    assertEquals(
        List.of("t.scm:2:2", "t.scm:3:2", "t.scm:3:6"),
        items.stream().map(item -> item.position().toString()).toList());
  }
}
