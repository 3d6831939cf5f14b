package ribbit.backend.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.Position;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;

/**
 * A procedure that may be used before its definition starts with a marker for its value, and so is
 * not known. This moves the marker to a variable of its own, which the definition sets to false.
 */
final class FlagEarlyProcedures {
  private final Map<Variable, Global> flags = new HashMap<>();

  private FlagEarlyProcedures() {}

  static Program apply(Program program) {
    Usage usage = new Usage(program);
    FlagEarlyProcedures pass = new FlagEarlyProcedures();
    Set<Variable> marked = new HashSet<>();
    for (Expr form : program.forms()) {
      if (form instanceof Expr.Define define && usage.isOnlyDefined(define.variable(), 2)) {
        if (isMarker(define)) {
          marked.add(define.variable());
        } else if (define.value() instanceof Expr.Lambda && marked.contains(define.variable())) {
          pass.flags.put(define.variable(), new Global("is-undefined", Global.Kind.PROGRAM));
        }
      }
    }
    List<Expr> forms = new ArrayList<>();
    program.forms().forEach(form -> pass.add(form, forms));
    return program.withForms(forms);
  }

  private static boolean isMarker(Expr.Define define) {
    return LibraryCalls.calls(define.value(), "unbound-marker");
  }

  private void add(Expr form, List<Expr> forms) {
    Position at = form.position();
    if (!(form instanceof Expr.Define define && flags.containsKey(define.variable()))) {
      forms.add(flags.isEmpty() ? form : rewrite(form));
    } else if (isMarker(define)) {
      forms.add(new Expr.Define(flags.get(define.variable()), define.value(), at));
    } else {
      forms.add(rewrite(form));
      forms.add(
          new Expr.Assign(
              flags.get(define.variable()), new Expr.Constant(Datum.Special.FALSE, at), at));
    }
  }

  private Expr rewrite(Expr expression) {
    Position at = expression.position();
    if (expression instanceof Expr.Call call
        && call.operator() instanceof Expr.Call read
        && isChecked(read)) {
      // The check moves out of the operator, which is then a plain variable.
      List<Expr> arguments = call.arguments().stream().map(this::rewrite).toList();
      return Expr.sequence(
          List.of(check(read), new Expr.Call(read.arguments().get(0), arguments, at)), at);
    }
    return expression instanceof Expr.Call read && isChecked(read)
        ? Expr.sequence(List.of(check(read), read.arguments().get(0)), at)
        : expression.map(this::rewrite);
  }

  private boolean isChecked(Expr.Call read) {
    return LibraryCalls.calls(read, "initialised")
        && read.arguments().get(0) instanceof Expr.Get get
        && flags.containsKey(get.variable());
  }

  private Expr check(Expr.Call read) {
    Position at = read.position();
    Expr flag = new Expr.Get(flags.get(((Expr.Get) read.arguments().get(0)).variable()), at);
    return new Expr.If(
        flag,
        new Expr.Call(read.operator(), List.of(flag), at),
        new Expr.Constant(Datum.Special.FALSE, at),
        at);
  }
}
