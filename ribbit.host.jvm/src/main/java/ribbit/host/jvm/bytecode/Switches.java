package ribbit.host.jvm.bytecode;

import static net.bytebuddy.jar.asm.Opcodes.GOTO;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import net.bytebuddy.jar.asm.Label;
import ribbit.api.direct.Node;

/** Writes a chain of {@code ##among?} tests of one key as a {@code switch}. */
final class Switches {
  private Switches() {}

  static boolean startsAt(Node.Branch branch) {
    return branch.test() instanceof Node.Apply apply && apply.primitive().equals("##among?");
  }

  static void write(Code code, Node.Branch first, ProcedureMethods method, boolean isTail) {
    Node key = first.test().children().get(0);
    SortedMap<Integer, Label> targets = new TreeMap<>();
    Map<Label, Node> arms = new LinkedHashMap<>();
    Node rest = first;
    while (rest instanceof Node.Branch link
        && startsAt(link)
        && link.test().children().get(0).equals(key)) {
      Label arm = new Label();
      arms.put(arm, link.then());
      link.test().children().stream()
          .skip(1)
          .forEach(
              constant ->
                  targets.putIfAbsent(
                      constant instanceof Node.SymbolAt symbol
                          ? symbol.index()
                          : ((Node.SmallInteger) constant).value(),
                      arm));
      rest = link.otherwise();
    }
    Label otherwise = new Label();
    Label end = new Label();
    arms.put(otherwise, rest);
    method.operands.push(key);
    boolean isOnSymbols = first.test().children().get(1) instanceof Node.SymbolAt;
    code.callStatic(
        Code.RUNTIME + "Choices", isOnSymbols ? "indexOf" : "keyOf", "(" + Code.OBJECT + ")I");
    code.jumpBy(targets, otherwise);
    arms.forEach(
        (arm, body) -> {
          code.visitLabel(arm);
          method.statement(body, isTail);
          if (!isTail) {
            code.visitJumpInsn(GOTO, end);
          }
        });
    code.visitLabel(end);
  }
}
