package ribbit.backend.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import ribbit.api.direct.DirectProgram;
import ribbit.api.direct.Node;
import ribbit.api.ir.StandardPrimitives;

/**
 * Decides which calls need a way to be resumed, which costs a second copy of what follows them. A
 * procedure is tame if it makes only known calls of tame ones, and so never captures a
 * continuation.
 */
final class CallGraph {
  /** How a call is made. */
  enum Kind {
    /** The callee always gives its value. */
    PLAIN,
    /**
     * If the callee pauses, it is resumed on the spot, and the caller stays on the host's stack.
     */
    FINISHED,
    /** If the callee pauses, so does the caller. */
    PAUSING,
    /** The callee never returns, so the stack is dropped. This is how errors leave tame code. */
    JUMP
  }

  private final List<DirectProgram.Routine> routines;
  private final boolean hasSlices;
  private final DirectProgram program;
  private final List<List<Integer>> callers = new ArrayList<>();
  private final BitSet returning = new BitSet();
  private final BitSet wild = new BitSet();
  private final BitSet recursive = new BitSet();
  private final BitSet pausing = new BitSet();
  private final BitSet usingDepth = new BitSet();

  /** Procedures that can call each other have the same number here. */
  private final int[] cycles;

  /** With {@code hasSlices}, any long computation must be able to pause, for others' sake. */
  CallGraph(DirectProgram program, boolean hasSlices) {
    this.routines = program.procedures();
    this.program = program;
    this.hasSlices = hasSlices;
    this.cycles = new int[routines.size()];
    routines.forEach(routine -> callers.add(new ArrayList<>()));
    for (int index = 0; index < routines.size(); index++) {
      int caller = index;
      eachKnownCall(routines.get(index).body(), callee -> callers.get(callee).add(caller));
    }
    // An accelerator's caller stays on the host's stack, so its fallback must drop that for an
    // error.
    routines.forEach(routine -> noteFallbacks(routine.body()));
    spread(returning, index -> returns(routines.get(index).body()));
    spread(wild, index -> isWild(index, routines.get(index).body()));
    findCycles();
    spread(pausing, index -> polls(index) || pauses(index, routines.get(index).body(), true));
    spread(
        usingDepth, index -> pausing.get(index) || passesDepth(index, routines.get(index).body()));
  }

  private static void eachKnownCall(Node node, Consumer<Integer> visitor) {
    if (node instanceof Node.CallKnown call) {
      visitor.accept(call.procedure());
    }
    node.children().forEach(child -> eachKnownCall(child, visitor));
  }

  private void noteFallbacks(Node node) {
    if (node instanceof Node.SetFallback
        && node.children().get(0) instanceof Node.MakeClosure closure) {
      returning.set(closure.procedure());
    }
    node.children().forEach(this::noteFallbacks);
  }

  /** Finds the least set that has each procedure of which {@code holds} is then true. */
  private void spread(BitSet set, IntPredicate holds) {
    Deque<Integer> doubtful = new ArrayDeque<>();
    for (int index = 0; index < routines.size(); index++) {
      doubtful.push(index);
    }
    while (!doubtful.isEmpty()) {
      int index = doubtful.pop();
      if (!set.get(index) && holds.test(index)) {
        set.set(index);
        callers.get(index).forEach(doubtful::push);
      }
    }
  }

  private boolean returns(Node node) {
    if (node instanceof Node.Branch branch) {
      return returns(branch.then()) || returns(branch.otherwise());
    }
    if (node instanceof Node.Jump
        || (node instanceof Node.Apply apply
            && apply.primitive().equals(StandardPrimitives.EXIT)
            && !program.primitives().get(apply.primitive()).isForeign())) {
      return false;
    }
    return (!(node instanceof Node.CallKnown call) || returning.get(call.procedure()))
        && node.children().stream().allMatch(this::returns);
  }

  /**
   * Says whether nothing need be kept for after a call. A recursion with no end must still fill up.
   */
  boolean isLast(int caller, Node call) {
    return call instanceof Node.CallKnown known
        && !returning.get(known.procedure())
        && (returning.get(caller) || cycles[caller] != cycles[known.procedure()]);
  }

  private boolean isJump(int caller, int callee) {
    return returning.get(caller) && !returning.get(callee);
  }

  private boolean isWild(int index, Node node) {
    if (node instanceof Node.CallKnown call) {
      return wild.get(call.procedure()) && !isJump(index, call.procedure());
    }
    return node instanceof Node.CallUnknown
        || node instanceof Node.CallControl
        || node.children().stream().anyMatch(child -> isWild(index, child));
  }

  /** Kosaraju's way: order by finishing, and then gather along the callers. */
  private void findCycles() {
    Deque<Integer> finished = new ArrayDeque<>();
    BitSet seen = new BitSet();
    for (int index = 0; index < routines.size(); index++) {
      order(index, seen, finished);
    }
    seen.clear();
    finished.forEach(root -> gather(root, root, seen));
    for (int callee = 0; callee < routines.size(); callee++) {
      for (int caller : callers.get(callee)) {
        if (cycles[caller] == cycles[callee]) {
          recursive.set(callee);
        }
      }
    }
  }

  private void order(int index, BitSet seen, Deque<Integer> finished) {
    if (!seen.get(index)) {
      seen.set(index);
      eachKnownCall(
          routines.get(index).body(),
          callee -> {
            if (!isJump(index, callee)) {
              order(callee, seen, finished);
            }
          });
      finished.push(index);
    }
  }

  private void gather(int index, int root, BitSet seen) {
    if (!seen.get(index)) {
      seen.set(index);
      cycles[index] = root;
      for (int caller : callers.get(index)) {
        if (!isJump(caller, index)) {
          gather(caller, root, seen);
        }
      }
    }
  }

  /** Says whether a procedure counts its depth, as each must that may be under way twice. */
  boolean polls(int index) {
    return recursive.get(index) || wild.get(index);
  }

  boolean takesDepth(int index) {
    return usingDepth.get(index) || routines.get(index).escapes();
  }

  Kind kindOf(int caller, Node call) {
    if (!(call instanceof Node.CallKnown known)) {
      return Kind.PAUSING;
    }
    int callee = known.procedure();
    if (isJump(caller, callee)) {
      return Kind.JUMP;
    }
    if (!pausing.get(callee)) {
      return Kind.PLAIN;
    }
    return hasSlices || wild.get(callee) || cycles[caller] == cycles[callee]
        ? Kind.PAUSING
        : Kind.FINISHED;
  }

  /** Says whether a procedure may have to be set aside somewhere in a node. */
  boolean pauses(int index, Node node, boolean isTail) {
    if (node instanceof Node.Block block) {
      return block.steps().stream().anyMatch(step -> pauses(index, step.value(), false))
          || pauses(index, block.result(), isTail);
    }
    if (node instanceof Node.Branch branch) {
      return pauses(index, branch.then(), isTail) || pauses(index, branch.otherwise(), isTail);
    }
    if (node instanceof Node.Loop loop) {
      return hasSlices || pauses(index, loop.body(), isTail);
    }
    Kind kind = node instanceof Node.Pause ? kindOf(index, node) : Kind.PLAIN;
    return kind == Kind.PAUSING || (kind == Kind.FINISHED && (isTail || isLast(index, node)));
  }

  private boolean passesDepth(int index, Node node) {
    return (node instanceof Node.CallKnown call
            && takesDepth(call.procedure())
            && !isJump(index, call.procedure()))
        || node.children().stream().anyMatch(child -> passesDepth(index, child));
  }

  boolean isCalledByName(int index) {
    return !callers.get(index).isEmpty();
  }
}
