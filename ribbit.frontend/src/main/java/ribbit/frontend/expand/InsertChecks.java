package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;

/**
 * Adds the checks that the checked library cannot make by itself: of variables that may have no
 * value yet, and of argument counts.
 */
final class InsertChecks {
  private final Program program;
  private final Unit unit;
  private final KnownProcedures known;
  private final Set<Variable> early = new HashSet<>();

  private InsertChecks(Program program, Unit unit) {
    this.program = program;
    this.unit = unit;
    this.known = new KnownProcedures(program, unit.primitives);
  }

  static Program apply(Program program, Unit unit) {
    InsertChecks pass = new InsertChecks(program, unit);
    Set<Variable> unset =
        EarlyReads.in(
            program.forms(),
            variable -> variable instanceof Global global && global.kind() == Global.Kind.PROGRAM,
            unit.mentionsEval());
    pass.early.addAll(unset);

    List<Expr> forms = new ArrayList<>();
    for (Expr form : program.forms()) {
      // The library's own effects come first, since they make every symbol unbound.
      if (unit.isOwn(program, form) && unset != null) {
        pass.start(unset, form.position(), forms);
        unset = null;
      }
      forms.add(pass.rewrite(form, ""));
    }
    return program.withForms(forms);
  }

  private void start(Set<Variable> unset, Position position, List<Expr> forms) {
    for (Variable variable : unset) {
      forms.add(new Expr.Define(variable, marker(variable, position), position));
    }
  }

  /** {@code name} is the variable that the expression is about to be given to, or "". */
  private Expr rewrite(Expr expression, String name) {
    Position position = expression.position();
    if (expression instanceof Expr.Define define) {
      return define.map(value -> rewrite(value, define.variable().name()));
    }
    if (expression instanceof Expr.Lambda lambda
        && lambda.hasRest()
        && lambda.arity().most() != Arity.UNLIMITED) {
      return lambda.map(
          body -> Expr.sequence(List.of(optionalCount(lambda, name), rewrite(body, "")), position));
    }
    if (!program.isFromLibrary(expression)) {
      if (expression instanceof Expr.Get get && early.contains(get.variable())) {
        return Expr.call(unit.library("initialised"), position, get);
      }
      if (expression instanceof Expr.Assign assign && early.contains(assign.variable())) {
        Expr before = rewrite(new Expr.Get(assign.variable(), position), "");
        return Expr.sequence(List.of(before, assign.map(value -> rewrite(value, ""))), position);
      }
      if (expression instanceof Expr.Letrec letrec) {
        return letrec(letrec);
      }
      if (expression instanceof Expr.Call call) {
        return call(call);
      }
    }
    return expression.map(child -> rewrite(child, ""));
  }

  private Expr letrec(Expr.Letrec letrec) {
    Set<Variable> own = new HashSet<>(letrec.variables());
    // Nothing after the last definition is early, unless an earlier step has made it so.
    List<Expr> steps =
        letrec.body() instanceof Expr.Sequence sequence ? sequence.steps() : List.of();
    int end = steps.size();
    while (end > 0 && !(steps.get(end - 1) instanceof Expr.Define)) {
      end--;
    }
    List<Expr> checked = new ArrayList<>();
    for (Variable variable : EarlyReads.in(steps.subList(0, end), own::contains, false)) {
      early.add(variable);
      checked.add(
          new Expr.Assign(variable, marker(variable, letrec.position()), letrec.position()));
    }
    checked.add(rewrite(letrec.body(), ""));
    return letrec.map(body -> Expr.sequence(checked, letrec.position()));
  }

  private Expr call(Expr.Call original) {
    Position position = original.position();
    Expr.Call call = (Expr.Call) original.map(child -> rewrite(child, ""));
    Arity arity = isRedefinable(original.operator()) ? null : known.arityOf(original.operator());
    int count = call.arguments().size();
    if (arity != null && !arity.accepts(count)) {
      Expr who =
          symbol(
              original.operator() instanceof Expr.Get get ? get.variable().name() : "", position);
      int bound = count < arity.least() ? arity.least() : arity.most();
      List<Expr> steps = new ArrayList<>(call.children());
      steps.add(
          Expr.call(
              unit.library("wrong-count"),
              position,
              who,
              number(bound, position),
              truth(arity.least() == arity.most(), position),
              number(count, position)));
      return Expr.sequence(steps, position);
    }
    if (!call.primitive().isEmpty()) {
      return call;
    }
    Expr use = new Expr.UseFeature(List.of(FeatureNames.UNKNOWN_CALLS), position);
    return arity == null ? Expr.sequence(List.of(use, call), position) : call;
  }

  private boolean isRedefinable(Expr operator) {
    return operator instanceof Expr.Get get
        && get.variable() instanceof Global global
        && global.kind() == Global.Kind.PROGRAM
        && program.exports().containsKey(global.name());
  }

  private Expr optionalCount(Expr.Lambda lambda, String name) {
    Position position = lambda.position();
    Expr options = new Expr.Get(lambda.parameters().get(lambda.parameters().size() - 1), position);
    return Expr.call(
        unit.library("check-optional-count"),
        position,
        symbol(name, position),
        number(lambda.arity().least(), position),
        number(lambda.arity().most(), position),
        options);
  }

  private Expr marker(Variable variable, Position position) {
    boolean isDeclared = !(variable instanceof Global global) || unit.globals.isBound(global);
    return Expr.call(
        unit.library("unbound-marker"),
        position,
        symbol(variable.name(), position),
        truth(isDeclared, position));
  }

  private static Expr symbol(String name, Position position) {
    return new Expr.Constant(new Datum.Symbol(name.isEmpty() ? "#<procedure>" : name), position);
  }

  private static Expr number(int value, Position position) {
    return new Expr.Constant(Datum.of(value), position);
  }

  private static Expr truth(boolean value, Position position) {
    return new Expr.Constant(value ? Datum.Special.TRUE : Datum.Special.FALSE, position);
  }
}
