package ribbit.host.x86.direct;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lines of assembly. Jumps are kept apart from the rest, so that needless ones can be removed. */
final class Code {
  private static final String ALWAYS = "mp";
  private static final Map<String, String> OPPOSITES =
      Map.of(
          "e", "ne", "ne", "e", "l", "ge", "ge", "l", "g", "le", "le", "g", "a", "be", "ae", "b");

  private sealed interface Line {}

  private record Label(String name) implements Line {}

  private record Jump(String condition, String target) implements Line {}

  /** The addresses of labels, each in four bytes. */
  private record Table(String name, List<String> targets) implements Line {}

  private record Instruction(String text) implements Line {}

  private List<Line> lines = new ArrayList<>();

  /** The labels whose addresses are pushed. */
  private final Set<String> pushed = new HashSet<>();

  void add(String mnemonic, String... operands) {
    lines.add(new Instruction((mnemonic + " " + String.join(", ", operands)).strip()));
  }

  void label(String name) {
    lines.add(new Label(name));
  }

  void jump(String target) {
    jumpIf(ALWAYS, target);
  }

  void jumpIf(String condition, String target) {
    lines.add(new Jump(condition, target));
  }

  void pushAddress(String label) {
    add("push", label);
    pushed.add(label);
  }

  /** Goes to the label whose index is in {@code rax}. */
  void jumpByTable(String name, List<String> targets) {
    add("mov", "eax", "[" + name + " + 4 * rax]");
    add("jmp", "rax");
    lines.add(new Table(name, targets));
  }

  void addAll(Code other) {
    lines.addAll(other.lines);
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  /** Copies a value. A copy from memory to memory goes through {@code rcx}. */
  void move(String to, String from) {
    if (to.equals(from)) {
      return;
    }
    if (Registers.isMemory(to) && Registers.isMemory(from)) {
      add("mov", "rcx", from);
      add("mov", to, "rcx");
    } else if (Registers.isRegister(to) && Registers.isConstant(from) && !from.startsWith("-")) {
      add("mov", Registers.half(to), from);
    } else {
      add("mov", to, from);
    }
  }

  /**
   * Shortens chains of jumps, and removes those to the next line. Local labels start with a dot.
   */
  void tidy() {
    Map<String, String> onward = new HashMap<>();
    String next = null;
    for (int i = lines.size() - 1; i >= 0; i--) {
      if (!(lines.get(i) instanceof Label label)) {
        next =
            lines.get(i) instanceof Jump jump && jump.condition.equals(ALWAYS) ? jump.target : null;
      } else if (next != null) {
        onward.put(label.name, onward.getOrDefault(next, next));
      }
    }
    lines.replaceAll(
        line ->
            line instanceof Jump jump
                ? new Jump(jump.condition, onward.getOrDefault(jump.target, jump.target))
                : line);
    removeUnreached();
    List<Line> kept = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i) instanceof Jump jump) {
        if (jump.condition.equals(ALWAYS) && isLabelled(i + 1, jump.target)) {
          continue;
        }
        if (OPPOSITES.containsKey(jump.condition)
            && lines.get(i + 1) instanceof Jump other
            && other.condition.equals(ALWAYS)
            && isLabelled(i + 2, jump.target)) {
          kept.add(new Jump(OPPOSITES.get(jump.condition), other.target));
          i++;
          continue;
        }
      }
      kept.add(lines.get(i));
    }
    lines = kept;
    removeUnreached();
  }

  private boolean isLabelled(int start, String name) {
    for (int at = start; at < lines.size() && lines.get(at) instanceof Label label; at++) {
      if (label.name.equals(name)) {
        return true;
      }
    }
    return false;
  }

  private void removeUnreached() {
    Set<String> targets = new HashSet<>(pushed);
    for (Line line : lines) {
      if (line instanceof Jump jump) {
        targets.add(jump.target);
      } else if (line instanceof Table table) {
        targets.addAll(table.targets);
      }
    }
    List<Line> kept = new ArrayList<>();
    boolean isReached = true;
    for (Line line : lines) {
      if (line instanceof Label label) {
        if (targets.contains(label.name) || !label.name.startsWith(".")) {
          isReached = true;
          kept.add(line);
        }
      } else if (isReached) {
        kept.add(line);
        isReached =
            line instanceof Jump jump
                ? !jump.condition.equals(ALWAYS)
                : !line.equals(new Instruction("ret"));
      }
    }
    lines = kept;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Line line : lines) {
      if (line instanceof Label label) {
        text.append(label.name).append(':');
      } else if (line instanceof Jump jump) {
        text.append("        j").append(jump.condition).append(' ').append(jump.target);
      } else if (line instanceof Table table) {
        text.append(table.name).append(": dd ").append(String.join(", ", table.targets));
      } else {
        text.append("        ").append(((Instruction) line).text);
      }
      text.append('\n');
    }
    return text.toString();
  }
}
