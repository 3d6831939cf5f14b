package ribbit.backend.optimize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import ribbit.api.Position;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.StandardPrimitives;
import ribbit.api.ir.Variable;

/** Decides what becomes of each call in one form, once {@link Inline} has done its operands. */
final class InlineCalls {
  /** A body that costs at most this is copied to every call. */
  static final int SMALL = 36;

  /** One up to this is tried where the arguments may make it small. */
  private static final int WORTH_TRYING = 160;

  /** One up to this is copied for a procedure that it calls. */
  private static final int WORTH_A_PROCEDURE = 100;

  private static final int MOST_NESTED = 12;
  private static final int LEAST_GROWTH = 600;

  private final Inline inline;
  private final Callees callees;
  private final Facts facts;

  /** How much more may be copied into this form, or be tried. */
  private int growth;

  private int effort;
  private int nesting;

  InlineCalls(Inline inline, int size) {
    this.inline = inline;
    this.callees = inline.callees;
    this.facts = inline.facts;
    this.growth = LEAST_GROWTH + size;
    this.effort = 10 * growth;
  }

  Expr call(Expr operator, List<Expr> arguments, Position at) {
    Expr.Call call = new Expr.Call(operator, arguments, at);
    if (!call.primitive().isEmpty()) {
      return primitive(call);
    }
    if (operator instanceof Expr.Get get
        && inline.isInProcedure()
        && nesting < MOST_NESTED
        && effort > 0
        && !callees.failing.isCalledBy(call)) {
      Expr.Lambda callee = callees.procedureIn(get.variable());
      if (callee != null && callee.arity().accepts(arguments.size())) {
        Expr better =
            callee.hasRest() ? spread(get, callee, call) : known(get.variable(), callee, call);
        if (better != null) {
          return better;
        }
      }
    }
    return kept(call);
  }

  /** A report of an error changes nothing that the program will see. */
  private Expr kept(Expr.Call call) {
    if (!callees.failing.isCalledBy(call)) {
      call.arguments().forEach(facts::escape);
    }
    return call;
  }

  private Expr primitive(Expr.Call call) {
    List<Expr> arguments = call.arguments();
    if (call.primitive().equals(StandardPrimitives.APPLY) && arguments.size() == 2) {
      Prefix prefix = new Prefix();
      List<Expr> atoms = atoms(arguments, prefix);
      List<Expr> items = facts.itemsOf(atoms.get(1));
      return prefix.around(
          items == null
              ? kept(new Expr.Call(call.operator(), atoms, call.position()))
              : call(atoms.get(0), items, call.position()));
    }
    Expr folded = facts.fold(call);
    if (folded instanceof Expr.Call left
        && Tag.madeBy(left) == null
        && !LibraryCalls.onlyComputes(left.primitive())) {
      left.arguments().forEach(facts::escape);
    }
    return folded;
  }

  private List<Expr> atoms(List<Expr> arguments, Prefix prefix) {
    return arguments.stream().map(argument -> inline.atom("argument", argument, prefix)).toList();
  }

  /** Calls a version of the procedure that takes just so many arguments. */
  private Expr spread(Expr.Get operator, Expr.Lambda callee, Expr.Call call) {
    if (operator.variable() instanceof Global global) {
      Global variant = callees.variantOf(global, call.arguments().size());
      return variant == null
          ? null
          : call(new Expr.Get(variant, operator.position()), call.arguments(), call.position());
    }
    return callees.costOf(callee) > WORTH_TRYING
        ? null
        : known(operator.variable(), Callees.withCount(callee, call.arguments().size()), call);
  }

