package ribbit.backend.lower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Program;
import ribbit.api.ir.Variable;
import ribbit.backend.optimize.Usage;

/**
 * The orders in which a program's procedures can be defined. They all mean the same, but a
 * compressor does better when like code stands together.
 */
public enum OrderDefinitions {
  AS_WRITTEN,

  /** Procedures come before all other forms. */
  PROCEDURES_FIRST,

  /** Likewise, and those that eval can name come after the others. */
  NAMELESS_FIRST,

  /** Likewise, with the named ones in the order of their names. */
  BY_NAME;

  /** Returns the program in this order. */
  public Program apply(Program program, Set<String> features) {
    if (this == AS_WRITTEN) {
      return program;
    }
    Usage usage = new Usage(program);
    Map<Variable, String> names = new HashMap<>();
    program.exports().forEach((name, global) -> names.put(global, name));
    // To the checked library, a named variable that has a value from the start is a standard one.
    boolean movesNamed = !features.contains(FeatureNames.CHECKED);
    boolean movesStandard = features.contains(FeatureNames.SMALLEST);
    List<Expr.Define> procedures = new ArrayList<>();
    List<Expr> others = new ArrayList<>();
    for (Expr form : program.forms()) {
      if (form instanceof Expr.Define define
          && define.value() instanceof Expr.Lambda
          && ((movesStandard && isStandard(define, program))
              || (usage.isDefinedOnce(define.variable())
                  && (movesNamed || !names.containsKey(define.variable()))))) {
        procedures.add(define);
      } else {
        others.add(form);
      }
    }
    if (this != PROCEDURES_FIRST) {
      procedures.sort(
          Comparator.comparing(
              define -> {
                String name = names.getOrDefault(define.variable(), "");
                return this == BY_NAME || name.isEmpty() ? name : "named";
              }));
    }
    others.addAll(0, procedures);
    return program.withForms(others);
  }

  /** Says whether this gives eval its own copy of a library's variable, before all other stores. */
  private static boolean isStandard(Expr.Define define, Program program) {
    return program.isFromLibrary(define)
        && ((Global) define.variable()).kind() == Global.Kind.PROGRAM;
  }
}
