package ribbit.host.x86.assembler;

import java.util.HashMap;
import java.util.Map;

/**
 * An entry in the table of instructions.
 *
 * @param form the family of encodings, which gives the meaning of {@code code}
 * @param code an opcode of one to three bytes, first byte highest, or the number that tells the
 *     members of a family apart
 */
record Mnemonic(String name, Form form, int code) {
  enum Form {
    /** No operands; the code is the whole instruction. */
    PLAIN,
    /** Like {@link #PLAIN}, and takes a repeat prefix. */
    STRING,
    ARITHMETIC,
    TEST,
    MOVE,
    EXTEND,
    LOAD_ADDRESS,
    EXCHANGE,
    PUSH,
    POP,
    /** One operand; the code is the opcode for bytes, then the extension. */
    UNARY,
    MULTIPLY,
    SHIFT,
    DOUBLE_SHIFT,
    BIT_TEST,
    /** A register from a register or memory, of 16 bits or more. */
    LOAD,
    /** A register into a register or memory, of any size. */
    STORE,
    BYTE_SWAP,
    SET,
    JUMP,
    /** The code is the condition. */
    CONDITIONAL_JUMP,
    /** A branch that has only the short form. */
    LOOP,
    CALL,
    RETURN,
    ENTER,
    INTERRUPT,
    /** Between an SSE register and another or memory; the code loads, and the next one stores. */
    VECTOR_MOVE,
    /** An SSE register from another. */
    VECTOR_PAIR,
    /** An SSE register from 64 bits of a general one or of memory, or into memory. */
    VECTOR_FROM_GENERAL,
    /** An SSE register from a double in another or in memory; the code starts with its prefix. */
    SCALAR,
    /** Likewise, from a general register. */
    SCALAR_FROM_INTEGER,
    /** A general register from such a double. */
    SCALAR_TO_INTEGER,
    /** An x87 instruction with one operand; the code is its place in {@link FloatStack}'s table. */
    FLOAT_STACK
  }

  private static final Map<String, Mnemonic> BY_NAME = new Table().build();

  /** Returns the mnemonic with this lower-case name, or null. */
  static Mnemonic named(String name) {
    return BY_NAME.get(name);
  }

  private static final class Table {
    private final Map<String, Mnemonic> entries = new HashMap<>(512);

