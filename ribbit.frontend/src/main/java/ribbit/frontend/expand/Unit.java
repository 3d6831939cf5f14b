package ribbit.frontend.expand;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import ribbit.api.CompileException;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Fragment;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Program;
import ribbit.frontend.evaluate.Evaluator;
import ribbit.frontend.syntax.Budget;

/** The state of one attempt to expand a program. */
final class Unit {
  /** Starts the feature that is on when the program has its own code for a template's primitive. */
  private static final String REPLACED = "replaced/";

  final Target target;
  final Budget budget = new Budget();
  final Includes includes;
  final Definitions definitions = new Definitions();
  final Exports exports = new Exports();
  final Primitives primitives;
  final LibraryFiles libraryFiles;
  final Offers offers;
  final ShippedNames shippedNames = new ShippedNames(this);
  final Globals globals;
  final LibraryFinder finder;
  final ImportedLibraries libraries;
  final Evaluator evaluator;

  /** What {@code define-primitive} and {@code define-feature} add to the template. */
  final List<Fragment> additions = new ArrayList<>();

  /** The features of every {@code use-feature} so far, live or not. */
  final Set<String> usedFeatures = new HashSet<>();

  /** Whether the program has primitives of its own, which eval may call. */
  boolean definesPrimitives;

  private final Claims claims;

  Unit(Target target, Claims claims, Path mainFile) {
    this.target = target;
    this.libraryFiles = new LibraryFiles(target.libraryFiles());
    this.claims = claims;
    this.includes = new Includes(hasFeature(FeatureNames.R7RS));
    this.primitives = new Primitives(target.primitives(), claims.primitives);
    this.offers = new Offers(primitives, definitions, hasFeature(FeatureNames.R7RS));
    this.globals = new Globals(primitives, definitions, offers, shippedNames, claims);
    this.finder = new LibraryFinder(this, mainFile);
    this.libraries = new ImportedLibraries(this);
    this.evaluator = new Evaluator(budget, this::compileTimeDefinition);
  }

  /** Says whether a feature is known to be on before the program is shaken. */
  boolean hasFeature(String name) {
    return target.features().contains(name)
        || (claims.isForeign && name.equals(FeatureNames.FOREIGN))
        || (name.startsWith(REPLACED)
            && claims.replaced.contains(name.substring(REPLACED.length())));
  }

  /** Notes that the program defines a primitive. */
  void notePrimitive(String name) {
    definesPrimitives = true;
    if (target.primitives().contains(name)) {
      claims.replaced.add(name);
    }
  }

  /**
   * Says whether an expression is the user's, and not from a library that came with the compiler.
   */
  boolean isOwn(Program program, Expr expression) {
    return !program.isFromLibrary(expression) && !libraryFiles.isShipped(expression.position());
  }

  /** Returns a variable of the checked library that the compiler's own code uses. */
  Global library(String name) {
    return definitions.reach(
        offers
            .variable(name)
            .orElseThrow(
                () -> new CompileException("the checked library does not define `" + name + "`")));
  }

  boolean mentionsEval() {
    return usedFeatures.contains(FeatureNames.EVAL)
        || target.features().contains(FeatureNames.EVAL);
  }

  /** Lets macros call the procedures that were defined before them. */
  private Optional<Expr> compileTimeDefinition(Global global) {
    return Optional.ofNullable(definitions.of(global))
        .map(definition -> definition.value().apply(new Expander(this, true)));
  }
}
