package ribbit.backend.optimize;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.StandardPrimitives;
import ribbit.api.ir.Variable;
import ribbit.backend.optimize.GuessNumbers.Kind;

/**
 * Nested arithmetic that is likely to be on floats. Its leaves are evaluated first, and one test of
 * them all then chooses between two versions.
 */
final class FloatTree {
  /** The primitive that tells the host that its operand is a float. */
  static final String MARK = "##float";

  private static final Set<String> COMPARISONS = Set.of("##=?", "##<?", "##>?", "##<=?", "##>=?");

  final Prefix leaves = new Prefix();

  /** The variables that the test finds to be floats. */
  final Set<Variable> tested = new LinkedHashSet<>();

  final Expr general;
  final Expr onFloats;

  private final SpeculateFloats pass;
  private final List<Expr> guards = new ArrayList<>();

  private record Versions(Expr general, Expr onFloats) {}

  FloatTree(Expr.Call root, SpeculateFloats pass) {
    this.pass = pass;
    Versions versions = operation(root);
    this.general = versions.general;
    this.onFloats = versions.onFloats;
  }

  /**
   * Says whether an expression is an operation, or with {@code orTest} a comparison, of such a
   * tree.
   */
  static boolean isRoot(Expr expression, boolean orTest, SpeculateFloats pass) {
    if (!(expression instanceof Expr.Call call && call.arguments().size() == 2)) {
      return false;
    }
    boolean isComparison = orTest && COMPARISONS.contains(call.primitive());
    if (!isComparison && !GuessNumbers.ARITHMETIC.containsKey(call.primitive())) {
      return false;
    }
    Kind left = pass.kindOf(call.arguments().get(0));
    Kind right = pass.kindOf(call.arguments().get(1));
    // A double does not hold every integer, and so compares only with one that is written out.
    boolean isExact =
        !isComparison
            || ((left != Kind.INTEGER || call.arguments().get(0).isImmediate())
                && (right != Kind.INTEGER || call.arguments().get(1).isImmediate()));
    return isExact
        && GuessNumbers.ofArithmetic(left, right).compareTo(Kind.STORED) >= 0
        && call.arguments().stream().allMatch(FloatTree::maySuit);
  }

  private static boolean maySuit(Expr operand) {
    return !(operand instanceof Expr.Constant constant)
        || Tag.isFloat(constant.value())
        || (constant.value() instanceof Datum.Int && constant.isImmediate());
  }

  /** Returns the test, or null if the leaves need none. */
  Expr guard() {
    Expr all = null;
    for (int i = guards.size() - 1; i >= 0; i--) {
      Position at = guards.get(i).position();
      all =
          all == null
              ? guards.get(i)
              : new Expr.If(guards.get(i), all, new Expr.Constant(Datum.Special.FALSE, at), at);
    }
    return all;
  }

  /** Returns the value, by whichever version suits. */
  Expr either() {
    return leaves.around(
        guards.isEmpty() ? onFloats : new Expr.If(guard(), onFloats, general, general.position()));
  }

  /** An operation must not be put off past an effect, since it may fail. */
  private Versions operation(Expr.Call call) {
    Position at = call.position();
    Expr first = call.arguments().get(0);
    Expr second = call.arguments().get(1);
    Versions left =
        isRoot(first, false, pass) && !pass.hasEffect(second)
            ? operation((Expr.Call) first)
            : leaf(first, false);
    Versions right =
        isRoot(second, false, pass)
            ? operation((Expr.Call) second)
            : leaf(second, call.primitive().equals("##/"));
    return new Versions(
        new Expr.Call(call.operator(), List.of(left.general, right.general), at),
        Expr.primitive(
            GuessNumbers.ARITHMETIC.getOrDefault(call.primitive(), call.primitive()),
            at,
            left.onFloats,
            right.onFloats));
  }

  private Versions leaf(Expr original, boolean isDivisor) {
    Position at = original.position();
    Kind kind = pass.kindOf(original);
    Expr value = pass.rewrite(original);
    Expr atom = pass.isAtom(value) ? value : leaves.hold("operand", value);
    if (pass.isFloat(value)) {
      return new Versions(atom, Expr.primitive(MARK, at, atom));
    }
    if (kind != Kind.INTEGER) {
      if (!(atom instanceof Expr.Get get) || tested.add(get.variable())) {
        guards.add(SpeculateFloats.testOf(atom));
      }
      return new Versions(atom, Expr.primitive(MARK, at, atom));
    }
    if (!atom.isImmediate()) {
      guards.add(not(Expr.primitive("##rib?", at, atom)));
    }
    if (isDivisor) {
      guards.add(not(Expr.primitive(StandardPrimitives.EQV, at, atom, Expr.integer(0, at))));
    }
    return new Versions(atom, Expr.primitive("##integer->float", at, atom));
  }

  private static Expr not(Expr test) {
    return Expr.primitive(
        StandardPrimitives.EQV,
        test.position(),
        test,
        new Expr.Constant(Datum.Special.FALSE, test.position()));
  }
}
