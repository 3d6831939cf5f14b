package ribbit.cli.r7rs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Tools;
import ribbit.cli.harness.Workspace;

/** Compares the case and classes of every character with the Unicode Character Database. */
class UnicodeTest extends InWorkspace {
  private static final int CAPITAL_SIGMA = 0x3a3;

  /** Prints a line for each character that differs from one with no properties. */
  private static final String PROGRAM =
      """
      (define (codes text) (map char->integer (string->list text)))
      (define (is-final? text) (eqv? #\\x3c2 (string-ref (string-downcase text) 1)))
      (define (facts c)
        (list (map char->integer (list (char-upcase c) (char-downcase c) (char-foldcase c)))
              (map (lambda (change) (codes (change (string c)))) (list string-upcase string-downcase string-foldcase))
              (map (lambda (is?) (is? c))
                   (list char-alphabetic? char-upper-case? char-lower-case? char-whitespace? char-numeric? digit-value))
              (is-final? (string #\\a #\\x3a3 c))
              (is-final? (string #\\a #\\x3a3 c #\\a))))
      (do ((n 0 (if (= n #xd7ff) #xe000 (+ n 1)))) ((= n #x110000))
        (let ((found (facts (integer->char n))))
          (unless (equal? found `((,n ,n ,n) ((,n) (,n) (,n)) (#f #f #f #f #f #f) #t #t))
            (write (cons n found))
            (newline))))
      """;

  private static List<String[]> rows(String file) {
    return Workspace.io(
            () -> Files.readAllLines(Tools.installed("/usr/share/unicode/" + file, "unicode-data")))
        .stream()
        .map(line -> line.replaceAll("#.*", "").strip())
        .filter(line -> !line.isEmpty())
        .map(line -> line.split("\\s*;\\s*", -1))
        .toList();
  }

  private static BitSet having(List<String[]> rows, String property) {
    BitSet codes = new BitSet();
    for (String[] row : rows) {
      if (row[1].equals(property)) {
        String[] ends = row[0].split("\\.\\.", -1);
        codes.set(Integer.parseInt(ends[0], 16), Integer.parseInt(ends[ends.length - 1], 16) + 1);
      }
    }
    return codes;
  }

  /** Returns a column by code, in decimal. */
  private static Map<Integer, String> column(Stream<String[]> rows, int index) {
    Map<Integer, String> values = new HashMap<>();
    rows.filter(row -> !row[index].isEmpty())
        .forEach(
            row ->
                values.put(
                    Integer.parseInt(row[0], 16),
                    Stream.of(row[index].split(" "))
                        .map(code -> "" + Integer.parseInt(code, 16))
                        .collect(Collectors.joining(" "))));
    return values;
  }

  private static String truth(boolean value) {
    return value ? "#t" : "#f";
  }

  @Test
  void agreesWithTheDatabase() {
    List<String[]> data = rows("UnicodeData.txt");
    List<String[]> special =
        rows("SpecialCasing.txt").stream().filter(row -> row[4].isEmpty()).toList();
    List<String[]> folding = rows("CaseFolding.txt");
    List<String[]> properties = rows("DerivedCoreProperties.txt");
    Map<Integer, String> upper = column(data.stream(), 12);
    Map<Integer, String> lower = column(data.stream(), 13);
    Map<Integer, String> digits = column(data.stream(), 6);
    Map<Integer, String> folded = column(folding.stream().filter(row -> "CS".contains(row[1])), 2);
    Map<Integer, String> longUpper = column(special.stream(), 3);
    Map<Integer, String> longLower = column(special.stream(), 1);
    Map<Integer, String> longFolded =
        column(folding.stream().filter(row -> "CF".contains(row[1])), 2);
    List<BitSet> classes =
        List.of(
            having(properties, "Alphabetic"),
            having(properties, "Uppercase"),
            having(properties, "Lowercase"),
            having(rows("PropList.txt"), "White_Space"));
    BitSet cased = having(properties, "Cased");
    BitSet ignorable = having(properties, "Case_Ignorable");

    BitSet notable = (BitSet) ignorable.clone();
    classes.forEach(notable::or);
    digits.keySet().forEach(notable::set);
    Iterator<String> lines = space.output(PROGRAM, "-O2").lines().iterator();
    for (int code : notable.stream().toArray()) {
      String own = "" + code;
      String expected =
          "(%s (%s %s %s) ((%s) (%s) (%s)) (%s %s %s) %s %s)"
              .formatted(
                  own,
                  upper.getOrDefault(code, own),
                  lower.getOrDefault(code, own),
                  folded.getOrDefault(code, own),
                  longUpper.getOrDefault(code, upper.getOrDefault(code, own)),
                  longLower.getOrDefault(code, lower.getOrDefault(code, own)),
                  longFolded.getOrDefault(code, own),
                  classes.stream()
                      .map(each -> truth(each.get(code)))
                      .collect(Collectors.joining(" ")),
                  truth(digits.containsKey(code)),
                  digits.getOrDefault(code, "#f"),
                  truth(ignorable.get(code) || !cased.get(code)),
                  truth(!ignorable.get(code) && !cased.get(code)));
      assertEquals(expected, lines.next());
    }
    assertEquals(false, lines.hasNext());
  }

  @Test
  void theSmallTablesRemainWithoutTheFeature() {
    String program =
        "(write (list (string-upcase \"éßᾳ\") (char-downcase #\\x%x)))".formatted(CAPITAL_SIGMA);
    assertEquals("(\"ÉSSΑΙ\" #\\σ)", space.output(program, ""));
    assertEquals("(\"Éßᾳ\" #\\σ)", space.output(program, "-f- full-unicode"));
  }
}
