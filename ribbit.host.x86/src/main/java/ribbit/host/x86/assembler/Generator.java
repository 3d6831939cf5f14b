package ribbit.host.x86.assembler;

import static ribbit.host.x86.assembler.AssemblyException.invalid;
import static ribbit.host.x86.assembler.AssemblyException.notSupported;

import ribbit.host.x86.assembler.Statement.Align;
import ribbit.host.x86.assembler.Statement.Data;
import ribbit.host.x86.assembler.Statement.Equate;
import ribbit.host.x86.assembler.Statement.Instruction;
import ribbit.host.x86.assembler.Statement.Repeat;

/** Gives the size and the bytes of a statement at an offset, with the symbols as they stand. */
final class Generator {
  final Evaluator evaluator = new Evaluator();
  final Emitter emitter = new Emitter(evaluator);
  private boolean settled;

  /**
   * Returns the size of a statement that emits bytes, and leaves one copy of those bytes in the
   * emitter.
   */
  int measure(Statement statement, long offset) {
    evaluator.here = offset;
    if (statement instanceof Align align) {
      if (encode(align.filler(), offset) != 1 || !emitter.isConstant()) {
        throw notSupported("filler of `align` is not one constant byte");
      }
      settled = false;
      return padding(align, offset);
    }
    if (statement instanceof Repeat repeat) {
      if (Branches.relaxableTarget(repeat.body()) != null) {
        throw notSupported("repeated jump needs `short` or `near`");
      }
      Value count = count(repeat);
      int size = encode(repeat.body(), offset);
      settled = count.stability() == Value.CONSTANT && !emitter.sizeMayChange();
      // A negative count is a fault only if it is still negative in the last pass.
      return Program.checkSize((long) size * Program.checkSize(Math.max(count.number(), 0)));
    }
    int size = encode(statement, offset);
    settled = !emitter.sizeMayChange();
    return size;
  }

  /** Whether the size just measured holds for all later passes. */
  boolean isSettled() {
    return settled;
  }

  static int padding(Align align, long offset) {
    return (int) (-offset & (align.alignment() - 1));
  }

  /** Returns the value to give the symbol. As in NASM, that is zero while it is unknown. */
  Value evaluate(Equate equate, long offset) {
    evaluator.here = offset;
    Value value = evaluator.evaluate(equate.value());
    return new Value(
        value.number(), true, value.origins(), 0, value.registers(), value.stability());
  }

  /** Appends a statement that emits bytes to {@code output}, which holds all that precedes it. */
  void write(Statement statement, ByteSink output) {
    int start = output.size();
    evaluator.here = start;
    long copies = statement instanceof Repeat repeat ? count(repeat).number() : 1;
    if (copies < 0) {
      throw invalid("count is negative");
    }
    int size = copies == 0 ? 0 : measure(statement, start);
    if (size == 0) {
      return;
    }
    output.add(emitter.bytes);
    // Each copy of an instruction has its own distance to a label, though `$` stays the same.
    if (statement instanceof Repeat repeat && emitter.isRelative()) {
      while (output.size() < start + size) {
        encode(repeat.body(), output.size());
        output.add(emitter.bytes);
      }
    }
    output.repeatFrom(start, size);
  }

  private Value count(Repeat repeat) {
    Value count = evaluator.evaluate(repeat.count());
    if (!count.isScalar()) {
      throw notSupported(
          count.isUnknown()
              ? "count uses a symbol that is not yet defined"
              : "count is an address");
    }
    return count;
  }

  private int encode(Statement statement, long offset) {
    emitter.begin(offset);
    if (statement instanceof Data data) {
      emitter.data(data);
    } else {
      Encoder.encode((Instruction) statement, emitter);
    }
    emitter.end();
    return emitter.bytes.size();
  }
}
