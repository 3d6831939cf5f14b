package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import ribbit.api.Diagnostic;
import ribbit.api.Position;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Arity;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;
import ribbit.api.text.Spelling;

/** Finds unbound variables, and calls of known procedures with the wrong number of arguments. */
final class FindMistakes {
  private static final int MOST_OF_A_KIND = 20;

  private final Program program;
  private final Globals globals;
  private final LibraryFinder finder;
  private final Set<String> features;

  private final KnownProcedures known;

  private final Set<Variable> unbound = new HashSet<>();
  private final List<Diagnostic> found = new ArrayList<>();
  private int wrongCalls;

  private FindMistakes(Program program, Unit unit, Set<String> features) {
    this.program = program;
    this.globals = unit.globals;
    this.finder = unit.finder;
    this.features = features;
    this.known = new KnownProcedures(program, unit.primitives);
  }

  static List<Diagnostic> in(Program program, Unit unit, Set<String> features) {
    FindMistakes finder = new FindMistakes(program, unit, features);
    program.forms().forEach(finder::check);
    return finder.found;
  }

  private void check(Expr expression) {
    if (expression instanceof Expr.IfFeature choice) {
      check(choice.condition().holds(features) ? choice.then() : choice.otherwise());
      return;
    }
    if (expression instanceof Expr.Get get) {
      checkBound(get.variable(), get.position());
    } else if (expression instanceof Expr.Assign assign) {
      checkBound(assign.variable(), assign.position());
    } else if (expression instanceof Expr.Call call) {
      checkCall(call);
    }
    for (Expr child : expression.children()) {
      check(child);
    }
  }

  private void checkBound(Variable variable, Position position) {
    if (!(variable instanceof Global global)
        || globals.isBound(global)
        || unbound.size() == MOST_OF_A_KIND
        || !unbound.add(global)) {
      return;
    }
    String name = global.name();
    if (globals.hasBecomeMacro(global)) {
      found.add(
          Diagnostic.error(position, "the macro `" + name + "` is used before its definition"));
      return;
    }
    Optional<String> missingImport = finder.missingImport(global);
    boolean mayLoadIt = features.contains(FeatureNames.EVAL) && !globals.needsImports(global);
    if (missingImport.isPresent() && !mayLoadIt && !features.contains(FeatureNames.ALLOW_UNBOUND)) {
      found.add(Diagnostic.error(position, missingImport.get()));
      return;
    }
    String message =
        "unbound variable `"
            + name
            + "`"
            + Spelling.suggestion(name, globals.alternativesTo(global));
    boolean isAllowed =
        features.contains(FeatureNames.ALLOW_UNBOUND)
            || (features.contains(FeatureNames.EVAL) && program.exports().get(name) == global);
    found.add(
        isAllowed ? Diagnostic.warning(position, message) : Diagnostic.error(position, message));
  }

  private void checkCall(Expr.Call call) {
    Arity arity = known.arityOf(call.operator());
    int count = call.arguments().size();
    if (arity != null && !arity.accepts(count) && wrongCalls++ < MOST_OF_A_KIND) {
      String name =
          call.operator() instanceof Expr.Get get
              ? "`" + get.variable().name() + "`"
              : "this procedure";
      found.add(
          Diagnostic.warning(
              call.position(), name + " takes " + arity + ", but is given " + count));
    }
  }
}
