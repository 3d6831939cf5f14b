package ribbit.host.x86.assembler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** NASM as the oracle. Without it a test is skipped, or fails if the variable CI is set. */
final class Nasm {
  private static final Pattern LISTED_BYTES = Pattern.compile("^ *(\\d+) ([0-9A-F]{8}) ");

  private Nasm() {}

  /** Fails, naming the first line that differs, unless both assemblers give the same bytes. */
  static void assertSameBytes(String source, Path directory)
      throws IOException, InterruptedException {
    Files.writeString(directory.resolve("source.asm"), source);
    run(directory);
    byte[] expected = Files.readAllBytes(directory.resolve("source.bin"));
    byte[] actual;
    try {
      actual = Assembler.assemble(source);
    } catch (AssemblyException refusal) {
      throw new AssertionError("refused " + describe(source, refusal.line()), refusal);
    }
    int offset = Arrays.mismatch(expected, actual);
    if (offset >= 0) {
      fail(
          "%s%nfrom offset %d NASM has %s but we have %s"
              .formatted(
                  describe(source, lineAt(offset, directory)),
                  offset,
                  excerpt(expected, offset),
                  excerpt(actual, offset)));
    }
  }

  private static void run(Path directory, String... options)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of("nasm", "-f", "bin", "-w-all", "-o", "source.bin", "source.asm"));
    command.addAll(List.of(options));
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .directory(directory.toFile())
              .redirectErrorStream(true)
              .start();
    } catch (IOException absent) {
      String message = "nasm is not installed";
      process = System.getenv("CI") != null ? fail(message, absent) : abort(message);
    }
    String messages = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    assertEquals(
        0, process.waitFor(), () -> messages.substring(0, Math.min(messages.length(), 999)));
  }

  private static int lineAt(int offset, Path directory) throws IOException, InterruptedException {
    run(directory, "-l", "source.lst");
    int line = 1;
    for (String listed : Files.readAllLines(directory.resolve("source.lst"), ISO_8859_1)) {
      Matcher matcher = LISTED_BYTES.matcher(listed);
      if (matcher.find() && Long.parseLong(matcher.group(2), 16) <= offset) {
        line = Integer.parseInt(matcher.group(1));
      }
    }
    return line;
  }

  private static String describe(String source, int line) {
    String text = source.lines().skip(line - 1L).findFirst().orElse("");
    return "line " + line + ": " + text.substring(0, Math.min(text.length(), 200));
  }

  private static String excerpt(byte[] bytes, int offset) {
    return "[" + HexFormat.of().formatHex(bytes, offset, Math.min(bytes.length, offset + 8)) + "]";
  }
}
