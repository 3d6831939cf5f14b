package ribbit.host.x86.assembler;

import static ribbit.host.x86.assembler.AssemblyException.invalid;
import static ribbit.host.x86.assembler.AssemblyException.notSupported;
import static ribbit.host.x86.assembler.Operand.UNSIZED;

import ribbit.host.x86.assembler.Operand.Memory;
import ribbit.host.x86.assembler.Statement.Data;
import ribbit.host.x86.assembler.Statement.Field;

/**
 * Writes the bytes of one statement: prefixes, opcode, ModRM, displacement and immediates. It also
 * notes what those bytes depend on, so that the passes can leave settled statements alone.
 */
final class Emitter {
  private static final int REX = 0x40;
  private static final int REX_W = 0x48;

  final ByteSink bytes = new ByteSink(32);
  private final Evaluator evaluator;
  private long origin;
  private boolean lastPass;
  private long start;
  private boolean constant;
  private boolean sizeMayChange;

  /** A displacement from the end of the instruction, which is not known until {@link #end}. */
  private Value relativeTarget;

  private int relativeField;
  private int relativeWidth;

  Emitter(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** From now on values are final, so one that does not fit is a fault. */
  void startLastPass(long programOrigin) {
    origin = programOrigin;
    lastPass = true;
  }

  void begin(long offset) {
    bytes.clear();
    start = offset;
    constant = true;
    sizeMayChange = false;
    relativeTarget = null;
  }

  void end() {
    if (relativeTarget == null) {
      return;
    }
    long distance = resolve(relativeTarget) - (origin + start + bytes.size());
    if (lastPass && relativeWidth == 1 && distance != (byte) distance) {
      throw invalid("short jump is out of range");
    }
    if (lastPass && distance != (int) distance) {
      throw notSupported("target is more than 2 GB away");
    }
    bytes.set(relativeField, distance, relativeWidth);
  }

  /** The offset of the statement in the program. */
  long start() {
    return start;
  }

  /** Whether the bytes are final, wherever the statement ends up. */
  boolean isConstant() {
    return constant;
  }

  /** Whether the bytes hold a distance from the statement itself. */
  boolean isRelative() {
    return relativeTarget != null;
  }

  boolean sizeMayChange() {
    return sizeMayChange;
  }

  /**
   * Notes that the choice of an encoding was made on grounds that may not hold in the next pass.
   */
  void markUnsettled() {
    sizeMayChange = true;
  }

  Value evaluate(Expression expression) {
    Value value = evaluator.evaluate(expression);
    constant &= value.stability() == Value.CONSTANT;
    return value;
  }

  /** Whether the value may have a short encoding. The first pass hopes that an unknown will. */
  boolean mayShorten(Value value) {
    sizeMayChange |= value.mayChangeSize();
    return !value.isAddress();
  }

  void data(Data data) {
    bytes.add(data.bytes());
    for (Field field : data.fields()) {
      Value value = evaluate(field.value());
      bytes.set(field.offset(), checked(value, field.width(), field.width()), field.width());
    }
  }

  void opcode(int opcode) {
    if (opcode > 0xff) {
      bytes.add(opcode >> 8);
    }
    bytes.add(opcode);
  }

  /** Writes an opcode that implies its operands, which are {@code size} bytes wide. */
  void opcode(int opcode, int size) {
    prefixes(size, false, 0, null, null);
    opcode(opcode);
  }

  /** Writes an opcode that has the number of a register in its low bits. */
  void opcodeWithRegister(int opcode, int size, Register register) {
    prefixes(size, false, register.number() >> 3, register, null);
    opcode(opcode + (register.number() & 7));
  }

  /** Writes an instruction on a register and on a register or memory, up to its immediate. */
  void withRegister(int opcode, int size, Register register, Operand other) {
    withModRm(opcode, size, register.number(), register, other);
  }

  /** Writes an instruction whose ModRM byte extends the opcode, up to its immediate. */
  void withExtension(int opcode, int size, int extension, Operand operand) {
    withModRm(opcode, size, extension, null, operand);
  }

  /** Writes {@code width} bytes that the processor sign-extends to {@code size} bytes. */
  void immediate(Value value, int width, int size) {
    bytes.add(checked(value, width, size), width);
  }

  void relative(Value target, int width) {
    constant = false;
    relativeTarget = target;
    relativeField = bytes.size();
    relativeWidth = width;
    bytes.add(0, width);
  }

  /** NASM's range: it allows the complement of any unsigned value, as in {@code ~0x80}. */
  static boolean fits(long number, int width) {
    return width == 8 || number >> (8 * width) == 0 || number >> (8 * width) == -1;
  }

  /** Whether sign extension of the low {@code width} bytes restores the low {@code size} bytes. */
  static boolean extendsTo(long number, int width, int size) {
    return signExtend(number, width) == signExtend(number, size);
  }

  private static long signExtend(long number, int width) {
    int unused = 64 - 8 * width;
    return (number << unused) >> unused;
  }

  private long checked(Value value, int width, int size) {
    long number = resolve(value);
    if ((lastPass || value.stability() == Value.CONSTANT)
        && !(fits(number, size) && extendsTo(number, width, size))) {
      String field = (width < size ? "a signed " : "a ") + width + "-byte field";
      throw notSupported("value " + number + " does not fit in " + field);
    }
    return number;
  }

  private long resolve(Value value) {
    return value.number() + value.origins() * origin;
  }

  /** The third byte of an SSE opcode is a prefix, which stands before any REX. */
  private void choosingPrefix(int opcode) {
    if (opcode > 0xffff) {
      bytes.add(opcode >> 16);
    }
  }

  private void withModRm(int opcode, int size, int field, Register register, Operand operand) {
    int rexR = (field >> 3) << 2;
    int middle = (field & 7) << 3;
    if (operand instanceof Register direct) {
      choosingPrefix(opcode);
      prefixes(size, false, rexR | (direct.number() >> 3), register, direct);
      opcode(opcode);
      bytes.add(0xc0 | middle | (direct.number() & 7));
      return;
    }
    Memory memory = (Memory) operand;
    Value value = evaluator.evaluateAddress(memory.address());
    constant &= value.stability() == Value.CONSTANT;
    sizeMayChange |= value.mayChangeSize();
    Address address = Address.of(value.registers(), evaluator);
    if (address.is32Bit() && opcode > 0xffff) {
      bytes.add(0x67);
    }
    choosingPrefix(opcode);
    prefixes(size, address.is32Bit() && opcode <= 0xffff, rexR | address.rexBits(), register, null);
    opcode(opcode);
    memoryOperand(middle, memory, address, value);
  }

  private void memoryOperand(int middle, Memory memory, Address address, Value value) {
    Register base = address.base();
    int written = memory.displacementSize();
    if (written != UNSIZED && (base == null || (written != 1 && written != 4))) {
      throw notSupported("this size of displacement is not supported");
    }
    // NASM ignores `rel` on a plain number.
    if (address.isDirect() && memory.relative() && value.isAddress()) {
      bytes.add(middle | 5);
      relative(value, 4);
      return;
    }
    int addressSize = address.is32Bit() ? 4 : 8;
    int width = written != UNSIZED ? written : displacementWidth(base, value, addressSize);
    int mode = base == null || width == 0 ? 0 : width == 1 ? 0x40 : 0x80;
    if (base == null || address.index() != null || (base.number() & 7) == 4) {
      bytes.add(mode | middle | 4);
      bytes.add(address.sibByte());
    } else {
      bytes.add(mode | middle | (base.number() & 7));
    }
    if (width > 0) {
      immediate(value, width, addressSize);
    }
  }

  private static int displacementWidth(Register base, Value value, int addressSize) {
    if (base == null || value.isAddress() || value.isUnknown()) {
      return 4;
    }
    // The encoding of rbp or r13 with no displacement means something else.
    if (signExtend(value.number(), addressSize) == 0 && (base.number() & 7) != 5) {
      return 0;
    }
    return extendsTo(value.number(), 1, addressSize) ? 1 : 4;
  }

  private void prefixes(int size, boolean address32, int rexBits, Register one, Register other) {
    if (size == 2) {
      bytes.add(0x66);
    }
    if (address32) {
      bytes.add(0x67);
    }
    if (size == 8
        || rexBits != 0
        || (one != null && one.needsRex())
        || (other != null && other.needsRex())) {
      checkNotHighByte(one);
      checkNotHighByte(other);
      bytes.add((size == 8 ? REX_W : REX) | rexBits);
    }
  }

  private static void checkNotHighByte(Register register) {
    if (register != null && register.isHighByte()) {
      throw invalid("`" + register.name() + "` cannot be used where a REX prefix is needed");
    }
  }
}
