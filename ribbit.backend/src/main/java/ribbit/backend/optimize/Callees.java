package ribbit.backend.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import ribbit.api.Position;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;

/**
 * Runs {@link Inline} over a program. A global procedure goes through when it is first called, so
 * that its callers copy the result. One with a rest parameter gets a variant for each count of
 * arguments with which it then needs no list.
 */
final class Callees {
  /** A long chain of calls would otherwise nest as deeply as it is long. */
  private static final int MOST_UNDER_WAY = 64;

  private static final int MOST_SPREAD = 8;
  private static final int LARGEST_VARIED = 400;

  private record Variant(Global procedure, int count) {}

  final Facts facts;
  final Failing failing;
  private final Usage usage;
  private final Set<Variable> begun = new HashSet<>();
  private final Map<Variant, Optional<Global>> variants = new HashMap<>();
  private final Map<Variable, List<Expr>> variantForms = new HashMap<>();
  private final IdentityHashMap<Expr.Lambda, Integer> costs = new IdentityHashMap<>();
  private final IdentityHashMap<Expr.Lambda, Boolean> recursive = new IdentityHashMap<>();
  private int underWay;

  private Callees(Program program, boolean trustsRibs) {
    this.usage = new Usage(program);
    this.facts = new Facts(program, usage, trustsRibs);
    this.failing = new Failing(program, usage);
  }

  /** Only the forms that are {@code wanted} change, and the procedures that they call. */
  static Program inline(Program program, Predicate<Expr> wanted, boolean trustsRibs) {
    Callees pass = new Callees(program, trustsRibs);
    List<Expr> done =
        program
            .map(
                form ->
                    wanted.test(form) && !pass.failing.isDefinedBy(form)
                        ? pass.rewrite(form)
                        : form)
            .forms();
    List<Expr> forms = new ArrayList<>();
    for (Expr form : done) {
      if (form instanceof Expr.Define define) {
        Expr.Lambda copy = pass.facts.procedureIn(define.variable());
        forms.add(copy == null ? form : new Expr.Define(define.variable(), copy, form.position()));
        forms.addAll(pass.variantForms.getOrDefault(define.variable(), List.of()));
      } else {
        forms.add(form);
      }
    }
    return program.withForms(forms);
  }

  private Expr rewrite(Expr form) {
    return form instanceof Expr.Define define
            && !define.isFallback()
            && procedureIn(define.variable()) != null
        ? form
        : new Inline(this, form).evaluate(form, new HashMap<>());
  }

  /** Returns the procedure that a variable surely holds, if that is ready to be copied, or null. */
  Expr.Lambda procedureIn(Variable variable) {
    if (variable instanceof Global global
        && usage.definitionOf(global) instanceof Expr.Lambda lambda
        && underWay < MOST_UNDER_WAY
        && begun.add(global)) {
      facts.learn(global, evaluate(lambda), 0);
    }
    Expr.Lambda ready = facts.procedureIn(variable);
    return ready == null
            && variable instanceof Global global
            && usage.definitionOf(global) instanceof Expr.Lambda lambda
            && lambda.hasRest()
        ? lambda
        : ready;
  }

  private Expr.Lambda evaluate(Expr.Lambda lambda) {
    underWay++;
    Expr copy = new Inline(this, lambda).evaluate(lambda, new HashMap<>());
    underWay--;
    return (Expr.Lambda) copy;
  }

  /** Returns the number or character that a global always holds, or else the reading of it. */
  Expr valueOf(Expr.Get read) {
    return read.variable() instanceof Global global
            && usage.definitionOf(global) instanceof Expr.Constant constant
            && ((constant.value() instanceof Datum.Int && constant.isImmediate())
                || constant.value() instanceof Datum.Char
                || Tag.isFloat(constant.value()))
        ? constant
        : read;
  }

  int costOf(Expr.Lambda procedure) {
    return costs.computeIfAbsent(procedure, key -> failing.costOf(key.body()));
  }

  boolean isRecursive(Variable name, Expr.Lambda procedure) {
    return recursive.computeIfAbsent(procedure, key -> key.mentionsAny(Set.of(name)));
  }

  /** Returns null if the procedure would make its list even so. */
  Global variantOf(Global procedure, int count) {
    Variant key = new Variant(procedure, count);
    if (!variants.containsKey(key)) {
      variants.put(key, Optional.empty());
      if (usage.definitionOf(procedure) instanceof Expr.Lambda original
          && count - original.arity().least() <= MOST_SPREAD
          && costOf(original) <= LARGEST_VARIED
          && underWay < MOST_UNDER_WAY) {
        Global variant = new Global(procedure.name(), procedure.kind());
        variants.put(key, Optional.of(variant));
        Expr.Lambda copy = evaluate(withCount(original, count));
        facts.learnVariant(variant, copy);
        variantForms
            .computeIfAbsent(procedure, none -> new ArrayList<>())
            .add(new Expr.Define(variant, copy, original.position()));
        if (costOf(original) > InlineCalls.SMALL && makesListFirst(copy.body())) {
          variants.put(key, Optional.empty());
        }
      }
    }
    return variants.get(key).orElse(null);
  }

  private static boolean makesListFirst(Expr body) {
    return body instanceof Expr.Let let && Tag.isMadeBy(let.values().get(0), Tag.PAIR);
  }

  /** Returns a procedure that takes just so many arguments, and makes the list of the last ones. */
  static Expr.Lambda withCount(Expr.Lambda original, int count) {
    Position at = original.position();
    int required = original.parameters().size() - 1;
    List<Local> parameters = new ArrayList<>(original.parameters().subList(0, required));
    List<Expr> others = new ArrayList<>();
    while (parameters.size() < count) {
      Local other = new Local("argument");
      parameters.add(other);
      others.add(new Expr.Get(other, at));
    }
    Expr body =
        new Expr.Let(
            List.of(original.parameters().get(required)),
            List.of(Facts.listOf(others, at)),
            original.body(),
            at);
    return new Expr.Lambda(parameters, false, Arity.exactly(count), body, at);
  }
}
