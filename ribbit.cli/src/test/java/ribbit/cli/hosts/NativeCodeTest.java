package ribbit.cli.hosts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Programs;
import ribbit.cli.harness.Tools;

/** What the x86 host's direct engine has to get right by itself. */
class NativeCodeTest extends InWorkspace {
  private static String numbered(String pattern, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.replace("N", Integer.toString(i)))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 8, 9, 20, 48, 49, 300})
  void anyNumberOfArgumentsAndCapturedValuesSurvivesCollection(int count) {
    String names = numbered("xN", count);
    String lists = numbered("(list N)", count);
    String source =
        """
        (define (known NAMES) (list NAMES))
        (define (rest NAMES . more) (cons more (known NAMES)))
        (define (keeper NAMES) (lambda (y) (list y NAMES)))
        (define (rotate n NAMES) (if (= n 0) (list NAMES) (rotate (- n 1) OTHERS x0)))
        (write (list (known LISTS) (apply rest (list LISTS 'a 'b)) ((keeper LISTS) 'y) (rotate 1 LISTS)))"""
            .replace("OTHERS", names.substring(3))
            .replace("NAMES", names)
            .replace("LISTS", lists);
    String items = numbered("(N)", count);
    assertEquals(
        "((%s) ((a b) %s) (y %s) (%s (0)))".formatted(items, items, items, items.substring(4)),
        space.output(source, "-O2 -f+ gc/stress"));
  }

  @Test
  void divisionByAConstantAgreesWithJava() {
    long[] divisors = {1, 2, 3, 7, 10, 64, 641, 10_000, (1 << 30) - 1, -5};
    List<Long> dividends = new ArrayList<>(List.of(0L, 1L, -1L, (1L << 62) - 1, -1L << 62));
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      dividends.add(random.nextLong() >> (1 + i % 62));
    }
    StringBuilder source = new StringBuilder("(do ((n (read) (read))) ((eof-object? n))");
    StringBuilder expected = new StringBuilder();
    for (long divisor : divisors) {
      source.append("(write (cons (quotient n D) (remainder n D)))".replace("D", "" + divisor));
    }
    for (long dividend : dividends) {
      for (long divisor : divisors) {
        expected.append("(" + dividend / divisor + " . " + dividend % divisor + ")");
      }
    }
    String input = dividends.stream().map(Object::toString).collect(Collectors.joining(" "));
    assertEquals(expected.toString(), space.run(source + ")", "-O2", input).ok());
  }

  @Test
  void theTinyLibraryHasIntegersOf63Bits() {
    assertEquals(
        "(4611686018427387903 -1000000000000)",
        space.output("(write (list 4611686018427387903 (* -1000000 1000000)))", "-O2 -l r4rs"));
    space.compile("(write 4611686018427387904)", "-O2 -l r4rs").assertFails(1, "63 bits");
  }

  /** Copying the stack for each capture would move a million frames a million times. */
  @Test
  void capturingADeepStackAgainCopiesNothing() {
    String source =
        """
        (define (deep n)
          (if (> n 0)
              (+ (deep (- n 1)) (call-with-current-continuation (lambda (k) (k 1))))
              (do ((i 0 (+ i (call-with-current-continuation (lambda (k) 1))))) ((= i 1000000) 0))))
        (display (deep 1000000))""";
    assertEquals("1000000", space.output(source, "-O2 --heap 256m"));
  }

  /** The stream's head would hold 160 MB if the frame that made it still did. */
  @Test
  void aDeadVariableHoldsNothing() {
    String source =
        """
        (define (from n) (cons n (delay (from (+ n 1)))))
        (define (skip items n) (if (= n 0) items (skip (force (cdr items)) (- n 1))))
        (define (main n)
          (let ((head (from 0)) (kept (list n)))
            (display (car (skip head 1)))
            (cons (car (skip head n)) kept)))
        (display (main (read)))""";
    assertEquals("1(3000000 3000000)", space.run(source, "-O2 --heap 8m", "3000000").ok());
  }

  @Test
  void onePrimitiveServesBothEngines() {
    String source =
        """
        (define-primitive (minus a b) "sub eax, edx\\nret")
        (define-primitive (triple a b c) "xchg ecx, edx\\njmp new_rib")
        (define-primitive (but-last items) (use x86/convert) "call from_list\\nmov edx, ecx\\ndec eax\\njmp to_list")
        (define-primitive (negate truth) (use x86/convert) "call from_boolean\\nxor al, 1\\njmp to_boolean")
        (write (list (minus 2 5) (triple -1 0 -2) (but-last '(-7 "a" b)) (negate #f) (map minus '(1) '(2))))""";
    for (String flags : List.of("-Os", "-O2", "-O2 -f+ gc/stress", "-O2 -l r4rs")) {
      assertEquals("(-3 (-1 . -2) (-7 \"a\") #t (-1))", space.output(source, flags), flags);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Os", "-O2"})
  void aConvertedStringConvertsBack(String level) {
    String source =
        """
        (define-primitive (echo text) (use x86/convert) "call from_string\\nmov edx, ecx\\njmp to_string")
        (display (##bytes->string (##field0 (echo (##string->byte-string "héllo")))))""";
    assertEquals("héllo", space.output(source, level));
  }

  @Test
  void aWidePrimitiveHasAllTheBits() {
    String source =
        "(define-primitive (scale n) (use x86/wide) \"shl rax, 40\\nret\") (write (scale -3))";
    assertEquals(Long.toString(-3L << 40), space.output(source, "-O2"));
  }

  @Test
  void aMistakeInAPrimitiveShowsItsLine() {
    space
        .compile("(define-primitive (f) \"jmp nowhere\") (f)", "-O2")
        .assertFails(1, "program.scm:1:19: error: undefined symbol");
  }

  @Test
  void oddNamesStayText() {
    String name = "a\\;é";
    String source =
        "(define (rax$.é x) (if (pair? x) (rax$.é (cdr x)) x)) (display (list rax$.é (string->symbol \"b\\\\\") \"%s\"))"
            .formatted(name.replace("\\", "\\\\"));
    assertEquals("(#<procedure> b\\ " + name + ")", space.output(source, "-O2 -o @program.asm"));
    space.execute("", Tools.command("nasm"), "-f", "bin", "-o", "oracle", "program.asm").ok();
    assertArrayEquals(space.bytes("oracle"), space.bytes("program"));
  }

  @ParameterizedTest
  @CsvSource({
    "-O2,true",
    "-O2 -e optimal,false",
    "-O2 -f+ compression/lzss/2b,false",
    "-O2 -f- engine/direct,false",
    "-Os,false"
  })
  void aFlagForTheVirtualMachineKeepsIt(String flags, boolean isNative) {
    String features = space.translate(Programs.FIB, "-t x86 --emit features " + flags).ok();
    assertEquals(isNative, features.contains("engine/direct"), features);
  }
}
