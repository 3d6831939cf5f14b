package ribbit.backend.lower;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;
import ribbit.backend.optimize.Usage;

/**
 * Keeps the names of the globals that the user's code may call wrongly at run time, so that the
 * checked library can find them in the table of symbols. With eval, they have their names already.
 */
public final class NameProcedures {
  private final Usage usage;
  private final Predicate<Expr.Get> isUsers;
  private final Map<String, Global> names = new LinkedHashMap<>();

  private NameProcedures(Program program, Predicate<Expr.Get> isUsers) {
    this.usage = new Usage(program);
    this.isUsers = isUsers;
    program.forms().forEach(this::visit);
  }

  /**
   * Returns the program with those names as its exports.
   *
   * @param unoptimised the same program, before its own code was mixed with the library's
   */
  public static Program apply(Program program, Program unoptimised, Set<String> features) {
    if (!features.contains(FeatureNames.UNKNOWN_CALLS) || features.contains(FeatureNames.EVAL)) {
      return program;
    }
    Map<String, Global> mentioned =
        new NameProcedures(unoptimised, get -> !program.isFromLibrary(get)).names;
    // A global that the optimiser has made had no name to the user.
    Set<Variable> original = new HashSet<>();
    unoptimised.forms().stream()
        .filter(Expr.Define.class::isInstance)
        .forEach(form -> original.add(((Expr.Define) form).variable()));
    Predicate<Expr.Get> isUsers =
        get ->
            original.contains(get.variable())
                && (!program.isFromLibrary(get)
                    || mentioned.get(get.variable().name()) == get.variable());
    return program.withExports(new NameProcedures(program, isUsers).names);
  }

  private void visit(Expr expression) {
    List<Expr> children = expression.children();
    if (expression instanceof Expr.Get get
        && get.variable() instanceof Global global
        && !global.isPrimitive()
        && isUsers.test(get)) {
      names.putIfAbsent(global.name(), global);
    } else if (expression instanceof Expr.Call call
        && call.operator() instanceof Expr.Get get
        && get.variable() instanceof Global global
        && (usage.definitionOf(global) instanceof Expr.Lambda lambda
            ? lambda.arity().accepts(call.arguments().size())
            : global.kind() != Global.Kind.PROGRAM)) {
      children = call.arguments();
    }
    children.forEach(this::visit);
  }
}
