package ribbit.host.x86.assembler;

import static ribbit.host.x86.assembler.AssemblyException.invalid;
import static ribbit.host.x86.assembler.AssemblyException.notSupported;
import static ribbit.host.x86.assembler.Operand.UNSIZED;

import java.util.List;
import ribbit.host.x86.assembler.Operand.Immediate;
import ribbit.host.x86.assembler.Operand.Memory;

/** The operands of an instruction, seen by an encoder: each accessor refuses the wrong kind. */
record Operands(Mnemonic mnemonic, List<Operand> list) {
  int count() {
    return list.size();
  }

  void expectCount(int count) {
    require(list.size() == count);
  }

  void require(boolean condition) {
    if (!condition) {
      throw notSupported("unsupported operands for `" + mnemonic.name() + "`");
    }
  }

  boolean isRegister(int index) {
    return list.get(index) instanceof Register;
  }

  boolean isAccumulator(int index) {
    return list.get(index) instanceof Register register && register.isAccumulator();
  }

  boolean isCl(int index) {
    return list.get(index) instanceof Register register && register.name().equals("cl");
  }

  boolean isMemory(int index) {
    return list.get(index) instanceof Memory;
  }

  boolean isImmediate(int index) {
    return list.get(index) instanceof Immediate;
  }

  Register register(int index) {
    require(isRegister(index));
    return (Register) list.get(index);
  }

  /** The number of an SSE register. */
  int vector(int index) {
    require(list.get(index) instanceof Operand.Vector);
    return ((Operand.Vector) list.get(index)).number();
  }

  /** A general register or memory. */
  Operand place(int index) {
    require(isRegister(index) || isMemory(index));
    return list.get(index);
  }

  /** An immediate, with either no size keyword or that for {@code size}. */
  Immediate immediate(int index, int size) {
    require(
        list.get(index) instanceof Immediate immediate
            && immediate.reach() == UNSIZED
            && (immediate.size() == UNSIZED || immediate.size() == size));
    return (Immediate) list.get(index);
  }

  /** The target of a branch, which must be the only operand. */
  Immediate target() {
    require(count() == 1 && isImmediate(0) && writtenSize(0) == UNSIZED);
    return (Immediate) list.get(0);
  }

  int writtenSize(int index) {
    return list.get(index).size();
  }

  /** The size of an operand that no other operand can lend one to. */
  int size(int index) {
    if (place(index).size() == UNSIZED) {
      throw invalid("operand size is not specified");
    }
    return writtenSize(index);
  }

  /** The size that the first two operands share, of which one must be a register. */
  int commonSize() {
    int first = place(0).size();
    int second = place(1).size();
    require(isRegister(0) || isRegister(1));
    if (first != second && first != UNSIZED && second != UNSIZED) {
      throw invalid("operand sizes do not match");
    }
    return Math.max(first, second);
  }

  /** Like {@link #commonSize}, for an instruction that has no form for bytes. */
  int commonWideSize() {
    int size = commonSize();
    require(size > 1);
    return size;
  }

  /** The size of an operation on an immediate, whose keyword may stand for the destination's. */
  int sizeWithImmediate() {
    if (place(0).size() != UNSIZED || writtenSize(1) == UNSIZED) {
      return size(0);
    }
    require(writtenSize(1) < 8);
    return writtenSize(1);
  }
}
