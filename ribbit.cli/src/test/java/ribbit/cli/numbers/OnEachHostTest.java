package ribbit.cli.numbers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.OnEveryMachine;
import ribbit.cli.harness.Outcome;

/** What each host does itself for numbers: foreign calls, collection, and handing work back. */
class OnEachHostTest extends OnEveryMachine {
  /** The program has no float of its own, so the primitive must make them live. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          -Os | (use x86/floats) "call from_float\\nsqrtsd xmm0, xmm0\\njmp to_float"
          -O2 | (use x86/floats) "call from_float\\nsqrtsd xmm0, xmm0\\njmp to_float"
          -Oz -f= optimize/effort 0 | (use x86/floats) "call from_float\\nsqrtsd xmm0, xmm0\\njmp to_float"
          -t js -m | (use js/floats) "(x) => toFloat(Math.sqrt(fromFloat(x)))"
          -t python -m | (use python/floats) "lambda x: to_float(from_float(x) ** 0.5)"
          -t jvm | "java.lang.Math.sqrt"
          -t c | (use c/floats) "return to_float(sqrt(from_float(arguments[0])));"
          """)
  void doublesPassToAndFromPrimitives(String flags, String code) {
    build(
        "(define-primitive (root x) " + code + ") (write (list (root 2) (+ 1 (root (root 16)))))",
        flags);
    assertEquals(
        "(1.4142135623730951 3.0)", space.execute("", space.file("program").toString()).ok());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          java.lang.Math.max | 1 2.5 | 2.5
          java.lang.Math.max | 1 2 | 2
          java.lang.Float.sum | 0.1 1 | 1.100000023841858
          java.util.Objects.requireNonNullElse | #f -0.0 | #f
          java.util.Objects.requireNonNullElse | -0.0 1 | -0.0
          """)
  void javaChoosesAnOverloadByKind(String member, String arguments, String expected) {
    String source = "(define-primitive (f a b) \"%s\") (write (f %s))".formatted(member, arguments);
    assertEquals(expected, space.output(source, "-t jvm"));
  }

  /**
   * The bits of these are those of a forwarded object, of a marker, and of addresses in the heap.
   */
  @ParameterizedTest
  @ValueSource(strings = {"-f= gc/interval 50", "-O2 -f= gc/interval 50", C})
  void theCollectorLeavesTheBitsOfAFloatAlone(String flags) {
    String source =
        """
        (define (make) (map (lambda (n) (* n 5e-324)) '(1 3 12884901891 #x0c000001 #x14000009 #x5000011200001 -1)))
        (define kept (make))
        (write (do ((i 0 (+ i 1)) (all '() (cons (+ i .5) all))) ((= i 20000) (apply + all))))
        (write (equal? kept (make)))
        """;
    build(source, flags);
    assertEquals("2.0e8#t", space.execute("", space.file("program").toString()).ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Os", "-O2", "-t js", "-t python", "-t jvm"})
  void anErrorInAFallbackIsLikeAnyOther(String flags) {
    String source =
        """
        (define (try thunk)
          (write (guard (outer (#t (cons (error-object-message outer) (error-object-irritants outer))))
                   (guard (inner ((string? inner) inner)) (list (thunk)))))
          (newline))
        (for-each try (list (lambda () (< 1 +i)) (lambda () (quotient 1.5 1)) (lambda () (remainder 1 0.))
                            (lambda () (+ 1/2 'a)) (lambda () (/ 1.5 0)) (lambda () (+ 1/2 1/3))))
        (vector-ref (vector 1) 0.)
        """;
    String expected =
        """
        ("<: expected a real number, got" +i)
        ("quotient: expected an integer, got" 1.5)
        ("remainder: division by zero:" (remainder 1 0))
        ("+: expected a number, got" a)
        ("/: division by zero:" (/ 1.5 0))
        (5/6)
        """;
    String last = "error: vector-ref: expected an exact integer, got 0.0\n";
    assertEquals(new Outcome(70, expected, last), space.run(source, flags, ""));
  }
}
