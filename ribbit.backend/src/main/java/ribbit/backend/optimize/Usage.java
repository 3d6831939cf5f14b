package ribbit.backend.optimize;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.UnaryOperator;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Program;
import ribbit.api.ir.StandardPrimitives;
import ribbit.api.ir.Variable;

/** How often each variable of a program is read and written. */
public final class Usage {
  /** The primitives by which a program can get hold of a continuation. */
  static final Set<String> CAPTURING = Set.of(StandardPrimitives.CLOSE, "##call/cc");

  private static final class Counts {
    int reads;
    int calls;
    int assignments;

    /** The assignments that are written in the program. */
    int stores;

    int definitions;
    boolean exported;
    Expr definition;
  }

  private final IdentityHashMap<Variable, Counts> counts;
  private final Set<Expr> pinned = Collections.newSetFromMap(new IdentityHashMap<>());
  private boolean capturesContinuations;

  public Usage(Program program) {
    // A definition has a few variables, and growing the table is much of the cost.
    counts = new IdentityHashMap<>(8 * program.forms().size());
    for (Expr form : program.forms()) {
      form.walk(expression -> note(expression, form));
    }
    program.builders().values().forEach(builder -> of(builder).exported = true);
    for (Global global : program.exports().values()) {
      of(global).exported = true;
      // Whether redefining a name in eval also changes the library is left open.
      of(global).assignments += global.kind() == Global.Kind.PROGRAM ? 1 : 0;
    }
    if (capturesContinuations) {
      program.forms().forEach(this::noteRedefinition);
    }
  }

  /** A continuation can run a top-level definition again, and so give it another value. */
  private void noteRedefinition(Expr form) {
    if (form instanceof Expr.Define define
        && ((Global) define.variable()).kind() == Global.Kind.PROGRAM
        && !isAlwaysTheSame(define.value())) {
      of(define.variable()).assignments++;
    }
  }

  private boolean isAlwaysTheSame(Expr value) {
    return value instanceof Expr.Get get
        ? isFixed(get.variable())
        : value instanceof Expr.Constant || value instanceof Expr.Lambda;
  }

  boolean capturesContinuations() {
    return capturesContinuations;
  }

  private void note(Expr expression, Expr form) {
    if (expression instanceof Expr.Get get) {
      of(get.variable()).reads++;
      capturesContinuations |=
          get.variable() instanceof Global global
              && global.isPrimitive()
              && CAPTURING.contains(global.name());
    } else if (expression instanceof Expr.Cell cell) {
      of(cell.variable()).exported = true;
    } else if (expression instanceof Expr.Assign assign) {
      of(assign.variable()).assignments++;
      of(assign.variable()).stores++;
    } else if (expression instanceof Expr.Define define && !define.isFallback()) {
      of(define.variable()).definitions++;
      of(define.variable()).definition = define.value();
    } else if (expression instanceof Expr.Call call && call.operator() instanceof Expr.Get get) {
      of(get.variable()).calls++;
      if (call.primitive().equals(StandardPrimitives.CLOSE)) {
        pinned.add(form);
      }
    }
  }

  private Counts of(Variable variable) {
    Counts found = counts.get(variable);
    if (found == null) {
      found = new Counts();
      counts.put(variable, found);
    }
    return found;
  }

  /** Says whether a top-level form looks at its own stack, so that its shape must not change. */
  public boolean isPinned(Expr form) {
    return pinned.contains(form);
  }

  /** Applies a rewriting to each top-level form that may be changed. */
  Program rewrite(Program program, UnaryOperator<Expr> change) {
    return program.map(form -> isPinned(form) ? form : change.apply(form));
  }

  public int reads(Variable variable) {
    return of(variable).reads;
  }

  /** Says whether anything could see a variable's value. */
  boolean isObserved(Variable variable) {
    return of(variable).reads > 0 || of(variable).exported;
  }

  boolean isExported(Variable variable) {
    return of(variable).exported;
  }

  boolean isReadOnce(Variable variable) {
    return of(variable).reads == 1 && !of(variable).exported;
  }

  boolean isCalledOnce(Variable variable) {
    return isReadOnce(variable) && of(variable).calls == 1;
  }

  /** Says whether a variable has the same value wherever it may be read. */
  public boolean isFixed(Variable variable) {
    Counts found = of(variable);
    boolean needsDefinition = variable instanceof Global global && !global.isPrimitive();
    return found.assignments == 0 && found.definitions == (needsDefinition ? 1 : 0);
  }

  /** Says whether a variable is defined once and never assigned. */
  public boolean isDefinedOnce(Variable variable) {
    return of(variable).assignments == 0 && of(variable).definitions == 1;
  }

  /** Says whether a variable has so many definitions, and nothing else in the program sets it. */
  boolean isOnlyDefined(Variable variable, int times) {
    return of(variable).definitions == times && of(variable).stores == 0 && !of(variable).exported;
  }

  /** Returns the expression that gives a global its only value, or null. */
  public Expr definitionOf(Global global) {
    return isFixed(global) ? of(global).definition : null;
  }
}
