package ribbit.host.x86.assembler;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the sizes of jumps with NASM's, where they depend on each other and on its passes. */
class RelaxationTest {
  @TempDir Path directory;

  @Test
  void everyDistanceNearTheLimit() throws Exception {
    StringBuilder source = new StringBuilder("bits 64\n");
    for (int distance = 118; distance <= 132; distance++) {
      for (String jump : new String[] {"jmp", "jz"}) {
        source.append(
            """
            %1$s_%2$d: %1$s .ahead
              times %2$d nop
            .ahead: times %2$d nop
              %1$s .ahead
            """
                .formatted(jump, distance));
      }
    }
    Nasm.assertSameBytes(source.toString(), directory);
  }

  @Test
  void smallPrograms() throws Exception {
    for (int seed = 0; seed < 40; seed++) {
      Nasm.assertSameBytes(program(seed, 60, seed % 2 == 0), directory);
    }
  }

  @Test
  void programsOfManyBlocks() throws Exception {
    for (int seed = 0; seed < 4; seed++) {
      Nasm.assertSameBytes(program(seed, 1500, seed % 2 == 0), directory);
    }
  }

  @Test
  void halfAMillionLines() {
    String source = program(0, 170_000, false);
    assertTimeoutPreemptively(Duration.ofSeconds(30), () -> Assembler.assemble(source));
  }

  /** Labels about 12 bytes apart, and jumps over up to 14 of them, so many are near the limit. */
  private static String program(long seed, int labels, boolean withExpressions) {
    Random random = new Random(seed);
    StringBuilder source = new StringBuilder("bits 64\n");
    for (int i = 0; i < labels; i++) {
      int step = random.nextInt(20) == 0 ? random.nextInt(200) - 100 : random.nextInt(29) - 14;
      String target = "l" + Math.max(0, Math.min(labels - 1, i + step));
      String ahead = "l" + Math.min(labels - 1, i + random.nextInt(14));
      source.append("l" + i + ":\n" + (random.nextBoolean() ? "jmp " : "jnz ") + target + "\n");
      source.append(
          switch (random.nextInt(withExpressions ? 60 : 50)) {
            case 0 -> "call " + target;
            case 1 -> "mov rax, [rbx + LATE]";
            case 2 -> "add rax, LATE\nshl eax, LATE\nmov rax, LATE";
            case 3 -> "lea rax, [rel " + target + "]";
            case 4 -> "text" + i + ": db 'text'\nlength" + i + " equ $ - text" + i;
            case 50 -> "align " + (2 << random.nextInt(4));
            case 51 -> "push " + ahead + " - l" + i;
            case 52 -> "mov eax, [rbx + size" + i + "]\nsize" + i + " equ " + ahead + " - l" + i;
            case 53 -> "jc " + target + " + 1";
            case 54 -> "times ($ - $$) & 3 nop";
            default -> "db " + "0,".repeat(random.nextInt(16)) + "0";
          });
      source.append('\n');
    }
    return source + "LATE equ 200\n";
  }
}
