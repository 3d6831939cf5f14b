package ribbit.backend.optimize;

import java.util.Set;
import java.util.stream.IntStream;
import ribbit.api.Position;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;

/**
 * Where a procedure calls itself more than once, most of those calls end at its first test. This
 * makes that test before the call, if it and its answer are short.
 */
final class PeelBaseCases {
  private static final int LONGEST = 10;
  private static final int MOST_CALLS = 8;

  private final Usage usage;
  private final Failing failing;

  private PeelBaseCases(Program program) {
    this.usage = new Usage(program);
    this.failing = new Failing(program, usage);
  }

  static Program apply(Program program) {
    PeelBaseCases pass = new PeelBaseCases(program);
    return program.map(form -> program.isFromLibrary(form) ? form : pass.rewrite(form));
  }

  private Expr rewrite(Expr original) {
    Expr expression = original.map(this::rewrite);
    if (!(expression instanceof Expr.Define define
        && define.value() instanceof Expr.Lambda lambda
        && lambda.body() instanceof Expr.If first
        && !lambda.hasRest()
        && usage.isDefinedOnce(define.variable())
        && lambda.parameters().stream().allMatch(usage::isFixed))) {
      return expression;
    }
    Position at = first.position();
    Expr again =
        new Expr.Call(
            new Expr.Get(define.variable(), at),
            lambda.parameters().stream()
                .<Expr>map(parameter -> new Expr.Get(parameter, at))
                .toList(),
            at);
    boolean endsIfTrue = onlyComputes(first.then());
    Expr base = endsIfTrue ? first.then() : first.otherwise();
    if (!onlyComputes(first.test())
        || !onlyComputes(base)
        || failing.costOf(first.test()) + failing.costOf(base) > LONGEST
        || callsOnOnePath(first, define.variable()) < 2
        || usage.reads(define.variable()) > MOST_CALLS) {
      return expression;
    }
    Expr peeled =
        new Expr.If(first.test(), endsIfTrue ? base : again, endsIfTrue ? again : base, at);
    Expr.Lambda wrapper = (Expr.Lambda) lambda.map(body -> peeled);
    return define.map(value -> lambda.map(body -> replace(body, true, define.variable(), wrapper)));
  }

  private static boolean onlyComputes(Expr expression) {
    return expression instanceof Expr.Constant
        || expression instanceof Expr.Get
        || ((expression instanceof Expr.If
                || (expression instanceof Expr.Call call
                    && LibraryCalls.onlyComputes(call.primitive())))
            && expression.children().stream().allMatch(PeelBaseCases::onlyComputes));
  }

  private static int callsOnOnePath(Expr expression, Variable procedure) {
    if (expression instanceof Expr.If choice) {
      return callsOnOnePath(choice.test(), procedure)
          + Math.max(
              callsOnOnePath(choice.then(), procedure),
              callsOnOnePath(choice.otherwise(), procedure));
    }
    return expression.reads(procedure)
        ? 1
        : expression.children().stream().mapToInt(part -> callsOnOnePath(part, procedure)).sum();
  }

  /** A call in tail position is a jump already. */
  private Expr replace(Expr original, boolean isTail, Variable procedure, Expr.Lambda wrapper) {
    int[] left = {original.children().size()};
    int tails =
        original instanceof Expr.If
            ? 2
            : original instanceof Expr.Call || original instanceof Expr.Store ? 0 : 1;
    Expr expression =
        original.map(part -> replace(part, --left[0] < tails && isTail, procedure, wrapper));
    return !isTail
            && expression instanceof Expr.Call call
            && call.operator().reads(procedure)
            && call.arguments().size() == wrapper.parameters().size()
            && changesTest(call, wrapper)
        ? new PartialEvaluator(usage).apply(wrapper, call.arguments())
        : expression;
  }

  private static boolean changesTest(Expr.Call call, Expr.Lambda wrapper) {
    Expr test = ((Expr.If) wrapper.body()).test();
    return IntStream.range(0, call.arguments().size())
        .anyMatch(
            i ->
                test.mentionsAny(Set.of(wrapper.parameters().get(i)))
                    && !call.arguments().get(i).reads(wrapper.parameters().get(i)));
  }
}
