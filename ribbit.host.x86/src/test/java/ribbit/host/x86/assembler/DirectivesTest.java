package ribbit.host.x86.assembler;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares labels, data, literals and expressions with NASM. */
class DirectivesTest {
  @TempDir Path directory;

  @Test
  void literals() throws Exception {
    Nasm.assertSameBytes(
        """
        bits 64
        dq 0, 007, 1_000, 0x1F, 0XdeadBEEF, 0x1b, 0b1h, 0ffh, 1eh, 0o17, 17q, 0b1_01, 101b, 0d19, 19d
        dq 18446744073709551615, 0xffff_ffff_ffff_ffff, -9223372036854775808
        db 'a;b', "it's", '"', '', '\\', `;\\``, 'é€' ; a comment with ' in it
        db `\\a\\b\\t\\n\\v\\f\\r\\e\\\\\\'\\"\\?\\0\\18\\377\\x7\\x414\\u20ac\\U0001F438`
        dw 'a', 'abc', 'a' + 1, 1
        dd 'abcde', ('ab'), (-'a')
        dq 'abcdefghi', 'abcdefgh' + 0
        DB\t1 , 2\r
        """,
        directory);
  }

  @Test
  void labelsAndRepetition() throws Exception {
    Nasm.assertSameBytes(
        """
        BITS 64
        org 0x10000
        .top: dd .top, size, twice, $, $, $$
        one: jmp .next
        .next: jmp two.next
        constant equ 4
        .after: jmp one.after
        two:
        .next: loop .next
        loop: jmp loop
        text db "text", 10
        .length: equ $ - text
          mov edx, text.length
          times 16 - ($ - text) db '.'
          times constant call one
          times 3 dw $ - $$, 7
          times 2 jmp short $
          times 0 jmp short far_away
          times 2 rep stosq
          align 16
          resb 3
          align 8, db 0xee
          resd constant
          nop
          align 4, int3
          nop
          alignb 32
          times 600 - ($ - $$) nop
        far_away: resq 2
        twice equ half * 4
        half equ size / 2
        size equ $ - $$
        """,
        directory);
  }

  @Test
  void aLineOfAMillionItems() throws Exception {
    Nasm.assertSameBytes("db " + "1,200,-3,'x',".repeat(250_000) + "0", directory);
  }

  @Test
  void randomExpressions() throws Exception {
    Random random = new Random(2);
    StringBuilder source = new StringBuilder("start: db 0\nearly equ -77\n");
    for (int i = 0; i < 3000; i++) {
      source.append("dq 0 | ").append(expression(random, 4)).append('\n');
    }
    Nasm.assertSameBytes(source + "late equ 1234567\n", directory);
  }

  private static String expression(Random random, int depth) {
    if (depth == 0) {
      return pick(random, "0", "3", "0x7f12345678", "'ab'", "early", "late", "($ - start)");
    }
    String left = expression(random, depth - 1);
    return switch (random.nextInt(6)) {
      case 0 -> pick(random, "-", "~", "+") + left;
      case 1 -> "(" + left + ")";
      case 2 -> left + pick(random, " / ", " // ", " % ", " %% ") + pick(random, "7", "-3");
      case 3 -> "(" + left + pick(random, " << ", " >> ") + random.nextInt(60) + " + 2)";
      default -> left + pick(random, "+", "-", "*", "&", "|", "^") + expression(random, depth - 1);
    };
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