  private Expr known(Variable name, Expr.Lambda callee, Expr.Call call) {
    if (facts.takeOneCall(name)) {
      return copy(callee, call.arguments());
    }
    int cost = callees.costOf(callee);
    if (cost > WORTH_TRYING || (cost > growth && cost > Optimizer.FREE_TO_INLINE)) {
      return null;
    }
    boolean isRecursive = callees.isRecursive(name, callee);
    boolean getsLambda = call.arguments().stream().anyMatch(Expr.Lambda.class::isInstance);
    if (!isRecursive && cost <= SMALL && !getsLambda) {
      return charged(copy(callee, call.arguments()));
    }
    if ((isRecursive && name instanceof Local)
        || call.arguments().stream().noneMatch(this::mayBeKnown)) {
      return null;
    }
    Prefix prefix = new Prefix();
    List<Expr> atoms = atoms(call.arguments(), prefix);
    List<Variable> called = calledParameters(callee, atoms);
    for (int i = 0; i < atoms.size(); i++) {
      if (call.arguments().get(i) instanceof Expr.Lambda
          && Collections.frequency(called, callee.parameters().get(i)) == 1) {
        facts.expectOneCall(((Expr.Get) atoms.get(i)).variable());
      }
    }
    Expr better =
        isRecursive
            ? recursive(name, callee, atoms, called)
            : cost <= (called.isEmpty() ? SMALL : WORTH_A_PROCEDURE)
                ? copy(callee, atoms)
                : tried(callee, atoms);
    return prefix.around(
        better == null
            ? kept(new Expr.Call(call.operator(), atoms, call.position()))
            : charged(better));
  }

  private boolean mayBeKnown(Expr argument) {
    return argument instanceof Expr.Constant
        || argument instanceof Expr.Lambda
        || facts.tagOf(argument) != null
        || Tag.madeBy(argument) != null;
  }

  private Expr tried(Expr.Lambda callee, List<Expr> atoms) {
    int before = growth;
    Expr trial = copy(callee, atoms);
    growth = before;
    return callees.failing.costOf(trial) <= SMALL + 4 * atoms.size() ? trial : null;
  }

  /** Follows a recursion down a known list, or gives a known procedure a loop of its own. */
  private Expr recursive(
      Variable name, Expr.Lambda callee, List<Expr> atoms, List<Variable> called) {
    int before = growth;
    for (int i = 0; i < atoms.size(); i++) {
      if (facts.itemsOf(atoms.get(i)) != null
          && callee.body() instanceof Expr.If first
          && first.test().mentionsAny(Set.of(callee.parameters().get(i)))) {
        Expr trial = copy(callee, atoms);
        growth = before;
        if (!trial.mentionsAny(Set.of(name))
            && callees.failing.costOf(trial) <= WORTH_A_PROCEDURE) {
          return trial;
        }
        break;
      }
    }
    Expr.Lambda own =
        callees.costOf(callee) <= WORTH_A_PROCEDURE
            ? OwnLoops.of(name, callee, Set.copyOf(called), facts)
            : null;
    return own == null ? null : copy(own, atoms);
  }

  /** Returns the parameters that get known procedures, once for each place that calls them. */
  private List<Variable> calledParameters(Expr.Lambda callee, List<Expr> atoms) {
    List<Variable> called = new ArrayList<>();
    callee.walk(
        part -> {
          if (part instanceof Expr.Call call
              && call.children().get(call.primitive().equals(StandardPrimitives.APPLY) ? 1 : 0)
                  instanceof Expr.Get get
              && get.variable() instanceof Local local) {
            int index = callee.parameters().indexOf(local);
            if (index >= 0 && Objects.equals(facts.tagOf(atoms.get(index)), Tag.PROCEDURE)) {
              called.add(local);
            }
          }
        });
    return called;
  }

  private Expr copy(Expr.Lambda callee, List<Expr> arguments) {
    effort -= callees.costOf(callee);
    nesting++;
    Expr body =
        inline.bind(
            callee.parameters(),
            arguments,
            UnaryOperator.identity(),
            callee.body(),
            new HashMap<>());
    nesting--;
    return body;
  }

  private Expr charged(Expr copy) {
    growth -= nesting == 0 ? Math.min(callees.failing.costOf(copy), WORTH_A_PROCEDURE) : 0;
    return copy;
  }
}
