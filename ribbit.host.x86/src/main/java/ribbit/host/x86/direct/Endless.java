package ribbit.host.x86.direct;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.direct.DirectProgram;
import ribbit.api.direct.Node;

/** Finds the procedures that never return, such as those that report errors. */
final class Endless {
  private final Set<Integer> found = new HashSet<>();

  /** For each procedure, those that have been taken for endless on its account. */
  private final Map<Integer, List<Integer>> relying = new HashMap<>();

  private Endless() {}

  /** Starts from all of them, and strikes out each that has a way to its end. */
  static Set<Integer> in(DirectProgram program) {
    Endless pass = new Endless();
    Deque<Integer> doubtful = new ArrayDeque<>();
    for (int i = 0; i < program.procedures().size(); i++) {
      pass.found.add(i);
      doubtful.add(i);
    }
    while (!doubtful.isEmpty()) {
      int index = doubtful.pop();
      if (pass.found.contains(index)
          && !pass.leaves(program.procedures().get(index).body(), index)) {
        pass.found.remove(index);
        doubtful.addAll(pass.relying.getOrDefault(index, List.of()));
      }
    }
    return pass.found;
  }

  /** Says whether a node surely gives no value. A jump counts, since its loop is judged whole. */
  private boolean leaves(Node node, int owner) {
    if (node instanceof Node.Branch branch) {
      return leaves(branch.test(), owner)
          || (leaves(branch.then(), owner) && leaves(branch.otherwise(), owner));
    }
    if (node instanceof Node.CallKnown call && found.contains(call.procedure())) {
      relying.computeIfAbsent(call.procedure(), key -> new ArrayList<>()).add(owner);
      return true;
    }
    return node instanceof Node.Jump
        || (node instanceof Node.Apply apply && apply.primitive().equals("##exit"))
        || (node instanceof Node.CallControl control && control.primitive().equals("##resume"))
        || node.children().stream().anyMatch(child -> leaves(child, owner));
  }
}