    Map<String, Mnemonic> build() {
      add(Form.PLAIN, "cbw cwde cdqe cwd cdq cqo", 0x6698, 0x98, 0x4898, 0x6699, 0x99, 0x4899);
      add(Form.PLAIN, "clc stc cmc cld std lahf sahf", 0xf8, 0xf9, 0xf5, 0xfc, 0xfd, 0x9f, 0x9e);
      add(Form.PLAIN, "pushf pushfq popf popfq leave", 0x9c, 0x9c, 0x9d, 0x9d, 0xc9);
      add(Form.PLAIN, "nop int3 hlt xlatb xlat", 0x90, 0xcc, 0xf4, 0xd7, 0xd7);
      add(Form.PLAIN, "ud2 syscall rdtsc cpuid", 0x0f0b, 0x0f05, 0x0f31, 0x0fa2);
      add(Form.ARITHMETIC, "add or adc sbb and sub xor cmp", 0, 1, 2, 3, 4, 5, 6, 7);
      add(Form.TEST, "test", 0);
      add(Form.MOVE, "mov", 0);
      add(Form.EXTEND, "movzx movsx movsxd", 0x0fb6, 0x0fbe, 0x63);
      add(Form.LOAD_ADDRESS, "lea", 0x8d);
      add(Form.EXCHANGE, "xchg", 0x86);
      add(Form.PUSH, "push", 0);
      add(Form.POP, "pop", 0);
      add(Form.UNARY, "inc dec not neg", 0xfe_00, 0xfe_01, 0xf6_02, 0xf6_03);
      add(Form.UNARY, "mul div idiv", 0xf6_04, 0xf6_06, 0xf6_07);
      add(Form.MULTIPLY, "imul", 0xf6_05);
      add(Form.SHIFT, "rol ror rcl rcr shl sal shr sar", 0, 1, 2, 3, 4, 4, 5, 7);
      add(Form.DOUBLE_SHIFT, "shld shrd", 0x0fa4, 0x0fac);
      add(Form.BIT_TEST, "bt bts btr btc", 4, 5, 6, 7);
      add(Form.LOAD, "bsf bsr popcnt", 0x0fbc, 0x0fbd, 0xf30fb8);
      add(Form.STORE, "xadd cmpxchg", 0x0fc0, 0x0fb0);
      add(Form.BYTE_SWAP, "bswap", 0x0fc8);
      add(Form.JUMP, "jmp", 0);
      add(Form.LOOP, "loop loope loopz loopne loopnz", 0xe2, 0xe1, 0xe1, 0xe0, 0xe0);
      add(Form.LOOP, "jrcxz jecxz", 0xe3, 0x67e3);
      add(Form.CALL, "call", 0);
      add(Form.RETURN, "ret", 0);
      add(Form.ENTER, "enter", 0xc8);
      add(Form.INTERRUPT, "int", 0xcd);
      add(Form.VECTOR_MOVE, "movups", 0x0f10);
      add(Form.VECTOR_PAIR, "movlhps xorps", 0x0f16, 0x0f57);
      add(Form.VECTOR_FROM_GENERAL, "movq", 0x0f6e);
      addFloats();
      addStringInstruction("movs", 0xa4);
      addStringInstruction("cmps", 0xa6);
      addStringInstruction("stos", 0xaa);
      addStringInstruction("lods", 0xac);
      addStringInstruction("scas", 0xae);
      String[] conditions = {
        "o",
        "no",
        "b c nae",
        "ae nb nc",
        "e z",
        "ne nz",
        "be na",
        "a nbe",
        "s",
        "ns",
        "p pe",
        "np po",
        "l nge",
        "ge nl",
        "le ng",
        "g nle"
      };
      for (int condition = 0; condition < conditions.length; condition++) {
        for (String suffix : conditions[condition].split(" ", -1)) {
          put("j" + suffix, Form.CONDITIONAL_JUMP, condition);
          put("set" + suffix, Form.SET, 0x0f90 + condition);
          put("cmov" + suffix, Form.LOAD, 0x0f40 + condition);
        }
      }
      return entries;
    }

    private void addFloats() {
      add(Form.SCALAR, "addsd subsd mulsd divsd", 0xf20f58, 0xf20f5c, 0xf20f59, 0xf20f5e);
      add(Form.SCALAR, "sqrtsd comisd ucomisd", 0xf20f51, 0x660f2f, 0x660f2e);
      add(Form.SCALAR_FROM_INTEGER, "cvtsi2sd", 0xf20f2a);
      add(Form.SCALAR_TO_INTEGER, "cvttsd2si", 0xf20f2c);
      add(Form.PLAIN, "fld1 fldl2e fldpi fldln2 fldz", 0xd9e8, 0xd9ea, 0xd9eb, 0xd9ed, 0xd9ee);
      add(Form.PLAIN, "fchs fabs fxch fsqrt frndint", 0xd9e0, 0xd9e1, 0xd9c9, 0xd9fa, 0xd9fc);
      add(Form.PLAIN, "faddp fmulp fsubp fsubrp fdivp", 0xdec1, 0xdec9, 0xdee9, 0xdee1, 0xdef9);
      add(Form.PLAIN, "fsin fcos fsincos fpatan", 0xd9fe, 0xd9ff, 0xd9fb, 0xd9f3);
      add(Form.PLAIN, "f2xm1 fyl2x fscale", 0xd9f0, 0xd9f1, 0xd9fd);
      add(Form.FLOAT_STACK, FloatStack.NAMES, 0, 1, 2, 3, 4, 5, 6);
    }

    private void addStringInstruction(String stem, int byteOpcode) {
      put(stem + "b", Form.STRING, byteOpcode);
      put(stem + "w", Form.STRING, 0x6601 + byteOpcode);
      put(stem + "d", Form.STRING, 0x01 + byteOpcode);
      put(stem + "q", Form.STRING, 0x4801 + byteOpcode);
    }

    private void add(Form form, String names, int... codes) {
      String[] split = names.split(" ", -1);
      for (int i = 0; i < split.length; i++) {
        put(split[i], form, codes[i]);
      }
    }

    private void put(String name, Form form, int code) {
      entries.put(name, new Mnemonic(name, form, code));
    }
  }
}
