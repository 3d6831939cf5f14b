package ribbit.cli.libraries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import ribbit.cli.harness.Flags;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Workspace;

/** Follows the tutorial, and runs the larger programs of examples/. */
class ManualTest extends InWorkspace {
  private static String text(String file) {
    return Workspace.io(() -> Files.readString(Workspace.ROOT.resolve(file)));
  }

  /** A block of Scheme starts with the name of its file. A console block is commands and output. */
  @Test
  void theTutorialPrintsWhatItSays() {
    String launcher =
        "ribbit() { '%s/bin/java' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -p '%s' -m ribbit.cli/ribbit.cli.Main \"$@\"; }\n"
            .formatted(System.getProperty("java.home"), System.getProperty("jdk.module.path"));
    List<MatchResult> blocks =
        Pattern.compile("(?s)```(scheme|console)\n(.*?)```")
            .matcher(text("docs/tutorial.md"))
            .results()
            .toList();
    assertTrue(blocks.size() > 6);
    for (MatchResult block : blocks) {
      String body = block.group(2);
      if (block.group(1).equals("scheme")) {
        space.write(body.substring(";; ".length(), body.indexOf('\n')), body);
      } else {
        String commands = body.replaceAll("(?m)^(\\$ |.*\n)", "");
        String printed = space.execute("", "sh", "-c", "exec 2>&1\n" + launcher + commands).out();
        assertEquals(body.replaceAll("(?m)^\\$ .*\n", ""), printed);
      }
    }
  }

  private String run(String example, int most, String input) {
    String output = space.run(text("examples/" + example), Flags.QUICK_OZ, input).ok();
    assertTrue(space.bytes("program").length <= most, "" + space.bytes("program").length);
    return output;
  }

  @Test
  void sudoku() {
    String puzzle =
        "53..7.... 6..195... .98....6. 8...6...3 4..8.3..1 7...2...6 .6....28. ...419..5 ....8..79";
    assertEquals(
        "534678912 672195348 198342567 859761423 426853791 713924856 961537284 287419635 345286179 ",
        run("sudoku.scm", 5120, puzzle).replace('\n', ' '));
  }

  @Test
  void wordCount() {
    assertEquals(
        "3 the\n2 été\n1 a\n1 cat\n", run("word-count.scm", 10240, "The cat, the Été; THE a été"));
  }

  @Test
  void rayTracer() {
    space.compile(text("examples/ray-tracer.scm"), "-O2").ok();
    List<String> lines =
        space.execute("", space.file("program").toString(), "32").ok().lines().toList();
    assertEquals(List.of("P3", "32 24", "255"), lines.subList(0, 3));
    assertEquals(3 + 32 * 24, lines.size());
    List<Integer> centre =
        Pattern.compile(" ")
            .splitAsStream(lines.get(3 + 32 * 11 + 16))
            .map(Integer::valueOf)
            .toList();
    assertTrue(
        centre.get(1) > centre.get(0) && centre.get(1) > centre.get(2), "the middle ball is green");
  }
}
