package ribbit.cli.libraries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import ribbit.cli.harness.OnEveryMachine;
import ribbit.cli.harness.Tools;
import ribbit.cli.harness.Workspace;

/** Runs the Scheme on the manual's pages. {@link ManualTest} follows the tutorial. */
class ManualExamplesTest extends OnEveryMachine {
  /** The program is {@code around} with the page's block of that index in the place of @. */
  private record Example(String page, int index, String flags, String around, String prints) {}

  private static final String BUTTON =
      """
      (import (scheme base) (ribbit js))
      (js-call (js-global) "eval" "var listener, button = {addEventListener: (type, given) => listener = given}, document = {querySelector: () => button}")
      @
      (js-call (js-global) "listener" 0)
      (write-string (js-get button "textContent"))""";

  static Stream<Example> examples() {
    return Stream.of(
        new Example("hosts", 0, "-t js", "@ (write (< 0 (process-id)))", "#t"),
        new Example("hosts", 0, "-t python", "@ (write (< 0 (process-id)))", "#t"),
        new Example(
            "hosts",
            1,
            "-t python",
            "@ (display (shorten \"one two three four\" 14))",
            "one two [...]"),
        new Example(
            "java",
            0,
            "-t jvm",
            "@",
            "\"notes/today.txt\"(\"a\" \"bb\")\"For input string: \\\"x\\\"\""),
        new Example(
            "java",
            1,
            "-t jvm",
            "@ (sort! (new-list) -) (display (list (largest) (show (path \"a\" \"b\"))))",
            "(9223372036854775807 a/b)"),
        new Example(
            "js-python",
            0,
            "",
            "@ (import (scheme base) (scheme write) (sums)) (write (add-up '(1 2 3)))",
            "6"),
        new Example("js-python", 1, "-t js", "@", "frog"),
        new Example("js-python", 2, "-t python", "@", "{\"a\": 3, \"b\": [1, 2]}"),
        new Example("js-python", 3, "-t js", "@", "done"),
        new Example(
            "language",
            0,
            "",
            "@ (define a 1) (define b (square 3)) (swap! a b) (write (list (square a) b))",
            "(81 1)"),
        new Example(
            "numbers",
            0,
            "",
            "(write (list @))",
            "(5/2 6.28318 +2i 4/9 3602879701896397/36028797018963968)"),
        new Example("numbers", 1, "", "@ (write (square-root 2.25))", "1.5"),
        new Example("numbers", 1, "-t js", "@ (write (square-root 2.25))", "1.5"),
        new Example("numbers", 1, "-t python", "@ (write (square-root 2.25))", "1.5"),
        new Example("numbers", 1, "-t jvm", "@ (write (square-root 2.25))", "1.5"),
        new Example("r7rs", 0, "", "@", "(Top)"),
        new Example("r7rs", 1, "", "(write @)", "(\"car: expected a pair, got\" (5))"),
        new Example("web", 0, "-t js", BUTTON, "Ribbit!"),
        new Example("writing-a-host", 0, C, "@ (write (magnitude-of -4))", "4"),
        new Example("x86", 0, "", "@ (write (< 0 (process-id)))", "#t"),
        new Example("x86", 0, "-O2", "@ (write (< 0 (process-id)))", "#t"));
  }

  private static List<String> blocksOf(String page) {
    String text =
        Workspace.io(() -> Files.readString(Workspace.ROOT.resolve("docs/" + page + ".md")));
    return Pattern.compile("(?s)```scheme\n(.*?)```")
        .matcher(text)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void printsWhatItShould(Example example) {
    space.write("package.json", "{\"name\": \"frog\"}");
    String source = example.around.replace("@", blocksOf(example.page).get(example.index));
    build(source, example.flags);
    assertEquals(example.prints, space.execute("", space.file("program").toString()).ok());
  }

  @Test
  void slibLoads() {
    Tools.installed("/usr/share/slib", "slib");
    space.copy(Workspace.ROOT.resolve("examples"), "examples");
    String printed = space.run("(repl)", "", blocksOf("libraries").get(0)).ok();
    assertTrue(printed.endsWith("\"nineteen\"\n"), printed);
  }

  /** The block of the architecture is a piece of the library, and no program. */
  @Test
  void noBlockIsLeftOut() {
    Set<String> tested =
        Stream.concat(
                examples().map(example -> example.page + example.index),
                Stream.of("libraries0", "architecture0"))
            .collect(Collectors.toSet());
    Set<String> all =
        Stream.of(Workspace.ROOT.resolve("docs").toFile().listFiles())
            .map(File::getName)
            .filter(name -> name.endsWith(".md") && !name.equals("tutorial.md"))
            .map(name -> name.replace(".md", ""))
            .flatMap(
                page -> IntStream.range(0, blocksOf(page).size()).mapToObj(index -> page + index))
            .collect(Collectors.toSet());
    assertEquals(all, tested);
  }
}
