package ribbit.host.x86.assembler;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares every instruction and operand form with NASM. */
class InstructionsTest {
  private static final String R8 = "al cl dl bl spl bpl sil dil r8b r9b r10b r12b r13b r15b";
  private static final String R16 = "ax cx dx bx sp bp si di r8w r11w r12w r13w r14w";
  private static final String R32 =
      "eax ecx edx ebx esp ebp esi edi r8d r9d r10d r11d r12d r13d r14d r15d";
  private static final String R64 = "rax rcx rdx rbx rsp rbp rsi rdi r8 r9 r10 r11 r12 r13 r14 r15";
  private static final String CONDITIONS =
      "o no b c nae ae nb nc e z ne nz be na a nbe s ns p pe np po l nge ge nl le ng g nle";
  private static final String SIGNED_BYTES = "0 1 -1 5 127 -128 EARLY LATE first-$$ end-last";
  private static final String SIGNED_DWORDS =
      SIGNED_BYTES + " 128 -129 0x7fffffff -0x80000000 first end+4 $ end-first LARGE ALIAS";

  /** A size of operation, with the registers and immediates that suit it. */
  private record Size(String keyword, String registers, String immediates) {}

  private static final Size BYTE = new Size("byte", R8, SIGNED_BYTES + " 128 255 ~0x80 'a'");
  private static final Size WORD =
      new Size("word", R16, SIGNED_BYTES + " 128 -129 0xff7f 0xff80 0xffff -0x8000 LARGE");
  private static final Size DWORD =
      new Size("dword", R32, SIGNED_DWORDS + " 0xffffff7f 0xffffff80 0xffffffff");
  private static final Size QWORD = new Size("qword", R64, SIGNED_DWORDS + " 0xffffffffffffff80");

  private final Random random = new Random(1);
  private final List<String> lines = new ArrayList<>();
  @TempDir Path directory;

  @Test
  void withoutOperands() throws Exception {
    each(
        "cbw cwde cdqe cwd cdq cqo clc stc cmc cld std lahf sahf pushf pushfq popf popfq leave nop"
            + " int3 hlt xlatb xlat ud2 syscall rdtsc cpuid ret RET",
        "");
    for (String prefix : words("rep repe repz repne repnz")) {
      for (String stem : words("movs cmps stos lods scas")) {
        for (String suffix : words("b w d q")) {
          lines.add(stem + suffix);
          lines.add(prefix + " " + stem + suffix);
        }
      }
    }
    compare();
  }

  @Test
  void onVectors() throws Exception {
    for (int number = 0; number < 16; number++) {
      String vector = "xmm" + number;
      each("movups", vector + ", " + memory());
      each("movups", memory() + ", " + vector);
      each("movq", vector + ", " + memory());
      each("movlhps movups", vector + ", XMM" + random.nextInt(16));
      each("movq", vector + ", " + pick(R64));
    }
    compare();
  }

  @Test
  void onFloats() throws Exception {
    for (int number = 0; number < 16; number++) {
      String vector = "xmm" + number;
      for (String source : List.of("xmm" + random.nextInt(16), memory(), "qword " + memory())) {
        each("addsd subsd mulsd divsd sqrtsd comisd ucomisd", vector + ", " + source);
        each("cvttsd2si", pick(R32 + " " + R64) + ", " + source);
      }
      each("cvtsi2sd", vector + ", " + pick(R32 + " " + R64));
      each("fld fstp fadd fmul fsub fucomi", "st" + number % 8);
      each("fld fstp fild fadd fmul fsub", pick("dword qword") + " " + memory());
    }
    each(
        "fld1 fldl2e fldpi fldln2 fldz fchs fabs fxch fsqrt frndint faddp fmulp fsubp fsubrp fdivp"
            + " fsin fcos fsincos fpatan f2xm1 fyl2x fscale",
        "");
    compare();
  }

  @Test
  void ofEverySize() throws Exception {
    for (Size size : List.of(BYTE, WORD, DWORD, QWORD)) {
      String binary = "add or adc sbb and sub xor cmp mov test";
      for (String register : words(size.registers())) {
        for (String other : words(size.registers())) {
          each(pick(binary) + " xchg xadd cmpxchg", register + ", " + other);
        }
        each(binary + " xchg", register + ", " + memory());
        each(binary + " xchg xadd cmpxchg", memory() + ", " + register);
        each(binary, size.keyword() + " " + memory() + ", " + register);
      }
      for (String place : places(size)) {
        each("inc dec not neg mul imul div idiv", place);
        for (String count : List.of("1", "0", "7", "cl", "byte 1", "strict 1", "ONE", "LATE")) {
          each("rol ror rcl rcr shl sal shr sar", place + ", " + count);
        }
        for (String immediate : words(size.immediates())) {
          for (String keyword : List.of("", "strict", size.keyword(), "strict " + size.keyword())) {
            each(pick(binary) + " mov", place + ", " + keyword + " " + immediate);
          }
        }
        each("add cmp", place + ", byte " + pick(SIGNED_BYTES));
      }
      if (!size.equals(QWORD)) {
        each(binary, memory() + ", " + size.keyword() + " " + pick(size.immediates()));
      }
    }
    compare();
  }

