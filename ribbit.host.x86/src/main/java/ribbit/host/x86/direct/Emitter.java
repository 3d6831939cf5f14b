package ribbit.host.x86.direct;

import java.util.BitSet;
import java.util.List;

/** The code of one procedure so far, and what the writers of its steps have in common. */
final class Emitter {
  final Names names;
  final Code code = new Code();

  /** What seldom runs, which follows the procedure. */
  final Code cold = new Code();

  Frame frame = new Frame();
  final FloatRegisters floats;

  /** The registers of the unboxed floats that outlive the current step. */
  List<String> liveFloats = List.of();

  private int labels;

  Emitter(Names names, FloatRegisters floats) {
    this.floats = floats;
    this.names = names;
  }

  String newLabel(String stem) {
    return "." + stem + labels++;
  }

  /** Returns a register with the value in it: its own, or else {@code scratch}. */
  String inRegister(Value value, String scratch) {
    String operand = frame.of(value);
    if (Registers.isRegister(operand)) {
      return operand;
    }
    code.move(scratch, operand);
    return scratch;
  }

  /** Returns the memory at an offset from a value. It may use {@code rax}. */
  String field(Value rib, String offset) {
    String base = rib instanceof Value.Fixed fixed ? fixed.name() : inRegister(rib, "rax");
    return "qword [" + base + " + " + offset + "]";
  }

  /** Sets the zero flag if the low bits of a register are those of a pair, or of another rib. */
  void testPointer(String register, boolean isPair) {
    code.add("lea", "ecx", "[" + register + (isPair ? " - pair_bits]" : " - rib_bits]"));
    code.add("test", "cl", "15");
  }

  /** Jumps unless a register holds a rib with this tag, which is not that of a pair. */
  void requireTag(String register, String tag, String otherwise) {
    testPointer(register, false);
    code.jumpIf("ne", otherwise);
    code.add("cmp", "dword [" + register + " + field2]", tag);
    code.jumpIf("ne", otherwise);
  }

  /** Sets the zero flag if a value is an integer of one word. It may use {@code rax}. */
  void testLowBit(Value value) {
    String operand = frame.of(value);
    code.add(
        "test",
        Registers.isMemory(operand)
            ? operand.replace("qword", "byte")
            : Registers.lowByte(inRegister(value, "rax")),
        "1");
  }

  /** Jumps unless all the values are integers of one word. It may use {@code rax}. */
  void requireSmall(List<Value> values, String otherwise) {
    for (Value value : values.stream().distinct().toList()) {
      if (!frame.isSmall(value)) {
        testLowBit(value);
        code.jumpIf("ne", otherwise);
      }
    }
  }

  /** Returns the label of code that reports why a primitive cannot take these operands. */
  String failure(String primitive, List<Value> operands) {
    Code report = new Code();
    toScratch(operands, report);
    if (names.has("handlers")) {
      // A handler may capture its continuation, which must then find a return address here.
      report.add("call", names.deferral(primitive));
      report.add("hlt");
    } else {
      report.jump(names.deferral(primitive));
    }
    return names.share("bad_" + Names.spell(primitive), report);
  }

  /**
   * Writes a cold call of a primitive's fallback. {@code use} takes the result out of its register.
   */
  void defer(String primitive, List<Value> operands, List<String> saved, Runnable use) {
    toScratch(operands, cold);
    around(
        saved,
        cold,
        () -> {
          cold.add("call", Floats.keeping(liveFloats, names.deferral(primitive), names));
          use.run();
        });
  }

  private void toScratch(List<Value> operands, Code into) {
    for (int i = 0; i < Math.min(operands.size(), Registers.SCRATCH.size()); i++) {
      into.move(Registers.SCRATCH.get(i), frame.of(operands.get(i)));
    }
  }

  private static void around(List<String> saved, Code into, Runnable body) {
    saved.forEach(register -> into.add("push", register));
    body.run();
    for (int i = saved.size() - 1; i >= 0; i--) {
      into.add("pop", saved.get(i));
    }
  }

  /** One test covers all that is allocated up to the next call or join, since a space has slack. */
  void needHeap(BitSet live) {
    if (!frame.hasHeapRoom) {
      code.add("cmp", "rdi", "r12");
      collectIf("a", live);
      frame.hasHeapRoom = !names.has("gc/stress");
    }
  }

  void needStack(BitSet live) {
    if (!frame.hasStackRoom) {
      code.add("cmp", "rsp", "r13");
      collectIf("b", live);
      frame.hasStackRoom = true;
    }
  }

  private void collectIf(String condition, BitSet live) {
    Code keeping = new Code();
    around(frame.holding(live), keeping, () -> keeping.add("call", "collect"));
    keeping.add("ret");
    String full = newLabel("full");
    String back = newLabel("room");
    code.jumpIf(condition, full);
    code.label(back);
    cold.label(full);
    cold.add("call", names.share("collect_keeping", keeping));
    cold.jump(back);
  }
}
