package ribbit.backend.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ribbit.api.Position;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Local;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;

/**
 * Makes a loop a global procedure, which takes what it captured as more arguments. On the RVM,
 * entering it then needs no closure, which would have the machine turn its stack into ribs.
 */
final class LiftLoops {
  /** Each captured variable costs a push on every turn. */
  private static final int MOST_CAPTURED = 5;

  private final Usage usage;
  private final OnlyCalled known;
  private final List<Expr> lifted = new ArrayList<>();

  private LiftLoops(Program program) {
    this.usage = new Usage(program);
    this.known = new OnlyCalled(program, usage);
  }

  static Program apply(Program program) {
    LiftLoops pass = new LiftLoops(program);
    Program rest =
        pass.usage.rewrite(
            program,
            form ->
                pass.rewrite(
                    form, form instanceof Expr.Define define ? define.variable().name() : "loop"));
    pass.lifted.addAll(rest.forms());
    return program.withForms(pass.lifted);
  }

  private Expr rewrite(Expr expression, String owner) {
    if (expression instanceof Expr.Letrec letrec
        && letrec.variables().size() == 1
        && letrec.body() instanceof Expr.Sequence sequence
        && sequence.steps().get(0) instanceof Expr.Define define
        && define.variable() == letrec.variables().get(0)
        && define.value() instanceof Expr.Lambda lambda
        && known.procedures().containsKey(define.variable())) {
      List<Local> captured = new ArrayList<>(Captures.in(lambda));
      captured.remove(letrec.variables().get(0));
      if (captured.size() <= MOST_CAPTURED && captured.stream().allMatch(usage::isFixed)) {
        Global global = new Global(owner, Global.Kind.LIBRARY);
        Expr redirected = redirect(sequence, define.variable(), global, captured);
        List<Expr> steps = redirected.children();
        lift(global, (Expr.Lambda) ((Expr.Define) steps.get(0)).value(), captured);
        return rewrite(Expr.sequence(steps.subList(1, steps.size()), letrec.position()), owner);
      }
    }
    return expression.map(part -> rewrite(part, owner));
  }

  private void lift(Global global, Expr.Lambda lambda, List<Local> captured) {
    List<Local> parameters = new ArrayList<>(lambda.parameters());
    Map<Variable, Local> copies = new HashMap<>();
    for (Local variable : captured) {
      parameters.add(copies.computeIfAbsent(variable, key -> new Local(key.name())));
    }
    Expr body = rewrite(rename(lambda.body(), copies), global.name());
    Position position = lambda.position();
    lifted.add(
        new Expr.Define(
            global,
            new Expr.Lambda(parameters, false, Arity.exactly(parameters.size()), body, position),
            position));
  }

  private static Expr redirect(Expr original, Variable loop, Global global, List<Local> captured) {
    Expr expression = original.map(part -> redirect(part, loop, global, captured));
    if (expression instanceof Expr.Call call && call.operator().reads(loop)) {
      List<Expr> arguments = new ArrayList<>(call.arguments());
      captured.forEach(variable -> arguments.add(new Expr.Get(variable, call.position())));
      return Expr.call(global, call.position(), arguments.toArray(Expr[]::new));
    }
    return expression;
  }

  private static Expr rename(Expr expression, Map<Variable, Local> copies) {
    return expression instanceof Expr.Get get && copies.containsKey(get.variable())
        ? new Expr.Get(copies.get(get.variable()), get.position())
        : expression.map(part -> rename(part, copies));
  }
}
