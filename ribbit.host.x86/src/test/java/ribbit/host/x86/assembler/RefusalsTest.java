package ribbit.host.x86.assembler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** The message, line and kind of each refusal. Line 1 of every source is {@code bits 64}. */
class RefusalsTest {
  @Test
  void faultsInTheSource() {
    assertInvalid("nop\njmp nowhere\njmp nowhere", 3, "undefined symbol `nowhere`");
    assertInvalid("a:\n.b: nop\nc: jmp .b", 4, "undefined symbol `c.b`");
    assertInvalid("a: nop\na:", 3, "`a` is already defined");
    assertInvalid("jmp short a\nresb 128\na:", 2, "short jump is out of range");
    assertInvalid("a: resb 127\nloop a", 3, "short jump is out of range");
    assertInvalid("db 'abc", 2, "unterminated string");
    assertInvalid("db 1 / zero\nzero equ 0", 2, "division by zero");
    assertInvalid("a: db a & 1", 2, "operator needs a number, not an address; subtract `$$` first");
    assertInvalid("inc [rax]", 2, "operand size is not specified");
    assertInvalid("mov eax, bx", 2, "operand sizes do not match");
    assertInvalid("mov ah, sil", 2, "`ah` cannot be used where a REX prefix is needed");
  }

  @Test
  void impossibleAddresses() {
    assertInvalid("lea eax, [rsp*2]", 2, "`rsp` cannot be an index");
    assertInvalid("lea eax, [rax*7]", 2, "scale must be 1, 2, 4 or 8");
    assertInvalid("lea eax, [rax*2+rbx*2]", 2, "address has two scaled registers");
    assertInvalid("lea eax, [rax+rbx+rcx]", 2, "address has more than two registers");
    assertInvalid("lea eax, [rax+ebx]", 2, "address registers must be all 64-bit or all 32-bit");
  }

  @Test
  void absurdCounts() {
    assertInvalid("times -1 nop", 2, "count is negative");
    assertInvalid("times 1 << 40 nop", 2, "program is larger than 64 MiB");
    assertInvalid("resq 1 << 61", 2, "program is larger than 64 MiB");
    assertInvalid("resb 1 << 26\nnop", 3, "program is larger than 64 MiB");
    assertInvalid("align 1 << 40", 2, "program is larger than 64 MiB");
  }

  @Test
  void whatNasmMayAccept() {
    assertUnsupported("\npxor xmm0, xmm0", 3, "unknown mnemonic or directive `pxor`");
    assertUnsupported("jmp a\n%define a 1", 3, "the preprocessor is not supported");
    assertUnsupported("section .text", 2, "unknown mnemonic or directive `section`");
    assertUnsupported("bits 32", 2, "only `bits 64` is supported");
    assertUnsupported("mov rax, cr0", 2, "`cr0` is not supported here");
    assertUnsupported("mov rax, [fs:0]", 2, "`fs` is not supported here");
    assertUnsupported("nop eax", 2, "unsupported operands for `nop`");
    assertUnsupported("dd 1.5", 2, "`1.5` is not a 64-bit integer");
    assertUnsupported("db -'1'", 2, "a signed character constant in data needs parentheses");
    assertUnsupported("db 1 < 2", 2, "unexpected `<`");
    assertUnsupported("db 256", 2, "value 256 does not fit in a 1-byte field");
    assertUnsupported(
        "and rax, a\na equ 1 << 31", 2, "value 2147483648 does not fit in a signed 4-byte field");
    assertUnsupported("nop ; \\\nnop", 2, "line continuation is not supported");
    assertUnsupported("org 1\nalign 2", 2, "origin is not a multiple of every alignment");
    assertUnsupported("resb a\na equ 1", 2, "count uses a symbol that is not yet defined");
    assertUnsupported("a equ b\nb equ a", 2, "`a` rests on a circular definition");
    assertUnsupported("a equ b + 1\nb equ a", 2, "sizes and symbols do not settle");
    assertUnsupported("db " + "(".repeat(100_000), 2, "expression is too long");
    assertUnsupported("db " + "1+".repeat(100_000) + "1", 2, "expression is too long");
  }

  @Test
  void instructionsNeed64BitMode() {
    assertTrue(
        assertThrows(AssemblyException.class, () -> Assembler.assemble("nop")).unsupported());
  }

  @Test
  void noOtherExceptionEscapes() {
    String[] starts =
        ("mov,add,imul,shl,shld,push,jmp,jz,loop,call,movzx,xchg,lea,bt,ret,enter,rep,db,dq,times,"
                + "resb,align,org,default,a:,.b:,c equ,")
            .split(",", -1);
    String[] tokens =
        ("rax eax ah cl r12w rsp a .b c , , , [ ] [rax] ( ) + - * / // % << ~ $ $$ 0 1 300 0x 1<<63"
                + " byte qword short strict rel nop db : ; ' `\\x` `\\ \\ \" '' é \0 \r \n")
            .split(" ", -1);
    Random random = new Random(3);
    for (int i = 0; i < 30_000; i++) {
      StringBuilder source = new StringBuilder("bits 64\n" + starts[random.nextInt(starts.length)]);
      for (int count = random.nextInt(6); count > 0; count--) {
        source
            .append(random.nextInt(8) == 0 ? "" : " ")
            .append(tokens[random.nextInt(tokens.length)]);
      }
      source.append(random.nextBoolean() ? "\na:\nc equ 2" : "");
      try {
        Assembler.assemble(source.toString());
      } catch (AssemblyException refusal) {
        assertTrue(refusal.line() >= 2, source::toString);
      } catch (RuntimeException escaped) {
        throw new AssertionError(source.toString(), escaped);
      }
    }
  }

  private static void assertInvalid(String source, int line, String message) {
    assertRefused(source, line, message, false);
  }

  private static void assertUnsupported(String source, int line, String message) {
    assertRefused(source, line, message, true);
  }

  private static void assertRefused(String source, int line, String message, boolean unsupported) {
    AssemblyException refusal =
        assertThrows(AssemblyException.class, () -> Assembler.assemble("bits 64\n" + source));
    assertEquals(message, refusal.getMessage());
    assertEquals(line, refusal.line(), message);
    assertEquals(unsupported, refusal.unsupported(), message);
  }
}
