package ribbit.host.x86.assembler;

import static ribbit.host.x86.assembler.AssemblyException.invalid;
import static ribbit.host.x86.assembler.AssemblyException.notSupported;

import java.util.ArrayList;
import java.util.List;
import ribbit.host.x86.assembler.Statement.Align;
import ribbit.host.x86.assembler.Statement.Data;
import ribbit.host.x86.assembler.Statement.Equate;
import ribbit.host.x86.assembler.Statement.Label;
import ribbit.host.x86.assembler.Statement.Repeat;

/**
 * The statements of a source, in blocks. Adding them is the first pass, and {@link #toBytes} is the
 * last. Most statements depend on no address; these are encoded once and merged into runs of data.
 */
final class Program {
  private static final int MAXIMUM_SIZE = 64 << 20;

  final List<Block> blocks = new ArrayList<>();
  final Generator generator = new Generator();

  private Block block = newBlock(0);

  /** The least size that the last block can have in any pass. */
  private long leastBlockSize;

  /** The last slot, if it is a run of constant bytes. */
  private Slot run;

  private int offset;
  private long origin;

  /** The line of the {@code org} directive, or 0. */
  private int originLine;

  /** Refuses a size or a count that no real program has. */
  static int checkSize(long size) {
    if (size < 0 || size > MAXIMUM_SIZE) {
      throw invalid("program is larger than 64 MiB");
    }
    return (int) size;
  }

  long constant(Expression expression) {
    generator.evaluator.here = offset;
    Value value = generator.evaluator.evaluate(expression);
    if (value.stability() != Value.CONSTANT) {
      throw notSupported("expected a constant that is already defined");
    }
    return value.number();
  }

  void setOrigin(long newOrigin, int line) {
    if (originLine != 0) {
      throw notSupported("more than one `org`");
    }
    origin = newOrigin;
    originLine = line;
  }

  void add(Statement statement, int line) {
    if (leastBlockSize >= Block.MINIMUM_SIZE) {
      block = newBlock(offset);
      leastBlockSize = 0;
      run = null;
    }
    if (statement instanceof Label label) {
      checkUndefined(label.symbol(), Value.address(offset));
      label.symbol().place(block, offset);
      label.symbol().stretch = generator.evaluator.stretch;
      append(new Slot(statement, line, 0, true));
    } else if (statement instanceof Equate equate) {
      Value value = generator.evaluate(equate, offset);
      checkUndefined(equate.symbol(), value);
      equate.symbol().equate(value);
      if (value.stability() != Value.CONSTANT) {
        append(new Slot(statement, line, 0, false));
      }
    } else {
      addBytes(statement, line);
    }
  }

  private void addBytes(Statement statement, int line) {
    int size = generator.measure(statement, offset);
    offset = checkSize((long) offset + size);
    block.size += size;
    boolean settled = generator.isSettled();
    if (settled) {
      leastBlockSize += size;
    } else {
      generator.evaluator.stretch++;
    }
    if (settled && generator.emitter.isConstant() && !(statement instanceof Repeat)) {
      extendRun(line);
      return;
    }
    Slot slot = new Slot(statement, line, size, settled);
    append(slot);
    Expression target = Branches.relaxableTarget(statement);
    if (statement instanceof Align align) {
      block.alignment = Math.max(block.alignment, align.alignment());
    } else if (target != null) {
      slot.jumpsForward = target instanceof Symbol symbol && !symbol.isDefined();
      leastBlockSize += Branches.SHORT_SIZE;
    } else if (!settled && !(statement instanceof Repeat)) {
      leastBlockSize++;
    }
  }

  private void extendRun(int line) {
    if (run == null) {
      run = new Slot(new Data(new ByteSink(16), List.of()), line, 0, true);
      block.slots.add(run);
    }
    ((Data) run.statement).bytes().add(generator.emitter.bytes);
    run.size += generator.emitter.bytes.size();
  }

  private void append(Slot slot) {
    block.slots.add(slot);
    run = null;
  }

  private Block newBlock(long start) {
    Block created = new Block(start);
    blocks.add(created);
    return created;
  }

  private static void checkUndefined(Symbol symbol, Value newValue) {
    if (symbol.isDefined()) {
      // NASM allows a second definition that agrees with the first.
      Value old = symbol.value();
      String message = "`" + symbol.name + "` is already defined";
      throw old.number() == newValue.number() ? notSupported(message) : invalid(message);
    }
  }

  void finishFirstPass() {
    generator.evaluator.stretch = Evaluator.NO_STRETCH;
    for (Block each : blocks) {
      // NASM would move the whole program up to the next multiple.
      if ((origin & (each.alignment - 1)) != 0) {
        throw notSupported("origin is not a multiple of every alignment").at(originLine);
      }
    }
  }

  /** Encodes the program, whose sizes must have settled. */
  byte[] toBytes() {
    generator.emitter.startLastPass(origin);
    ByteSink output = new ByteSink((int) (block.start + block.size));
    for (Block each : blocks) {
      for (Slot slot : each.slots) {
        try {
          write(slot.statement, output);
        } catch (AssemblyException refusal) {
          throw refusal.at(slot.line);
        }
      }
    }
    return output.toArray();
  }

  private void write(Statement statement, ByteSink output) {
    if (statement instanceof Data data && data.fields().isEmpty()) {
      output.add(data.bytes());
    } else if (statement instanceof Equate equate) {
      if (equate.symbol().value().stability() == Value.PROVISIONAL) {
        throw notSupported("`" + equate.symbol().name + "` rests on a circular definition");
      }
    } else if (!(statement instanceof Label)) {
      generator.write(statement, output);
    }
  }
}
