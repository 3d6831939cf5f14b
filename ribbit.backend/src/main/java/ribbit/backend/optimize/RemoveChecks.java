package ribbit.backend.optimize;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.StandardPrimitives;
import ribbit.api.ir.Variable;

/**
 * Removes the checks and tests whose answer is known: from how a variable's value was made, from a
 * test that has led here, or from an earlier check, which does not return if it fails.
 */
final class RemoveChecks {
  /**
   * Beside the tags, a variable may be known as any exact number, or as one of the host's integers.
   */
  private static final int EXACT = -1;

  private static final int SMALL = -2;

  private static final Set<String> MAKING_SMALL = Set.of("##+", "##-", "##*", "##quotient");
  private static final Set<String> ARITHMETIC =
      Set.of("##add", "##subtract", "##multiply", "##divide", "##remainder");
  private static final Set<String> COMPARISONS = Set.of("##=?", "##<?", "##>?", "##<=?", "##>=?");

  private final Usage usage;

  /** Whether an integer that is not a rib may still be too large for the unchecked primitives. */
  private final boolean hostHasBigIntegers;

  /** Whether a number may be inexact, and so equal to another that is not the same. */
  private final boolean hasFloats;

  private final Map<Variable, Integer> types = new HashMap<>();

  /** Each change to {@link #types}, as the code that undoes it. */
  private final Deque<Runnable> trail = new ArrayDeque<>();

  /** The variable that holds the type of each record. */
  private final Map<Variable, Variable> recordTypes = new HashMap<>();

  /** Null unless there is time to look for checks that the library has written out. */
  private final Failing failing;

  private RemoveChecks(Program program, Usage usage, Set<String> features) {
    this.usage = usage;
    this.failing = features.contains(FeatureNames.FASTEST) ? new Failing(program, usage) : null;
    this.hostHasBigIntegers = features.contains("##integer->codes");
    this.hasFloats = features.contains(FeatureNames.MAKES_FLOATS);
  }

  /** A program that calls primitives itself may change the type of a rib, and is left alone. */
  static Program apply(Program program, Set<String> features) {
    if (features.contains(FeatureNames.FOREIGN)) {
      return program;
    }
    Usage usage = new Usage(program);
    RemoveChecks pass = new RemoveChecks(program, usage, features);
    return usage.rewrite(program, pass::rewrite);
  }

  private Expr rewrite(Expr expression) {
    if (expression instanceof Expr.If choice) {
      Expr test = rewrite(choice.test());
      Expr then = locally(choice.then(), () -> assume(test, true));
      Expr otherwise = locally(choice.otherwise(), () -> assume(test, false));
      if (failing != null && (failing.isCalledBy(then) || failing.isCalledBy(otherwise))) {
        assume(test, !failing.isCalledBy(then));
      }
      return new Expr.If(test, then, otherwise, choice.position());
    }
    if (expression instanceof Expr.Lambda) {
      return expression.map(body -> locally(body, () -> {}));
    }
    if (expression instanceof Expr.Let let) {
      List<Expr> values = new ArrayList<>(let.values());
      values.replaceAll(this::rewrite);
      for (int i = 0; i < values.size(); i++) {
        learn(new Expr.Get(let.variables().get(i), let.position()), typeOf(values.get(i)));
      }
      return new Expr.Let(let.variables(), values, rewrite(let.body()), let.position());
    }
    Expr result = expression.map(this::rewrite);
    return result instanceof Expr.Call call && !call.arguments().isEmpty() ? call(call) : result;
  }

  /** Rewrites code that may not run, so that what it shows is forgotten after it. */
  private Expr locally(Expr expression, Runnable assumptions) {
    int mark = trail.size();
    assumptions.run();
    Expr result = rewrite(expression);
    while (trail.size() > mark) {
      trail.pop().run();
    }
    return result;
  }

  private void assume(Expr test, boolean truth) {
    if (test instanceof Expr.If choice) {
      for (boolean taken : List.of(true, false)) {
        Expr other = taken ? choice.otherwise() : choice.then();
        if (other.is(truth ? Datum.Special.FALSE : Datum.Special.TRUE)) {
          assume(choice.test(), taken);
          assume(taken ? choice.then() : choice.otherwise(), truth);
          return;
        }
      }
    } else if (test instanceof Expr.Call call && !call.arguments().isEmpty()) {
      if (truth && call.primitive().equals("##has-tag?")) {
        learn(call.arguments().get(0), Tag.lastOf(call));
      } else if (!truth && call.primitive().equals("##rib?")) {
        learn(call.arguments().get(0), hostHasBigIntegers ? EXACT : SMALL);
      } else if (truth && recordTestedBy(call) != null) {
        Variable record = recordTestedBy(call);
        Variable before = recordTypes.put(record, ((Expr.Get) call.arguments().get(1)).variable());
        trail.push(() -> recordTypes.compute(record, (key, latest) -> before));
      }
    }
  }

