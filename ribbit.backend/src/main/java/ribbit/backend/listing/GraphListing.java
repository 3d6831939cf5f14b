package ribbit.backend.listing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import ribbit.api.ir.Datum;
import ribbit.backend.graph.Instruction;
import ribbit.backend.graph.Operand;

/** Prints a code graph, as text or for Graphviz. Shared code is printed once. */
public final class GraphListing {
  private GraphListing() {}

  /** Lists each run of instructions under a label. A run that ends in shared code says where. */
  public static String text(Instruction entry) {
    List<Instruction> all = entry.reachable();
    Set<Instruction> targets = new HashSet<>(List.of(entry));
    for (int i = 0; i < all.size(); i++) {
      targets.add(all.get(i).inner());
      if (!fallsThrough(all, i)) {
        targets.add(all.get(i).next());
      }
    }
    Map<Instruction, String> labels = new HashMap<>();
    for (Instruction instruction : all) {
      if (targets.contains(instruction)) {
        labels.put(instruction, "L" + labels.size());
      }
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < all.size(); i++) {
      Instruction instruction = all.get(i);
      if (labels.containsKey(instruction)) {
        text.append(labels.get(instruction)).append(":\n");
      }
      text.append("  ").append(describe(instruction));
      text.append(instruction.inner() == null ? "" : " " + labels.get(instruction.inner()))
          .append('\n');
      if (instruction.next() != null && !fallsThrough(all, i)) {
        text.append("  (goes on at ").append(labels.get(instruction.next())).append(")\n");
      }
    }
    return text.toString();
  }

  private static boolean fallsThrough(List<Instruction> all, int index) {
    return index + 1 < all.size() && all.get(index + 1) == all.get(index).next();
  }

  /** Draws the next instruction with a solid edge, and a branch or procedure with a dashed one. */
  public static String dot(Instruction entry) {
    List<Instruction> all = entry.reachable();
    Map<Instruction, String> nodes = new HashMap<>();
    all.forEach(instruction -> nodes.put(instruction, "n" + nodes.size()));
    StringBuilder text =
        new StringBuilder("digraph code {\n  node [shape=box, fontname=monospace];\n");
    for (Instruction instruction : all) {
      String node = "  " + nodes.get(instruction);
      text.append(node)
          .append(" [label=")
          .append(new Datum.Text(describe(instruction).replace("&", "&amp;")))
          .append("];\n");
      if (instruction.next() != null) {
        text.append(node).append(" -> ").append(nodes.get(instruction.next())).append(";\n");
      }
      if (instruction.inner() != null) {
        text.append(node)
            .append(" -> ")
            .append(nodes.get(instruction.inner()))
            .append(" [style=dashed];\n");
      }
    }
    return text.append("}\n").toString();
  }

  private static String describe(Instruction instruction) {
    String op = instruction.op().name().toLowerCase(Locale.ROOT);
    Operand operand = instruction.operand();
    if (operand instanceof Operand.Index index) {
      return op + " " + index.value();
    }
    if (operand instanceof Operand.Symbol symbol) {
      return op
          + (instruction.op() == Instruction.Op.CONST ? " '" : " ")
          + symbol.label().replace("\n", "\\n");
    }
    if (operand instanceof Operand.Procedure procedure) {
      return op
          + " procedure/"
          + procedure.arity() / 2
          + (procedure.arity() % 2 == 1 ? "+" : "")
          + (procedure.isKnown() ? " known" : "");
    }
    return op;
  }
}
