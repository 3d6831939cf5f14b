package ribbit.host.x86.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where each variable is, at one point of a procedure. A variable goes on the stack when it must
 * outlive a call, and stays there. Every word of the stack is a value or a return address, and
 * during a call none is a dead variable, so the collector needs no maps.
 */
final class Frame {
  /** A register or slot that holds nothing needed. */
  private static final int DEAD = -1;

  /** A slot that has been cleared, or that keeps nothing alive anyway. */
  private static final int CLEAR = -2;

  private final int[] registers = new int[Registers.VARIABLES.size()];

  /** The slots, from the deepest. */
  private final List<Integer> slots = new ArrayList<>();

  /** The variables that are known to hold integers of one word. */
  final BitSet small = new BitSet();

  /** Those that are known to hold vectors. */
  final BitSet vectors = new BitSet();

  /** Whether there is known to be room for the next few objects, and for another frame. */
  boolean hasHeapRoom;

  boolean hasStackRoom;

  Frame() {
    Arrays.fill(registers, DEAD);
  }

  /** Returns a copy that knows only where the variables are, and their types. */
  Frame layout() {
    Frame copy = new Frame();
    copy.small.or(small);
    copy.vectors.or(vectors);
    System.arraycopy(registers, 0, copy.registers, 0, registers.length);
    slots.forEach(slot -> copy.slots.add(Math.max(slot, DEAD)));
    return copy;
  }

  Frame copy() {
    Frame copy = layout();
    Collections.copy(copy.slots, slots);
    copy.hasHeapRoom = hasHeapRoom;
    copy.hasStackRoom = hasStackRoom;
    return copy;
  }

  /** Forgets the types that another way to the same place does not know. */
  void meet(Frame other) {
    small.and(other.small);
    vectors.and(other.vectors);
  }

  int depth() {
    return slots.size();
  }

  boolean isSmall(Value value) {
    return value instanceof Value.Small
        || (value instanceof Value.Variable variable && small.get(variable.number()));
  }

  void noteSmall(Value value) {
    if (value instanceof Value.Variable variable) {
      small.set(variable.number());
    }
  }

  /** Returns the operand for a value: its register if it has one. */
  String of(Value value) {
    if (value instanceof Value.Small integer) {
      return Integer.toString(2 * integer.value());
    }
    if (value instanceof Value.Fixed fixed) {
      return fixed.name();
    }
    int variable = ((Value.Variable) value).number();
    for (int i = 0; i < registers.length; i++) {
      if (registers[i] == variable) {
        return Registers.VARIABLES.get(i);
      }
    }
    return slot(slots.indexOf(variable));
  }

  private String slot(int index) {
    int offset = Long.BYTES * (slots.size() - 1 - Objects.checkIndex(index, slots.size()));
    return offset == 0 ? "qword [rsp]" : "qword [rsp + " + offset + "]";
  }

  /** Returns the registers that hold any of these variables. */
  List<String> holding(BitSet variables) {
    return IntStream.range(0, registers.length)
        .filter(i -> registers[i] >= 0 && variables.get(registers[i]))
        .mapToObj(Registers.VARIABLES::get)
        .toList();
  }

  /** Forgets every variable but these. */
  void retain(BitSet live) {
    Arrays.setAll(
        registers, i -> registers[i] >= 0 && live.get(registers[i]) ? registers[i] : DEAD);
    slots.replaceAll(slot -> slot < 0 || live.get(slot) ? slot : small.get(slot) ? CLEAR : DEAD);
  }

  /** Writes the code that empties the dead slots, unless they were clear in an earlier frame. */
  void clearDead(Frame earlier, Code code) {
    for (int i = 0; i < Math.min(depth(), earlier.depth()); i++) {
      int held = earlier.slots.get(i);
      if (slots.get(i) < 0 && held != CLEAR && (held < 0 || !earlier.small.get(held))) {
        code.move(slot(i), "0");
      }
    }
  }

  void put(String register, int variable) {
    registers[Registers.VARIABLES.indexOf(register)] = variable;
  }

  void push(int variable) {
    slots.add(variable);
  }

