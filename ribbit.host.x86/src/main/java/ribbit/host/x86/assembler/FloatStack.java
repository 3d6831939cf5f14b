package ribbit.host.x86.assembler;

import java.util.List;

/** Encodes the x87 instructions whose one operand is a register of that stack, or memory. */
final class FloatStack {
  static final String NAMES = "fld fstp fild fadd fmul fsub fucomi";

  private static final int NONE = 0;

  /**
   * The encodings of an instruction. Those for memory are the opcode, and then the extension.
   *
   * @param stacked the whole instruction, for {@code st0}
   */
  private record Forms(int stacked, int dword, int qword) {}

  private static final List<Forms> FORMS =
      List.of(
          new Forms(0xd9c0, 0xd9_00, 0xdd_00),
          new Forms(0xddd8, 0xd9_03, 0xdd_03),
          new Forms(NONE, 0xdb_00, 0xdf_05),
          new Forms(0xd8c0, 0xd8_00, 0xdc_00),
          new Forms(0xd8c8, 0xd8_01, 0xdc_01),
          new Forms(0xd8e0, 0xd8_04, 0xdc_04),
          new Forms(0xdbe8, NONE, NONE));

  private FloatStack() {}

  static void encode(Operands operands, Emitter emitter) {
    operands.expectCount(1);
    Forms forms = FORMS.get(operands.mnemonic().code());
    if (operands.list().get(0) instanceof Operand.Stacked register) {
      operands.require(forms.stacked() != NONE);
      emitter.opcode(forms.stacked() + register.number());
      return;
    }
    int size = operands.writtenSize(0);
    int code = size == Long.BYTES ? forms.qword() : forms.dword();
    operands.require(operands.isMemory(0) && size >= Integer.BYTES && code != NONE);
    emitter.withExtension(code >> Byte.SIZE, Encoder.NATURAL, code & 7, operands.place(0));
  }
}
