package ribbit.host.x86.assembler;

import static ribbit.host.x86.assembler.AssemblyException.notSupported;

import java.util.List;
import ribbit.host.x86.assembler.Statement.Align;
import ribbit.host.x86.assembler.Statement.Equate;
import ribbit.host.x86.assembler.Statement.Instruction;
import ribbit.host.x86.assembler.Statement.Label;

/**
 * Repeats passes over a program until no size and no symbol changes.
 *
 * <p>A program can have several consistent layouts: a forward jump over 126 bytes is in reach while
 * it is short and out of reach while it is near. To end in NASM's layout we make NASM's passes, in
 * which a label further on still has its offset from the pass before.
 *
 * <p>That takes many passes. Once a pass has saved 128 bytes, every label further on looks out of
 * reach, so only a narrow front makes progress, and the passes grow in number with the program. We
 * therefore visit only the blocks at the front. The outcome in a block depends on the sizes in it
 * and its two neighbours, and on its <em>shift</em>, which is how far this pass has moved its
 * start. If those sizes are as they were at a visit that changed nothing, and the shift is too like
 * that visit's to tip any jump, the block is moved as a whole.
 */
final class Relaxation {
  /** How many passes in a row may fail to move the front before we give up. */
  private static final int PATIENCE = 1000;

  private final List<Block> blocks;
  private final Generator generator;

  // What the current pass has changed first, or null.
  private Slot firstResized;
  private Slot firstRedefined;

  private Relaxation(Program program) {
    blocks = program.blocks;
    generator = program.generator;
  }

  static void apply(Program program) {
    new Relaxation(program).settle();
  }

  private void settle() {
    int frontLine = 0;
    int stalledPasses = 0;
    for (pass(); firstResized != null || firstRedefined != null; pass()) {
      if (firstResized != null && firstResized.line > frontLine) {
        frontLine = firstResized.line;
        stalledPasses = 0;
      } else if (++stalledPasses > PATIENCE) {
        Slot culprit = firstResized != null ? firstResized : firstRedefined;
        throw notSupported("sizes and symbols do not settle").at(culprit.line);
      }
    }
  }

  private void pass() {
    firstResized = null;
    firstRedefined = null;
    long offset = 0;
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      long shift = offset - block.start;
      block.start = offset;
      if (block.isQuietAt(shift)) {
        block.drift += shift;
      } else if (visit(block, shift)) {
        for (int near = Math.max(i - 1, 0); near <= i + 1 && near < blocks.size(); near++) {
          blocks.get(near).disturb();
        }
      }
      offset += block.size;
    }
  }

  /** Places the statements of a block anew, and returns whether any of them changed in size. */
  private boolean visit(Block block, long shift) {
    block.assumeQuiet();
    boolean resized = false;
    long offset = block.start;
    for (Slot slot : block.slots) {
      try {
        int size = place(slot, block, offset, shift);
        if (size != slot.size) {
          slot.size = size;
          resized = true;
          firstResized = firstResized == null ? slot : firstResized;
        }
        offset = Program.checkSize(offset + size);
      } catch (AssemblyException refusal) {
        throw refusal.at(slot.line);
      }
    }
    block.size = offset - block.start;
    return resized;
  }

  /** Returns the size of the statement at its new offset. */
  private int place(Slot slot, Block block, long offset, long shift) {
    Statement statement = slot.statement;
    if (statement instanceof Label label) {
      label.symbol().place(block, offset);
    }
    if (slot.settled) {
      return slot.size;
    }
    if (statement instanceof Align align) {
      return Generator.padding(align, offset);
    }
    if (slot.jumpTarget == null
        && Branches.relaxableTarget(statement) instanceof Symbol target
        && target.isLabel()) {
      slot.jumpTarget = target;
    }
    if (slot.jumpTarget != null) {
      return placeJump(slot, block, offset, shift);
    }
    int size = 0;
    if (statement instanceof Equate equate) {
      redefine(slot, equate.symbol(), generator.evaluate(equate, offset));
    } else {
      size = generator.measure(statement, offset);
      slot.settled = generator.isSettled();
    }
    // An expression can depend on labels anywhere, so it is evaluated in every pass.
    if (!slot.settled) {
      block.disturb();
    }
    return size;
  }

  private static int placeJump(Slot slot, Block block, long offset, long shift) {
    long target = slot.jumpTarget.offset();
    // Only a forward jump feels the shift, since its target has yet to move.
    if (slot.jumpsForward) {
      long leastShiftInReach = shift - Branches.slack(offset, target);
      // A positive shift can bring labels beyond the next block into reach, so none is quiet.
      if (shift > 0) {
        block.disturb();
      } else if (shift >= leastShiftInReach) {
        block.narrowQuietShifts(leastShiftInReach, 0);
      } else {
        block.narrowQuietShifts(Long.MIN_VALUE, Math.min(leastShiftInReach - 1, 0));
      }
    }
    return Branches.size((Instruction) slot.statement, offset, target);
  }

  private void redefine(Slot slot, Symbol symbol, Value value) {
    Value old = symbol.value();
    if (firstRedefined == null
        && (value.number() != old.number()
            || value.origins() != old.origins()
            || value.stability() != old.stability())) {
      firstRedefined = slot;
    }
    symbol.equate(value);
    slot.settled = value.stability() == Value.CONSTANT;
  }
}