  /** Returns the first of the wishes, or else any register, that holds nothing live; or null. */
  String free(List<String> wishes, BitSet live) {
    List<String> taken = holding(live);
    return Stream.concat(wishes.stream(), Registers.VARIABLES.stream())
        .filter(register -> Registers.VARIABLES.contains(register) && !taken.contains(register))
        .findFirst()
        .orElse(null);
  }

  /**
   * Returns a register that a step may overwrite, having saved its variable if need be. Until the
   * step has written it, it still holds what it did, which may be an operand.
   */
  String claim(List<String> wishes, BitSet live, Code code) {
    String free = free(wishes, live);
    if (free != null) {
      return free;
    }
    int oldest = 0;
    for (int i = 0; i < registers.length; i++) {
      if (slots.contains(registers[i])) {
        return Registers.VARIABLES.get(i);
      }
      oldest = registers[i] < registers[oldest] ? i : oldest;
    }
    code.add("push", Registers.VARIABLES.get(oldest));
    slots.add(registers[oldest]);
    return Registers.VARIABLES.get(oldest);
  }

  /**
   * Puts the variables that outlive a call on the stack, and the values in the given places, and
   * leaves nothing else there.
   */
  void prepareCall(BitSet live, Map<String, Value> arguments, Code code) {
    Frame target = new Frame();
    slots.forEach(slot -> target.slots.add(slot >= 0 && live.get(slot) ? slot : CLEAR));
    live.stream()
        .filter(variable -> !slots.contains(variable))
        .forEach(
            variable -> {
              int unused = target.slots.indexOf(CLEAR);
              if (unused < 0) {
                target.slots.add(variable);
              } else {
                target.slots.set(unused, variable);
              }
            });
    while (target.depth() > 0 && target.slots.get(target.depth() - 1) == CLEAR) {
      target.slots.remove(target.depth() - 1);
    }
    rearrange(target, Value.Variable::new, arguments, code);
    Arrays.fill(registers, DEAD);
    slots.clear();
    slots.addAll(target.slots);
    hasHeapRoom = false;
  }

  /** Writes the code that turns this frame into another, whose variables take the given values. */
  void moveTo(Frame target, IntFunction<Value> source, Code code) {
    Map<String, Value> places = new LinkedHashMap<>();
    for (int i = 0; i < registers.length; i++) {
      if (target.registers[i] >= 0) {
        places.put(Registers.VARIABLES.get(i), source.apply(target.registers[i]));
      }
    }
    copy().rearrange(target, source, places, code);
  }

  private void rearrange(
      Frame target, IntFunction<Value> source, Map<String, Value> places, Code code) {
    int shared = Math.min(depth(), target.depth());
    for (int wanted : target.slots.subList(shared, target.depth())) {
      code.add("push", wanted < 0 ? "0" : of(source.apply(wanted)));
      slots.add(CLEAR);
    }
    Map<String, String> moves = new LinkedHashMap<>();
    for (int i = 0; i < shared; i++) {
      int wanted = target.slots.get(i);
      if (wanted >= 0 && !source.apply(wanted).equals(new Value.Variable(slots.get(i)))) {
        moves.put(slot(i), of(source.apply(wanted)));
      } else if (wanted == CLEAR && slots.get(i) != CLEAR) {
        moves.put(slot(i), "0");
      }
    }
    places.forEach((place, value) -> moves.put(place, of(value)));
    moveAtOnce(moves, "rdx", code::move);
    if (depth() > target.depth()) {
      code.add("add", "rsp", Integer.toString(Long.BYTES * (depth() - target.depth())));
    }
  }

  /** Makes each move before its source is overwritten. A cycle is broken through {@code spare}. */
  static void moveAtOnce(Map<String, String> moves, String spare, BiConsumer<String, String> move) {
    moves.entrySet().removeIf(each -> each.getKey().equals(each.getValue()));
    while (!moves.isEmpty()) {
      Optional<String> ready =
          moves.keySet().stream().filter(place -> !moves.containsValue(place)).findFirst();
      if (ready.isPresent()) {
        move.accept(ready.get(), moves.remove(ready.get()));
      } else {
        String saved = moves.keySet().iterator().next();
        move.accept(spare, saved);
        moves.replaceAll((place, from) -> from.equals(saved) ? spare : from);
      }
    }
  }
}
