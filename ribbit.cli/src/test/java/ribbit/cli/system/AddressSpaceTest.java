package ribbit.cli.system;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.OnEveryMachine;
import ribbit.cli.harness.Outcome;

/** An x86 program under a limit on its address space or data. */
class AddressSpaceTest extends OnEveryMachine {
  private static final String TOO_DEEP = "error: the recursion is too deep\n";

  static Stream<String> engines() {
    return Stream.of("-Os", SMALLEST, SMALLEST + " -f- compression/pack", "-O2")
        .flatMap(flags -> Stream.of(flags, flags + TINY));
  }

  private static Outcome outOfMemory(String flags) {
    return new Outcome(70, "", (flags.endsWith(TINY) ? "" : "error: ") + "out of memory\n");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void takesWhatThereIsAndSaysWhenThatIsFull(String flags) {
    build(
        """
        (define (count n) (if (= n 0) '() (cons 1 (count (- n 1)))))
        (display (apply + (count 100000)))
        (if (char=? (read-char) #\\r) (count -1))""",
        flags);
    for (String limit : new String[] {"-v", "-d"}) {
      String start = "ulimit " + limit + " 390000; ./program <<<";
      assertEquals(new Outcome(0, "100000", ""), shell(start + "stop"));
      String error = flags.endsWith(TINY) ? "out of memory\n" : TOO_DEEP;
      assertEquals(new Outcome(70, "100000", error), shell(start + "recurse"));
    }
    assertEquals(outOfMemory(flags), shell("ulimit -v 60000; ./program"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Os", SMALLEST + TINY, "-O2"})
  void aHeapThatWasAskedForMustFit(String flags) {
    build("(display 1)", "--heap 1g " + flags);
    assertEquals(outOfMemory(flags), shell("ulimit -v 1000000; ./program"));
    assertEquals("1", shell("ulimit -v 4700000; ./program").ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Os", "-O2"})
  void theReplCarriesOnInASmallerHeap(String level) {
    build("(repl)", level);
    space.write("forms", "(define (f) (+ 1 (f))) (f) (make-vector 50000000) (+ 1 2)");
    assertEquals(
        new Outcome(0, "3\n", TOO_DEEP + "error: out of memory\n"),
        shell("ulimit -v 390000; ./program <forms"));
  }
}
