package ribbit.cli.size;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ribbit.api.HostProvider;
import ribbit.api.pack.Packer;
import ribbit.cli.harness.Flags;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Programs;
import ribbit.cli.harness.Tools;

/** Each host's packer, through the unpacker that runs in its output. */
class PackerTest extends InWorkspace {
  /** Programs that print the given number of bytes of their RIBN. */
  private static final Map<String, String> ECHOES =
      Map.of(
          "js",
          "import('fs').then(fs => fs.writeSync(1, RIBN.slice(0, %s)))",
          "python",
          "import sys; sys.stdout.buffer.write(RIBN[:%s])",
          "x86",
          """
          bits 64
          org 0x30000
                  mov eax, 1
                  mov edi, eax
                  mov esi, data
                  mov edx, %s
                  syscall
                  mov eax, 60
                  xor edi, edi
                  syscall
          data:
          """);

  private static HostProvider host(String name) {
    return ServiceLoader.load(HostProvider.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(host -> host.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static byte[] bytes(int size, IntUnaryOperator byteAt) {
    byte[] bytes = new byte[size];
    for (int i = 0; i < size; i++) {
      bytes[i] = (byte) byteAt.applyAsInt(i);
    }
    return bytes;
  }

  private static Optional<Packer.Packed> pack(String name, byte[] data, int effort) {
    StringBuilder program =
        new StringBuilder(ECHOES.get(name).formatted(Integer.toString(data.length)));
    for (int i = 0; name.equals("x86") && i < data.length; i++) {
      program.append("db ").append(data[i] & 0xFF).append('\n');
    }
    return host(name)
        .packer(Set.of())
        .orElseThrow()
        .pack(program.toString(), data, effort, done -> {});
  }

  @ParameterizedTest
  @CsvSource({"x86,sh", "js,node", "python,python3"})
  void randomAndDegenerateDataComesBack(String name, String tool) {
    Tools.command(tool);
    Random random = new Random(7);
    List<byte[]> samples =
        new ArrayList<>(
            List.of(
                bytes(40_000, i -> 0),
                bytes(40_000, i -> 0xFF),
                bytes(20_000, i -> i % 2 * 0xFF),
                bytes(20_000, i -> i == 19_990 ? 1 : 0),
                bytes(3000, i -> i),
                bytes(60_000, i -> random.nextInt())));
    for (int size = 0; size < 8; size++) {
      samples.add(bytes(size, i -> random.nextInt()));
      int alphabet = 2 << size;
      samples.add(bytes(random.nextInt(1500), i -> random.nextInt(alphabet)));
    }
    for (byte[] data : samples) {
      String source = pack(name, data, data.length < 1500 ? 10 : 0).orElseThrow().source();
      Path program = space.write("program", host(name).link(source).orElseThrow());
      assertTrue(program.toFile().setExecutable(true));
      space.execute("", program.toString()).ok();
      assertArrayEquals(data, space.bytes(".out"), "sample " + samples.indexOf(data));
    }
  }

  @Test
  void aProgramTooLargeToPackIsCompressedAsUsual() {
    String text =
        new Random(1)
            .ints(100_000, 'a', 'z')
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    String source = "(display \"" + text + "\")";
    assertEquals(text, space.output(source, "-l r4rs -f+ buffered-io " + Flags.QUICK_OZ));
    space.compile(source, "-l r4rs -f+ compression/pack").assertFails(1, "too large");
  }

  @Test
  void aPackedScriptAlsoRunsAsAModule() {
    space.translate(Programs.FIB, "-o @fib.mjs " + Flags.QUICK_OZ).ok();
    assertTrue(space.read("fib.mjs").startsWith("import(\"zlib\")"));
    assertEquals("75025\n", space.execute("", Tools.command("node"), "fib.mjs").ok());
  }

  @Test
  void aPackedProgramFindsItsArguments() {
    space
        .compile("(write (cdr (command-line)))", "-f+ compression/pack -f= optimize/effort 0")
        .ok();
    assertEquals(
        "(\"a\" \"b c\")", space.execute("", space.file("program").toString(), "a", "b c").ok());
  }

  @Test
  void aMistakeInAPrimitiveIsBlamedOnItsDefinition() {
    space
        .compile("(define-primitive (f) \"jmp nowhere\") (f)", "-Oz")
        .assertFails(1, "program.scm:1:19: error: undefined symbol");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-f+ compression/pack -f+ compression/lzss/2b | both",
        "-f+ compression/pack -t js -f+ js/web | cannot pack",
        "-Oz -f= optimize/effort much | must be a number",
        "-f+ engine/direct | no flag",
        "-e original -f+ encoding/incremental | both"
      })
  void flagsThatCannotApplySayWhy(String flags, String cause) {
    space.compile("(newline)", flags).assertFails(2, cause);
  }

  @Test
  void onlyATerminalIsShownProgress() {
    space.write("fib.scm", Programs.FIB);
    String command =
        "'%s/bin/java' -p '%s' -m ribbit.cli/ribbit.cli.Main fib.scm -t x86 -Oz -f= optimize/effort 5"
            .formatted(System.getProperty("java.home"), System.getProperty("jdk.module.path"));
    String shown = space.execute("", Tools.command("script"), "-qec", command, "/dev/null").ok();
    assertTrue(shown.matches("(?s)\r.* 0%.*100%\r +\r"), shown);
    assertEquals(new Outcome(0, "", ""), space.execute("", "sh", "-c", command));
  }
}