  @Test
  void ofWideSizes() throws Exception {
    for (Size size : List.of(WORD, DWORD, QWORD)) {
      for (String place : places(size)) {
        String register = pick(size.registers());
        each("imul bsf bsr", register + ", " + place);
        each("bt bts btr btc", place + ", " + register);
        each("bt bts btr btc", place + ", " + pick(SIGNED_BYTES));
        each("shld shrd", place + ", " + register + ", cl");
        each("shld shrd", place + ", " + register + ", " + pick(SIGNED_BYTES));
        each("lea imul", register + ", " + memory());
        for (String immediate : words(size.immediates())) {
          each("imul", register + ", " + place + ", " + immediate);
          each("imul", register + ", " + immediate);
        }
        each("movzx movsx", register + ", " + pick(R8));
        each("movzx movsx", register + ", byte " + memory());
      }
      for (String condition : words(CONDITIONS)) {
        each("cmov" + condition, pick(size.registers()) + ", " + pick(size.registers()));
        each("cmov" + condition, pick(size.registers()) + ", " + memory());
      }
    }
    compare();
  }

  @Test
  void ofFixedSizes() throws Exception {
    for (String place : places(WORD)) {
      each("movzx movsx", pick(R32 + " " + R64) + ", " + place);
      each("push pop", place);
    }
    for (String place : places(DWORD)) {
      each("movsx movsxd", pick(R64) + ", " + place);
    }
    for (String place : places(QWORD)) {
      each("push pop jmp call", place);
    }
    for (String register : words(R32 + " " + R64)) {
      each("bswap", register);
    }
    for (String condition : words(CONDITIONS)) {
      each("set" + condition, pick(R8));
      each("set" + condition, memory());
    }
    for (String high : words("ah ch dh bh")) {
      each("mov add xchg test", high + ", " + pick("al bl ah dh [rbx] [esi+edi*2]"));
      each("mov and test shl", high + ", 3");
      each("movzx movsx", "esi, " + high);
      each("inc setz", high);
    }
    for (String value : words(SIGNED_DWORDS + " 0x80000000 0xffffffff 1<<32 -0x80000001 1<<63")) {
      each("mov", pick(R64) + ", " + value);
    }
    for (String value : words(SIGNED_DWORDS)) {
      each("mov", pick(R64) + ", dword " + value);
      for (String keyword : List.of("", "dword ", "qword ", "strict dword ", "strict qword ")) {
        each("push", keyword + value);
      }
    }
    for (String value : words(SIGNED_BYTES)) {
      each("push", "byte " + value);
      each("push", "word " + value);
      each("ret int", value);
      each("enter", "300, " + value);
    }
    compare();
  }

  @Test
  void branches() throws Exception {
    for (String condition : words(CONDITIONS + " mp")) {
      for (String target : List.of("$", "short $+9", "near $", "strict $", "first", "end", "77")) {
        each("j" + condition, target);
      }
    }
    each("loop loope loopz loopne loopnz jrcxz jecxz", "$-9");
    for (String target : List.of("first", "near end", "ALIAS", "0x1234", "LATE", memory())) {
      each("call jmp", target);
    }
    compare();
  }

  @Test
  void addresses() throws Exception {
    for (String registers : List.of(R64, R32)) {
      for (String base : words(registers)) {
        for (String displacement : words(SIGNED_DWORDS)) {
          each("mov", "ecx, [" + base + "+" + displacement + "]");
        }
        each("lea", "ecx, [byte " + base + "]");
        each("lea", "ecx, [dword " + base + "+1]");
        for (String index : words(registers.replaceAll(".sp ", ""))) {
          for (String shape : words("B+I I+B B*1+I I*1+B B+I*2 4*I+B B+8*I B+I+I (I+1)*4+B")) {
            String sum = shape.replace("B", base).replace("I", index);
            if (!base.equals(index)) {
              each("lea", "rdx, [" + sum + pick("+0 +8 +1+2 +4-4 +first +first+4 +LATE-1") + "]");
              each("lea", "rdx, [" + pick("+ + 1+2+ end+ end-last+") + sum + "]");
            }
          }
        }
      }
      for (String index : words(registers.replaceAll(".sp ", ""))) {
        for (String scale : words("1 2 3 4 5 8 9 (EARLY-1)")) {
          each("lea", "r9w, [" + index + "*" + scale + pick("+0 +5 +500 +end") + "]");
        }
      }
    }
    for (String mode : words("rel abs")) {
      each("default", mode);
      for (String address : List.of("first", "end+3", "rel end", "abs end", "$", "LATE", "rel 9")) {
        each("mov", "eax, [" + address + "]");
        each("mov", "[" + address + "], al");
        each("cmp", "word [" + address + "], 1000");
      }
    }
    compare();
  }

  private List<String> places(Size size) {
    List<String> places = new ArrayList<>(words(size.registers()));
    for (int i = 0; i < 4; i++) {
      places.add(size.keyword() + " " + memory());
    }
    return places;
  }

  private String memory() {
    return switch (random.nextInt(5)) {
      case 0 -> "[" + pick(R64 + " " + R32) + "]";
      case 1 -> "[" + pick(R64 + " " + R32) + "+" + pick(SIGNED_DWORDS) + "]";
      case 2 -> "[" + pick(R64) + "+" + pick("rbp rsi r12 r13") + "*" + pick("1 2 4 8") + "]";
      case 3 -> "[" + pick("rel abs") + " " + pick("first end") + "]";
      default -> "[" + pick(SIGNED_DWORDS) + "]";
    };
  }

  private void each(String mnemonics, String operands) {
    for (String mnemonic : words(mnemonics)) {
      lines.add(mnemonic + " " + operands);
    }
  }

  private String pick(String choices) {
    List<String> words = words(choices);
    return words.get(random.nextInt(words.size()));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  private void compare() throws Exception {
    Nasm.assertSameBytes(
        """
        bits 64
        org 0x400000
        EARLY equ 3
        nop
        first:
        %s
        last: nop
        end:
        ONE equ 1
        LATE equ 100
        LARGE equ LATE * 10
        ALIAS equ first + 1
        """
            .formatted(String.join("\n", lines)),
        directory);
  }
}