  /** Returns the record whose first element, its type, a call compares with a variable; or null. */
  private Variable recordTestedBy(Expr.Call call) {
    if (failing == null
        || !call.primitive().equals(StandardPrimitives.EQV)
        || !(call.arguments().get(call.arguments().size() - 1) instanceof Expr.Get type)
        || !(usage.isFixed(type.variable()) || usage.isOnlyDefined(type.variable(), 1))
        || !(call.arguments().get(0) instanceof Expr.Call element)
        || !element.primitive().endsWith("-ref")
        || !Objects.equals(Tag.lastOf(element), 0)) {
      return null;
    }
    Expr holder = element.arguments().get(0);
    Expr record =
        holder instanceof Expr.Call array && array.primitive().equals(StandardPrimitives.FIELD0)
            ? array.arguments().get(0)
            : holder;
    return record instanceof Expr.Get get && Objects.equals(typeOf(get), Tag.RECORD)
        ? get.variable()
        : null;
  }

  private Expr call(Expr.Call call) {
    String primitive = call.primitive();
    Variable recordType = recordTypes.isEmpty() ? null : recordTypes.get(recordTestedBy(call));
    if (recordType != null && call.arguments().get(1).reads(recordType)) {
      return new Expr.Constant(Datum.Special.TRUE, call.position());
    }
    Expr first = call.arguments().get(0);
    Integer type = typeOf(first);
    if (primitive.equals("##car") || primitive.equals("##cdr")) {
      learn(first, Tag.PAIR);
      return Objects.equals(type, Tag.PAIR)
          ? callOf(primitive.equals("##car") ? "##field0" : "##field1", call)
          : call;
    }
    if (type != null && first.isPure()) {
      Integer tag = primitive.equals("##has-tag?") ? Tag.lastOf(call) : null;
      if ((tag != null || primitive.equals("##rib?")) && type != EXACT) {
        boolean holds = tag == null ? type != SMALL : tag.equals(type);
        return new Expr.Constant(holds ? Datum.Special.TRUE : Datum.Special.FALSE, call.position());
      }
    }
    if (call.arguments().size() != 2
        || !(COMPARISONS.contains(primitive) || ARITHMETIC.contains(primitive))) {
      return call;
    }
    Expr simpler = compare(call, type, typeOf(call.arguments().get(1)));
    for (Expr argument : call.arguments()) {
      if (typeOf(argument) == null && !hasFloats) {
        learn(argument, EXACT);
      }
    }
    return simpler;
  }

  /** An exact number has one form, so it equals a small one only if it is the same. */
  private static Expr compare(Expr.Call call, Integer left, Integer right) {
    if (left == null || right == null || left > EXACT || right > EXACT) {
      return call;
    }
    if (call.primitive().equals("##=?") && (left == SMALL || right == SMALL)) {
      return callOf(StandardPrimitives.EQV, call);
    }
    return call.primitive().equals("##<?") && left == SMALL && right == SMALL
        ? callOf("##<", call)
        : call;
  }

  private Integer typeOf(Expr value) {
    if (value instanceof Expr.Get get) {
      return types.get(get.variable());
    }
    if (value instanceof Expr.Constant constant) {
      return constant.value() instanceof Datum.Int && value.isImmediate() ? SMALL : null;
    }
    if (!(value instanceof Expr.Call call)) {
      return null;
    }
    if (call.primitive().equals(StandardPrimitives.RIB) && call.arguments().size() == 3) {
      return Tag.lastOf(call);
    }
    if (failing != null && call.primitive().equals("##block-length")) {
      return SMALL;
    }
    if (MAKING_SMALL.contains(call.primitive())) {
      return hostHasBigIntegers ? EXACT : SMALL;
    }
    return ARITHMETIC.contains(call.primitive())
            && (!hasFloats || call.arguments().stream().allMatch(this::isExact))
        ? EXACT
        : null;
  }

  private boolean isExact(Expr value) {
    Integer type = typeOf(value);
    return type != null && type <= EXACT;
  }

  private void learn(Expr value, Integer type) {
    if (type != null
        && value instanceof Expr.Get get
        && get.variable() instanceof Local local
        && usage.isFixed(local)) {
      Integer before = types.put(local, type);
      trail.push(() -> types.compute(local, (key, latest) -> before));
    }
  }

  private static Expr callOf(String primitive, Expr.Call original) {
    return Expr.call(
        new Global(primitive, Global.Kind.PRIMITIVE),
        original.position(),
        original.arguments().toArray(Expr[]::new));
  }
}
