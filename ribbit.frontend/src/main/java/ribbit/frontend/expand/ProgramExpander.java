package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import ribbit.api.Source;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Program;
import ribbit.frontend.Frontend;
import ribbit.frontend.reader.Reader;
import ribbit.frontend.source.SourceFile;
import ribbit.frontend.syntax.Syntax;

/**
 * Expands a whole program. The library's definitions are only listed at first, and those that the
 * program turns out to mention are expanded after it.
 */
public final class ProgramExpander {
  private final Unit unit;
  private final Globals globals;
  private final Expander expander;
  private final List<Expr> forms = new ArrayList<>();

  private ProgramExpander(Frontend.Target target, Claims claims) {
    this.unit = new Unit(target, claims);
    this.globals = unit.globals;
    this.expander = new Expander(unit, false);
  }

  /**
   * A program may assign to a library name, or define a primitive, after it has used the name. What
   * was expanded until then is wrong, so expansion starts again with that knowledge.
   */
  public static Frontend.Expansion expand(
      List<SourceFile> files, List<Source> library, Frontend.Target target) {
    Claims claims = new Claims();
    while (true) {
      int known = claims.count();
      ProgramExpander attempt = new ProgramExpander(target, claims);
      attempt.read(files, library);
      if (claims.count() == known) {
        return attempt.finish(library);
      }
    }
  }

  private void read(List<SourceFile> files, List<Source> library) {
    for (Source source : library) {
      for (Syntax form : Reader.readAll(source)) {
        unit.budget.renew();
        // The steps are dropped: a library holds only definitions, which Globals has recorded.
        new Scanner(expander, globals.library, true).scan(form);
      }
    }
    for (SourceFile file : files) {
      expandFile(unit.includes.open(file));
    }
  }

  private void expandFile(List<Syntax> file) {
    for (Syntax form : file) {
      unit.budget.renew();
      Optional<List<Syntax>> spliced = Directives.splice(form, globals.program, unit);
      if (spliced.isPresent()) {
        expandFile(spliced.get());
        continue;
      }
      for (Supplier<Expr> step : new Scanner(expander, globals.program, true).scan(form)) {
        forms.add(step.get());
      }
    }
  }

  private Frontend.Expansion finish(List<Source> library) {
    List<Expr> inheritances = Inheritance.definitions(forms, globals, false);
    Map<Global, Expr> reached = new HashMap<>();
    expandReached(reached);
    Map<String, Global> exports = Map.of();
    if (unit.mentionsEval()) {
      exports = globals.exports();
      inheritances = Inheritance.definitions(forms, globals, true);
      expandReached(reached);
    }

    List<Expr> all = new ArrayList<>();
    for (boolean procedures : new boolean[] {true, false}) {
      for (Global global : globals.libraryDefinitions()) {
        if (reached.get(global) instanceof Expr.Define define
            && (define.value() instanceof Expr.Lambda) == procedures) {
          place(new Expr.Get(global, define.position()), reached, all);
        }
      }
    }
    all.addAll(inheritances);
    // Code that calls primitives itself may read a symbol's name without the library's help.
    globals
        .firstPrimitiveUse()
        .ifPresent(
            place -> all.add(new Expr.UseFeature(List.of(FeatureNames.SYMBOL_NAMES), place)));
    all.addAll(forms);

    Program program = new Program(all, exports, Set.copyOf(library));
    return new Frontend.Expansion(
        program,
        unit.additions,
        unit.includes.sources(),
        features -> FindMistakes.in(program, globals, features));
  }

  /** Moves to {@code placed} the definitions that evaluating an expression reads directly. */
  private static void place(Expr expression, Map<Global, Expr> waiting, List<Expr> placed) {
    if (expression instanceof Expr.Get get
        && get.variable() instanceof Global global
        && waiting.containsKey(global)) {
      Expr definition = waiting.remove(global);
      place(definition, waiting, placed);
      placed.add(definition);
    } else if (!(expression instanceof Expr.Lambda)) {
      expression.children().forEach(child -> place(child, waiting, placed));
    }
  }

  private void expandReached(Map<Global, Expr> reached) {
    for (Global next = globals.nextReached(); next != null; next = globals.nextReached()) {
      unit.budget.renew();
      Expr value = globals.definitionOf(next).value().apply(expander);
      reached.put(next, new Expr.Define(next, value, value.position()));
    }
  }
}
