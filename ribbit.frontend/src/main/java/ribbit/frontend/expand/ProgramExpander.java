package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.Source;
import ribbit.api.feature.Condition;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Builder;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Program;
import ribbit.frontend.reader.Folding;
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
  private final List<Supplier<Expr>> libraryEffects = new ArrayList<>();
  private final Set<Source> librarySources = new HashSet<>();
  private final List<Expr> forms = new ArrayList<>();

  private boolean isR7rsProgram;
  private List<String> exported = List.of();

  private ProgramExpander(Target target, Claims claims, SourceFile main) {
    this.unit = new Unit(target, claims, main.path());
    this.globals = unit.globals;
    this.expander = new Expander(unit, false);
  }

  /**
   * A program may assign to a library name, or define a primitive, after it has used the name. What
   * was expanded until then is wrong, so expansion starts again with that knowledge.
   */
  public static Expansion expand(List<SourceFile> files, List<Source> library, Target target) {
    return attempt(files, library, target, new Claims()).finish(library);
  }

  private static ProgramExpander attempt(
      List<SourceFile> files, List<Source> library, Target target, Claims claims) {
    while (true) {
      int known = claims.count();
      ProgramExpander attempt = new ProgramExpander(target, claims, files.get(files.size() - 1));
      try {
        attempt.read(files, library);
      } catch (CompileException refusal) {
        String suspect = attempt.unit.shippedNames.latestMacro;
        if (suspect == null || !claims.variables.add(suspect)) {
          throw refusal;
        }
        return withOwn(suspect, refusal, () -> attempt(files, library, target, claims));
      }
      claims.isForeign |=
          attempt.unit.definesPrimitives || attempt.globals.firstPrimitiveUse().isPresent();
      if (claims.count() == known) {
        return attempt;
      }
    }
  }

  /** What seemed a wrong use of a shipped macro may be a call of what the program defines later. */
  private static ProgramExpander withOwn(
      String name, CompileException refusal, Supplier<ProgramExpander> retry) {
    try {
      ProgramExpander attempt = retry.get();
      if (attempt.globals.variableNamed(name).filter(attempt.globals::isBound).isPresent()) {
        return attempt;
      }
    } catch (CompileException another) {
      refusal.addSuppressed(another);
    }
    throw refusal;
  }

  private void read(List<SourceFile> files, List<Source> library) {
    for (SourceFile file : unit.target.companions()) {
      scanLibrary(unit.includes.open(file, Folding.ASCII));
    }
    unit.offers.provideCompanions();
    librarySources.addAll(unit.includes.sources());
    for (Source source : library) {
      scanLibrary(unit.libraryFiles.open(source));
    }
    librarySources.addAll(unit.libraryFiles.sources());
    SourceFile main = files.get(files.size() - 1);
    List<SourceFile> preludes = files.subList(0, files.size() - 1);
    isR7rsProgram =
        startsAsR7rs(main) && preludes.stream().noneMatch(ProgramExpander::definesImport);
    for (SourceFile file : preludes) {
      expandFile(open(file, startsAsR7rs(file)));
    }
    if (isR7rsProgram) {
      globals.closeProgram();
    }
    List<Syntax> file = open(main, false);
    expandFile(file);
    if (unit.hasFeature(FeatureNames.MODULE)
        && unit.primitives.isOfTemplate(ExportLibrary.PRIMITIVE)) {
      exported = ExportLibrary.apply(file, main.source(), expander, unit, forms);
    }
  }

  private List<Syntax> open(SourceFile file, boolean isR7rsFile) {
    boolean keepsCase = isR7rsFile || isR7rsProgram || unit.hasFeature(FeatureNames.CASE_SENSITIVE);
    return unit.includes.open(file, keepsCase ? Folding.NONE : Folding.ASCII);
  }

  private boolean startsAsR7rs(SourceFile file) {
    return unit.hasFeature(FeatureNames.R7RS)
        && Keyword.startsR7rsProgram(Reader.firstWord(file.source()));
  }

  /**
   * A file before the program may give these words a meaning of its own, and so make it an older
   * one.
   */
  private static boolean definesImport(SourceFile file) {
    return Pattern.compile(
            "(?im)^[^;\\n]*[(\\[]define\\S*\\s+[(\\[]?(import|define-library)[\\s)\\]]")
        .matcher(file.source().text())
        .find();
  }

  private void scanLibrary(List<Syntax> file) {
    for (Syntax form : file) {
      unit.budget.renew();
      libraryEffects.addAll(new Scanner(expander, unit.offers.library, true).scan(form));
    }
  }

  private void expandFile(List<Syntax> file) {
    globals.announce(file, globals.program());
    for (Syntax form : file) {
      unit.budget.renew();
      Optional<List<Syntax>> spliced = Directives.splice(form, globals.program(), unit);
      if (spliced.isPresent()) {
        expandFile(spliced.get());
        continue;
      }
      for (Supplier<Expr> step : new Scanner(expander, globals.program(), true).scan(form)) {
        forms.add(step.get());
      }
    }
  }

  private Expansion finish(List<Source> library) {
    boolean checked = unit.target.features().contains(FeatureNames.CHECKED) && !library.isEmpty();
    List<Expr> all = new ArrayList<>();
    for (Supplier<Expr> effect : libraryEffects) {
      all.add(effect.get());
    }
    globals.inheritShipped(forms);
    List<Expr> own = Inheritance.apply(forms, unit, false);
    LinkLibrary linker = new LinkLibrary(unit, expander);
    linker.expandReached();
    Map<String, Global> exports = Map.of();
    if (unit.mentionsEval()) {
      exports = unit.exports.resolve(globals, unit.definitions);
      own = Inheritance.apply(forms, unit, true);
      all.addAll(checked ? prepareEval(exports, new Position(library.get(0), 0, 0)) : List.of());
    }
    all.addAll(ownFeatures(library));
    all.addAll(unit.libraries.shippedEffects);
    all.addAll(own);

    Program program = linker.link(new Program(all, exports, librarySources, builders(checked)));
    return new Expansion(
        checked ? linker.link(withChecks(program)) : program,
        unit.additions,
        unit.includes.sources(),
        exported,
        features -> FindMistakes.in(program, unit, features));
  }

  private Program withChecks(Program program) {
    Program checked = InsertChecks.apply(FindRecursion.apply(program, unit), unit);
    return unit.hasFeature(FeatureNames.SOURCE_LINES) ? RecordCalls.apply(checked, unit) : checked;
  }

  /** Returns the forms that tell the library what kind of program this is. */
  private List<Expr> ownFeatures(List<Source> library) {
    List<Expr> uses = new ArrayList<>();
    if (unit.hasFeature(FeatureNames.R7RS) && !library.isEmpty()) {
      List<String> features = new ArrayList<>(ConstantFeatures.of(forms));
      features.addAll(isR7rsProgram ? List.of(FeatureNames.CASE_SENSITIVE) : List.of());
      if (!features.isEmpty()) {
        uses.add(new Expr.UseFeature(features, new Position(library.get(0), 0, 0)));
      }
    }
    // Code that calls primitives itself may read a symbol's name without the library's help.
    List<String> foreign = List.of(FeatureNames.SYMBOL_NAMES, FeatureNames.FOREIGN);
    globals.firstPrimitiveUse().ifPresent(place -> uses.add(new Expr.UseFeature(foreign, place)));
    return uses;
  }

  private List<Expr> prepareEval(Map<String, Global> exports, Position nowhere) {
    List<Expr> steps = isolate(exports, nowhere);
    if (unit.hasFeature(FeatureNames.R7RS)) {
      EvalScopes.expandShipped(unit, nowhere);
      List<Expr> scopes = EvalScopes.steps(unit, exports, nowhere);
      steps.add(
          new Expr.IfFeature(
              new Condition.Named(FeatureNames.EVAL),
              Expr.sequence(scopes, nowhere),
              Expr.unspecified(nowhere),
              nowhere));
    }
    return steps;
  }

  /**
   * Gives eval copies of the library's variables and the primitives, so that changing one changes
   * nothing else.
   */
  private static List<Expr> isolate(Map<String, Global> exports, Position nowhere) {
    List<Expr> copies = new ArrayList<>();
    for (Map.Entry<String, Global> export : exports.entrySet()) {
      if (export.getValue().kind() != Global.Kind.PROGRAM) {
        Global copy = new Global(export.getKey(), Global.Kind.PROGRAM);
        copies.add(new Expr.Define(copy, new Expr.Get(export.getValue(), nowhere), nowhere));
        export.setValue(copy);
      }
    }
    return copies;
  }

  /** The tiny library has its own form only of vectors, and under -Oz of nothing. */
  private Map<Builder, Global> builders(boolean checked) {
    Map<Builder, Global> builders = new EnumMap<>(Builder.class);
    boolean isSmallest = unit.target.features().contains(FeatureNames.SMALLEST);
    List<Builder> ofTiny = isSmallest ? List.of() : List.of(Builder.VECTOR);
    for (Builder builder : checked ? List.of(Builder.values()) : ofTiny) {
      unit.offers
          .variable(builder.libraryName())
          .ifPresent(global -> builders.put(builder, unit.definitions.reach(global)));
    }
    return builders;
  }
}
