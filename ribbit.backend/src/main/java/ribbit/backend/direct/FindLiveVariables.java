package ribbit.backend.direct;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ribbit.api.direct.Node;

/** Fills in which variables are live at each pause of a procedure, working back from its end. */
final class FindLiveVariables {
  /** For each loop, what is live at its top apart from its own variables. */
  private final Map<Integer, BitSet> aroundLoops = new HashMap<>();

  private final Notes notes;

  private FindLiveVariables(Notes notes) {
    this.notes = notes;
  }

  static void apply(Node body, Notes notes) {
    new FindLiveVariables(notes).before(body, new BitSet());
  }

  /** Returns what is live before a node, as a new set. */
  private BitSet before(Node node, BitSet after) {
    if (node instanceof Node.Branch branch) {
      BitSet either = before(branch.then(), after);
      either.or(before(branch.otherwise(), after));
      return before(branch.test(), either);
    }
    if (node instanceof Node.Block block) {
      BitSet live = before(block.result(), after);
      for (int i = block.steps().size() - 1; i >= 0; i--) {
        Node.Step step = block.steps().get(i);
        if (step.variable() != Node.Step.UNUSED) {
          live.clear(step.variable());
        }
        notes.liveAfter.put(step, live);
        live = before(step.value(), live);
      }
      return live;
    }
    if (node instanceof Node.Loop loop) {
      return beforeLoop(loop, after);
    }
    if (node instanceof Node.Pause call) {
      call.live().or(after);
    }
    BitSet live =
        (BitSet) (node instanceof Node.Jump jump ? aroundLoops.get(jump.loop()) : after).clone();
    if (node instanceof Node.Read read) {
      live.set(read.variable());
    }
    List<Node> operands = node.children();
    for (int i = operands.size() - 1; i >= 0; i--) {
      live = before(operands.get(i), live);
    }
    return live;
  }

  private BitSet beforeLoop(Node.Loop loop, BitSet after) {
    BitSet around = (BitSet) after.clone();
    BitSet bound = new BitSet();
    loop.variables().forEach(bound::set);
    collect(loop.body(), around, bound);
    around.andNot(bound);
    aroundLoops.put(loop.label(), around);
    before(loop.body(), after);
    loop.live().or(around);
    loop.variables().forEach(loop.live()::set);
    return (BitSet) loop.live().clone();
  }

  /** Adds the variables that a node reads, or that outer loops need, and those that it binds. */
  private void collect(Node node, BitSet read, BitSet bound) {
    if (node instanceof Node.Read variable) {
      read.set(variable.variable());
    } else if (node instanceof Node.Jump jump && aroundLoops.containsKey(jump.loop())) {
      read.or(aroundLoops.get(jump.loop()));
    } else if (node instanceof Node.Block block) {
      block.steps().stream()
          .filter(step -> step.variable() != Node.Step.UNUSED)
          .forEach(step -> bound.set(step.variable()));
    }
    node.children().forEach(child -> collect(child, read, bound));
  }
}
