package ribbit.frontend.expand;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import ribbit.api.Position;
import ribbit.api.feature.FeatureNames;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.frontend.syntax.Binding;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Import;
import ribbit.frontend.syntax.Quoting;
import ribbit.frontend.syntax.Scope;

/**
 * Writes the code that gives {@code eval} what it cannot find as a global of that name: macros, the
 * program's imports, and libraries. It calls the procedures of the library's eval/compiled.scm.
 */
final class EvalScopes {
  private final Unit unit;
  private final EvalCode code;
  private final EvalMeanings meanings;
  private final Map<String, Global> exports;

  private EvalScopes(Unit unit, Map<String, Global> exports, Position nowhere) {
    this.unit = unit;
    this.exports = exports;
    this.code = new EvalCode(unit, nowhere);
    this.meanings = new EvalMeanings(unit, code, exports);
  }

  /** Expands the shipped libraries that eval knows. */
  static void expandShipped(Unit unit, Position nowhere) {
    for (LibraryName name : unit.finder.shipped()) {
      if (name.isStandard() || keepsAll(unit)) {
        unit.libraries.requested.add(name);
        unit.libraries.exportsOf(name, new Identifier(name.toString(), nowhere));
      }
    }
  }

  private static boolean keepsAll(Unit unit) {
    return unit.hasFeature(FeatureNames.ALL_LIBRARIES)
        || unit.usedFeatures.contains(FeatureNames.ALL_LIBRARIES);
  }

  /**
   * Returns the steps, which must run when the exports have the library's values, and before the
   * program. It adds to {@code exports} the variables of other top levels that eval can reach.
   */
  static List<Expr> steps(Unit unit, Map<String, Global> exports, Position nowhere) {
    EvalScopes scopes = new EvalScopes(unit, exports, nowhere);
    scopes.addStandard();
    scopes.addLibraries();
    scopes.addShippedNames();
    scopes.addProgram();
    return scopes.code.steps;
  }

  private void addStandard() {
    List<Datum> folders = new ArrayList<>();
    for (Path folder : unit.finder.runTimeFolders()) {
      folders.add(new Datum.Text(folder + "/"));
    }
    code.run("keep-standard!", code.list(folders));
    if (unit.globals.hasBorrowed("load") && unit.finder.mainFile.getParent() != null) {
      code.run("note-main-file!", code.constant(new Datum.Text(unit.finder.mainFile.toString())));
    }
    for (String name : unit.exports.standardNames()) {
      Binding offered = unit.offers.offered(name);
      if (offered instanceof Binding.Value && unit.globals.programVariables().containsKey(name)) {
        code.run("add-standard!", code.symbol(name), meanings.made(offered, name).orElseThrow());
      }
    }
    for (String name : unit.exports.standardNames()) {
      if (unit.offers.offered(name) instanceof Binding.Macro macro) {
        meanings
            .made(macro, name)
            .ifPresent(made -> code.run("add-standard-macro!", code.symbol(name), made));
      }
    }
  }

  private void addLibraries() {
    // The last to be added is the first that a message names.
    List<LibraryName> names = new ArrayList<>(unit.finder.shipped());
    Collections.reverse(names);
    unit.libraries.expanded.keySet().stream()
        .filter(name -> !names.contains(name))
        .forEach(names::add);
    for (LibraryName name : names) {
      if (unit.libraries.requested.contains(name) && !name.equals(LibraryName.CORE)) {
        addLibrary(name, unit.libraries.expanded.get(name));
      }
    }
    unit.finder.inProgram.forEach(
        (name, form) -> {
          if (!unit.libraries.expanded.containsKey(name)) {
            code.run("add-library-form!", code.constant(Quoting.toDatum(form, unit.budget)));
          }
        });
  }

  private void addLibrary(LibraryName library, Map<String, Import> names) {
    List<Datum> standard = new ArrayList<>();
    List<Expr> others = new ArrayList<>();
    names.forEach(
        (name, meaning) -> {
          if (meanings.isStandard(meaning.binding(), name)) {
            standard.add(new Datum.Symbol(name));
          } else {
            meanings
                .exported(meaning)
                .ifPresent(found -> others.add(code.cons(code.symbol(name), found)));
          }
        });
    Expr all = code.list(standard);
    for (Expr other : others) {
      all = code.hold(code.cons(other, all));
    }
    code.run("add-library!", code.constant(library.toDatum()), all);
  }

  private void addShippedNames() {
    if (keepsAll(unit)) {
      List<Datum> names = new ArrayList<>();
      unit.shippedNames.libraries().forEach(library -> names.add(0, library.toDatum()));
      code.run("offer-libraries!", code.list(names));
    } else if (unit.hasFeature(FeatureNames.SOURCE_LINES) && unit.globals.hasBorrowed("load")) {
      List<Datum> names = new ArrayList<>();
      new TreeSet<>(unit.shippedNames.names()).forEach(name -> names.add(new Datum.Symbol(name)));
      code.run("note-unkept-names!", code.list(names));
    }
  }

  private void addProgram() {
    Scope program = unit.globals.program();
    Set<String> names = new TreeSet<>(program.visibleNames());
    names.addAll(program.imports().keySet());
    for (String name : names) {
      Binding own = program.own(name);
      Import meaning = own == null ? program.imported(name) : new Import(own, name, "");
      boolean isGlobal = own instanceof Binding.Value && exports.containsKey(name);
      if (unit.exports.includes(name)
          && !isGlobal
          && !meanings.isStandard(meaning.binding(), name)) {
        meanings
            .exported(meaning)
            .ifPresent(found -> code.run("add-global!", code.symbol(name), found));
      }
    }
  }
}
